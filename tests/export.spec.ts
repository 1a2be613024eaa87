import { readFileSync } from "node:fs";
import { button, configure, field, openInstance } from "./support/controls.js";
import { exported, exportItem, sample, showTable } from "./support/data.ts";
import { download, expect, kicktable, test } from "./support/index.ts";
import { open } from "./support/solve.ts";

const PROJECT = sample("project-v1.json");

test("the page writes each format as the command does, and says what it drops", async ({ page }, info) => {
  await open(page, PROJECT);
  for (const extension of [".ectt", ".ctt", ".xml"]) {
    const converted = info.outputPath(`converted${extension}`);
    kicktable("convert", PROJECT, converted);
    const file = await exported(page, `Data as ${extension}`);
    expect([file.name, file.text]).toEqual([
      `Spring-term-&-more${extension}`,
      readFileSync(converted, "utf8"),
    ]);
  }
  await expect(page.locator(".notices")).toContainText("Drops the weights");
  await expect(page.locator(".notices")).toContainText("“教室 1” to “教室_1”");
});

test("hand-outs wait for a timetable", async ({ page }) => {
  await open(page, sample("small.ectt"));
  await expect(button(page, "Download solution")).toBeDisabled();
  await expect(await exportItem(page, "Timetable as CSV")).toBeDisabled();
});

test.use({ timezoneId: "America/Toronto" });

test("the list comes with commas or with semicolons", async ({ page }) => {
  await open(page, PROJECT);
  expect((await exported(page, "Timetable as CSV")).text).toContain('"Monday",1,"09:00"');
  expect((await exported(page, "Timetable with semicolons")).text).toContain('"Monday";1;"09:00"');
});

test("calendars take the term's dates and the browser's time zone", async ({ page }) => {
  await open(page, PROJECT);
  await (await exportItem(page, "Calendars")).click();
  await configure(page, { "First day of term": "2027-03-17", "Last day of term": "2027-03-01" });
  await button(page, "Download").click();
  await expect(page.getByRole("dialog")).toContainText("the term ends before it begins");

  await configure(page, { "Last day of term": "2027-04-05" });
  await button(page, "Teachers").click();
  await field(page, "For").selectOption("Lecturer, visiting");
  const calendar = await download(button(page, "Download"));
  expect(calendar.name).toBe("Lecturer,-visiting.ics");
  expect(calendar.text).toContain("DTSTART;TZID=America/Toronto:20270322T090000\r\n");

  await (await exportItem(page, "Calendars")).click();
  expect((await download(button(page, "Download"))).name).toBe("Spring-term-&-more-curricula.zip");
});

test("the page and the command write the same calendar in a chosen zone", async ({ page }, info) => {
  await open(page, PROJECT);
  await (await exportItem(page, "Calendars")).click();
  await configure(page, { "First day of term": "2027-03-17", "Last day of term": "2027-04-05" });
  await field(page, "For").selectOption("=Year/2");
  await field(page, "Time zone").selectOption("Australia/Sydney");
  const calendar = await download(button(page, "Download"));

  const path = info.outputPath("native.ics");
  const flags = ["--term", "2027-03-17..2027-04-05", "--time-zone", "Australia/Sydney", "--for", "=Year/2"];
  kicktable("export", PROJECT, ...flags, "--output", path);
  const timeless = (text: string) => text.replace(/^(DTSTAMP|SEQUENCE):.*$/gm, "");
  expect(timeless(calendar.text)).toEqual(timeless(readFileSync(path, "utf8")));
  expect(calendar.text).toContain("BEGIN:VTIMEZONE\r\nTZID:Australia/Sydney\r\n");
});

test("the print layout has a page for each, and names stay text", async ({ page }) => {
  await open(page, PROJECT);
  await (await exportItem(page, "Print")).click();
  await button(page, "Rooms").click();
  await page.evaluate(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
  });
  await button(page, "Print 2 pages").click();
  await expect(page.locator("body")).toHaveAttribute("data-printed");

  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".app")).toBeHidden();
  await expect(page.locator(".print-pages h3")).toHaveText(['Hall "A"; east', "教室 1"]);
  await expect(
    page.locator(".print-pages").getByText("<script>alert(1)</script>", { exact: true }),
  ).toBeVisible();
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test("a hand-out that is only partly checked says so, on the page and on paper", async ({ page }) => {
  await open(page, PROJECT);
  await exported(page, "Timetable as a workbook");
  await expect(page.locator(".notices")).toContainText("This timetable is only partly checked.");
  await (await exportItem(page, "Print")).click();
  await expect(page.locator(".print-pages .poster-caution")).toHaveText([/no teacher/, /no teacher/]);
});

test("the term's dates stay with the project, and with no other", async ({ page }) => {
  await open(page, PROJECT);
  await (await exportItem(page, "Calendars")).click();
  await configure(page, { "First day of term": "2027-03-17", "Last day of term": "2027-04-05" });
  await button(page, "Add holiday").click();
  await configure(page, { "Holiday 1": "2027-03-29" });
  await download(button(page, "Download"));
  await expect(async () => {
    await page.reload();
    expect(JSON.parse((await exported(page, "Project")).text).calendar).toMatchObject({
      first: "2027-03-17",
      holidays: [["2027-03-29", ""]],
      time_zone: "America/Toronto",
      sent: [{ name: "Year 1, Économie" }, { name: "=Year/2" }],
    });
  }).toPass({ timeout: 60_000 });

  await openInstance(page, sample("small.ectt"));
  expect(JSON.parse((await exported(page, "Project")).text).calendar).toBeUndefined();
});

test("a lecture that has gone is cancelled, and stays a change until all are told", async ({ page }) => {
  await open(page, PROJECT);
  await page.evaluate(() => {
    window.print = () => {};
  });
  const calendar = async () => {
    await (await exportItem(page, "Calendars")).click();
    await configure(page, { "First day of term": "2027-03-17", "Last day of term": "2027-04-05" });
    await field(page, "For").selectOption("Year 1, Économie");
    return (await download(button(page, "Download"))).text;
  };
  const before = await calendar();
  await showTable(page, "Courses");
  await button(page, "Remove =SUM(A1:A9)").click();
  const after = await calendar();
  expect(after.match(/^UID:.*/gm)?.sort()).toEqual(before.match(/^UID:.*/gm)?.sort());
  expect(after.match(/^STATUS:CANCELLED/gm)).toHaveLength(2);

  await button(page, "Timetable").click();
  await (await exportItem(page, "Print")).click();
  await button(page, "Print 2 pages").click();
  const changes = page.locator('[aria-label="Changes since export"]');
  await expect(changes).toContainText("is no longer held");
  await button(page, "Yes, clear the changes").click();
  await expect(changes).toContainText("None");
});
