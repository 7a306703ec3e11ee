// Holds the page's one state, which is the input, and has every part follow it.

import { Editor } from "./editor/editor.ts";
import { fields, notes, refusal, showInput } from "./editor/fields.ts";
import { asText } from "./editor/moves.ts";
import { Engine } from "./engine/engine.ts";
import type { Input, Row } from "./engine/protocol.ts";
import { keepInAddress, readLink } from "./link.ts";
import { byId, type Child } from "./parts/dom.ts";
import { Task } from "./parts/slot.ts";
import { algebraViews } from "./views/algebra.ts";
import { constructionView } from "./views/construction.ts";
import { equationViews } from "./views/equations.ts";
import { exportView } from "./views/exports.ts";
import { invariantViews } from "./views/invariants.ts";
import { tableauViews } from "./views/tableaux.ts";
import { Subject } from "./views/view.ts";

const FIRST: Input = { text: "[1,5] [3,6] [4,9]", copies: "1", meaning: null };

function start(engine: Engine): void {
  const views = [
    invariantViews(),
    algebraViews(),
    equationViews(),
    constructionView(),
    tableauViews(),
    exportView(),
  ].flat();
  const reading = new Task(byId("notices", HTMLElement), "the reading");
  const editor = new Editor((rows) => change(asRows(rows)));
  let input = FIRST;
  /** These are the rows of the text, if that names a number of copies. */
  let rowsWithCopies: readonly Row[] | undefined;

  function asRows(rows: readonly Row[]): Partial<Input> {
    return { text: asText(rows), meaning: null };
  }

  function refuse(error: unknown): Child[] {
    editor.fade();
    for (const view of views) view.show(undefined);
    return [refusal(input.text, error)];
  }

  function open(next: Input): void {
    if (next.text !== input.text) rowsWithCopies = undefined;
    input = next;
    showInput(input);
    for (const view of views) view.expire();
    reading.run(async (watch) => {
      try {
        const overview = await engine.ask(next, "overview", {}, watch);
        if (overview.names_copies || next.copies === null) input = { ...next, copies: String(overview.record.copies) };
        if (overview.names_copies) keepInAddress(input);
        rowsWithCopies = overview.names_copies ? overview.record.rows : undefined;
        showInput(input);
        editor.show(overview.record.rows, overview.normalized);
        const subject = new Subject(engine, input, overview);
        for (const view of views) view.show(subject);
        return notes(next, overview);
      } catch (error) {
        return watch.signal.aborted ? [] : refuse(error);
      }
    });
  }

  function change(changes: Partial<Input>): void {
    open({ ...input, ...changes });
    keepInAddress(input);
  }

  function openAddress(): void {
    keepInAddress();
    try {
      open(location.hash ? readLink(location.hash) : FIRST);
    } catch (error) {
      [input, rowsWithCopies] = [{ ...FIRST, text: "" }, undefined];
      showInput(input);
      for (const view of views) view.expire();
      reading.run(async () => refuse(error));
    }
  }

  fields.text.oninput = () => change({ text: fields.text.value });
  fields.meaning.onchange = () => change({ meaning: fields.meaning.value || null });
  // A text that names the copies would overrule the field, so it gives way to its rows.
  fields.copies.oninput = () => change({ ...(rowsWithCopies && asRows(rowsWithCopies)), copies: fields.copies.value });
  for (const example of document.querySelectorAll<HTMLElement>("[data-opens]")) {
    example.onclick = () => {
      const panel = byId(example.dataset.opens ?? "", HTMLElement).closest("details");
      panel?.setAttribute("open", "");
      panel?.scrollIntoView({ block: "center" });
    };
  }
  window.addEventListener("hashchange", openAddress);
  openAddress();
}

Engine.load().then(start, () => {
  byId("unsupported", HTMLElement).hidden = false;
  byId("page", HTMLElement).hidden = true;
});
