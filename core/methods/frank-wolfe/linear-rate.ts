/** The linear rate of away steps: Lacoste-Julien and Jaggi, "On the Global Linear Convergence of Frank-Wolfe Optimization Variants". */
import { distance, norm, shifted, type Vector, zeros } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { projectOntoHull } from "../../sets/hull.ts";
import type { FeasibleSet } from "../../sets/set.ts";
import type { Bound } from "../method.ts";
import type { RunScope } from "../run.ts";
import { type BoundValues, ceilingOf, startOnSet } from "./bounds.ts";
import { setOf } from "./loop.ts";

/** Every split of the atoms is tried, so the work doubles with each. */
const MOST_ATOMS = 8;
/** Relative to the diameter. Two hulls this near meet. */
const TOUCHING = 1e-12;

/** The least distance between the hulls of two parts that do not meet. A face and the other atoms are such a pair. */
function narrowestSplit(atoms: readonly Vector[], diameter: number): number {
  let least = diameter;
  for (let split = 1; split < 2 ** (atoms.length - 1); split++) {
    const [inside, outside] = [1, 0].map((side) => atoms.filter((_, j) => ((split >> j) & 1) === side));
    const nearest = zeros(atoms[0].length);
    projectOntoHull(
      inside.flatMap((a) => outside.map((b) => shifted(a, -1, b))),
      nearest,
    );
    if (norm(nearest) > TOUCHING * diameter) least = Math.min(least, norm(nearest));
  }
  return least;
}

/**
 * The pyramidal width of a set's vertices and the start, or a bound on it from below, where one is known. It is the least
 * distance from a face to the hull of the other atoms (Peña and Rodríguez, "Polytope Conditioning and Linear Convergence
 * of the Frank-Wolfe Algorithm").
 */
export function pyramidalWidth(set: FeasibleSet, start: Vector): number | undefined {
  const { vertices, bounds } = set;
  if (vertices) {
    const atoms = vertices.some((vertex) => distance(vertex, start) === 0) ? vertices : [...vertices, start];
    return atoms.length <= MOST_ATOMS ? narrowestSplit(atoms, set.diameter()) : undefined;
  }
  if (!start.every((entry, i) => entry === bounds.lower[i] || entry === bounds.upper[i])) return undefined;
  const n = start.length;
  // A solid simplex has no equality, and so nothing to flatten.
  if (set.type === "simplex" && set.flatten) return (2 * bounds.upper[0]) / Math.sqrt(n - (n % 2) / n);
  if (set.type !== "box") return undefined;
  const sides = shifted(bounds.upper, -1, bounds.lower).filter((side) => side > 0);
  return 1 / norm(sides.map((side) => 1 / side));
}

export function linearBound(problem: MinimizeProblem, values: BoundValues, scope: RunScope): Bound | undefined {
  const { step } = values;
  const backtracks = step === "backtracking" && problem.curvature() !== undefined;
  if ((step !== "line-search" && step !== "short" && !backtracks) || !scope.known || !(scope.mu > 0)) return undefined;
  const set = setOf(problem);
  const width = pyramidalWidth(set, problem.oracleStart());
  if (width === undefined || !(set.diameter() > 0)) return undefined;
  const conditioning = scope.mu * (width / set.diameter()) ** 2;
  const { excess } = startOnSet(problem, scope);
  if (backtracks) {
    // Theorem 3.2 of Carderera, Besançon and Pokutta. Up to half of the steps may be drops, which need gain nothing.
    const factor = 1 - conditioning / (4 * ceilingOf(problem, values, scope));
    return { label: "linear rate of away steps", at: (k) => excess * factor ** Math.max(0, Math.ceil((k - 1) / 2)) };
  }
  const rate = conditioning / (8 * scope.L);
  return { label: "linear rate of away steps", at: (k) => excess * Math.exp(-rate * k) };
}
