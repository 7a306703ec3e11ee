// Sets numbers, tuples and pictures for the eye. Whatever is cut short shows an ellipsis.

import { saveButton } from "./clipboard.ts";
import { type Attributes, type Child, html } from "./dom.ts";

/** Gives the attributes by which a program finds a value: its key in JSON, and the whole of it. */
export function keyed(key: string, value: unknown): Attributes {
  return { "data-key": key, "data-value": typeof value === "string" ? value : JSON.stringify(value) };
}

/** Gives a count with its noun, as in "1,024 cells". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Sets an integer. If it has more than `most` digits, this gives its first digits and its size. */
export function integer(digits: string, most = 24): HTMLElement {
  if (digits.length <= most) return html("span", {}, digits.replace("-", "−"));
  const size = html("small", {}, `(${counted(digits.length, "digit")})`);
  return html("span", { class: "long" }, `${digits.slice(0, most / 2)}… `, size);
}

/** Joins numbers with commas, and leaves out the middle of a list that has more than `most`. */
export function listed(numbers: readonly number[], most = 10, comma = ", "): string {
  return (numbers.length <= most ? numbers : [...numbers.slice(0, most - 4), "…", ...numbers.slice(-2)]).join(comma);
}

export function variable(letter: string, index?: string | number): HTMLElement {
  const subscript = index === undefined ? [] : [html("sub", {}, String(index))];
  return html("span", {}, html("var", {}, letter), ...subscript);
}

export function remark(...children: Child[]): HTMLElement {
  return html("p", { class: "remark" }, ...children);
}

/** Parses a picture that the module has drawn. Such a picture has no text from the user. */
export function parsed(picture: string): Element {
  return new DOMParser().parseFromString(picture, "image/svg+xml").documentElement;
}

/** Sets a picture above its caption, with a button that saves it. A small picture is enlarged. */
export function figure(name: string, picture: Element, ...caption: Child[]): HTMLElement {
  const frame = html("div", { class: "picture" }, picture);
  for (const side of ["width", "height"]) frame.style.setProperty(`--${side}`, picture.getAttribute(side));
  return html("figure", {}, frame, html("figcaption", {}, ...caption, " ", saveButton(name, picture)));
}
