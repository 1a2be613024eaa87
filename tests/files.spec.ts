import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { button, field, instanceMenu } from "./support/controls.js";
import { enter, exported, sample, showTable } from "./support/data.ts";
import { download, drop, expect, kicktable, test } from "./support/index.ts";
import { expectScore, open, openTiny, PERFECT, solution, tiny } from "./support/solve.ts";

const TABLES = ["courses", "rooms", "week", "unavailability"].map((name) => sample(`tables/${name}.csv`));

test("the files worker is loaded only when a file is picked", async ({ page }) => {
  const requests: string[] = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await page.goto("./");
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Drop or choose a file" }).click();
  expect(requests.join()).not.toContain("files-worker");

  await (await chooser).setFiles(sample("small.xml"));
  await expect(instanceMenu(page)).toHaveText("small.xml");
  expect(requests.join()).toContain("files-worker");
});

test("a bad file lists all its errors, and the instance stays", async ({ page }) => {
  await openTiny(page);
  const content = tiny().content.replace("2 2 20", "two 2 20").replace("Optics 1 2", "Optcs 1 2");
  await drop(page, { name: "bad.ctt", content });
  const alert = page.locator(".notices").getByRole("alert");
  await expect(alert).toContainText("bad.ctt could not be opened. tiny.ctt is still open.");
  await expect(alert.getByRole("listitem")).toHaveText([
    "bad.ctt, line 11: lectures: “two” is not a number",
    "bad.ctt, line 22: there is no course “Optcs”; did you mean “Optics”?",
  ]);
  expect(await solution(page)).toEqual(PERFECT);

  await drop(page, { name: "mended.txt", content: tiny().content.replace("END.", "") });
  await expect(instanceMenu(page)).toHaveText("mended.txt");
  await expect(page.locator(".notices")).toContainText("there is no “END.”");
  await expect(alert).toHaveCount(0);
  await button(page, "Undo").click();
  expect(await solution(page)).toEqual(PERFECT);
});

test("a file past the size limit is refused unread", async ({ page }, info) => {
  const huge = info.outputPath("huge.ectt");
  writeFileSync(huge, "");
  truncateSync(huge, 2 ** 30);
  await page.goto("./");
  await page.locator("input[type=file]").setInputFiles(huge);
  await expect(page.locator(".notices")).toContainText("the file is too large; the limit is 50 MB");
});

test("a dropped solution is scored as the command scores it", async ({ page }) => {
  const { cost, violations } = JSON.parse(
    kicktable("check", sample("small.ectt"), sample("small.sol"), "--json"),
  );
  await open(page, sample("small.ectt"));
  const content = `${readFileSync(sample("small.sol"))}Latin Hall 0 0\n`;
  await drop(page, { name: "mine.txt", content });
  await expectScore(page, cost, violations);
  await expect(page.locator(".notices")).toContainText("line 9: skipped: there is no course “Latin”");

  await drop(page, { name: "other.sol", content: PERFECT.slice(0, 2).join("\n") });
  await expect(page.locator(".notices")).toContainText("no lecture of this solution fits");
  await expectScore(page, cost, violations);
});

test("a project brings back everything that it holds", async ({ page }) => {
  await open(page, sample("project-v1.json"));
  await expect(field(page, "Notation")).toHaveValue("TS(T+R) > BestKick(2)");
  expect((await exported(page, "Project")).text).toBe(readFileSync(sample("project-v1.json"), "utf8"));
});

test("CSV files are previewed, and cancelling changes nothing", async ({ page }) => {
  await openTiny(page);
  await drop(page, ...TABLES);
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("4 courses with 8 lectures, 2 teachers, 2 rooms, 2 curricula");
  await expect(dialog.getByRole("cell", { name: "Algèbre linéaire" })).toBeVisible();
  await button(page, "Cancel").click();
  expect(await solution(page)).toEqual(PERFECT);
});

test("a table and its columns can be matched by hand", async ({ page }) => {
  await page.goto("./");
  await drop(
    page,
    { name: "schema.csv", content: "Ämne;Timmar\nLatijn;3\nGrieks;2" },
    sample("tables/rooms.csv"),
  );
  await expect(page.getByRole("dialog")).toContainText("there are no courses");
  await expect(button(page, "Import")).toBeDisabled();

  await field(page, "Read the table “schema” as").selectOption("Courses");
  await field(page, "Read “Ämne” as").selectOption("Course");
  await field(page, "Read “Timmar” as").selectOption("Lectures");
  await expect(page.getByRole("dialog")).toContainText("2 courses with 5 lectures");
  await button(page, "Import").click();
  await showTable(page, "Courses");
  await expect(field(page, "Lectures of Latijn")).toHaveValue("3");
});

test("the template can be dropped as it is", async ({ page }) => {
  await page.goto("./");
  await button(page, "Data").click();
  const template = await download(button(page, "Template"));
  await drop(page, { name: template.name, content: template.bytes });
  await expect(page.getByRole("dialog")).toContainText("6 courses with 15 lectures");
  await expect(page.getByRole("dialog")).not.toContainText("warning");
  await button(page, "Import").click();
  await page.getByRole("button", { name: /^Lectures/ }).click();
  const teachers = () =>
    page.getByLabel("Teacher of").evaluateAll((all) => all.map((one) => (one as HTMLInputElement).value));
  await expect.poll(teachers).toContain("Physics lecturer; Demonstrator");
});

test("a changed workbook keeps the timetable that was made for the old one", async ({ page }) => {
  await openTiny(page);
  await showTable(page, "Courses");
  await enter(page, "Students of Algebra", 53);
  const workbook = await exported(page, "Data as a workbook");
  await button(page, "Undo").click();

  await drop(page, { name: workbook.name, content: workbook.bytes });
  await expect(field(page, "Keep the timetable and pins, to repair them")).toBeChecked();
  await button(page, "Import").click();
  await button(page, "Solve").click();
  // Three students stand, in two lectures.
  await expectScore(page, 6, 0);
});

test("tables that come back without a period say so, and move no lecture to another", async ({ page }) => {
  const tables = (...starts: string[]) => [
    { name: "courses.csv", content: "Course,Lectures,Students\nLatin,1,5\nGreek,1,5" },
    { name: "rooms.csv", content: "Room,Seats\nHall,9" },
    { name: "week.csv", content: `Day,Start\n${starts.map((start) => `Monday,${start}`).join("\n")}` },
  ];
  await page.goto("./");
  await drop(page, ...tables("09:00", "10:00", "11:00"));
  await button(page, "Import").click();
  await drop(page, { name: "old.sol", content: "Latin Hall 0 0\nGreek Hall 0 1" });
  await expect(page.getByTestId("best-violations")).toHaveText("0");

  await drop(page, ...tables("10:00", "11:00"));
  await button(page, "Import").click();
  await expect(page.locator(".notices")).toContainText("lacks the day or the period of 1 lecture");
  expect(await solution(page)).toEqual(["Greek Hall 0 0"]);
});

test("a files worker that cannot load is reported, and the next drop works", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/files-worker|Failed to fetch/);
  await page.goto("./");
  await page.context().route(/files-worker_bg\.wasm/, (route) => route.abort(), { times: 1 });
  await drop(page, tiny());
  await expect(page.locator(".notices")).toContainText("the file worker stopped");
  await drop(page, tiny());
  await expect(instanceMenu(page)).toHaveText("tiny.ctt");
});
