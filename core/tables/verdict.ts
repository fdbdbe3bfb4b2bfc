/** Setting a recomputed figure beside the published one. */
import { numeral } from "../numerals.ts";
import type { Cell, Offer } from "./layout.ts";
import type { Paper, Printed, TableSpec, Within } from "./paper.ts";
import { asNumber, factsOf, figureOf, holds, read } from "./reading.ts";
import type { Outcome } from "./trial.ts";

/** `shown`: there is nothing to compare with, or a comparison would mean nothing. */
export type Verdict = "pending" | "shown" | "agrees" | "explained" | "unexplained";

export interface Finding {
  readonly verdict: Verdict;
  readonly ours: unknown;
  readonly published: Printed | undefined;
  /** Both of them as text. The rows of a matrix are on lines of their own. */
  readonly oursText: string;
  readonly publishedText: string;
  readonly explanation?: Offer;
  /** Why a run was refused, or failed. */
  readonly fault?: string;
}

/** Relative: what rounding may do to a figure that is stated exactly. */
const EXACT = 1e-9;
const USUAL_DIGITS = 4;
const NUMBER = /^[-+]?(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i;
/** The word for an infinite cost of solving. */
const FAILS = "fails";

const numberIn = (printed: unknown): number =>
  printed === FAILS ? Infinity : typeof printed === "string" ? Number(printed) : asNumber(printed);

/** One unit in the last printed place. It allows for papers that cut digits off as well as those that round. */
function lastPlace(printed: string): number {
  const [, , decimals = "", exponent = "0"] = NUMBER.exec(printed) ?? [];
  return 10 ** (Number(exponent) - decimals.length);
}

export function agrees(ours: unknown, published: Printed, within?: Exclude<Within, false>): boolean {
  if (typeof published === "object") {
    return (
      Array.isArray(ours) &&
      ours.length === published.length &&
      published.every((entry, i) => agrees(ours[i], entry, within))
    );
  }
  const [figure, target] = [asNumber(ours), numberIn(published)];
  if (Number.isNaN(target)) return String(ours) === published;
  if (!Number.isFinite(figure) || !Number.isFinite(target)) return figure === target;
  const gap = Math.abs(figure - target);
  if (!within)
    return typeof published === "string" ? gap < lastPlace(published) * (1 - EXACT) : gap <= EXACT * Math.abs(target);
  const { abs = 0, rel = EXACT, factor = 1 } = within;
  return gap <= abs + rel * Math.abs(target) || (figure / target <= factor && figure / target >= 1 / factor);
}

/** With a digit more than `like` has, so that a difference in its last place can be seen. */
function written(value: unknown, like: Printed | undefined, digits: number | undefined): string {
  if (Array.isArray(value)) {
    const entries = value.map((entry, i) => written(entry, typeof like === "object" ? like[i] : undefined, digits));
    return Array.isArray(value[0]) ? entries.join("\n") : `(${entries.join(", ")})`;
  }
  if (typeof value !== "number") return String(value ?? "");
  if (!Number.isFinite(value)) return value === Infinity ? FAILS : "none";
  const printedDigits = typeof like === "string" ? like.replace(/e.*|\D/gi, "").replace(/^0+/, "").length : 0;
  const wanted = digits ?? Math.max(USUAL_DIGITS, printedDigits + 1);
  // `numeral` gives up a digit to make room for an exponent.
  const plain = numeral(value, wanted);
  return plain.includes("e") && !digits && printedDigits ? numeral(value, wanted + 1) : plain;
}

export function judge(
  cell: Cell,
  outcomeAt: (key: string) => Outcome | undefined,
  explanations: Paper["explanations"],
): Finding {
  const { column, trials, within, offers } = cell;
  const runs = [];
  let fault: string | undefined;
  for (const { key, experiment } of trials) {
    const outcome = outcomeAt(key);
    if (!outcome) {
      const publishedText = written(cell.published, undefined, column.digits);
      return { verdict: "pending", ours: undefined, published: cell.published, oursText: "", publishedText };
    }
    if ("refusal" in outcome) fault ??= outcome.refusal;
    else runs.push(factsOf(outcome, experiment));
    if ("status" in outcome && outcome.status === "failed") fault ??= outcome.message;
  }
  const ours = runs.length === trials.length ? figureOf(column, runs) : NaN;
  const published =
    cell.published ?? (column.published && runs[0] ? asNumber(read(column.published, runs[0])) : undefined);
  const figures = {
    ours,
    published,
    oursText: written(ours, published, column.digits),
    publishedText: written(published, undefined, column.digits),
    fault,
  };
  if (published === undefined || within === false) return { ...figures, verdict: "shown" };
  if (agrees(ours, published, within)) return { ...figures, verdict: "agrees" };
  const facts = { ...runs[0], ours, published: numberIn(published) };
  const explanation = offers.find(({ name }) => {
    const offered = explanations[name];
    return typeof offered === "object" ? holds(offered.when, facts) : offered !== undefined;
  });
  // An explanation speaks of a figure, and cannot excuse a run that never took place.
  return explanation && runs.length === trials.length
    ? { ...figures, verdict: "explained", explanation }
    : { ...figures, verdict: "unexplained" };
}

export function sentenceOf(explanations: Paper["explanations"], name: string): string {
  const explanation = explanations[name];
  return typeof explanation === "object" ? explanation.text : explanation;
}

/** The names of the explanations in use, in the order in which they come. */
export const namesUsed = (findings: readonly Finding[]): string[] => [
  ...new Set(findings.flatMap(({ explanation }) => explanation?.name ?? [])),
];

/** "52 agree, 3 differ for a stated reason" */
export function tally(findings: readonly Finding[]): string {
  const words: [Verdict, string, string][] = [
    ["agrees", "agrees", "agree"],
    ["explained", "differs for a stated reason", "differ for a stated reason"],
    ["unexplained", "differs with no explanation", "differ with no explanation"],
  ];
  const parts = words.flatMap(([verdict, one, many]) => {
    const count = findings.filter((finding) => finding.verdict === verdict).length;
    return count > 0 ? [`${count} ${count === 1 ? one : many}`] : [];
  });
  return parts.join(", ");
}

/** A column's total, ours and the paper's, over the rows on show. */
export function totalOf({ of }: NonNullable<TableSpec["total"]>, column: readonly Finding[]): [string, string] {
  function total(figures: unknown[]): string {
    if (figures.includes(undefined)) return "";
    const numbers = figures.map(numberIn);
    return numeral(of === "finite" ? numbers.filter(Number.isFinite).length : numbers.reduce((a, b) => a + b, 0));
  }
  return [total(column.map(({ ours }) => ours)), total(column.map(({ published }) => published))];
}

/** For each column, whether the paper has anything to set beside it. */
export const comparedColumns = (table: TableSpec, rows: readonly { cells: readonly Cell[] }[]): boolean[] =>
  table.columns.map(
    (column, j) => column.published !== undefined || rows.some(({ cells }) => cells[j].published !== undefined),
  );
