// The address of a ladder. Users keep links, so this format only ever grows: see docs/web.md.

import { Failure, type Input, wellFormed } from "./engine/protocol.ts";

const FIELDS: readonly string[] = ["ladder", "r", "as"];
/** Browsers ignore a page that changes its address more often than once in this many milliseconds. */
const PAUSE = 350;
/** Firefox takes no address with more characters than this. */
export const LONGEST = 1_000_000;

/** Reads the fragment of an address, which starts with `#`. It fails on whatever it would have to guess. */
export function readLink(fragment: string): Input {
  const fields = new Map<string, string>();
  for (const field of fragment.slice(1).split("&").filter(Boolean)) {
    const [, name = "", value = ""] = /^(\w+)=(.*)$/s.exec(field) ?? [];
    if (!FIELDS.includes(name)) {
      throw new Failure(`the link has the part “${field.slice(0, 40)}”, which is none of ladder=, r= and as=`);
    }
    if (fields.has(name)) throw new Failure(`the link has ${name}= twice`);
    try {
      fields.set(name, decodeURIComponent(value));
    } catch {
      throw new Failure(`the link is damaged: after ${name}= it has a % that encodes no character`);
    }
  }
  const text = fields.get("ladder");
  if (text === undefined) throw new Failure("the link has no ladder=");
  return { text, copies: fields.get("r") ?? null, meaning: fields.get("as") ?? null };
}

/** Gives the whole address of an input. */
export function linkTo({ text, copies, meaning }: Input): string {
  // Mail programs take some of the signs that encodeURIComponent leaves alone for the end of a link.
  const encoded = (value: string): string =>
    encodeURIComponent(wellFormed(value)).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  const fields = [text, copies, meaning].flatMap((value, i) =>
    value === null ? [] : `${FIELDS[i]}=${encoded(value)}`,
  );
  return `${location.href.split("#")[0]}#${fields.join("&")}`;
}

let pausing = false;
let waiting: Input | undefined;

/** Puts an input into the address, without a new entry in the history. With no input, this drops one that waits. */
export function keepInAddress(input?: Input): void {
  waiting = input;
  if (pausing || !input) return;
  waiting = undefined;
  pausing = true;
  setTimeout(() => {
    pausing = false;
    keepInAddress(waiting);
  }, PAUSE);
  // An input that is too long for an address must not leave that of the ladder before.
  const address = linkTo(input);
  try {
    history.replaceState(null, "", address.length <= LONGEST ? address : "#ladder=");
  } catch {
    // A page in a sandboxed frame may not change its address, and works without that.
  }
}
