// Makes and finds elements. A string always becomes text, and never markup.

export type Child = Node | string;
export type Attributes = Record<string, string | number>;

export function set<E extends Element>(element: E, attributes: Attributes, ...children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return set(document.createElement(tag), attributes, ...children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return set(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, ...children);
}

export function button(label: string, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const element = html("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", onClick);
  return element;
}

/** Gives the element of index.html that has this id. */
export function byId<E extends Element>(id: string, type: new () => E): E {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page has no ${type.name} with the id ${id}`);
  return element;
}

/** Marks a button as unavailable. Unlike a disabled one, it keeps the keyboard's focus. */
export function setAvailable(control: Element, isAvailable: boolean): void {
  control.setAttribute("aria-disabled", String(!isAvailable));
}

/** Makes a sentence of one of the library's messages, which have no capital and no full stop. */
export function sentence(message: string): string {
  return message.replace(/^[a-z](?=[a-z]| [a-z]{2})/, (letter) => letter.toUpperCase()).replace(/(?<![.?])$/, ".");
}

/** Sets one of the library's messages as a sentence. What it quotes between backticks is set as typed text. */
export function prose(message: string): Child[] {
  return sentence(message)
    .split(/`([^`]+)`/)
    .map((part, i) => (i % 2 === 0 ? part : html("samp", {}, part)));
}
