// The grid whose row ends move with a mouse, a finger or the keyboard.

import type { Row } from "../engine/protocol.ts";
import { save } from "../parts/clipboard.ts";
import { byId, set, setAvailable, svg } from "../parts/dom.ts";
import { columnsOf, drawGrid, type Frame, fit, picture, TOP } from "../parts/grid.ts";
import { edge, Handles } from "./handles.ts";
import { type End, withEnd, withoutRow, withRowAfter } from "./moves.ts";

/** The keys that move an end, and those that choose another row, with how far each goes. */
const ACROSS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
const DOWN: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 };

/** How things stood when a drag began. Each move starts from these rows, so dragging back undoes it. */
interface Drag {
  pointer: number;
  x: number;
  end: End;
  rows: readonly Row[];
  frame: Frame;
}

export class Editor {
  readonly #area = byId("editor", HTMLElement);
  readonly #canvas = byId("canvas", SVGSVGElement);
  readonly #grid = svg("g", { "aria-hidden": "true" });
  readonly #handles = new Handles();
  readonly #remove = byId("remove-row", HTMLButtonElement);
  readonly #save = byId("save-ladder", HTMLButtonElement);
  #rows: readonly Row[] = [];
  #kept: readonly Row[] = [];
  #chosen = 0;
  #drag: Drag | undefined;

  constructor(private readonly onEdit: (rows: readonly Row[]) => void) {
    this.#canvas.append(this.#grid, this.#handles.element);
    this.#canvas.onpointerdown = (event) => this.#grasp(event);
    this.#canvas.onpointermove = (event) => this.#pull(event);
    this.#canvas.addEventListener("lostpointercapture", (event) => this.#letGo(event));
    this.#area.onkeydown = (event) => this.#press(event);
    this.#area.addEventListener("focusin", ({ target }) => {
      if (target instanceof SVGElement && target.dataset.row) this.#choose(Number(target.dataset.row));
    });
    byId("add-row", HTMLButtonElement).onclick = () => {
      this.#edit(this.#rows.length > 0 ? withRowAfter(this.#rows, this.#chosen++) : [[1, 3]]);
    };
    this.#remove.onclick = () => {
      if (this.#rows.length > 1) this.#edit(withoutRow(this.#rows, this.#chosen));
    };
    this.#save.onclick = () => {
      if (this.#rows.length === 0) return;
      const frame = fit(this.#rows.length, columnsOf(this.#rows), 600);
      save("ladder", picture("A ladder matrix", frame, drawGrid(this.#rows, this.#kept, frame, true)));
    };
    window.addEventListener("resize", () => this.#draw());
  }

  /** Shows the rows that the text has, and what normalizing keeps of them. */
  show(rows: readonly Row[], kept: readonly Row[]): void {
    if (rows.length !== this.#rows.length) this.#chosen = rows.length - 1;
    [this.#rows, this.#kept] = [rows, kept];
    this.#area.classList.remove("outdated");
    this.#draw();
  }

  /** Fades the rows, because the text is no ladder. They can still be edited, which replaces the text. */
  fade(): void {
    this.#area.classList.add("outdated");
    if (this.#rows.length > 0) return;
    set(this.#canvas, { height: 0 });
    for (const control of [this.#remove, this.#save]) setAvailable(control, false);
  }

  #edit(rows: readonly Row[]): void {
    const isSame = ([first, last]: Row, i: number): boolean =>
      first === this.#rows[i]?.[0] && last === this.#rows[i][1];
    if (rows.length === this.#rows.length && rows.every(isSame)) return;
    // Until the module has normalized the new rows, those that are unchanged keep their look.
    this.#kept = rows.map((row, i) => (isSame(row, i) && this.#kept[i]) || row);
    this.#rows = rows;
    this.#draw();
    this.onEdit(rows);
  }

  /** Gives the frame. It has a spare column to drag into, and during a drag its cells never grow. */
  #frame(): Frame {
    const columns = Math.max(columnsOf(this.#rows), columnsOf(this.#drag?.rows ?? this.#rows) + 1);
    const frame = fit(this.#rows.length, columns, this.#area.clientWidth);
    return { ...(this.#drag?.frame ?? frame), across: frame.across };
  }

  #draw(): void {
    if (this.#rows.length === 0) return;
    const frame = this.#frame();
    set(this.#canvas, { height: frame.height });
    setAvailable(this.#save, true);
    this.#grid.replaceChildren(drawGrid(this.#rows, this.#kept, frame, true));
    this.#choose(this.#chosen);
  }

  #choose(index: number): void {
    this.#chosen = Math.max(0, Math.min(this.#rows.length - 1, index));
    this.#handles.draw(this.#rows, this.#chosen, this.#frame());
    this.#remove.textContent = `Remove row ${this.#chosen + 1}`;
    setAvailable(this.#remove, this.#rows.length > 1);
  }

  /** Takes hold of the nearest end, so a finger need not hit the handle. */
  #grasp(event: PointerEvent): void {
    if (event.button !== 0 || this.#drag || this.#rows.length === 0) return;
    const [frame, box] = [this.#frame(), this.#canvas.getBoundingClientRect()];
    const handle = event.target instanceof SVGElement ? event.target.dataset : {};
    this.#choose(Number(handle.row ?? Math.floor((event.clientY - box.top - TOP) / frame.down)));
    const row = this.#rows[this.#chosen] ?? [1, 1];
    const end = event.clientX - box.left < (edge(row, 0, frame) + edge(row, 1, frame)) / 2 ? 0 : 1;
    this.#drag = { pointer: event.pointerId, x: event.clientX, end, rows: this.#rows, frame };
    this.#canvas.setPointerCapture(event.pointerId);
    this.#handles.get(this.#chosen, end).focus({ preventScroll: true });
    event.preventDefault();
  }

  #pull(event: PointerEvent): void {
    if (event.pointerId !== this.#drag?.pointer) return;
    const { x, end, rows, frame } = this.#drag;
    this.#move(rows, end, Math.round((event.clientX - x) / frame.across));
  }

  #letGo(event: PointerEvent): void {
    if (event.pointerId !== this.#drag?.pointer) return;
    this.#drag = undefined;
    this.#draw();
  }

  #press(event: KeyboardEvent): void {
    if (!(event.target instanceof SVGElement) || event.altKey || event.ctrlKey || event.metaKey) return;
    const end = event.target.dataset.end === "0" ? 0 : 1;
    const [across, down] = [ACROSS[event.key], DOWN[event.key]];
    if (across) this.#move(this.#rows, end, across * (event.shiftKey ? 10 : 1));
    else if (down) this.#choose(this.#chosen + down);
    else return;
    this.#handles.get(this.#chosen, end).focus();
    event.preventDefault();
  }

  #move(rows: readonly Row[], end: End, columns: number): void {
    this.#edit(withEnd(rows, this.#chosen, end, (rows[this.#chosen]?.[end] ?? 1) + columns));
  }
}
