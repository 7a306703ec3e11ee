// The script of a worker. Its first message is the compiled module, and each later one is a request.

import { initSync, reply } from "ladder-web";
import { type Report, type Request, wellFormed } from "./protocol.ts";

/** A module never gives memory back, so a worker that has taken more bytes than this is replaced. */
const MOST_IDLE_BYTES = 32 << 20;
const MILLISECONDS_BETWEEN_REPORTS = 50;

let lastReport = 0;

function reportProgress(share: number): void {
  if (performance.now() - lastReport < MILLISECONDS_BETWEEN_REPORTS) return;
  lastReport = performance.now();
  postMessage({ share } satisfies Report);
}

// The module looks for this function among the globals.
Object.assign(globalThis, { reportProgress });

self.onmessage = ({ data: module }: MessageEvent<WebAssembly.Module>) => {
  const { memory } = initSync({ module });
  self.onmessage = ({ data: request }: MessageEvent<Request>) => {
    request.input.text = wellFormed(request.input.text);
    const text = reply(JSON.stringify(request));
    postMessage({ reply: JSON.parse(text), isSpent: memory.buffer.byteLength > MOST_IDLE_BYTES } satisfies Report);
  };
};
