/** The numbers that a sweep can be drawn by, and what each group of cells makes of one. */
import { ascending, quantileSorted } from "d3";
import { findMethod } from "../../core/methods/index.ts";
import { kindOf } from "../../core/problems/index.ts";
import { STATUSES } from "../../core/sweep/table.ts";
import { variableName } from "../plot/labels.ts";
import { usePaneSetting } from "../state/lab.ts";
import { type Groups, inWords, isSeedAxis } from "./layout.ts";
import type { Swept } from "./state.ts";
import { solverOf } from "./success.ts";

const NAMES: Readonly<Record<string, string>> = {
  iterations: "iterations",
  error: "f − f*",
  value: "value",
  cost: "evaluations",
  seconds: "seconds",
  pace: "−1/log ρ",
  solved: "% of seeds solved",
  "metrics.quadraticRate": "on quadratics",
};

/** The analyses whose value is a linear rate, and which therefore have a pace: the iterations that gain a factor of e. */
export const isRate = (method: string): boolean => findMethod(method)?.answer?.includes("\\rho") ?? false;

/** What an analysis's value is, for an axis, which cannot typeset. */
export const answerName = (method: string): string =>
  isRate(method)
    ? "rate ρ"
    : (findMethod(method)
        ?.answer?.replace(/\s*\$.*\$/, "")
        .toLowerCase() ?? "value");

const paceOf = (rate: number): number => (rate > 0 && rate < 1 ? -1 / Math.log(rate) : NaN);

/** These measure effort, which counts as a result only for a run that got there. */
const EFFORTS = ["iterations", "cost", "seconds"];

export const isEffort = (field: string): boolean => EFFORTS.includes(field);

export function fieldName(field: string): string {
  const [head, tail] = field.split(".");
  if (head === "x") return `final ${variableName({ lettered: false, dimension: 0 }, Number(tail))}`;
  return NAMES[field] ?? inWords(tail ?? head);
}

function fieldsOf({ table: { columns }, experiment, axes }: Swept): string[] {
  const derived: Readonly<Record<string, boolean>> = {
    pace: experiment.runs.some(({ method }) => isRate(method)),
    solved: axes.some(isSeedAxis) && ("error" in columns || experiment.stop?.target !== undefined),
  };
  const own = Object.keys(NAMES).filter((name) => !name.includes(".") && (derived[name] ?? name in columns));
  return [
    ...own,
    ...Object.keys(columns)
      .filter((name) => name.includes("."))
      .sort(),
  ];
}

const code = (status: (typeof STATUSES)[number]): number => STATUSES.indexOf(status);
const [CONVERGED, LIMIT, CERTIFIED, UNCERTIFIED] = [
  code("converged"),
  code("limit"),
  code("certified"),
  code("uncertified"),
];

/** Where many runs converge, how fast is what differs. Otherwise it is how far they got. */
function usualField({ table, axes }: Swept): string {
  const statuses = table.columns.status ?? new Float64Array();
  const count = (wanted: number): number => statuses.reduce((sum, status) => sum + Number(status === wanted), 0);
  if (count(CONVERGED) > count(LIMIT) / 2)
    return axes.some(isSeedAxis) && table.columns.cost?.some((cost) => cost > 0) ? "cost" : "iterations";
  return "error" in table.columns ? "error" : "value";
}

/** The field on show, its setter, and the choice that there is. */
export function useField(swept: Swept): [string, (field: string) => void, (readonly [string, string])[]] {
  const [chosen, choose] = usePaneSetting<string>("field", "");
  const fields = fieldsOf(swept);
  const field = fields.includes(chosen) ? chosen : usualField(swept);
  return [field, choose, [...new Set([...fields, field])].map((name) => [name, fieldName(name)] as const)];
}

/** What became of a group: not run yet; mostly diverged, failed or the like; mostly stopped at a limit; or mostly done. */
export const FATE = { pending: 0, bad: 1, unfinished: 2, good: 3 } as const;

/** For each group, for one run: the median of a field over its seeds, and the band that holds the middle 80%. */
export interface Summary {
  readonly fate: Uint8Array;
  readonly middle: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
}

export function fateOf(status: number): number {
  if (Number.isNaN(status)) return FATE.pending;
  return status === CONVERGED || status === CERTIFIED ? FATE.good : status === LIMIT ? FATE.unfinished : FATE.bad;
}

export function summarise(swept: Swept, groups: Groups, field: string, run: number): Summary {
  const { table } = swept;
  const fate = new Uint8Array(groups.count);
  const middle = new Float64Array(groups.count).fill(NaN);
  const [statuses, values] = [
    table.columns.status,
    field === "pace" ? table.columns.value?.map(paceOf) : table.columns[field],
  ];
  if (groups.offsets.length === 1) {
    for (let group = 0; group < groups.count; group++) {
      const row = groups.firstCell(group) * table.runs + run;
      fate[group] = fateOf(statuses[row]);
      // A rate of 1 or more certifies nothing, but is still the answer to the question.
      if ((fate[group] > FATE.bad || statuses[row] === UNCERTIFIED) && values) middle[group] = values[row];
    }
    return { fate, middle, low: middle, high: middle };
  }
  const [low, high] = [middle.slice(), middle.slice()];
  for (let group = 0; group < groups.count; group++) {
    const first = groups.firstCell(group);
    const rows = groups.offsets.map((offset) => (first + offset) * table.runs + run);
    const fates = rows
      .map((row) => fateOf(statuses[row]))
      .filter((each) => each !== FATE.pending)
      .sort();
    fate[group] = fates[(fates.length - 1) >> 1] ?? FATE.pending;
    if (field === "solved" && fates.length > 0) {
      const cells = groups.offsets.map((offset) => first + offset);
      const solved = solverOf(swept, cells);
      middle[group] = (100 * cells.filter((cell) => solved(cell, run)).length) / fates.length;
      low[group] = high[group] = middle[group];
    }
    if (fate[group] <= FATE.bad || !values) continue;
    const ranked = rows
      .filter((row) => fateOf(statuses[row]) > FATE.bad)
      .map((row) => values[row])
      .filter(Number.isFinite)
      .sort(ascending);
    [low[group], middle[group], high[group]] = [0.1, 0.5, 0.9].map((share) => quantileSorted(ranked, share) ?? NaN);
  }
  return { fate, middle, low, high };
}

export const isMaximised = ({ problem, runs }: Swept["experiment"]): boolean =>
  kindOf(problem) === "enclose" || runs.every(({ method }) => method === "sublinear-rate");

/** The group with the least value, or the greatest where that is sought. For an effort, only those that converged compete. */
export function bestOf({ fate, middle }: Summary, field: string, maximised: boolean): number | undefined {
  if (field === "solved") return undefined;
  const least = isEffort(field) ? FATE.good : FATE.unfinished;
  const sign = field === "value" && maximised ? -1 : 1;
  let best: number | undefined;
  for (let group = 0; group < middle.length; group++) {
    if (fate[group] >= least && sign * middle[group] < (best === undefined ? Infinity : sign * middle[best]))
      best = group;
  }
  return best;
}

export interface Spread {
  readonly domain: readonly [number, number];
  readonly log: boolean;
}

/** About this many values are ranked to choose a scale. */
const RANKED = 5000;
/** On a log scale, anything this far below the top is as good as 0. */
const DEPTH = 1e-24;

/** A scale for these values: logarithmic if they span decades (or one, if `wide`), and not stretched by runs that were about to blow up. */
export function spreadOf(columns: readonly Float64Array[], field: string, wide = false): Spread {
  if (field === "solved") return { domain: [0, 100], log: false };
  let [least, leastPositive] = [Infinity, Infinity];
  const sample: number[] = [];
  for (const column of columns) {
    const stride = Math.ceil(column.length / RANKED) | 1;
    for (let i = 0; i < column.length; i++) {
      const value = column[i];
      if (value < least) least = value;
      if (value > 0 && value < leastPositive) leastPositive = value;
      if (Number.isFinite(value) && (i % stride === 0 || sample.length < 50)) sample.push(value);
    }
  }
  sample.sort(ascending);
  if (sample.length === 0) return { domain: [0, 1], log: false };
  const [usual, most] = [quantileSorted(sample, 0.9) ?? 0, sample[sample.length - 1]];
  const log =
    (least >= 0 || field === "error") && most > leastPositive * (isEffort(field) || field === "pace" || wide ? 8 : 300);
  if (log) {
    const top = Math.min(most, Math.max(usual, leastPositive) * 1e3);
    return { domain: [Math.max(leastPositive, top * DEPTH), top], log };
  }
  const top = usual > least ? Math.min(most, usual + 3 * (usual - least)) : most;
  return {
    domain:
      top - least > 1e-12 * Math.abs(top)
        ? [least, top]
        : [least - Math.max(1, Math.abs(top)) / 2, top + Math.max(1, Math.abs(top)) / 2],
    log,
  };
}
