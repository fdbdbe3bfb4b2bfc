import { type Inertial, inertialProof } from "../../analysis/splitting/account.ts";
import { contractionOf, contractiveInertiaLimit, etaLimit, inertiaLimit } from "../../analysis/splitting/regions.ts";
import { numeral } from "../../numerals.ts";
import { loneMap, type MapClass } from "../../problems/function-classes.ts";
import type { Algorithm } from "../algorithm.ts";
import { defineMethod } from "../method.ts";
import { move, started } from "../step.ts";
import { ANALYSIS } from "./family.ts";

export const inertial = defineMethod({
  ...ANALYSIS,
  id: "inertial-rate",
  name: "Inertial rate",
  idea: "Find how much inertia and relaxation a fixed-point iteration bears, on every averaged map.",
  source: { authors: "Fierro, Maulén, Peypouquet", title: "Inertial Krasnoselskii-Mann Iterations" },
  reads: ["class", "algorithm"],
  answer: "Rate $\\rho$",
  phases: {
    solve: {
      line: "Compare the inertia $a$ with its limit at $\\eta = \\gamma \\lambda$",
      words: "Below the limit an energy falls at every step, or the distance at every second one.",
    },
  },
  metrics: {
    inertiaLimit: "the most inertia that this relaxation bears",
    relaxationLimit: "the most relaxation that this inertia bears",
    xi: "the weight of the last move in the energy",
  },
  misfit(problem, _, __, algorithm) {
    const map = loneMap(problem.terms);
    if (!map) return "needs the class lipschitz-map";
    if (algorithm?.type !== "inertial-km") return "needs the algorithm inertial-km to analyse";
    return map.L > 1 ? `needs a map that does not expand, and L is ${numeral(map.L)}` : undefined;
  },
  *iterate(run) {
    const map = loneMap(run.problem.terms) as MapClass;
    const { inertia, relaxation, alternate } = (run.algorithm as Algorithm).values as unknown as Inertial;
    const q = alternate ? 1 : map.L;
    const eta = map.averagedness * relaxation;
    const limit = q < 1 ? contractiveInertiaLimit(q, eta) : inertiaLimit(eta, alternate);
    const linear = contractionOf(q, eta, inertia);
    const certified = q < 1 ? linear !== undefined : inertia < limit;
    run.value = Math.sqrt(linear?.Q ?? 1);
    run.metrics = () => ({
      inertiaLimit: limit,
      relaxationLimit: etaLimit(q, inertia, alternate) / map.averagedness,
      xi: certified && !alternate ? (linear?.xi ?? 1) : null,
    });
    run.details = () => (certified ? { proof: inertialProof(map, { inertia, relaxation, alternate }, linear) } : {});
    yield started();
    yield move("solve", () => ({ numbers: { "\\eta": eta, a: inertia, "\\text{limit}": limit } }));
    if (certified) {
      const message = linear
        ? `The distance falls at the rate ${numeral(run.value, 7)}.`
        : `It converges on every such map: the inertia is below ${numeral(limit)}.`;
      return { status: "certified", message };
    }
    const message =
      limit > 0
        ? `At this relaxation the inertia must be below ${numeral(limit)}.`
        : `No inertia is covered until the relaxation is below ${numeral(1 / map.averagedness)}.`;
    return { status: "uncertified", message };
  },
});
