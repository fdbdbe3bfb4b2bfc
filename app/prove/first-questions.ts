/** Each family of classes has its own methods and analyses, so choosing another begins a new question. */

import type { Experiment } from "../../core/experiment/experiment.ts";
import { KNOWN_METHODS } from "../../core/methods/custom/known.ts";
import type { ClassSpec } from "../../core/problems/function-classes.ts";
import { TYPED_ANALYSIS } from "../typed/conversions.ts";

type Opening = Pick<Experiment, "problem" | "runs">;

const ONE_FUNCTION = (type: "smooth-convex" | "sector-bounded"): Opening => ({
  problem: { kind: "analysis", class: { type, L: 10, mu: 1 }, algorithm: { type: "gradient-descent" }, horizon: 5 },
  runs: [{ method: type === "smooth-convex" ? "lyapunov-rate" : "iqc-rate" }],
});
/** The classes that the page offers. */
export const FIRST_QUESTIONS: Readonly<Partial<Record<ClassSpec["type"], Opening>>> = {
  "smooth-convex": ONE_FUNCTION("smooth-convex"),
  "sector-bounded": ONE_FUNCTION("sector-bounded"),
  "smooth-nonconvex": {
    problem: {
      kind: "analysis",
      class: { type: "smooth-nonconvex", L: 1 },
      algorithm: { type: "gradient-descent" },
      horizon: 5,
      measure: "gradient-norm",
      initial: "function-gap",
      iterate: "best",
    },
    runs: [{ method: "performance-estimation" }],
  },
  "weakly-convex": {
    problem: {
      kind: "analysis",
      class: { type: "weakly-convex", rho: 1, M: 2 },
      horizon: 20,
      measure: "envelope-gradient",
      initial: "envelope-gap",
    },
    runs: [{ method: "optimal-steps" }],
  },
  terms: { problem: KNOWN_METHODS.FISTA, runs: [TYPED_ANALYSIS] },
  epismooth: {
    problem: {
      kind: "analysis",
      class: { type: "epismooth", L: 1 },
      algorithm: { type: "epismooth-gradient" },
      horizon: 1,
    },
    runs: [{ method: "performance-estimation" }],
  },
  constrained: {
    problem: {
      kind: "analysis",
      class: {
        type: "constrained",
        objective: { type: "smooth-convex", L: 1 },
        set: { type: "convex-set", diameter: 1 },
      },
      algorithm: { type: "frank-wolfe" },
      horizon: 3,
    },
    runs: [{ method: "performance-estimation" }],
  },
  feasibility: {
    problem: {
      kind: "analysis",
      class: { type: "feasibility", set: { type: "convex-set" }, depth: 0.2 },
      algorithm: { type: "alternating-projections" },
      horizon: 3,
    },
    runs: [{ method: "performance-estimation" }],
  },
  composite: {
    problem: {
      kind: "analysis",
      class: { type: "composite", first: { mu: 1, L: 10 }, second: {} },
      algorithm: { type: "douglas-rachford", step: 0.3 },
    },
    runs: [{ method: "contraction-rate" }],
  },
  "lipschitz-map": {
    problem: {
      kind: "analysis",
      class: { type: "lipschitz-map", averagedness: 0.5 },
      algorithm: { type: "inertial-km", inertia: 0.2 },
    },
    runs: [{ method: "inertial-rate" }],
  },
};
