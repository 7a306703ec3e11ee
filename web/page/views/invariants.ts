// The invariants, the multiplicity and the skew shape.

import type { Invariants, Overview } from "../engine/protocol.ts";
import { copy } from "../parts/clipboard.ts";
import { button, byId, type Child, html, set } from "../parts/dom.ts";
import { columnsOf } from "../parts/grid.ts";
import { counted, figure, integer, keyed, listed, parsed, remark, variable } from "../parts/notation.ts";
import { Slot, Task } from "../parts/slot.ts";
import type { View } from "./view.ts";

const NUMBERS = ["analytic_spread", "regularity", "reduction_number", "a_invariant", "sequence_index"] as const;

/** Makes a view of something that comes with the overview. */
function atOnce(id: string, draw: (overview: Overview) => Child[]): View {
  const slot = new Slot(byId(id, HTMLElement));
  return { expire: () => slot.expire(), show: (subject) => slot.fill(...(subject ? draw(subject.overview) : [])) };
}

function shape({ shape: picture, lambda, mu, cells }: Overview): Child[] {
  const partition = (parts: number[]): Child => html("span", { class: "unbroken" }, `(${listed(parts, 6, ",")})`);
  const name = [variable("λ"), "/", variable("μ"), " = ", partition(lambda), "/", html("wbr"), partition(mu)];
  return [figure("skew shape", parsed(picture), ...name, `, with ${counted(cells, "cell")}.`)];
}

function size({ record: { rows, copies }, normalized }: Overview): Child[] {
  const drops = rows.some(([first, last], i) => first !== normalized[i]?.[0] || last !== normalized[i][1]);
  return [
    html("span", keyed("rows", rows), `A ${rows.length} × ${columnsOf(rows)} ladder`),
    ", with ",
    html("span", keyed("copies", copies), variable("r"), ` = ${copies}`),
    drops ? ". Normalizing drops the faint entries, which changes no invariant (Remark 3.1)." : ".",
  ];
}

/** Sets the bounds as powers of ten. They are rounded outwards, by more than the conversion can err. */
function bounds(log2: Invariants["multiplicity_log2"]): HTMLElement {
  const power = (exponent: number): Child => html("span", {}, "10", html("sup", {}, String(exponent)));
  const lower = Math.max(0, Math.floor(log2.lower * Math.log10(2) * (1 - 1e-14)));
  const upper = Math.ceil(log2.upper * Math.log10(2) * (1 + 1e-14));
  return set(remark("between ", power(lower), " and ", power(upper)), keyed("multiplicity_log2", log2));
}

function multiplicity(): View {
  const task = new Task(byId("multiplicity", HTMLElement), "the multiplicity");
  return {
    expire: () => task.cancel(),
    show(subject) {
      if (!subject) return task.clear();
      task.run(async (watch) => {
        const { multiplicity: digits } = await subject.values(watch, "multiplicity");
        const look = { class: "quiet", "aria-label": "Copy the multiplicity" };
        const copier = button("Copy", () => copy("the multiplicity", digits), look);
        return [copier, " ", set(integer(digits), keyed("multiplicity", digits))];
      }, bounds(subject.overview.record.multiplicity_log2));
    },
  };
}

export function invariantViews(): View[] {
  return [
    ...NUMBERS.map((key) => atOnce(key, ({ record }) => [set(integer(String(record[key])), keyed(key, record[key]))])),
    atOnce("gorenstein", ({ record: { gorenstein } }) => [
      html("span", keyed("gorenstein", gorenstein), gorenstein ? "yes" : "no"),
    ]),
    atOnce("glance", ({ record }) => [`Analytic spread ${record.analytic_spread}, regularity ${record.regularity}.`]),
    atOnce("size", size),
    atOnce("shape", shape),
    multiplicity(),
  ];
}
