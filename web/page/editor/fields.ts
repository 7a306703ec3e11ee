// The box for the text, the field for r and the control for the meaning, with the notes and errors about them.

import { Failure, type Input, type Overview, type Place } from "../engine/protocol.ts";
import { byId, type Child, html, prose } from "../parts/dom.ts";
import { keyed, listed } from "../parts/notation.ts";
import { failure } from "../parts/slot.ts";

/** An excerpt has this many characters on each side of a fault. */
const CONTEXT = 24;
/** The box grows with its text, up to this many lines. */
const MOST_LINES = 6;
/** This many pixels hold a letter of the box, with its share of what is lost at the end of a line. */
const LETTER_WIDTH = 12;

export const fields = {
  text: byId("text", HTMLTextAreaElement),
  copies: byId("copies", HTMLInputElement),
  meaning: byId("meaning", HTMLSelectElement),
};

/** Writes an input into the fields. One that has its value already is left alone, with its caret. */
export function showInput({ text, copies, meaning }: Input): void {
  if (fields.text.value !== text) fields.text.value = text;
  if (fields.copies.value !== copies) fields.copies.value = copies ?? "";
  fields.meaning.value = meaning ?? "";
  const perLine = Math.max(1, fields.text.clientWidth / LETTER_WIDTH);
  const heights = text.split("\n", MOST_LINES).map((line) => Math.max(1, Math.ceil(line.length / perLine)));
  fields.text.rows = Math.min(
    MOST_LINES,
    heights.reduce((sum, height) => sum + height),
  );
}

/** Gives the notes on how an input was read. */
export function notes(input: Input, { notes: remarks, record, hints_at_copies }: Overview): Child[] {
  markInvalid(null);
  const lines: Child[][] = remarks.map(prose);
  if (input.copies !== null && Number(input.copies) !== record.copies) {
    lines.push([`The text says that r is ${record.copies}, which replaces ${input.copies}.`]);
  }
  if (hints_at_copies)
    lines.push([`The text seems to mention copies, but r = ${record.copies} is taken from its field.`]);
  const { row_order, column_order } = record;
  if (row_order && column_order && [row_order, column_order].some((order) => order.some((k, i) => k !== i + 1))) {
    const rows = html("span", keyed("row_order", row_order), listed(row_order, 30));
    const columns = html("span", keyed("column_order", column_order), listed(column_order, 30));
    lines.push([
      "The matrix is this ladder with its rows in the order ",
      rows,
      " and its columns in the order ",
      columns,
      ".",
    ]);
  }
  return lines.map((line) => html("p", { class: "note" }, ...line));
}

/** Says why an input was not read, and points at the fault. */
export function refusal(text: string, error: unknown): HTMLElement {
  const { field, line, column }: Place = error instanceof Failure ? error.place : {};
  markInvalid(field);
  if (!line && !column) return failure(error);
  const letters = [...(text.split(/\r\n|\r|\n/)[(line ?? 1) - 1] ?? "")];
  const [start, end] = column ? [column - 1, column] : [0, CONTEXT];
  const before = (start > CONTEXT ? "…" : "") + letters.slice(Math.max(0, start - CONTEXT), start).join("");
  const after = letters.slice(end, end + CONTEXT).join("") + (letters.length > end + CONTEXT ? "…" : "");
  const place = [line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(", ");
  const excerpt = html("samp", {}, before, html("mark", {}, letters.slice(start, end).join("") || " "), after);
  return failure(error, html("p", {}, `At ${place}: `, excerpt));
}

function markInvalid(name: Place["field"]): void {
  for (const [other, field] of Object.entries(fields)) field.ariaInvalid = String(other === name);
}
