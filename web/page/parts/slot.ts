// The places that show answers. They see to it that an answer never outlives its question.

import type { Watch } from "../engine/engine.ts";
import { button, type Child, html, prose } from "./dom.ts";

/** Most answers come within this many milliseconds. Until then the old one fades in place, so that nothing jumps. */
const PATIENCE = 150;

/** A place for an answer. */
export class Slot {
  #state: "filled" | "fading" | "waiting" = "filled";
  #meanwhile: Child[] = [];
  #timer: number | undefined;

  constructor(readonly element: HTMLElement) {}

  fill(...children: Child[]): void {
    this.#enter("filled");
    this.element.replaceChildren(...children);
  }

  /** Withdraws the answer. If the next one is slow to come, the slot shows these children meanwhile. */
  expire(...meanwhile: Child[]): void {
    this.#meanwhile = meanwhile;
    if (this.#state === "waiting") this.#wait();
    if (this.#state !== "filled") return;
    this.#enter("fading");
    for (const value of this.element.querySelectorAll("[data-key]")) {
      value.removeAttribute("data-key");
      value.removeAttribute("data-value");
    }
    this.#timer = window.setTimeout(() => this.#wait(), PATIENCE);
  }

  #wait(): void {
    this.#enter("waiting");
    this.element.replaceChildren(...this.#meanwhile);
  }

  #enter(state: "filled" | "fading" | "waiting"): void {
    clearTimeout(this.#timer);
    this.#state = state;
    this.element.inert = state === "fading";
    this.element.ariaBusy = String(state !== "filled");
  }
}

/** A place for an answer that takes work. It has a progress bar and a button to stop, and shows a failure in place. */
export class Task {
  readonly #slot: Slot;
  #running = new AbortController();

  constructor(
    element: HTMLElement,
    private readonly name: string,
  ) {
    this.#slot = new Slot(element);
  }

  /** Stops the work, and withdraws the answer. */
  cancel(): void {
    this.#running.abort();
    this.#slot.expire();
  }

  /** Stops the work, and leaves the place empty. */
  clear(): void {
    this.#running.abort();
    this.#slot.fill();
  }

  /** Shows what `work` gives. The children in `known` show for as long as there is no answer. */
  async run(work: (watch: Watch) => Promise<Child[]>, ...known: Child[]): Promise<void> {
    this.#running.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const bar = html("progress", { "aria-label": `Progress of ${this.name}` });
    const stop = (): void => {
      this.#running.abort();
      const again = button("Start again", () => this.run(work, ...known), {
        "aria-label": `Start again: ${this.name}`,
      });
      this.#slot.fill(...known, html("p", { class: "working" }, "Stopped.", again));
      again.focus();
    };
    const stopper = button("Stop", stop, { "aria-label": `Stop ${this.name}` });
    this.#slot.expire(...known, html("p", { class: "working" }, bar, stopper));
    try {
      const answer = await work({ signal, onProgress: (share) => bar.setAttribute("value", String(share)) });
      if (!signal.aborted) this.#slot.fill(...answer);
    } catch (error) {
      if (!signal.aborted) this.#slot.fill(...known, failure(error));
    }
  }
}

export function failure(error: unknown, ...more: Child[]): HTMLElement {
  const message = prose(error instanceof Error ? error.message : String(error));
  return html("div", { class: "failure", role: "alert" }, ...message, ...more);
}
