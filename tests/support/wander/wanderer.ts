// A user without a plan.

import type { ElementHandle, Page } from "@playwright/test";
import { sample } from "../data.ts";
import { type Dropped, drop, nameOf } from "../files.js";
import { PERFECT, tiny } from "../solve.ts";
import { Random } from "./random.ts";
import { type Control, type Kind, survey } from "./survey.ts";

type Element = ElementHandle<HTMLElement>;

const KIND_WEIGHTS: Record<Kind, number> = {
  view: 1.5,
  tab: 4,
  "main button": 2,
  button: 8,
  select: 4,
  field: 3,
  surface: 2,
  slider: 0.5,
};

const NUMBERS = ["0", "1", "2", "3", "7", "0.5", "-1", "", "1e99", "99999999999999999999"];
const TEXTS = ["Algebra", " ", "Öl & <b>水</b> 🎓", "x".repeat(300), "09:00", "25:61", "2027-02-01", "2..1"];
const STRATEGIES = ["auto", "TS(T+R) > BestKick(2)", "SA(M+S+K)", "HC(T*R) > RandomKick(3)", "HC(T+"];
const DATES = ["2027-02-01", "2027-05-28", "0001-01-01", ""];
const VALUES: Record<string, string[]> = { number: NUMBERS, date: DATES, time: ["08:15", "23:59", ""] };

const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];
const KEYS = [...ARROWS, "Enter", "Escape", "Tab", "Space", "Control+z", "Control+Shift+z", ..."pinkr+-"];

const FILES: Dropped[][] = [
  [tiny()],
  [tiny(5)],
  [tiny(), { name: "tiny.sol", content: PERFECT.join("\n") }],
  [sample("small.ectt"), sample("small.sol")],
  [sample("project-v1.json")],
  ["courses", "rooms", "week", "unavailability"].map((name) => sample(`tables/${name}.csv`)),
  [{ name: "courses.csv", content: "Course,Lectures\nLatin,three" }],
  [{ name: "empty.ctt", content: "" }],
];

/** Of a list's options. */
const MOST_TOURED = 6;

const title = ({ kind, name }: Control) => `${kind} “${name}”`;

/** Runs in the page. */
function optionsOf(select: HTMLSelectElement): { options: string[]; chosen: string } {
  const options = [...select.options].filter((option) => !option.disabled).map(({ text }) => text);
  return { options, chosen: select.selectedOptions[0]?.text ?? "" };
}

export class Wanderer {
  /** What it has done, in words. Each is noted before it is done. */
  readonly steps: string[] = [];
  #page: Page;
  #random: Random;
  #tried = new Set<string>();

  constructor(page: Page, seed: string) {
    this.#page = page;
    this.#random = new Random(seed);
    page.on("filechooser", (chooser) => chooser.setFiles(sample("small.ectt")).catch(() => {}));
    page.on("dialog", (dialog) => dialog.accept());
  }

  /**
   * Beside each tab of the view on show, tries the options of each list and goes back from each. Chance
   * seldom meets such a pair while there is a timetable to draw. It yields after each step.
   */
  async *tour(): AsyncGenerator<void> {
    const ofKind = (controls: Control[], wanted: Kind) => controls.filter(({ kind }) => kind === wanted);
    for (const { name } of ofKind((await this.#look()).controls, "tab")) {
      const before = await this.#look();
      const tab = ofKind(before.controls, "tab").find((one) => one.name === name);
      if (!tab) continue;
      yield await this.#click(await before.reach(tab), title(tab));
      const { controls, reach } = await this.#look();
      for (const list of ofKind(controls, "select")) {
        const element = await reach(list);
        const { options, chosen } = await element.evaluate(optionsOf);
        for (const option of options.slice(0, MOST_TOURED)) {
          yield await this.#select(element, title(list), option);
          yield await this.#select(element, title(list), chosen);
        }
      }
    }
  }

  /** It yields after each step. */
  async *wander(steps: number): AsyncGenerator<void> {
    for (let step = 0; step < steps; step++) yield await this.#step();
  }

  async #step() {
    const draw = this.#random.share();
    if (draw < 0.005) await this.#reload();
    else if (draw < 0.025) await this.#dropFiles();
    else if (draw < 0.1) await this.#press(this.#random.pick(KEYS));
    else await this.#useControl();
  }

  async #reload() {
    this.steps.push("reload");
    await this.#page.reload();
  }

  async #dropFiles() {
    const files = this.#random.pick(FILES);
    this.steps.push(`drop ${files.map(nameOf).join(", ")}`);
    await drop(this.#page, ...files);
  }

  async #press(key: string) {
    this.steps.push(`press ${key}`);
    await this.#page.keyboard.press(key);
  }

  /** Prefers a control that it has not yet used beside the tabs on show: faults hide in such pairs. */
  #choose(controls: Control[], tabs: string[]): Control {
    const kinds = [...new Set(controls.map(({ kind }) => kind))];
    const kind = this.#random.pick(kinds, (one) => KIND_WEIGHTS[one]);
    const ofKind = controls.filter((control) => control.kind === kind);
    const pairs = (family: string) => ["", ...tabs].map((tab) => `${family} beside ${tab}`);
    const novelty = (family: string) => 0.2 + pairs(family).filter((pair) => !this.#tried.has(pair)).length;
    const family = this.#random.pick([...new Set(ofKind.map(({ family }) => family))], novelty);
    for (const pair of pairs(family)) this.#tried.add(pair);
    return this.#random.pick(ofKind.filter((control) => control.family === family));
  }

  async #look() {
    const seen = await this.#page.evaluateHandle(survey);
    const { controls, tabs } = await seen.evaluate(({ controls, tabs }) => ({ controls, tabs }));
    const reach = (control: Control) =>
      seen.evaluateHandle(({ elements }, place) => {
        elements[place]?.scrollIntoView({ block: "nearest", inline: "nearest" });
        return elements[place];
      }, controls.indexOf(control)) as Promise<Element>;
    return { controls, tabs, reach };
  }

  async #useControl() {
    const { controls, tabs, reach } = await this.#look();
    const control = this.#choose(controls, tabs);
    const [element, name] = [await reach(control), title(control)];
    if (control.kind === "select") await this.#browse(element, name);
    else if (control.kind === "field") await this.#type(element, name);
    else if (control.kind === "surface") await this.#explore(element, name);
    else await this.#click(element, name);
  }

  /** A run may have redrawn the element away, and then there is no such point. */
  async #pointIn(element: Element): Promise<[number, number] | undefined> {
    const [across, down] = [0.05 + 0.9 * this.#random.share(), 0.05 + 0.9 * this.#random.share()];
    const box = await element.boundingBox();
    return box ? [Math.round(box.x + across * box.width), Math.round(box.y + down * box.height)] : undefined;
  }

  async #click(element: Element, name: string) {
    const point = await this.#pointIn(element);
    const clickCount = this.#random.pick([1, 2], (count) => (count === 1 ? 9 : 1));
    this.steps.push(`${clickCount === 1 ? "click" : "double-click"} ${name} at ${point}`);
    if (point) await this.#page.mouse.click(...point, { clickCount });
  }

  async #browse(element: Element, name: string) {
    const { options } = await element.evaluate(optionsOf);
    for (let turn = 0; turn < Math.min(3, options.length); turn++) {
      await this.#select(element, name, this.#random.pick(options));
    }
  }

  async #select(element: Element, name: string, option: string) {
    this.steps.push(`choose “${option}” in ${name}`);
    await element.evaluate((select: HTMLSelectElement, text) => {
      const wanted = [...select.options].find((option) => option.text === text);
      if (!wanted || wanted.selected) return;
      wanted.selected = true;
      for (const type of ["input", "change"]) select.dispatchEvent(new Event(type, { bubbles: true }));
    }, option);
  }

  async #type(element: Element, name: string) {
    const type = await element.evaluate((field: HTMLInputElement) => {
      field.focus();
      field.select();
      return field.type;
    });
    const text = this.#random.pick(VALUES[type] ?? this.#random.pick([NUMBERS, TEXTS, STRATEGIES]));
    this.steps.push(`type “${text.slice(0, 30)}” into ${name}`);
    if (type === "date" || type === "time") await element.fill(text);
    else if (text) await this.#page.keyboard.insertText(text);
    else await this.#page.keyboard.press("Delete");
    await this.#press(this.#random.pick(["Enter", "Tab", "Tab", "Escape"]));
  }

  async #explore(element: Element, name: string) {
    const [from, to] = [await this.#pointIn(element), await this.#pointIn(element)];
    if (!from || !to) return;
    const isDrag = this.#random.share() < 0.5;
    this.steps.push(isDrag ? `drag on ${name} from ${from} to ${to}` : `click ${name} at ${from}`);
    const { mouse } = this.#page;
    await mouse.move(...from);
    await mouse.down();
    if (isDrag) await mouse.move(...to, { steps: 3 });
    await mouse.up();
    for (const keys of [ARROWS, ["Enter", "p"], ARROWS, ["Enter", "Escape"]]) {
      if (this.#random.share() < 0.5) await this.#press(this.#random.pick(keys));
    }
  }
}
