/** What the presets with seeded data share. */
import { numberParam, type Param } from "../../params.ts";
import type { Random } from "../../random.ts";

export const seedOption: Param<number> = numberParam({
  label: "Data seed",
  help: "The same seed gives the same data.",
  default: 1,
  whole: true,
  least: 0,
  range: [1, 20],
});

/** `most` keeps the data that it makes within memory. */
export function sizeOption(label: string, usual: number, most: number, least = 2): Param<number> {
  return numberParam({
    label,
    help: "A size of the generated problem.",
    default: usual,
    whole: true,
    least,
    most,
    range: [least, Math.min(most, 4 * usual)],
  });
}

/** `Array.from` would take longer than the draws, and its lists are slow to send from a worker. */
export function listOfDraws(length: number, draw: (i: number) => number): number[] {
  const list: number[] = [];
  for (let i = 0; i < length; i++) list.push(draw(i));
  return list;
}

export const matrixOfDraws = (rows: number, columns: number, draw: (i: number, j: number) => number): number[][] =>
  Array.from({ length: rows }, (_, i) => listOfDraws(columns, (j) => draw(i, j)));

export function product(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** `count` different numbers from 0 to `among` - 1. */
export function distinct({ index }: Random, count: number, among: number): number[] {
  const chosen = new Set<number>();
  while (chosen.size < Math.min(count, among)) chosen.add(index(among));
  return [...chosen];
}
