// Draws a ladder as a matrix. The colours here are those of a saved picture, and the page's theme overrides them.

import type { Row } from "../engine/protocol.ts";
import { svg } from "./dom.ts";

// These are in pixels.
export const LEFT = 14;
export const TOP = 24;
const FOOT = 8;
const TALLEST = 360;
const LARGEST_CELL = 48;
const LOWEST_ROW = 24;
const LEAST_CELL_WITH_NAME = 27;
const LEAST_CELL_WITH_NUMBER = 17;
const LEAST_CELL_WITH_LINES = 5;

interface Size {
  width: number;
  height: number;
}

/** The size of a picture, and the width and the height of its cells. */
export interface Frame extends Size {
  across: number;
  down: number;
}

export function columnsOf(rows: readonly Row[]): number {
  return rows.at(-1)?.[1] ?? 1;
}

/** Fits a matrix into this width. Its cells are square, unless its rows would be needlessly hard to grasp. */
export function fit(rows: number, columns: number, width: number): Frame {
  const across = Math.min(LARGEST_CELL, Math.max(1, width - 2 * LEFT) / columns, Math.max(TALLEST / rows, LOWEST_ROW));
  const down = Math.min(Math.max(across, LOWEST_ROW), TALLEST / rows);
  return { width: 2 * LEFT + columns * across, height: TOP + rows * down + FOOT, across, down };
}

/** Draws these rows. Of each, normalizing leaves the part that is in `kept`. */
export function drawGrid(rows: readonly Row[], kept: readonly Row[], frame: Frame, withNames: boolean): SVGElement {
  const { across, down } = frame;
  const [columns, cell] = [columnsOf(rows), Math.min(across, down)];
  const [right, bottom] = [LEFT + columns * across, TOP + rows.length * down];
  const bracket = (x: number, out: number): string => `M${x} ${TOP - 4}h${out}V${bottom + 4}h${-out}`;
  const brackets = bracket(LEFT - 2, -7) + bracket(right + 2, 7);
  const grid = svg(
    "g",
    { "font-family": "serif", "text-anchor": "middle" },
    svg("rect", { "data-ink": "zero", fill: "#f3f3f3", x: LEFT, y: TOP, width: right - LEFT, height: bottom - TOP }),
    svg("path", { "data-ink": "dropped", fill: "#dbe7f4", d: outline(rows, frame) }),
    svg("path", { "data-ink": "cell", fill: "#a9c7e8", d: outline(kept, frame) }),
    svg("path", { "data-ink": "bracket", fill: "none", stroke: "black", "stroke-width": 1.3, d: brackets }),
  );
  if (cell >= LEAST_CELL_WITH_LINES) {
    const upright = upTo(columns - 1).map((j) => `M${LEFT + j * across} ${TOP}V${bottom}`);
    const level = upTo(rows.length - 1).map((i) => `M${LEFT} ${TOP + i * down}H${right}`);
    const lines = { stroke: "white", "stroke-width": Math.min(1.5, cell / 16), d: [...upright, ...level].join("") };
    grid.append(svg("path", { "data-ink": "grid", ...lines }));
  }
  for (const j of across >= LEAST_CELL_WITH_NUMBER ? upTo(columns) : [1, columns]) {
    const anchor = across >= LEAST_CELL_WITH_NUMBER ? "middle" : j === 1 ? "start" : "end";
    const place = { x: LEFT + (j - 0.5) * across, y: TOP - 10, "text-anchor": anchor };
    grid.append(svg("text", { "data-ink": "faint", fill: "#666", "font-size": 12, ...place }, String(j)));
  }
  if (withNames && cell >= LEAST_CELL_WITH_NAME) grid.append(...entries(rows, frame));
  return grid;
}

function upTo(last: number): number[] {
  return Array.from({ length: last }, (_, index) => index + 1);
}

/** Gives the rows as rectangles. Where several rows share a line of pixels, the first stands for them all. */
function outline(rows: readonly Row[], { across, down }: Frame): string {
  const stride = Math.ceil(1 / down);
  const rectangle = ([first, last]: Row, i: number): string => {
    const [width, height] = [Math.max(1, (last - first + 1) * across), Math.min(stride, rows.length - i) * down];
    return `M${LEFT + (first - 1) * across} ${TOP + i * down}h${width}v${height}h${-width}Z`;
  };
  return rows.map((row, i) => (i % stride === 0 ? rectangle(row, i) : "")).join("");
}

/** Writes a variable or a zero into each cell. */
function entries(rows: readonly Row[], { across, down }: Frame): SVGElement[] {
  const size = 0.4 * Math.min(across, down);
  return rows.flatMap(([first, last], i) =>
    upTo(columnsOf(rows)).map((j) => {
      const place = { x: LEFT + (j - 0.5) * across, y: TOP + (i + 0.5) * down + 0.25 * size, "font-size": size };
      if (j < first || j > last) return svg("text", { "data-ink": "faint", fill: "#666", ...place }, "0");
      const index = svg("tspan", { dy: 0.2 * size, "font-size": 0.65 * size }, `${i + 1},${j}`);
      return svg("text", { "data-ink": "text", ...place }, svg("tspan", { "font-style": "italic" }, "x"), index);
    }),
  );
}

/** Makes a picture that stands by itself. */
export function picture(title: string, { width, height }: Size, ...layers: SVGElement[]): SVGElement {
  const size = { width, height, viewBox: `0 0 ${width} ${height}` };
  return svg("svg", { ...size, role: "img" }, svg("title", {}, title), ...layers);
}
