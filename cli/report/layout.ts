import type { RunSpec } from "../../core/experiment/experiment.ts";
import { findMethod } from "../../core/methods/index.ts";

/** The columns of a CSV file. They are settled before anything runs, so that rows can be streamed and shards agree. */
export interface Layout {
  /** The path of each axis. None, for an experiment that is not a sweep. */
  readonly axes: readonly string[];
  readonly dimension: number;
  readonly metrics: readonly string[];
}

export function layoutOf(axes: readonly string[], dimension: number, runs: readonly RunSpec[]): Layout {
  const metrics = runs.flatMap(({ method }) => Object.keys(findMethod(method)?.metrics ?? {}));
  return { axes, dimension, metrics: [...new Set(metrics)] };
}

export const cellHeadings = ({ axes }: Layout): string[] => (axes.length > 0 ? ["cell", ...axes] : []);

export const coordinateHeadings = ({ dimension }: Layout): string[] =>
  dimension === Infinity ? ["x"] : Array.from({ length: dimension }, (_, i) => `x${i + 1}`);

/** A point's coordinates, and blanks where other cells have more. An x of no fixed length is one field, a list. */
export function coordinates({ dimension }: Layout, x: ArrayLike<number | null>): unknown[] {
  if (dimension === Infinity) return [Array.from(x)];
  const fields: unknown[] = [];
  for (let i = 0; i < Math.max(dimension, x.length); i++) fields.push(x[i]);
  return fields;
}
