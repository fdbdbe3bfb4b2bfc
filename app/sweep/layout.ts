/** What a sweep's axes are, in words and by their part in a picture. */
import { range } from "d3";
import { presets } from "#catalogue";
import type { Experiment } from "../../core/experiment/experiment.ts";
import { isRecord } from "../../core/fields.ts";
import { findAlgorithm } from "../../core/methods/algorithms.ts";
import { findMethod } from "../../core/methods/index.ts";
import { quote } from "../../core/spelling.ts";
import { type Axis, placeOf } from "../../core/sweep/axes.ts";
import { getAt, overlaps } from "../../core/sweep/paths.ts";
import { shown, shownPoint, variableName } from "../plot/labels.ts";

type At = Pick<Axis, "at">;

export const isSeedAxis = ({ at }: At): boolean => at.endsWith(".seed");
export const startCoordinate = ({ at }: At): number | undefined =>
  /^problem\.start\.\d+$/.test(at) ? Number(at.split(".")[2]) : undefined;
export const isProblemAxis = ({ at }: At): boolean =>
  at === "problem" || at === "problem.preset" || at === "problem.objective";

export const isNumeric = (axis: Axis): boolean =>
  axis.scale !== undefined || range(axis.count).every((place) => typeof axis.valueAt(place) === "number");

/** The runs that differ from cell to cell. */
export const sweptRuns = (experiment: Experiment, axes: readonly At[]): number[] =>
  range(experiment.runs.length).filter((run) =>
    axes.some(({ at }) =>
      at.startsWith("problem.algorithm")
        ? findMethod(experiment.runs[run].method)?.reads?.includes("algorithm")
        : !at.startsWith("runs.") || overlaps(at, `runs.${run}`),
    ),
  );

export function runName({ runs }: Experiment, index: number): string {
  const { label, method } = runs[index];
  const twins = runs.filter((run) => !run.label && run.method === method);
  return (
    label || `${findMethod(method)?.name ?? method}${twins.length > 1 ? ` ${twins.indexOf(runs[index]) + 1}` : ""}`
  );
}

const GREEK: Readonly<Record<string, string>> = {
  alpha: "α",
  beta: "β",
  gamma: "γ",
  kappa: "κ",
  lambda: "λ",
  mu: "μ",
  rho: "ρ",
  sigma: "σ",
  tau: "τ",
  epsilon: "ε",
};

/** `stepSize` as "step size". */
export const inWords = (name: string): string =>
  GREEK[name] ?? (name.length > 1 ? name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`) : name);

export function axisName(experiment: Experiment, axis: At, lettered = false): string {
  const keys = axis.at.split(".");
  const coordinate = startCoordinate(axis);
  if (coordinate !== undefined) return `start ${variableName({ lettered, dimension: coordinate + 1 }, coordinate)}`;
  const subject =
    keys[1] === "algorithm"
      ? findAlgorithm(getAt(experiment, ["problem", "algorithm", "type"]))?.params[keys[2]]
      : undefined;
  const param =
    subject ??
    (keys[0] === "runs" &&
      keys[2] === "params" &&
      findMethod(String(getAt(experiment, ["runs", keys[1], "method"])))?.params[keys[3]]);
  if (param)
    return `${param.label.toLowerCase()} ${GREEK[param.symbol?.slice(1) ?? ""] ?? (param.symbol?.length === 1 ? param.symbol : "")}`.trim();
  const last = keys.at(-1) ?? "";
  if (keys[1] === "class" && keys.length > 3) return `${last} of the ${keys.at(-2)} term`;
  return /^\d+$/.test(last) ? `${inWords(keys.at(-2) ?? "")} ${Number(last) + 1}` : inWords(last);
}

const nameOf = (id: string): string => presets.find((preset) => preset.id === id)?.name ?? findMethod(id)?.name ?? id;

/** One of an axis's values, in a few words. */
export function valueName(value: unknown): string {
  if (typeof value === "number") return shown(value);
  if (typeof value === "string") return nameOf(value);
  if (typeof value === "boolean") return value ? "on" : "off";
  if (Array.isArray(value) && value.every((entry) => typeof entry === "number")) return shownPoint(value);
  if (!isRecord(value)) return quote(value);
  const { preset, method, type, objective, label, kind: _, start: __, ...rest } = value;
  const head = label ?? preset ?? method ?? type ?? objective;
  const details = Object.entries(rest).filter(([, detail]) => typeof detail !== "object");
  const words = details.map(([name, detail]) => `${name === "dimension" ? "n =" : inWords(name)} ${valueName(detail)}`);
  return [...(head === undefined ? [] : [valueName(head)]), ...(label ? [] : words)].join(", ") || "as it is";
}

/** The cells in groups that differ in their seeds alone. */
export interface Groups {
  /** The axes that are not seeds. */
  readonly axes: readonly Axis[];
  readonly count: number;
  /** What to add to a group's first cell to get each of its cells. */
  readonly offsets: readonly number[];
  /** Groups are numbered like cells, with the last axis fastest. */
  firstCell(group: number): number;
  groupOf(cell: number): number;
}

export function groupsOf(all: readonly Axis[]): Groups {
  const seeds = all.every(isSeedAxis) ? [] : all.filter(isSeedAxis);
  const axes = all.filter((axis) => !seeds.includes(axis));
  return {
    axes,
    count: axes.reduce((count, axis) => count * axis.count, 1),
    offsets: seeds.reduce(
      (offsets, { count, stride }) => offsets.flatMap((offset) => range(count).map((place) => offset + place * stride)),
      [0],
    ),
    firstCell(group) {
      if (seeds.length === 0) return group;
      let [cell, rest] = [0, group];
      for (const { count, stride } of axes.toReversed())
        [cell, rest] = [cell + (rest % count) * stride, Math.floor(rest / count)];
      return cell;
    },
    groupOf: (cell) => axes.reduce((group, axis) => group * axis.count + placeOf(axis, cell), 0),
  };
}

/** A bare number would not say what it is of, so it comes after its axis's symbol. */
export function variantName(experiment: Experiment, axis: Axis, place: number): string {
  const value = axis.valueAt(place);
  if (typeof value !== "number") return valueName(value);
  const words = axisName(experiment, axis).split(" ");
  return `${words.find((word) => word.length === 1) ?? words.at(-1)} = ${valueName(value)}`;
}
