/** A sampled lattice as land. One number, the elevation, orders its points as the method does. */
import { quantileSorted, range, scaleLinear } from "d3";
import { type Height, heightOf, isLower } from "../../../core/methods/lattice/height.ts";
import type { Field } from "../../../core/pictures/field.ts";
import type { Window } from "../../../core/problems/preset.ts";

/** Feasible points have elevations from 0 to 1. The others come above them, in order of violation. */
const BARRED = { least: 1.04, most: 1.2 };
const KNOTS = 16;

export interface Terrain extends Field {
  readonly elevations: Float64Array;
  elevationOf(height: Height): number;
  /** The elevation that a sample would have if there were no constraints. */
  reliefAt(at: number): number;
  /** Values of f with their elevations, for a colour bar. */
  readonly knots: readonly { readonly value: number; readonly at: number }[];
  /** The lattice steps between samples, across and up. */
  readonly gaps: readonly [number, number];
}

/** A rising map onto 0..1 that goes by rank, so that the wells get their share of height however high the walls are. */
function byRank(samples: Float64Array): { of(value: number): number; knots: Terrain["knots"] } {
  const ranked = Array.from(samples.filter(Number.isFinite).sort());
  const knots = range(ranked.length > 0 ? KNOTS + 1 : 0)
    .map((i) => ({ value: quantileSorted(ranked, (i / KNOTS) ** 1.3) ?? 0, at: i / KNOTS }))
    .filter(({ value }, i, all) => value !== all[i - 1]?.value);
  if (knots.length < 2) return { of: () => 0, knots };
  const scale = scaleLinear(
    knots.map(({ value }) => value),
    knots.map(({ at }) => at),
  );
  return { of: scale.clamp(true), knots };
}

/** The elevations are spread over the values within `window`. */
export function terrainOf(field: Field, [left, right, bottom, top]: Window): Terrain {
  const { xs, ys, values, violations } = field;
  const seen = (at: number): boolean => {
    const [a, b] = [xs[at % xs.length], ys[Math.floor(at / xs.length)]];
    return a >= left && a <= right && b >= bottom && b <= top;
  };
  const feasible = values.filter((_, at) => seen(at) && violations[at] === 0);
  const land = byRank(feasible.length > 1 ? feasible : values);
  const excess = byRank(violations.filter((violation) => violation > 0));
  const elevationOf = ({ value, violation }: Height): number =>
    violation === 0 ? land.of(value) : BARRED.least + (BARRED.most - BARRED.least) * excess.of(violation);
  return {
    xs,
    ys,
    values,
    violations,
    elevations: values.map((value, i) => elevationOf(heightOf(value, violations[i]))),
    elevationOf,
    reliefAt: (at) => (Number.isNaN(values[at]) ? 0 : land.of(values[at])),
    knots: land.knots,
    gaps: [xs[1] - xs[0] || 1, ys[1] - ys[0] || 1],
  };
}

/** For each point, the minimiser that discrete descent reaches from it. The samples must be the whole box. */
export function basinsOf({ xs, values, violations }: Field): Int32Array {
  const columns = xs.length;
  const basins = Int32Array.from(values, (value, at) => {
    const column = at % columns;
    let [lowest, next] = [heightOf(value, violations[at]), at];
    for (const other of [column + 1 < columns ? at + 1 : -1, at + columns, column > 0 ? at - 1 : -1, at - columns]) {
      if (other < 0 || other >= values.length || !isLower(values[other], violations[other], lowest)) continue;
      [lowest, next] = [heightOf(values[other], violations[other]), other];
    }
    return next;
  });
  for (let at = 0; at < basins.length; at++) {
    while (basins[at] !== basins[basins[at]]) basins[at] = basins[basins[at]];
  }
  return basins;
}
