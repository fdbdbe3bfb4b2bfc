/** Functions and sets as terms that are reached through their proximal maps. */

import type { Curvature, Objective } from "../functions/function.ts";
import { leavesOf } from "../functions/function.ts";
import { distance, type Vector, zeros } from "../linalg/vector.ts";
import { proximalOf } from "../proximal/index.ts";
import type { ProximalMap } from "../proximal/proximal.ts";
import type { FeasibleSet } from "../sets/set.ts";
import type { Term } from "./terms.ts";

const ROUGH: Curvature = { L: Infinity, mu: 0, convex: true };

const isRough = ({ kinked, l1Weight, proximal, curvature }: Objective): boolean =>
  Boolean(kinked || l1Weight || (proximal && !curvature()));

/** Whether its gradient is continuous, as far as its form tells. */
export const isSmooth = (objective: Objective): boolean => !leavesOf(objective).some(isRough);

function shrinking(cut: number): ProximalMap {
  return (z, out) => {
    for (let i = 0; i < z.length; i++) out[i] = z[i] > cut ? z[i] - cut : z[i] < -cut ? z[i] + cut : z[i] * 0 + 0;
  };
}

export function functionTerm(name: string, objective: Objective, size: number): Term {
  const leaves = leavesOf(objective).filter((leaf) => leaf.l1Weight !== 0);
  const weight = leaves.reduce((sum, leaf) => sum + (leaf.l1Weight ?? NaN), 0);
  const whole = leaves.length === 1 ? leaves[0] : objective;
  function lack(): string | undefined {
    if (weight >= 0 || whole.proximal || isSmooth(whole)) return undefined;
    return whole.parts
      ? "it is a sum with a term that is not smooth; make each of its terms a block, which Primal-dual takes"
      : "it is a formula with a kink; write it as an l1 norm or a set, or minimise the sum with Nelder-Mead";
  }
  return {
    name,
    size,
    objective,
    set: undefined,
    value: (x) => objective.value(x),
    distance: () => 0,
    get noProximal() {
      return lack();
    },
    proximal: (step) => (weight >= 0 ? shrinking(step * weight) : proximalOf(whole, size, step)),
    curvature: () => objective.curvature() ?? ROUGH,
    latex: () => objective.latex(),
  };
}

export function setTerm(name: string, set: FeasibleSet, size: number): Term {
  const nearest = zeros(size);
  return {
    name,
    size,
    objective: undefined,
    set,
    value: () => 0,
    distance(x) {
      if (!set.project || !x.every(Number.isFinite)) return set.violation(x);
      nearest.set(x);
      set.project(nearest);
      return distance(x, nearest);
    },
    noProximal: set.project ? undefined : "its set has no projection; the Frank-Wolfe methods need none",
    proximal() {
      const project = set.projector?.() ?? ((x: Vector): void => set.project?.(x));
      return (z, out) => {
        out.set(z);
        if (out.every(Number.isFinite)) project(out);
      };
    },
    curvature: () => ({ ...ROUGH, convex: !set.nonconvex }),
    latex: () => `\\iota_{\\text{${set.type.replace("lp-", "")}}}(x)`,
  };
}

/** An l1 norm in a box. Both treat each entry alone, so one map after the other is the map of their sum. */
export function boxedTerm(norm: Term, box: Term): Term {
  return {
    ...box,
    objective: norm.objective,
    value: norm.value,
    proximal(step) {
      const [shrink, project] = [norm.proximal(step), box.proximal(step)];
      return (z, out) => {
        shrink?.(z, out);
        project?.(out, out);
      };
    },
    latex: () => `${norm.latex()} + ${box.latex()}`,
  };
}

/** The proximal map for a step that may change, made anew only when it does. */
export function proximalFor(term: Term | undefined): (step: number, z: Vector, out: Vector) => void {
  if (!term) return (_step, z, out) => out.set(z);
  let [last, map]: [number, ProximalMap | undefined] = [NaN, undefined];
  return (step, z, out) => {
    if (step !== last) [last, map] = [step, term.proximal(step)];
    if (map) map(z, out);
    else out.fill(NaN);
  };
}
