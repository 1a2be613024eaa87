import { expect, test } from "@playwright/test";
import { summarise } from "../scripts/side-by-side/summary.js";

const result = (seconds: number, solution = "a") => ({
  violations: 0,
  cost: 10,
  evaluations: 1e6,
  seconds,
  solution,
});

test("a comparison of two builds shrugs off one slow run, and counts the timetables that differ", () => {
  const afters = [result(0.5), result(0.5), result(0.4), result(0.5, "b"), result(0.5), result(10)];
  const summary = summarise(afters.map((after) => ({ before: result(1), after })));
  expect(summary).toContain("speed +100.0% (-90.0% to +150.0%)");
  expect(summary).toContain("the same timetable in 5 of 6");
});
