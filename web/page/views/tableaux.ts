// The excited diagrams and a random tableau.

import { byId, set, setAvailable } from "../parts/dom.ts";
import { figure, integer, keyed, parsed } from "../parts/notation.ts";
import { Panel, type View } from "./view.ts";

function diagrams(): View {
  const [back, forth] = [byId("diagram-back", HTMLElement), byId("diagram-forth", HTMLElement)];
  // The index goes on only once the diagram at it is known to have a successor.
  let [index, hasNext] = [0, false];
  const panel = new Panel("diagram", "the excited diagram", async (subject, watch) => {
    setAvailable(back, index > 0);
    const diagram = await subject.ask("diagram", { index }, watch);
    hasNext = diagram?.is_last === false;
    setAvailable(forth, hasNext);
    return diagram ? [figure("excited diagram", parsed(diagram.svg), `Diagram ${index + 1}.`)] : [];
  });
  const go = (to: number): void => {
    [index, hasNext] = [to, false];
    panel.refresh();
  };
  back.onclick = () => index > 0 && go(index - 1);
  forth.onclick = () => hasNext && go(index + 1);
  return {
    expire() {
      [index, hasNext] = [0, false];
      panel.expire();
    },
    show: (subject) => panel.show(subject),
  };
}

function diagramCount(): View {
  return new Panel("diagram-count", "the count of excited diagrams", async (subject, watch) => {
    const { excited_diagrams: count } = await subject.values(watch, "excited_diagrams");
    return [set(integer(count), keyed("excited_diagrams", count)), " in all"];
  });
}

function tableau(): View {
  const panel = new Panel("tableau", "the random tableau", async (subject, watch) => {
    const picture = await subject.ask("tableau", { seed: Math.floor(Math.random() * 2 ** 32) }, watch);
    const cells = subject.overview.cells.toLocaleString("en");
    return [figure("tableau", parsed(picture), `The entries run from light to dark, up to ${cells}.`)];
  });
  byId("draw-again", HTMLElement).onclick = () => panel.refresh();
  return panel;
}

export function tableauViews(): View[] {
  return [diagrams(), diagramCount(), tableau()];
}
