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
