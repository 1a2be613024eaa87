import { execFileSync } from "node:child_process";
import { button, configure, field } from "./support/controls.js";
import { exported, showTable, slot } from "./support/data.ts";
import { drop, expect, kicktable, test } from "./support/index.ts";
import { cell, expectStatus, runToEnd, solution } from "./support/solve.ts";

const DAYS = ["Monday", "Tuesday", "Wednesday"];
const STARTS = ["09:00", "11:00", "14:00"];

/** The maths lecturer has five lectures and is there for three periods. */
const SHEETS = {
  Courses: [
    ["Spring term"],
    ["Course", "Teacher", "Lectures", "Minimum days", "Students", "Curricula"],
    ["Algèbre linéaire", "Maths lecturer", 3, 3, 40, "Year 1"],
    ["Geometry", "Maths lecturer", 2, 2, 20, "Year 2"],
    ["Optics", "Physics lecturer", 2, 2, 20, "Year 2"],
    ["Ethics", "TBA", 1, 1, 60, "Year 1; Year 2"],
  ],
  Rooms: [
    ["Room", "Seats"],
    ["Main Hall", 60],
    ["Lab", 20],
  ],
  Week: [["Day", "Start"], ...DAYS.map((day, row) => [day, STARTS[row]])],
  Unavailability: [
    ["Teacher", "Day"],
    ["Maths lecturer", "Tue-Wed"],
  ],
};

/** Workbooks are written and read by openpyxl, which shares no code with Kicktable. */
function openpyxl(program: string, ...args: string[]): string {
  return execFileSync("python3", ["-c", `import json, sys, openpyxl\n${program}`, ...args], {
    encoding: "utf8",
  });
}

const WRITE = `
book = openpyxl.Workbook(write_only=True)
for title, rows in json.loads(sys.argv[2]).items():
    sheet = book.create_sheet(title)
    for row in rows:
        sheet.append(row)
book.save(sys.argv[1])`;
const READ = `print(json.dumps(list(openpyxl.load_workbook(open(sys.argv[1], "rb"))["Lectures"].values)))`;

test("from a workbook to a published timetable", async ({ page }, info) => {
  await test.step("drop a workbook", async () => {
    const workbook = info.outputPath("spring.xlsx");
    openpyxl(WRITE, workbook, JSON.stringify(SHEETS));
    await page.goto("./");
    await drop(page, workbook);
    await expect(page.getByRole("dialog")).toContainText("“TBA” is taken as a placeholder");
    await button(page, "Import").click();
  });

  await test.step("mend what the diagnosis names", async () => {
    await expect(page.getByTestId("timetable-alert")).toContainText(
      /Maths lecturer needs 5 periods and has 3/,
    );
    await showTable(page, "Teachers");
    await button(page, "Tue: all of Tuesday").click();
    await button(page, "Wed: all of Wednesday").click();
    await button(page, "Solve").click();
    await expect(page.getByText("No timetable can exist")).toHaveCount(0);
  });

  await configure(page, { Evaluations: 200_000, Workers: 1 });
  await runToEnd(page);
  await expect(page.getByTestId("best-violations")).toHaveText("0");
  const solved = await solution(page);
  const timeOf = (course: string) => {
    const [day = 0, period = 0] =
      solved
        .find((line) => line.startsWith(course))
        ?.split(" ")
        .slice(2)
        .map(Number) ?? [];
    return { day, period };
  };

  await test.step("pin", async () => {
    await button(page, "Curriculum").click();
    await cell(page, timeOf("Algèbre").day, timeOf("Algèbre").period).click();
    await button(page, "Pin course").click();
  });

  await test.step("change the data and repair", async () => {
    await showTable(page, "Courses");
    await field(page, "Name of Optics").click();
    await slot(page, `${DAYS[timeOf("Optics").day]} ${STARTS[timeOf("Optics").period]}`).click();
    await button(page, "Repair").click();
    await expectStatus(page, "Finished");
    await expect(page.getByTestId("repair")).toContainText("Repair moved 1 lecture.1. Optics");
  });
  const repaired = await solution(page);
  expect(solved.filter((line) => !repaired.includes(line))).toEqual([expect.stringMatching(/^Optics/)]);

  await test.step("reload", async () => {
    await page.reload();
    expect(await solution(page)).toEqual(repaired);
  });

  await test.step("export", async () => {
    const project = await exported(page, "Project");
    expect(JSON.parse(project.text).pins).toHaveLength(3);
    expect(JSON.parse(kicktable("check", project.path, project.path, "--json")).violations).toBe(0);

    const rows: string[][] = JSON.parse(
      openpyxl(READ, (await exported(page, "Timetable as a workbook")).path),
    );
    const asLine = ([day = "", , start = "", , course, , room]: string[]) =>
      `${course?.replace(" ", "_")} ${room?.replace(" ", "_")} ${DAYS.indexOf(day)} ${STARTS.indexOf(start)}`;
    expect(rows.slice(1).map(asLine).sort()).toEqual(repaired);
    expect((await exported(page, "Timetable as CSV")).text).toContain('"Algèbre linéaire","Maths lecturer"');
  });
});
