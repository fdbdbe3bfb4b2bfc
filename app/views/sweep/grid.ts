/** An axis of a sweep as an axis of a plot. */
import { range } from "d3";
import type { Axis } from "../../../core/sweep/axes.ts";
import type { Axis as PlotAxis } from "../../plot/Axes.tsx";
import { pointAt, rowAt } from "../../plot/polyline.ts";
import { valueName } from "../../sweep/layout.ts";

export interface Ruler {
  readonly axis: Axis;
  /** With half a cell to spare at each end. */
  readonly plot: PlotAxis;
  /** Where a place, whole or not, lies on the plot's axis. */
  at(place: number): number;
  /** The nearest place. */
  placeAt(coordinate: number): number;
  /** Where a value lies, or NaN if it is none of a list's. */
  locate(value: unknown): number;
}

const MOST_TICKS = 7;

export function rulerOf(axis: Axis, label: string): Ruler {
  const last = axis.count - 1;
  const nearest = (place: number): number => Math.min(last, Math.max(0, Math.round(place)));
  const [from, to] = [Number(axis.valueAt(0)), Number(axis.valueAt(last))];
  if (!axis.scale || from === to) {
    const ticks = range(0, axis.count, Math.ceil(axis.count / MOST_TICKS)).map((at) => ({
      at,
      text: valueName(axis.valueAt(at)).slice(0, 18),
    }));
    const locate = (value: unknown): number =>
      range(axis.count).find((place) => JSON.stringify(axis.valueAt(place)) === JSON.stringify(value)) ?? NaN;
    return { axis, plot: { domain: [-0.5, last + 0.5], label, ticks }, at: (place) => place, placeAt: nearest, locate };
  }
  const log = axis.scale === "log";
  const at = (place: number): number =>
    log ? from * (to / from) ** (place / last) : from + ((to - from) * place) / last;
  return {
    axis,
    plot: { domain: [at(-0.5), at(last + 0.5)], label, log },
    at,
    placeAt: (value) =>
      nearest(last * (log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from))),
    locate: (value) => (typeof value === "number" ? value : NaN),
  };
}

/** The nearest coarser cell that is done, which stands in for (i, j) until it is done itself; or -1. */
export function standIn(i: number, j: number, rows: number, isDone: (group: number) => boolean): number {
  for (let mask = -1; ; mask <<= 1) {
    const group = (i & mask) * rows + (j & mask);
    if (isDone(group)) return group;
    if (group === 0) return -1;
  }
}

/** A curve can put listed numbers where they belong, while a map's cells must all be as wide. Power laws want `log`. */
export function toScale(ruler: Ruler, preferLog: boolean): Ruler {
  const { axis } = ruler;
  if (axis.scale) return ruler;
  const values = range(axis.count).map(axis.valueAt);
  if (
    axis.count < 2 ||
    !values.every((value, i): value is number => typeof value === "number" && !(value <= Number(values[i - 1])))
  )
    return ruler;
  const [first, last] = [values[0], values[axis.count - 1]];
  const log = first > 0 && last / first >= (preferLog ? 8 : 100);
  const pad = log ? (last / first) ** 0.02 : 0.02 * (last - first);
  return {
    axis,
    plot: {
      label: ruler.plot.label,
      log,
      whole: values.every(Number.isInteger),
      domain: log ? [first / pad, last * pad] : [first - pad, last + pad],
    },
    at: (place) => pointAt({ xs: values, ys: values }, Math.min(axis.count - 1, Math.max(0, place)))[0],
    placeAt: (value) => Math.round(rowAt(values, value)),
    locate: (value) => (typeof value === "number" ? value : NaN),
  };
}
