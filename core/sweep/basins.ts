import { KEPT_COORDINATES, type SweepTable } from "./table.ts";

export interface Minimiser {
  /** Its first few coordinates. */
  readonly x: readonly number[];
  readonly value: number;
}

export interface Basins {
  /** Lowest first. */
  readonly minimisers: readonly Minimiser[];
  /** For each run of each cell, the minimiser that it ended at, or -1. */
  readonly reached: Int32Array;
}

/** Values closer than this, relative to 1 + |value|, are one depth. Such minimisers go by place, so that their colours hold still. */
const SAME_DEPTH = 1e-6;

/**
 * Groups the runs by where they ended. Two ends less than `reach` apart in every coordinate are one minimiser. A run that
 * only met a limit joins a minimiser that it got to, but does not make one.
 */
export function findBasins(table: SweepTable, reach: number): Basins {
  const { runs, size, columns } = table;
  const coordinates = Array.from({ length: KEPT_COORDINATES }, (_, i) => columns[`x.${i}`]).filter(Boolean);
  const found: Minimiser[] = [];
  const reached = new Int32Array(size * runs).fill(-1);
  /** By the first coordinate, in steps of `reach`. Each minimiser is also listed in the steps beside its own. */
  const nearby = new Map<number, number[]>();
  const stepOf = (row: number): number => Math.round(coordinates[0][row] / reach);
  const match = (row: number): number =>
    nearby
      .get(stepOf(row))
      ?.find((i) => coordinates.every((column, axis) => !(Math.abs(column[row] - found[i].x[axis]) >= reach))) ?? -1;

  for (const status of coordinates.length > 0 ? ["converged", "limit"] : []) {
    for (let row = 0; row < reached.length; row++) {
      if (table.status(Math.floor(row / runs), row % runs) !== status) continue;
      reached[row] = match(row);
      if (reached[row] >= 0 || status === "limit") continue;
      reached[row] = found.push({ x: coordinates.map((column) => column[row]), value: columns.value[row] }) - 1;
      for (const step of [-1, 0, 1].map((side) => stepOf(row) + side))
        nearby.set(step, [...(nearby.get(step) ?? []), reached[row]]);
    }
  }

  const order = [...found.keys()].sort((a, b) => {
    const [p, q] = [found[a], found[b]];
    if (!isAsDeep(p, q)) return p.value - q.value;
    return p.x.map((entry, axis) => entry - q.x[axis]).find((difference) => Math.abs(difference) >= reach) ?? 0;
  });
  const rank = new Int32Array(order.length);
  for (const [place, i] of order.entries()) rank[i] = place;
  return { minimisers: order.map((i) => found[i]), reached: reached.map((i) => (i < 0 ? -1 : rank[i])) };
}

export const isAsDeep = (a: Pick<Minimiser, "value">, b: Pick<Minimiser, "value">): boolean =>
  Math.abs(a.value - b.value) <= SAME_DEPTH * (1 + Math.abs(a.value));
