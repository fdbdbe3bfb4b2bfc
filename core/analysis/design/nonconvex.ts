/** What differs on smooth functions that are not convex: the wording of the proof, and the worst function. */
import type { NonconvexSpec } from "../../functions/interpolated-nonconvex.ts";
import { dot, shifted, toArray } from "../../linalg/vector.ts";
import { proofOf } from "../estimation/account.ts";
import type { Sampler } from "../estimation/adversary.ts";
import type { Certificate } from "../estimation/check.ts";
import { vectorOf } from "../estimation/factor.ts";
import { algebra, type Model } from "../estimation/model.ts";
import type { Question } from "../estimation/question.ts";
import { type Proof, texNumber } from "../proof.ts";

/** It is moved so that its least value is 0, at the origin. */
export const nonconvexThrough: Sampler = (model, basis, values, { L, length }): NonconvexSpec => {
  const samples = model.visits.map((i) => {
    const [x, g] = [model.samples[i].x, model.samples[i].g].map((row) => vectorOf(row, basis));
    return { x, g, value: values[i], floor: values[i] - dot(g, g) / 2 };
  });
  const lowest = samples.reduce((best, next) => (next.floor < best.floor ? next : best));
  const minimiser = shifted(lowest.x, -1, lowest.g);
  return {
    type: "interpolated-nonconvex",
    points: samples.map(({ x }) => toArray(shifted(x, -1, minimiser)).map((entry) => length * entry)),
    gradients: samples.map(({ g }) => toArray(g).map((entry) => L * length * entry)),
    values: samples.map(({ value }) => L * length ** 2 * (value - lowest.floor)),
    L,
  };
};

export function nonconvexProofOf(question: Question, model: Model, certificate: Certificate): Proof {
  const proof = proofOf(question, model, certificate);
  const { steps } = question.recurrence;
  const measured =
    question.iterate === "best" ? `\\min_{k \\le ${steps}} \\|\\nabla f(x_k)\\|^2` : `\\|\\nabla f(x_{${steps}})\\|^2`;
  return {
    ...proof,
    claim: `On every $f$ with an $L$-Lipschitz gradient and the infimum $f_\\star$, convex or not, in any dimension, the method's iterates obey $${measured} \\le ${texNumber(certificate.bound)} \\, L \\, (f(x_0) - f_\\star)$.`,
    steps: proof.steps.with(1, {
      words:
        "Smoothness gives an inequality for each ordered pair of these points, and another says that a gradient step from each cannot end below the infimum.",
      display:
        "\\begin{aligned} Q_{i,j} &= f_i - f_j - \\tfrac12 \\langle g_i + g_j, p_i - p_j \\rangle + \\tfrac14 \\|p_i - p_j\\|^2 - \\tfrac14 \\|g_i - g_j\\|^2 \\ge 0 \\\\ Q_{i,\\star} &= f_i - \\tfrac12 \\|g_i\\|^2 \\ge 0 \\end{aligned}",
    }),
    certificate: { ...proof.certificate, class: "smooth-nonconvex" },
  };
}

/** Beside the worst case's own weight of 1. */
const ALIGNMENT = 0.1;

/** Worst functions tie in many dimensions, and the solver returns a mixture. Rewarding parallel gradients picks a plain one. */
export function aligned(model: Model): Model {
  const mean = algebra.combine(...model.samples.map(({ g }) => [1 / model.vectors, g] as const));
  const objective = algebra.sum([
    [1, model.objective],
    [ALIGNMENT, algebra.square(mean)],
  ]);
  return { ...model, objective };
}
