// What all views of a ladder share.

import type { Engine, Watch } from "../engine/engine.ts";
import type { Input, Overview, Questions, Values } from "../engine/protocol.ts";
import { byId, type Child } from "../parts/dom.ts";
import { Task } from "../parts/slot.ts";

/** An input that was read. Its questions are about that input, whatever the user has typed since. */
export class Subject {
  /** These are the values that have been computed so far. */
  readonly found: Values;

  constructor(
    private readonly engine: Engine,
    readonly input: Input,
    readonly overview: Overview,
  ) {
    this.found = { ...overview.record };
  }

  ask<Kind extends keyof Questions>(
    kind: Kind,
    details: Questions[Kind][0],
    watch: Watch,
  ): Promise<Questions[Kind][1]> {
    return this.engine.ask(this.input, kind, details, watch);
  }

  /** Computes the values of some keys. */
  async values<Key extends keyof Values>(watch: Watch, ...keys: Key[]): Promise<Pick<Required<Values>, Key>> {
    const values = await this.ask("record", { keys }, watch);
    Object.assign(this.found, values);
    // The module fails unless it has every value.
    return values as Required<Values>;
  }
}

/** A part of the page that follows the ladder. */
export interface View {
  /** Withdraws what is shown, because the input has changed. */
  expire(): void;
  /** Shows a new subject. There is none if the input was refused. */
  show(subject: Subject | undefined): void;
}

type Work = (subject: Subject, watch: Watch) => Promise<Child[]>;

/** A view inside a `details` element. It works only while that is open. */
export class Panel implements View {
  readonly #task: Task;
  readonly #details: HTMLDetailsElement | null;
  #subject: Subject | undefined;

  constructor(
    id: string,
    name: string,
    private readonly work: Work,
  ) {
    const element = byId(id, HTMLElement);
    this.#task = new Task(element, name);
    this.#details = element.closest("details");
    this.#details?.addEventListener("toggle", () => this.refresh());
  }

  expire(): void {
    this.#subject = undefined;
    this.#task.cancel();
  }

  show(subject: Subject | undefined): void {
    this.#subject = subject;
    this.refresh();
  }

  refresh(): void {
    const subject = this.#subject;
    if (subject && this.#details?.open) this.#task.run((watch) => this.work(subject, watch));
    else this.#task.clear();
  }
}
