// What the wanderer sees of the page. These functions run in it, and know none of its views.

export type Kind = "view" | "tab" | "main button" | "button" | "select" | "field" | "slider" | "surface";

export type Control = {
  kind: Kind;
  name: string;
  /** The same for the like controls of a list, so that a long one is not used more than a short one. */
  family: string;
};

/** The controls that a user could reach now, each one's element, and the tabs that are chosen. */
export function survey(): { controls: Control[]; elements: Element[]; tabs: string[] } {
  const kinds: [Kind, string][] = [
    ["view", "nav button"],
    ["main button", "button.primary"],
    ["tab", "[role=tab], [role=group] > [aria-pressed]:not(td *)"],
    ["select", "select"],
    ["slider", "input[type=range]"],
    ["button", "button, summary, a[href], [role=button], input:is([type=checkbox], [type=radio])"],
    ["field", "input:not([type=file]), textarea"],
    ["surface", "[role=application], [role=grid], canvas, svg[role=img], table:has(button)"],
  ];
  const dialog = [...document.querySelectorAll("dialog:modal")].at(-1);
  const menu = document.querySelector("[aria-expanded=true]")?.parentElement;
  const leavesTheSite = (element: Element) =>
    element instanceof HTMLAnchorElement && element.origin !== origin;
  const elements = [
    ...(dialog ?? menu ?? document).querySelectorAll(kinds.map(([, what]) => what).join()),
  ].filter(
    (element) => element.checkVisibility() && !element.matches(":disabled") && !leavesTheSite(element),
  );
  const controls = elements.map((element) => {
    const [kind] = kinds.find(([, what]) => element.matches(what)) ?? ["button"];
    const label = (element as HTMLInputElement).labels?.[0] ?? element;
    const name = (element.getAttribute("aria-label") ?? label.textContent ?? "").trim().slice(0, 50);
    const isListed = element.closest("td, th, li, .checklist") !== null;
    return { kind, name, family: isListed ? `${kind} ${element.className} in a list` : name } as Control;
  });
  const isChosen = (place: number) => elements[place]?.matches("[aria-pressed=true], [aria-selected=true]");
  const tabs = controls
    .filter(({ kind }, place) => kind === "tab" && isChosen(place))
    .map(({ name }) => name);
  return { controls, elements, tabs };
}

/** Opens and closes a menu, which only a page that still draws can do. */
export async function answer(): Promise<void> {
  const opener = () => document.querySelector<HTMLElement>("header [aria-expanded]");
  const pause = () => new Promise((resolve) => setTimeout(resolve, 2));
  while (!opener()) await pause();
  const wasOpen = opener()?.ariaExpanded === "true";
  for (const wanted of [String(!wasOpen), String(wasOpen)]) {
    // A dialog that appears closes the menu too, so one click may not be enough.
    for (let waits = 0; opener()?.ariaExpanded !== wanted; waits++) {
      if (waits % 100 === 0) opener()?.click();
      await pause();
    }
  }
}
