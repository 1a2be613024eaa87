// Workbooks that another program has written.

import { execFileSync } from "node:child_process";

const WRITER = `
import io, json, sys, openpyxl
book, out = openpyxl.Workbook(), io.BytesIO()
book.remove(book.active)
for name, rows in json.load(sys.stdin).items():
    sheet = book.create_sheet(name)
    for row in rows:
        sheet.append(row)
book.save(out)
sys.stdout.buffer.write(out.getvalue())`;

export function workbook(name: string, sheets: Record<string, (string | number)[][]>) {
  return { name, content: execFileSync("python3", ["-c", WRITER], { input: JSON.stringify(sheets) }) };
}
