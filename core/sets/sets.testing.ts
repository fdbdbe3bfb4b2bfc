import { readAs } from "../fields.ts";
import { dot, type Vector, zeros } from "../linalg/vector.ts";
import { seededRandom } from "../random.ts";
import { draftSet, setField } from "./index.ts";
import type { FeasibleSet } from "./set.ts";

export function setOf(spec: object, dimension?: number): FeasibleSet {
  const draft = draftSet(readAs(setField, spec, "set"), "set");
  return draft.bind(dimension ?? draft.dimension ?? 0);
}

export function lowest(set: FeasibleSet, g: ArrayLike<number>): Vector {
  const out = zeros(g.length).fill(NaN);
  set.lowest(new Float64Array(g), out);
  return out;
}

export function projected(set: FeasibleSet, point: ArrayLike<number>): Vector {
  const x = new Float64Array(point);
  set.project?.(x);
  return x;
}

export const leastOver = (points: readonly ArrayLike<number>[], g: Vector): number =>
  Math.min(...points.map((point) => dot(g, new Float64Array(point))));

export function draws(seed: number) {
  const random = seededRandom(seed);
  const normal = (size: number, spread = 1): Vector => zeros(size).map(() => spread * random.normal());
  /** Small whole numbers, which make ties and degenerate vertices common. */
  const small = (size: number, most = 2): Vector => zeros(size).map(() => random.index(2 * most + 1) - most);
  return { ...random, normal, small };
}

export const subsets = <T>(items: readonly T[], size: number): T[][] =>
  size === 0 ? [[]] : items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
