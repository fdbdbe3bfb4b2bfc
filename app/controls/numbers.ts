/** Numbers as people type them into a box. */
import { FormulaError, parseScalar } from "../../core/formula/index.ts";
import { quote } from "../../core/spelling.ts";

/** A plain number, or undefined. */
export function readNumber(text: string): number | undefined {
  const plain = text.trim().replaceAll("−", "-");
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain))
    ? Number(plain)
    : undefined;
}

/** A number or a sum such as "pi/2", or undefined. */
export function readSum(text: string): number | undefined {
  try {
    const value = readNumber(text) ?? parseScalar(text, []).evaluate([]);
    return Number.isFinite(value) ? value : undefined;
  } catch (error) {
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}

/** Numbers parted by commas, semicolons or spaces, in brackets or not; or what is wrong with them. */
export function readNumbers(text: string): number[] | string {
  const bare = text.trim().replace(/^[([{](.*)[)\]}]$/s, "$1");
  const parts = bare
    .split(bare.includes(";") ? ";" : bare.includes(",") ? "," : /\s+/)
    .filter((part) => part.trim() !== "");
  const numbers = parts.map(readSum);
  const bad = numbers.indexOf(undefined);
  if (bad >= 0)
    return `${quote(parts[bad].trim())} is not a number. Part the numbers with commas, and use a point for decimals.`;
  return numbers as number[];
}

/** To three digits, as a value that was picked on a picture is written. */
export const brief = (value: number): number => Number(value.toPrecision(3));
