import { Readable } from "node:stream";
import { dispatch } from "./dispatch.ts";
import type { Streams } from "./terminal.ts";

export interface Outcome {
  code: number | null;
  out: string;
  err: string;
}

/** Runs `descent-lab ARGS` in this process. */
export async function command(args: string[], input: string | Uint8Array = "", own: Partial<Streams> = {}) {
  const outcome: Outcome = { code: null, out: "", err: "" };
  outcome.code = await dispatch(args, {
    input: () => Readable.from([Buffer.from(input)]),
    async output(text) {
      outcome.out += text;
    },
    error(text) {
      outcome.err += text;
    },
    interactive: false,
    interruption: () => new AbortController().signal,
    ...own,
  });
  return outcome;
}
