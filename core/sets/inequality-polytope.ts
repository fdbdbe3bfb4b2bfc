import { distance, dot, type Vector, zeros } from "../linalg/vector.ts";
import { once } from "../once.ts";
import { boxBetween } from "./box.ts";
import { type Conditions, linearProgram, solver } from "./linear-program.ts";
import { polishVertex, type Vertex } from "./polish.ts";
import { projector } from "./polytope-projection.ts";
import { excess } from "./rows.ts";
import type { Bounds, FeasibleSet, SetFault } from "./set.ts";

/** Up to this many variables, two programs for each find the least box that holds the polytope. */
const TIGHT_BOX = 40;
/** A run goes back and forth among a few vertices, and checking one costs about a hundredth of a solve. */
const REMEMBERED = 24;

/** A box around a polytope that is not empty. An end is infinite only if the polytope is unbounded. */
function boundingBox(conditions: Conditions): Bounds {
  const solve = linearProgram(conditions);
  const least = (costs: Vector): number => {
    const answer = solve(costs);
    return typeof answer === "string" ? -Infinity : dot(costs, polishVertex(answer, conditions).point);
  };
  const size = conditions.lower.length;
  const end = (i: number, sign: number): number => sign * least(zeros(size).fill(sign, i, i + 1)) + 0;
  if (size <= TIGHT_BOX)
    return { lower: zeros(size).map((_, i) => end(i, 1)), upper: zeros(size).map((_, i) => end(i, -1)) };
  const upper = conditions.upper.slice();
  const lower = conditions.lower.map((low, i) => (low === -Infinity && upper[i] === Infinity ? end(i, 1) : low));
  // Every variable that is open on one side is measured from its other side, and one program bounds their sum.
  const inwards = lower.map((low, i) => Number(upper[i] < Infinity) - Number(low > -Infinity));
  const base = inwards.map((sign, i) => (sign > 0 ? upper[i] : sign < 0 ? lower[i] : 0));
  const reach = dot(inwards, base) - least(inwards);
  return {
    lower: lower.map((low, i) => (inwards[i] > 0 ? base[i] - reach : low)),
    upper: upper.map((high, i) => (inwards[i] < 0 ? base[i] + reach : high)),
  };
}

/** Membership and projection need no solver. Everything else does, and throws `NotLoaded` until `load` does not. */
export function polytopeUnder(conditions: Conditions): FeasibleSet {
  const { equalities, inequalities, lower, upper } = conditions;
  const stated = boxBetween(lower, upper);
  const nearest = once(() => projector(conditions));
  const crossed = lower.findIndex((low, i) => low > upper[i]);
  const empty = once(() => crossed >= 0 || linearProgram(conditions)(zeros(lower.length)) === "infeasible");
  const bounds = once(() => (empty() ? stated.bounds : boundingBox(conditions)));
  // A basic solution may leave a free variable at 0, inside a face. With a bound that is never met, it cannot.
  const solve = once(() => {
    const beyond = (i: number): number => bounds().lower[i] - 1 - Math.abs(bounds().lower[i]);
    const floor = lower.map((low, i) => (low === -Infinity && upper[i] === Infinity ? beyond(i) : low));
    return linearProgram({ ...conditions, lower: floor });
  });
  let recent: Vertex[] = [];

  function solveFor(g: Vector): Vertex {
    const answer = solve()(g);
    if (typeof answer === "string") throw new Error(`The linear program over the polytope is ${answer}.`);
    return polishVertex(answer, conditions);
  }

  function fault(): SetFault | undefined {
    if (empty()) {
      const why =
        crossed >= 0
          ? `lower (${lower[crossed]}) is above upper (${upper[crossed]}) for variable ${crossed + 1}`
          : "no point meets all of its conditions";
      return { status: "infeasible", message: `The polytope is empty: ${why}.` };
    }
    const open = bounds().lower.findIndex((low, i) => bounds().upper[i] - low === Infinity);
    if (open < 0) return undefined;
    const where = lower.length <= TIGHT_BOX ? ` in variable ${open + 1}` : "";
    const message = `The polytope is unbounded${where}, so the linear oracle has no answer. Give it a lower and an upper bound.`;
    return { status: "failed", message };
  }

  return {
    type: "polytope",
    load: () => void solver(),
    get bounds() {
      return bounds();
    },
    violation(x) {
      let most = stated.violation(x);
      for (const row of inequalities) most = Math.max(most, row.weight * excess(row, x));
      for (const row of equalities) most = Math.max(most, row.weight * Math.abs(excess(row, x)));
      return most;
    },
    project: (x) => nearest().project(x),
    flatten: equalities.length > 0 ? (direction) => void nearest().flat.basis.strip(direction) : undefined,
    lowest(g, out) {
      const best = recent.find((vertex) => vertex.winsAlone(g)) ?? solveFor(g);
      const others = recent.filter(({ point }) => point.some((entry, i) => entry !== best.point[i]));
      recent = [best, ...others].slice(0, REMEMBERED);
      out.set(best.point);
    },
    fault,
    diameter: () => distance(bounds().lower, bounds().upper),
  };
}
