/** The files in cases/: experiments with their right answers, or with the words that their refusal must have. */
import { readdirSync, readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";

/** A value, or another path in the result, perhaps scaled. */
type Wanted = unknown | { at: string; times?: number };

export interface Expectation extends Partial<Record<keyof typeof COMPARISONS, Wanted>> {
  at: string;
  abs?: number;
  rel?: number;
}

export interface Case {
  name: string;
  /** Where the answer comes from. */
  source?: string;
  experiment?: unknown;
  /** The file's contents, in place of `experiment`. */
  text?: string;
  expect?: Expectation[];
  refused?: string[];
}

const FOLDER = new URL("cases/", import.meta.url);

export const caseFiles: Record<string, Case[]> = Object.fromEntries(
  readdirSync(FOLDER)
    .filter((file) => file.endsWith(".json"))
    .map((file) => [file, JSON.parse(readFileSync(new URL(file, FOLDER), "utf8"))]),
);

export const inputOf = ({ text, experiment }: Case): string => text ?? JSON.stringify(experiment);

type Margins = { abs?: number; rel?: number };

const numeric =
  (holds: (got: number, wanted: number, margins: Margins) => boolean) =>
  (got: unknown, wanted: unknown, margins: Margins) =>
    typeof got === "number" && typeof wanted === "number" && holds(got, wanted, margins);

const nearNumber = numeric(
  (got, wanted, { abs = 0, rel = 0 }) => Math.abs(got - wanted) <= abs + rel * Math.abs(wanted),
);

function near(got: unknown, wanted: unknown, margins: Margins): boolean {
  if (!Array.isArray(got) || !Array.isArray(wanted)) return nearNumber(got, wanted, margins);
  return got.length === wanted.length && got.every((entry, i) => near(entry, wanted[i], margins));
}

const COMPARISONS = {
  near,
  equals: (got: unknown, wanted: unknown) => got !== undefined && isDeepStrictEqual(got, wanted),
  oneOf: (got: unknown, wanted: unknown) => Array.isArray(wanted) && wanted.includes(got),
  atMost: numeric((got, wanted) => got <= wanted),
  atLeast: numeric((got, wanted) => got >= wanted),
};

function follow(result: unknown, path: string): unknown {
  let reached = result;
  for (const key of path.split(".")) reached = Object(reached)[key];
  return reached;
}

function settled(result: unknown, wanted: Wanted): unknown {
  const { at, times = 1 } = Object(wanted);
  if (typeof at !== "string") return wanted;
  const other = follow(result, at);
  return typeof other === "number" ? times * other : other;
}

/** A line for each way in which `result` falls short. */
export function shortfalls(result: unknown, { at, abs, rel, ...comparisons }: Expectation): string[] {
  if (Object.keys(comparisons).length === 0) return [`${at}: nothing is compared`];
  const got = follow(result, at);
  return Object.entries(comparisons).flatMap(([name, written]) => {
    const wanted = settled(result, written);
    const holds = COMPARISONS[name as keyof typeof COMPARISONS]?.(got, wanted, { abs, rel });
    return holds ? [] : `${at} is ${JSON.stringify(got)}, and should be ${name} ${JSON.stringify(wanted)}`;
  });
}

/** A line for each way in which the outcome of `run - --json` falls short of a case. */
export function faultsOf(item: Case, { code, out, err }: { code: number | null; out: string; err: string }): string[] {
  if (code !== (item.refused ? 2 : 0)) return [`the exit code is ${code}: ${err}`];
  if (item.refused) {
    const unsaid = item.refused.filter((word) => !err.toLowerCase().includes(word.toLowerCase()));
    return unsaid.map((word) => `the refusal lacks "${word}": ${err}`);
  }
  if (!item.expect?.length) return ["the case expects nothing"];
  const result = JSON.parse(out);
  return item.expect.flatMap((expectation) => shortfalls(result, expectation));
}
