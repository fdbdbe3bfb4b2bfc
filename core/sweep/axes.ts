/** A sweep's axes: their fields, their values, and how a cell's number is made of its places along them. */
import * as z from "zod/mini";
import { fields, filledListOf, number, text, whole, word } from "../fields.ts";
import { LIMITS } from "../limits.ts";
import { counted } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import { quote } from "../spelling.ts";

const axisField = fields({
  at: text,
  from: z.optional(number),
  to: z.optional(number),
  count: z.optional(whole(1)),
  scale: z.optional(word(["linear", "log"])),
  values: z.optional(filledListOf(z.unknown(), "values")),
});

export const sweepField = fields({ axes: filledListOf(axisField, "axes") });

export interface AxisSpec {
  /** A path in the experiment, such as `runs.0.params.step`. A `*` stands for every entry of a list. */
  at: string;
  from?: number;
  to?: number;
  count?: number;
  scale?: "linear" | "log";
  values?: unknown[];
}

export interface SweepSpec {
  axes: AxisSpec[];
}

export interface Axis {
  readonly at: string;
  readonly count: number;
  /** How its values are spaced, if they were not listed. */
  readonly scale: "linear" | "log" | undefined;
  /** The difference between the numbers of two cells that are neighbours along it. */
  readonly stride: number;
  valueAt(place: number): unknown;
}

/** Enough for any use, and few enough that 0.3 is not 0.30000000000000004 nor 10 a hair under a whole number. */
const DIGITS = 14;

function spaced(from: number, to: number, count: number, log: boolean): Axis["valueAt"] {
  const kept = new Float64Array(count).fill(NaN);
  const last = count - 1;
  // Rounding would bunch values that are this close together.
  const fine = Math.abs(to - from) / count < 10 ** (3 - DIGITS) * Math.abs(from);
  function compute(place: number): number {
    if (place === 0 || place === last) return place === 0 ? from : to;
    const exact = log
      ? from ** ((last - place) / last) * to ** (place / last)
      : from * ((last - place) / last) + to * (place / last);
    const tiny = !log && Math.abs(exact) < 10 ** -DIGITS * Math.abs(from);
    return tiny ? 0 : fine ? exact : Number(exact.toPrecision(DIGITS));
  }
  return (place) => {
    if (Number.isNaN(kept[place])) kept[place] = compute(place);
    return kept[place];
  };
}

function readAxis(spec: AxisSpec, path: string, stride: number): Axis {
  const { at, from, to, count, scale = "linear", values } = spec;
  const refusal = (field: string, reason: string) =>
    new ExperimentError(`${path}.${field}`, `the axis at ${quote(at)} ${reason}`);
  if (values) {
    const stray = (["from", "to", "count", "scale"] as const).find((field) => spec[field] !== undefined);
    if (stray) throw refusal(stray, `lists its values, so it cannot also have "${stray}"`);
    return { at, count: values.length, scale: undefined, stride, valueAt: (place) => values[place] };
  }
  if (from === undefined || to === undefined || count === undefined) {
    throw refusal(
      from === undefined ? "from" : to === undefined ? "to" : "count",
      'needs "from", "to" and "count", or else "values"',
    );
  }
  if (scale === "log" && !(from > 0 && to > 0)) {
    throw refusal(
      from > 0 ? "to" : "from",
      `has a log scale, so both its ends must be positive; got ${from} and ${to}`,
    );
  }
  return { at, count, scale, stride, valueAt: spaced(from, to, count, scale === "log") };
}

/** Cells are numbered from 0, with the last axis fastest. */
export function readAxes({ axes }: SweepSpec): Axis[] {
  const counts = axes.map((axis) => axis.values?.length ?? axis.count ?? 1);
  const size = counts.reduce((product, count) => product * count, 1);
  if (size > LIMITS.sweepCells || axes.length > LIMITS.sweepAxes) {
    const reason =
      size > LIMITS.sweepCells
        ? `${counted(size, "cell")} are past the limit of a million cells`
        : `there can be ${LIMITS.sweepAxes} axes at most`;
    throw new ExperimentError("sweep.axes", reason);
  }
  const twin = axes.findIndex(({ at }, i) => axes.findIndex((other) => other.at === at) < i);
  if (twin >= 0)
    throw new ExperimentError(`sweep.axes.${twin}.at`, `an earlier axis is at ${quote(axes[twin].at)} too`);
  let stride = size;
  return axes.map((axis, i) => {
    stride /= counts[i];
    return readAxis(axis, `sweep.axes.${i}`, stride);
  });
}

export const sizeOf = (axes: readonly Axis[]): number => axes[0].count * axes[0].stride;

export const placeOf = (axis: Axis, cell: number): number => Math.floor(cell / axis.stride) % axis.count;

export const valuesAt = (axes: readonly Axis[], cell: number): unknown[] =>
  axes.map((axis) => axis.valueAt(placeOf(axis, cell)));
