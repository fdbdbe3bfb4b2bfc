/** A problem whose unknown is a function on an interval, written out on a grid. */
import { isRecord } from "../fields.ts";
import { type Grid, NEEDS_INTERVAL, sampleOn } from "../functions/grid.ts";
import { toArray, type Vector } from "../linalg/vector.ts";
import { ExperimentError } from "../refusal.ts";
import { quote } from "../spelling.ts";
import type { CompositeSpec } from "./composite.ts";

/** The fields, at any depth, in which a formula in t stands for a vector. */
const VECTORS = new Set(["start", "b", "normal", "direction"]);
const GRID_MAPS = new Set<unknown>(["volterra", "integral"]);

interface Span {
  readonly interval?: readonly number[];
  readonly dimension?: number;
  readonly start?: unknown;
}

function gridOf({ interval, dimension, start }: Span): Grid | undefined {
  if (!interval) return undefined;
  const [from, to] = interval;
  if (interval.length !== 2 || !(from < to && Number.isFinite(to - from)))
    throw new ExperimentError("problem.interval", `expected [a, b] with a below b, got ${quote(interval)}`);
  const count = dimension ?? (Array.isArray(start) ? start.length : undefined);
  if (count === undefined)
    throw new ExperimentError("problem.dimension", "is missing; an interval needs it, as the number of its cells");
  return { from, width: (to - from) / count, count };
}

function tied(part: unknown, grid: Grid, path: string): unknown {
  if (Array.isArray(part))
    return typeof part[0] === "number" ? part : part.map((entry, i) => tied(entry, grid, `${path}.${i}`));
  if (!isRecord(part)) return part;
  if (GRID_MAPS.has(part.type)) return { ...part, grid };
  return Object.fromEntries(
    Object.entries(part).map(([name, field]) => [
      name,
      typeof field === "string" && VECTORS.has(name)
        ? toArray(sampleOn(grid, field, `${path}.${name}`))
        : tied(field, grid, `${path}.${name}`),
    ]),
  );
}

/** The problem with a vector for each formula in t, and the way to sample another, such as a run's anchor point. */
export function onInterval(spec: CompositeSpec): {
  spec: CompositeSpec;
  sample: ((formula: string, path: string) => Vector) | undefined;
} {
  const grid = gridOf(spec);
  if (grid) {
    const written = tied(spec, grid, "problem") as CompositeSpec;
    return { spec: written, sample: (formula, path) => sampleOn(grid, formula, path) };
  }
  if (typeof spec.start === "string")
    throw new ExperimentError("problem.start", `is ${quote(spec.start)}, but a formula in t ${NEEDS_INTERVAL}`);
  return { spec, sample: undefined };
}
