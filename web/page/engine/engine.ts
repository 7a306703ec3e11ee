// Runs each question in a worker of its own, so that any of them can be stopped.

import { Failure, type Input, type Questions, type Report } from "./protocol.ts";

// The build defines these two: the worker's script, and the module as gzip in base 64.
declare const WORKER_SCRIPT: string;
declare const PACKED_MODULE: string;

/** A cancelled question has this many milliseconds to finish unheard. That saves starting a worker for every edit. */
const GRACE = 100;
const CRASH = "the computation broke off, most likely because the browser has no more memory for it";

export interface Watch {
  signal: AbortSignal;
  onProgress?: (share: number) => void;
}

export class Engine {
  readonly #script = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));
  readonly #idle: Worker[] = [];

  private constructor(private readonly module: WebAssembly.Module) {}

  /** Compiles the module. This fails in a browser that lacks WebAssembly or its vector instructions. */
  static async load(): Promise<Engine> {
    const packed = new Blob([Uint8Array.from(atob(PACKED_MODULE), (letter) => letter.charCodeAt(0))]);
    const bytes = await new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
    return new Engine(await WebAssembly.compile(bytes));
  }

  /** Gives the answer, or fails with a `Failure`. Once the signal is aborted, it fails with the signal's reason. */
  ask<Kind extends keyof Questions>(
    input: Input,
    kind: Kind,
    details: Questions[Kind][0],
    { signal, onProgress }: Watch,
  ): Promise<Questions[Kind][1]> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const worker = this.#idle.pop() ?? this.#start();
      let ending: number | undefined;
      const cancel = (): void => {
        ending = window.setTimeout(() => worker.terminate(), GRACE);
        reject(signal.reason);
      };
      const release = (isSpent: boolean): void => {
        clearTimeout(ending);
        signal.removeEventListener("abort", cancel);
        if (isSpent) worker.terminate();
        else this.#idle.push(worker);
      };
      signal.addEventListener("abort", cancel);
      worker.onerror = (event) => {
        event.preventDefault();
        release(true);
        reject(new Failure(CRASH));
      };
      worker.onmessage = ({ data }: MessageEvent<Report>) => {
        if ("share" in data) return onProgress?.(data.share);
        release(data.isSpent);
        if ("failure" in data.reply) reject(new Failure(data.reply.failure.message, data.reply.failure));
        else resolve(data.reply.answer as Questions[Kind][1]);
      };
      worker.postMessage({ input, question: { [kind]: details } });
    });
  }

  #start(): Worker {
    const worker = new Worker(this.#script);
    worker.postMessage(this.module);
    return worker;
  }
}
