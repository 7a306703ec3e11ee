// Construction 4.1, step by step on the ladder.

import type { Overview, Step } from "../engine/protocol.ts";
import { byId, type Child, html, setAvailable, svg } from "../parts/dom.ts";
import { columnsOf, drawGrid, fit, LEFT, picture, TOP } from "../parts/grid.ts";
import { figure, listed, remark, variable } from "../parts/notation.ts";
import { Panel, type View } from "./view.ts";

/** Draws the tuple after a step as a dot in each row. A dot that has just moved has a tail. */
function draw({ record: { rows }, normalized }: Overview, { step, from, to }: Step): SVGElement {
  const frame = fit(rows.length, columnsOf(rows), 460);
  const radius = Math.max(1, 0.24 * Math.min(frame.across, frame.down));
  const x = (column = 0): number => LEFT + (column - 0.5) * frame.across;
  const dots = rows.map((_, i) => {
    const [start, cx, cy] = [x(from[i]), x(to[i]), TOP + (i + 0.5) * frame.down];
    const dot = svg("circle", { cx, cy, r: radius });
    if (from[i] === to[i]) return svg("g", { "data-ink": "text" }, dot);
    const tail = svg("path", { d: `M${start} ${cy}L${cx} ${cy - radius / 2}v${radius}Z` });
    return svg("g", { "data-ink": "excited", fill: "#c2410c" }, tail, dot);
  });
  return picture(`Step ${step} of Construction 4.1`, frame, drawGrid(rows, normalized, frame, false), ...dots);
}

function caption({ step, positions, from, to }: Step): Child[] {
  const tuple = (numbers: number[]): Child => html("span", { class: "unbroken" }, `(${listed(numbers)})`);
  return [variable("P", step), ` = {${listed(positions)}} takes `, tuple(from), " to ", tuple(to), "."];
}

export function constructionView(): View {
  const slider = byId("step", HTMLInputElement);
  const [back, forth] = [byId("step-back", HTMLElement), byId("step-forth", HTMLElement)];
  const panel = new Panel("construction", "the construction", async (subject, watch) => {
    const count = subject.overview.record.sequence_index;
    slider.max = String(Math.max(1, count));
    const number = slider.valueAsNumber;
    setAvailable(back, number > 1);
    setAvailable(forth, number < count);
    const step = await subject.ask("step", { index: number - 1 }, watch);
    if (!step) return [remark("There is only one tuple, so the construction has no step.")];
    return [figure("construction", draw(subject.overview, step), `Step ${number} of ${count}: `, ...caption(step))];
  });
  const go = (steps: number): void => {
    slider.valueAsNumber += steps;
    panel.refresh();
  };
  slider.oninput = () => go(0);
  back.onclick = () => go(-1);
  forth.onclick = () => go(1);
  return panel;
}
