/** Between the runs of splitting methods and the questions about them. */
import { isSplitting, type Slots, slotsOf } from "../analysis/splitting/setting.ts";
import type { Given } from "../params.ts";
import type { CompositeSpec } from "../problems/composite.ts";
import { type CompositeClassSpec, type Curvatures, loneMap, SLOTS } from "../problems/function-classes.ts";
import type { Experiment, RunSpec } from "./experiment.ts";
import type { QuestionPlan } from "./plan.ts";

/** A nonsmooth, strongly convex term is stood in for by a quadratic that is this much steeper one way. */
const STEEPNESS = 1000;
/** The directions of the members' flattest axes. They differ, so that the terms do not commute. */
export const TILTS = { smooth: 1.2, first: 0.5, second: -0.4 };

export function compositeClassOf(slots: Slots): CompositeClassSpec {
  const written = SLOTS.flatMap((slot) => {
    const term = slots[slot];
    return term ? [[slot, { ...(term.mu > 0 && { mu: term.mu }), ...(term.L < Infinity && { L: term.L }) }]] : [];
  });
  return { type: "composite", ...Object.fromEntries(written) };
}

export function memberTerm({ mu, L }: Curvatures, tilt: number): object {
  if (mu === 0 && L === Infinity) return { type: "l1", weight: 0.5 };
  const top = L < Infinity ? L : STEEPNESS * mu;
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  const shared = (mu - top) * cos * sin;
  const Q = [
    [mu * cos * cos + top * sin * sin, shared],
    [shared, mu * sin * sin + top * cos * cos],
  ];
  return { type: "quadratic", Q, c: Q.map(([a, b]) => -2 * a - 1.5 * b) };
}

const line = (slope: number): object => ({ type: "indicator", set: { type: "affine", A: [[slope, -1]], b: [0] } });

/** The run that a question is about, with the tuning that was found and the monitor that goes with its analysis. */
export function splittingRunOf(
  { algorithm, measure }: QuestionPlan,
  analysis: string,
  found: Given,
): RunSpec | undefined {
  if (!algorithm) return undefined;
  if (!isSplitting(algorithm.type)) return { method: algorithm.type, params: { ...algorithm.values } };
  const { step, relaxation } = found;
  if (typeof step !== "number" || typeof relaxation !== "number" || relaxation <= 0) return undefined;
  const monitor = analysis === "contraction-rate" ? "distance" : measure;
  return { method: algorithm.type, params: { step, relaxation, monitor } };
}

/** That run on a problem of the class, in the plane. */
export function onMember({ terms }: QuestionPlan, run: RunSpec): Experiment | undefined {
  const map = loneMap(terms);
  const slots = slotsOf(terms);
  if (map) {
    const relaxation = 2 * map.averagedness * Number(run.params?.relaxation);
    return {
      title: "The same loop on two lines",
      notes:
        "Douglas-Rachford on two lines averages a rotation, with $\\gamma = 1/2$. The relaxation is scaled to keep $\\gamma \\lambda$ as it was.",
      problem: { kind: "composite", first: line(0), second: line(0.5), start: [3, 2] } as CompositeSpec,
      runs: [{ method: "douglas-rachford", params: { ...run.params, relaxation } }],
      stop: { iterations: 150 },
    };
  }
  if (typeof slots === "string") return undefined;
  const members = SLOTS.flatMap((slot) => (slots[slot] ? [[slot, memberTerm(slots[slot], TILTS[slot])]] : []));
  return {
    title: "On one problem of the class",
    notes:
      "Each smooth term is a quadratic with its class's two extreme curvatures, and a merely convex one is an $\\ell_1$ norm.",
    problem: { kind: "composite", ...Object.fromEntries(members), start: [-2, 3] },
    runs: [run],
    stop: { iterations: 60 },
  };
}

/** What can be proved of a run whose terms lie in these classes. `values` are its parameters at the first step. */
export function splittingQuestion(
  { method, params = {} }: RunSpec,
  values: Given,
  slots: Slots,
): Pick<Experiment, "problem" | "runs"> {
  const { step, relaxation, inertia, alternate } = values;
  const type = isSplitting(method) ? method : "three-operator";
  if (Number(inertia) > 0) {
    const limit = type === "douglas-rachford" ? 2 : 2 - (Number(step) * (slots.smooth?.L ?? 0)) / 2;
    if (limit > 0) {
      // An averagedness above 1 is not a class, but only its product with the relaxation matters.
      const averagedness = Math.min(1, 1 / limit);
      return {
        problem: {
          kind: "analysis",
          class: { type: "lipschitz-map", averagedness },
          algorithm: { type: "inertial-km", inertia, relaxation: Number(relaxation) / Math.min(1, limit), alternate },
        },
        runs: [{ method: "inertial-rate" }],
      };
    }
  }
  const measure = params.monitor === "function-gap" ? "function-gap" : "gradient-norm";
  const linear = params.monitor !== measure && SLOTS.some((slot) => slots[slot]?.mu);
  return {
    problem: { kind: "analysis", class: compositeClassOf(slots), algorithm: { type, step, relaxation }, measure },
    runs: [...(linear ? [{ method: "contraction-rate" }] : []), { method: "sublinear-rate" }],
  };
}
