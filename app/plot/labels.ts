import { lowered, numeral, tuple } from "../../core/numerals.ts";

const typeset = (text: string): string => text.replaceAll("-", "−").replaceAll("undefined", "–");

/** A number for the screen, with a true minus sign. What is not a number is a dash. */
export const shown = (value: number | null | undefined, digits?: number): string => typeset(numeral(value, digits));

export const shownPoint = (values: ArrayLike<number | null>, digits?: number, most?: number): string =>
  typeset(tuple(values, digits, most));

/** The name of variable `index`, from 0, as the problem's formula spells it. */
export function variableName(
  problem: { readonly lettered: boolean; readonly dimension: number },
  index: number,
): string {
  return problem.lettered && problem.dimension <= 3 ? "xyz"[index] : `x${lowered(index + 1)}`;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Near enough for 12-pixel type, and needs no layout. */
export const textWidth = (text: string): number => 6.7 * text.length;

export const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Heights as near to the wanted ones as they can be while `gap` apart and between `top` and `bottom`. */
export function spreadOut(wanted: readonly number[], gap: number, top: number, bottom: number): number[] {
  const order = wanted.map((_, i) => i).sort((a, b) => wanted[a] - wanted[b]);
  const placed = [...wanted];
  order.reduce((least, i) => {
    placed[i] = Math.max(placed[i], least);
    return placed[i] + gap;
  }, top);
  order.reduceRight((most, i) => {
    placed[i] = Math.min(placed[i], most);
    return placed[i] - gap;
  }, bottom);
  return placed;
}
