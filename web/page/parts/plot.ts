// Plots a list of big integers.

import { svg } from "./dom.ts";
import { picture } from "./grid.ts";

// These are in pixels.
const [WIDTH, HEIGHT, SIDE, FOOT] = [480, 170, 16, 24];
const MOST_LABELS = 14;

/** Gives the decimal logarithm of an integer that may be too large for a float. */
function logarithm(digits: string): number {
  return Math.log10(Number(digits.slice(0, 15))) + Math.max(0, digits.length - 15);
}

/** Draws a bar for each number, on a linear scale on which the greatest has the full height. */
export function bars(title: string, numbers: readonly string[]): SVGElement {
  const logarithms = numbers.map(logarithm);
  const greatest = logarithms.reduce((one, other) => Math.max(one, other));
  const [base, pitch] = [HEIGHT - FOOT, Math.min(48, (WIDTH - 2 * SIDE) / numbers.length)];
  const [left, thickness] = [(WIDTH - pitch * numbers.length) / 2, pitch > 4 ? 0.8 * pitch : pitch];
  const bar = (value: number, i: number): string =>
    `M${left + (i + 0.5) * pitch - thickness / 2} ${base}v${(4 - base) * 10 ** (value - greatest)}h${thickness}V${base}Z`;
  const strides = [1, 10, 100, 1000].flatMap((power) => [power, 2 * power, 5 * power]);
  const stride = strides.find((candidate) => numbers.length <= candidate * MOST_LABELS) ?? numbers.length;
  const label = (i: number): SVGElement => svg("text", { x: left + (i + 0.5) * pitch, y: HEIGHT - 6 }, String(i));
  return picture(
    title,
    { width: WIDTH, height: HEIGHT },
    svg("path", { "data-ink": "variable", fill: "#2b6cb0", d: logarithms.map(bar).join("") }),
    svg("path", { "data-ink": "bracket", stroke: "black", d: `M${left - 4} ${base + 0.5}H${WIDTH - left + 4}` }),
    svg(
      "g",
      { "data-ink": "faint", fill: "#666", "font-family": "serif", "font-size": 14, "text-anchor": "middle" },
      ...[...numbers.keys()].filter((i) => i % stride === 0).map(label),
    ),
  );
}
