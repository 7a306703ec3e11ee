// The edits that the grid offers. Each keeps the rows a staircase, and the module judges all else.

import type { Row } from "../engine/protocol.ts";

/** An end of a row: 0 is its first column, and 1 its last. */
export type End = 0 | 1;

export const LAST_COLUMN = 2 ** 32 - 1;

/** Moves an end of a row to a column, or as near as it can go. It pushes along the ends of the other rows. */
export function withEnd(rows: readonly Row[], index: number, end: End, column: number): Row[] {
  const [least, most] = reach(rows[index] ?? [1, 1], end);
  const to = Math.max(least, Math.min(most, column));
  const pushed = (value: number, i: number): number =>
    i === index ? to : (i < index ? Math.min : Math.max)(value, to);
  return rows.map(([first, last], i) => (end === 0 ? [pushed(first, i), last] : [first, pushed(last, i)]));
}

/** Gives the least and the greatest column that an end can go to. */
export function reach([first, last]: Row, end: End): [number, number] {
  return end === 0 ? [1, last] : [first, LAST_COLUMN];
}

/** Repeats a row below itself, and moves it and all later rows one column to the right. */
export function withRowAfter(rows: readonly Row[], index: number): Row[] {
  return rows.slice(0, index + 1).concat(rows.slice(index).map(([first, last]) => [first + 1, last + 1]));
}

export function withoutRow(rows: readonly Row[], index: number): Row[] {
  return rows.filter((_, i) => i !== index);
}

export function asText(rows: readonly Row[]): string {
  return rows.map(([first, last]) => `[${first},${last}]`).join(" ");
}
