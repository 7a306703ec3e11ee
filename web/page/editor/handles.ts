// Draws the handles at the ends of the rows.

import type { Row } from "../engine/protocol.ts";
import { set, svg } from "../parts/dom.ts";
import { type Frame, LEFT, TOP } from "../parts/grid.ts";
import { type End, reach } from "./moves.ts";

// These are in pixels. If rows are lower than the least, only the chosen row has handles.
const LEAST_ROW = 9;
const THICKNESS = 8;

/** Gives the place of an end across the picture. */
export function edge(row: Row, end: End, { across }: Frame): number {
  return LEFT + (end === 0 ? row[0] - 1 : row[1]) * across;
}

/** Keeps one element for each handle, so that the focus stays on it from one drawing to the next. */
export class Handles {
  readonly element = svg("g");
  readonly #byName = new Map<string, SVGElement>();

  draw(rows: readonly Row[], chosen: number, frame: Frame): void {
    const unused = new Set(this.#byName.keys());
    for (const index of frame.down >= LEAST_ROW ? rows.keys() : [chosen]) {
      const row = rows[index];
      if (!row) continue;
      for (const end of [0, 1] as const) {
        const [least, most] = reach(row, end);
        const height = frame.down >= LEAST_ROW ? 0.62 * frame.down : 2.5 * THICKNESS;
        unused.delete(`${index} ${end}`);
        set(this.get(index, end), {
          x: edge(row, end, frame) - THICKNESS / 2,
          y: TOP + (index + 0.5) * frame.down - height / 2,
          height,
          tabindex: index === chosen ? 0 : -1,
          "aria-valuenow": row[end],
          "aria-valuemin": least,
          "aria-valuemax": most,
        });
      }
    }
    for (const name of unused) {
      this.#byName.get(name)?.remove();
      this.#byName.delete(name);
    }
  }

  get(index: number, end: End): SVGElement {
    const known = this.#byName.get(`${index} ${end}`);
    if (known) return known;
    const label = `${end === 0 ? "First" : "Last"} column of row ${index + 1}`;
    const meaning = {
      role: "slider",
      "aria-label": label,
      "aria-describedby": "hint",
      "data-row": index,
      "data-end": end,
    };
    const handle = svg("rect", { class: "handle", width: THICKNESS, rx: THICKNESS / 2, ...meaning });
    this.#byName.set(`${index} ${end}`, handle);
    return this.element.appendChild(handle);
  }
}
