/** Tries inputs, and gathers one example of each way in which they went wrong. */
import { writeFileSync } from "node:fs";
import { createContext, Script } from "node:vm";
import fc from "fast-check";
import { expect } from "vitest";
import { whenLoaded } from "../core/loading.ts";
import { ExperimentError } from "../core/refusal.ts";

const { FUZZ_SECONDS, FUZZ_SEED = "1", FUZZ_LAST } = process.env;
export const LONG = FUZZ_SECONDS !== undefined;

/** In milliseconds: far above any input's due, so that a busy machine is not taken for a hang. */
const PATIENCE = Number(process.env.FUZZ_PATIENCE ?? 30_000);
const MOST_BYTES = 2 ** 31;
const LEAK = /\bundefined\b|\bNaN\b|\[object|Cannot read prop|\.\w+ is not a function|is not iterable|call stack/;

export function checkWording(text: string): void {
  if (text.trim() === "" || LEAK.test(text)) throw new Error(`unclear message: ${text}`);
}

const context = createContext({});
const call = new Script("work()");

/** Only a script's timeout can end a loop that never yields. */
export const guarded = <T>(work: () => T): Promise<T> =>
  whenLoaded(() => {
    context.work = work;
    return call.runInContext(context, { timeout: PATIENCE });
  });

const shown = (input: unknown): string =>
  JSON.stringify(input, (_, value) => (Array.isArray(value) && value.length > 40 ? `${value.length} entries` : value));

export class Trials {
  accepted = 0;
  refused = 0;
  private readonly faults = new Map<string, string>();

  /** `work` may end, or refuse in clear words. */
  async attempt(input: unknown, work: () => Promise<unknown>): Promise<void> {
    if (FUZZ_LAST) writeFileSync(FUZZ_LAST, JSON.stringify(input));
    const peak = Math.max(MOST_BYTES / 1024, process.resourceUsage().maxRSS);
    try {
      try {
        await work();
        this.accepted++;
      } catch (error) {
        if (!(error instanceof ExperimentError)) throw error;
        checkWording(error.message);
        this.refused++;
      }
      if (process.resourceUsage().maxRSS > peak * 1.1) throw new Error("took over 2 GB");
    } catch (error) {
      const [, ...stack] = String(error.stack).split(/\n +at /);
      const place = stack.find((line) => /\/(core|workers)\//.test(line)) ?? "";
      const kind = /timed out/.test(error.message) ? shown(input) : error.message.replace(/[\d.e+-]*\d/g, "") + place;
      if (!this.faults.has(kind)) this.faults.set(kind, `${error.message}\n  ${place}\n  ${shown(input)}`);
    }
  }

  /** Fails on any fault, and if so little was accepted that only the first checks were tried. */
  conclude(): void {
    if (LONG) console.log(`${expect.getState().currentTestName}: ${this.accepted} accepted, ${this.refused} refused`);
    expect([...this.faults.values()].join("\n\n")).toBe("");
    expect(this.accepted).toBeGreaterThan(this.refused / 50);
  }
}

/** Tries `count` inputs, or in a long run as many as fit in `share` times FUZZ_SECONDS of processor time. */
export async function fuzz<T>(
  inputs: fc.Arbitrary<T>,
  { count, share = 1 }: { count: number; share?: number },
  work: (input: T) => Promise<unknown>,
): Promise<void> {
  const trials = new Trials();
  const begin = process.cpuUsage();
  const hasTime = () => LONG && process.cpuUsage(begin).user < share * Number(FUZZ_SECONDS) * 1e6;
  let round = 0;
  do {
    for (const input of fc.sample(inputs, { seed: Number(FUZZ_SEED) + round++, numRuns: count, unbiased: true }))
      await trials.attempt(input, () => work(input));
  } while (hasTime());
  trials.conclude();
}
