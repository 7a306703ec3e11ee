// The buttons that copy the ladder and its values for other programs.

import { LONGEST, linkTo } from "../link.ts";
import { copy, toast } from "../parts/clipboard.ts";
import { byId, sentence, setAvailable } from "../parts/dom.ts";
import type { Subject, View } from "./view.ts";

/** Gives all values that have been computed. As in the command's JSON, the bounds stand in for the multiplicity. */
function json({ found }: Subject): string {
  return JSON.stringify(
    found.multiplicity ? { ...found, multiplicity_log2: undefined } : { ...found, multiplicity: null },
  );
}

function link({ input }: Subject): string {
  const address = linkTo(input);
  if (address.length > LONGEST) throw new Error("this text is too long for a link");
  return address;
}

export function exportView(): View {
  let current: Subject | undefined;
  let running = new AbortController();
  const offer = (id: string, what: string, text: (subject: Subject) => string | Promise<string>): HTMLElement => {
    const control = byId(id, HTMLElement);
    control.onclick = async () => {
      const { signal } = running;
      try {
        if (current) await copy(what, await text(current));
      } catch (error) {
        if (!signal.aborted && error instanceof Error) toast(sentence(error.message));
      }
    };
    return control;
  };
  const controls = [
    offer("copy-link", "the link", link),
    offer("copy-json", "the JSON", json),
    offer("copy-latex", "the LaTeX", (subject) => subject.ask("latex", {}, running)),
    offer("copy-macaulay2", "the Macaulay2 script", (subject) => subject.ask("macaulay2", {}, running)),
  ];
  return {
    expire() {
      running.abort();
      [current, running] = [undefined, new AbortController()];
    },
    show(subject) {
      current = subject;
      for (const control of controls) setAvailable(control, subject !== undefined);
    },
  };
}
