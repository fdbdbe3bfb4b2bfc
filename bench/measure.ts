import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { numeral } from "../core/numerals.ts";

const ROUNDS = 9;

export interface Timed<T> {
  readonly seconds: number;
  readonly outcome: T;
}

async function timed<T>(work: () => T | Promise<T>): Promise<Timed<T>> {
  const before = process.cpuUsage();
  const outcome = await work();
  const { user, system } = process.cpuUsage(before);
  return { seconds: (user + system) / 1e6, outcome };
}

/** The least processor time of each. They take turns, so that a busy spell of the machine falls on both. */
export async function race<T>(...rivals: (() => T | Promise<T>)[]): Promise<Timed<T>[]> {
  const best: Timed<T>[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, rival] of rivals.entries()) {
      const lap = await timed(rival);
      if (round === 0 || lap.seconds < best[i].seconds) best[i] = lap;
    }
  }
  return best;
}

/** Prints a figure. One that is above `most` fails the benchmark. */
export function report(what: string, figure: number, unit: string, most?: number): void {
  const met = most === undefined || figure <= most;
  const verdict = most === undefined ? "" : `  (at most ${most}: ${met ? "met" : "MISSED"})`;
  console.log(`  ${what.padEnd(44)} ${numeral(figure, 3)} ${unit}${verdict}`);
  if (!met) process.exitCode = 1;
}

export function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** What is still in use after a collection, on the heap and in arrays. */
export function heldBytes(): number {
  setFlagsFromString("--expose-gc");
  const collect: () => void = runInNewContext("gc");
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
