/**
 * A lower bound on the worst case of every point of a box: one adversary, affine in the steps, that obeys the conditions
 * throughout it. It takes the place of the thesis's bilinear relaxation, and needs no solver but our own.
 */
import { type Program, ProgramBuilder } from "../../sdp/program.ts";
import { solving } from "../../sdp/solve.ts";
import { type Form, pairOf, type Row } from "../algebra.ts";
import type { Scales } from "../estimation/gram.ts";
import { algebra } from "../estimation/model.ts";
import type { Sample } from "../interpolation.ts";
import { type Box, centreOf, cornersOf, halved } from "../search/box.ts";
import type { Landscape, Work } from "../search/branch-and-bound.ts";
import { localSearch, quietly } from "../search/trust-region.ts";
import type { Family } from "./family.ts";
import { evaluate, terrainOf } from "./local.ts";
import { conditionOn, samplesAt, squareIn, type Topic, topicsOf } from "./model.ts";

/** Each condition becomes up to 3^n inequalities, so one more free step would need over 1 GB. */
export const MOST_FREE_STEPS = 6;
/** An iterate is an adversary only if it obeys its constraints this well. */
const FEASIBLE = 1e-9;
/** Relative. Nearer than this to the relaxation's optimum, a better bound would change nothing. */
const BOUND_ACCURACY = 1e-7;
/** Relative. A centre that beats the best by less has only tied with it. */
const TIE = 1e-7;
/** Relative to a condition's largest coefficient: what cancelling its square leaves behind. */
const ROUNDING = 1e-14;

/** Coefficient by coefficient, the number nearest 0 in their range. A tangent at the centre can bound nothing where iterates may meet. */
function nearestZero(vectors: readonly Row[]): Row {
  const nearest = new Map<number, number>();
  for (const place of vectors[0].keys()) {
    const entries = vectors.map((vector) => vector.get(place) ?? 0);
    nearest.set(place, Math.max(Math.min(...entries), Math.min(0, Math.max(...entries))));
  }
  return nearest;
}

/** A condition at each corner, with its square replaced by a tangent. It is then stricter, and affine in each step. */
function tangentsOf(family: Family, topic: Topic, corners: readonly Sample[][]): Form[] {
  const squares = corners.map((samples) => squareIn(family, topic, samples));
  const touch = nearestZero(squares.map(({ vector }) => vector));
  return squares.map(({ weight, vector }, c) =>
    algebra.sum([
      [1, conditionOn(family, topic, corners[c])],
      [-weight, algebra.square(algebra.minus(vector, touch))],
    ]),
  );
}

const digitOf = (node: number, k: number): number => (Math.floor(node / 3 ** k) % 3) - 1;

/** From the corners to the grid {-1, 0, 1}^n, in which digit k of a node's number in base 3 is its place on side k. */
function onGrid(corners: readonly number[]): number[] {
  if (corners.length === 1) return [...corners];
  const half = corners.length / 2;
  const [low, high] = [onGrid(corners.slice(0, half)), onGrid(corners.slice(half))];
  return [...low, ...low.map((entry, i) => (entry + high[i]) / 2), ...high];
}

/** One unknown of the adversary: its value at the centre, then its slope along each side. */
type Affine = readonly number[];

/** Requires all the Bernstein coefficients of a condition, which has degree 2 in each step, to be 0 or more. */
function requireThroughout(
  builder: ProgramBuilder,
  terms: [Affine, number[]][],
  constant: number,
  sides: number,
): void {
  const noise = ROUNDING * Math.max(...terms.flatMap(([, weights]) => weights.map(Math.abs)));
  const grids = terms.map(([, weights]) => onGrid(weights));
  const varies = Array.from({ length: sides }, (_, k) =>
    terms.some(([, weights]) => weights.some((weight, c) => Math.abs(weight - weights[c ^ (1 << k)]) > noise)),
  );
  for (let node = 0; node < 3 ** sides; node++) {
    const digits = varies.map((_, k) => digitOf(node, k));
    // Along a side that the condition does not depend on it is affine, and its two ends are enough.
    if (digits.some((digit, k) => digit === 0 && !varies[k])) continue;
    const row: [number, number][] = [];
    for (const [t, [unknown]] of terms.entries()) {
      const grid = grids[t];
      row.push([unknown[0], grid[node]]);
      for (let k = 0; k < unknown.length - 1; k++)
        row.push([unknown[k + 1], digits[k] ? digits[k] * grid[node] : grid[node] - grid[node + 3 ** k]]);
    }
    builder.atLeastZero(
      row.filter(([, weight]) => Math.abs(weight) > noise),
      constant,
    );
  }
}

/** It minimises minus the bound, in units of the last of the scales' values. */
function* relaxationOf(family: Family, box: Box, scales: Scales): Work<Program> {
  const builder = new ProgramBuilder();
  const sides = box.lower.length;
  const size = scales.vectors.length;
  const grams = Array.from({ length: sides + 1 }, () => builder.symmetric(size));
  const values = scales.values.slice(1).map((): Affine => grams.map(() => builder.variable()));
  values.push([builder.variable(-1)]);
  const corners = cornersOf(box).map((corner) => samplesAt(family, corner));
  for (const corner of corners.keys()) {
    const block = builder.matrix(size);
    for (const [k, gram] of grams.entries()) {
      const sign = k === 0 || (corner >> (k - 1)) & 1 ? 1 : -1;
      for (let i = 0; i < size; i++) for (let j = i; j < size; j++) block.add(gram[i][j], i, j, sign);
    }
  }
  for (const topic of topicsOf(family)) {
    const forms = tangentsOf(family, topic, corners);
    const across = (part: "products" | "values", key: number, scale: number): number[] =>
      forms.map((form) => scale * (form[part].get(key) ?? 0));
    const keysOf = (part: "products" | "values"): number[] => [
      ...new Set(forms.flatMap((form) => [...form[part].keys()])),
    ];
    const terms = keysOf("products").map((key): [Affine, number[]] => {
      const [i, j] = pairOf(key);
      return [grams.map((gram) => gram[i][j]), across("products", key, scales.vectors[i] * scales.vectors[j])];
    });
    for (const k of keysOf("values")) terms.push([values[k], across("values", k, scales.values[k])]);
    requireThroughout(builder, terms, forms[0].constant, sides);
    yield;
  }
  return builder.build();
}

/** In floating point. Every feasible iterate is a bound, so it stops at the first that reaches `level`. */
export function* boundOver(family: Family, box: Box, scales: Scales, level = Infinity): Work<number | undefined> {
  const program = yield* relaxationOf(family, box, scales);
  let bound = -Infinity;
  for (const iterate of solving(program, { tolerance: BOUND_ACCURACY })) {
    if (iterate && iterate.primalError < FEASIBLE) bound = Math.max(bound, -scales.objective * iterate.value);
    if (bound >= level) break;
    yield;
  }
  return bound > -Infinity ? bound : undefined;
}

/** `scales` are those of a good point, since an adversary need do no better than its worst case. */
export const landscapeOf = (family: Family, root: Box, scales: Scales): Landscape<Box, readonly number[]> => ({
  sense: "min",
  *bound(box, level) {
    const bound = yield* boundOver(family, box, scales, level);
    return bound === undefined ? undefined : { bound };
  },
  *probe(box, _, best) {
    const centre = yield* evaluate(family, centreOf(box));
    if (!centre || centre.value >= (1 - TIE) * best) return undefined;
    return yield* quietly(localSearch(terrainOf(family, root), centre));
  },
  branch: halved,
});
