// Hands text and pictures to the user.

import { button, byId, html } from "./dom.ts";

const MILLISECONDS_OF_TOAST = 4000;
let toastTimer: number | undefined;

/** Shows a short message at the foot of the window. */
export function toast(message: string): void {
  const element = byId("toast", HTMLElement);
  element.textContent = message;
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => element.replaceChildren(), MILLISECONDS_OF_TOAST);
}

/** Copies a text. If the browser does not allow that, it shows the text, ready to be copied by hand. */
export async function copy(what: string, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied ${what}.`);
  } catch {
    const box = byId("by-hand-text", HTMLTextAreaElement);
    box.value = text;
    byId("by-hand", HTMLDialogElement).showModal();
    box.select();
  }
}

/** Saves a picture as a file. It has its own colours there, and not those of the page's theme. */
export function save(name: string, picture: Element): void {
  const file = new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" });
  const href = URL.createObjectURL(file);
  html("a", { href, download: `${name.replaceAll(" ", "-")}.svg` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function saveButton(name: string, picture: Element): HTMLButtonElement {
  return button("Save SVG", () => save(name, picture), { class: "quiet", "aria-label": `Save SVG of the ${name}` });
}
