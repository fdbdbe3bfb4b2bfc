import { counted } from "../../numerals.ts";
import { evaluateIn, numberParam, type Scope } from "../../params.ts";

/** The numbers that one run may keep: 256 MB. */
export const MOST_ENTRIES = 2 ** 25;
const USUAL_MEMORY = 5;

export const memoryParam = numberParam({
  label: "Memory",
  symbol: "m",
  help: "How many of the latest steps the model of the curvature is built from.",
  whole: true,
  least: 1,
  most: 1000,
  range: [1, 30],
  default: USUAL_MEMORY,
});

/** Why a count of vectors, as the parameter `name` was written, is too many. */
export function storageMisfit(name: string, given: unknown, entriesEach: number, scope: Scope): string | undefined {
  const count = Number(typeof given === "string" ? evaluateIn(given, scope) : given);
  if (!(count * entriesEach > MOST_ENTRIES)) return undefined;
  const most = Math.floor(MOST_ENTRIES / entriesEach);
  return `would keep ${counted(count * entriesEach, "number")}, over the limit of 256 MB; at this size, ${name} can be ${most} at most`;
}

export const memoryMisfit = (given: unknown, size: number, scope: Scope): string | undefined =>
  storageMisfit("memory", given ?? USUAL_MEMORY, 2 * size, scope);
