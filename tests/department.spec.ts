// A department's whole job, from its workbook to its hand-outs.

import { button, field } from "./support/controls.js";
import { enter, exported, showTable, slot } from "./support/data.ts";
import { drop, expect, test } from "./support/index.ts";
import { block, make, panel, showWeek, verdict } from "./support/timetable.ts";
import { workbook } from "./support/workbook.ts";

const HOURS = ["09:00", "10:00", "11:00", "12:00", "13:00", "14:00", "15:00", "16:00", "17:00"];
const DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];

const SHEETS = {
  Courses: [
    ["Course", "Teacher", "Group", "Lectures", "Length", "Students", "Room type"],
    ["Mechanics", "Mechanics lecturer", "Year 1", 2, 2, 50, ""],
    ["Calculus", "Maths lecturer", "Year 1", 2, 2, 50, ""],
    ["Measuring", "Mechanics lecturer; Demonstrator", "Year 1", 1, 3, 20, "lab"],
    ["Optics", "Optics lecturer", "Year 2", 2, 2, 30, ""],
    ["Lasers", "Optics lecturer; Demonstrator", "Year 2", 1, 3, 20, "lab"],
  ],
  Rooms: [
    ["Room", "Seats", "Type"],
    ["Hall", 60, ""],
    ["Annexe", 60, ""],
    ["Cellar", 24, "lab"],
  ],
  Teachers: [
    ["Teacher", "Preferred times"],
    ["Maths lecturer", "morning"],
  ],
  Week: [
    ["Day", "Period", "Start", "End"],
    ...HOURS.slice(1).map((end, row) => [DAYS[row] ?? "", row === 4 ? "Lunch" : "", HOURS[row], end]),
  ],
  // The lab is left with three hours, and two courses need three each.
  Unavailability: [
    ["Room", "Day", "Start", "End"],
    ["Cellar", "Mon-Thu", "", ""],
    ["Cellar", "Friday", "09:00", "13:00"],
  ],
  "Last term": [
    ["Course", "Day", "Start", "Room"],
    ["Mechanics", "Monday", "09:00", "Hall"],
    ["Mechanics", "Wednesday", "09:00", "Hall"],
    ["Calculus", "Tuesday", "09:00", "Hall"],
    ["Calculus", "Thursday", "14:00", "Hall"],
    ["Measuring", "Friday", "14:00", "Cellar"],
    ["Optics", "Monday", "11:00", "Annexe"],
    ["Optics", "Wednesday", "11:00", "Annexe"],
    ["Lasers", "Tuesday", "14:00", "Cellar"],
  ],
};

test("a department does its whole job", async ({ page }) => {
  const trouble = panel(page, "Why it cannot be done");

  await test.step("import", async () => {
    await page.goto("./");
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      button(page, "Use my own data").click(),
    ]);
    await chooser.setFiles({
      name: "physics.xlsx",
      mimeType: "",
      buffer: workbook("physics.xlsx", SHEETS).content,
    });
    await expect(page.getByTestId("account")).toContainText("5 courses with 8 lectures, 4 teachers");
    await page.getByRole("button", { name: /^Confirm.*table of teachers lacks/ }).click();
    await expect(page.getByTestId("account")).not.toContainText("only assumed");
    await button(page, "Import").click();
    await expect(block(page, "Measuring")).toContainText("Mechanics lecturer, Demonstrator");
    await expect(page.locator(".break-of-week")).toContainText("13:00–14:00");
  });

  await test.step("mend what is impossible", async () => {
    await expect(trouble).toContainText("Proved");
    await trouble.getByRole("listitem").filter({ hasText: "Cellar is closed" }).getByRole("button").click();
    await expect(verdict(page)).toContainText("Nothing clashes among 4 teachers, 2 curricula and 3 rooms.");
    await expect(panel(page, "Wishes unmet")).toContainText("Calculus");
    await expect(page.getByRole("main")).not.toContainText(
      /instance|UD2|evaluation|seed|worker|notation|hard/i,
    );
  });

  await test.step("solve", async () => {
    await make(page);
    await expect(panel(page, "Wishes unmet")).not.toContainText("Calculus");
    await panel(page, "Wishes unmet").getByRole("button", { name: "Show" }).first().click();
    await expect(page.locator(".block.highlighted")).toContainText(/Measuring|Lasers/);
    expect((await exported(page, "Web page")).text).toContain("Optics lecturer");
    await expect(panel(page, "Changes since export")).toContainText("None");
  });

  let moved = "";
  await test.step("move", async () => {
    await showWeek(page, "Year 2");
    await block(page, "Optics lecturer")
      .filter({ hasText: /^Optics/ })
      .first()
      .click();
    await page.locator(".sheet-of-week > .target.same").first().click();
    await button(page, "Move here").click();
    await expect(panel(page, "Changes since export")).toContainText("Optics");
    await expect(verdict(page)).toContainText("Nothing clashes");
    moved = (await page.locator(".block.highlighted").textContent())?.match(/\w+day \d\d:00/)?.[0] ?? "";
  });

  await test.step("change the data, and repair", async () => {
    await showTable(page, "Teachers");
    await field(page, "Name of Optics lecturer").click();
    await slot(page, moved).click();
    await enter(page, "Name of Optics lecturer", "Reader in optics");
    await make(page, "Repair");
    await expect(panel(page, "Week").getByRole("heading")).toHaveText("Year 2");
    await expect(panel(page, "Moved by Repair").getByRole("listitem")).toHaveText([
      new RegExp(`Optics went from ${moved}`),
    ]);
  });

  await test.step("reload", async () => {
    const timetable = async () => JSON.parse((await exported(page, "Project")).text).timetable;
    const before = await timetable();
    await expect(async () => {
      await page.reload();
      expect(await timetable()).toEqual(before);
    }).toPass({ timeout: 60_000 });
    await expect(panel(page, "Changes since export")).toContainText("is taught by Reader in optics");
  });

  await test.step("export, and find nothing changed on reading it back", async () => {
    const list = await exported(page, "Timetable as CSV");
    expect(list.text).toContain("Reader in optics");
    await drop(page, { name: "list.csv", content: list.bytes });
    await button(page, "Import").click();
    await expect(verdict(page)).toContainText("Nothing clashes");
    await expect(panel(page, "Changes since export")).toContainText("None");
  });
});
