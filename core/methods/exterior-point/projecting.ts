/** Two baselines that project onto the set at every iteration. */
import { combine, distance, zeros } from "../../linalg/vector.ts";
import { curvatureParams } from "../curvature-params.ts";
import { defineMethod } from "../method.ts";
import { arrow, path } from "../scene.ts";
import { iteration, phase, started } from "../step.ts";
import { needing, projectable, projectionOf, SCORES, scoresOf, shared, stepParam } from "./family.ts";
import { exteriorOf, PHASES, sceneOf, shownPass } from "./scenes.ts";
import { countedProximal, RUNAWAY, Splitting } from "./splitting.ts";

export const hardThresholding = defineMethod({
  ...shared,
  id: "hard-thresholding",
  name: "Hard thresholding",
  idea: "Takes a gradient step, and keeps only its largest entries or singular values.",
  needs: needing(projectable),
  params: { step: stepParam("1/L", "The multiple of the gradient that is taken."), L: curvatureParams.L },
  phases: {
    descend: { line: "$t = x - \\gamma \\nabla f(x)$", words: "Step downhill, as if there were no set." },
    project: { line: "$x = P(t)$", words: "Go to the nearest point of the set." },
  },
  metrics: SCORES,
  stop: { iterations: 10_000, tolerance: 1e-8 },
  residual: "the length of the last move",
  covered: (_, { L }) => ({ step: [0, 1 / L] }),
  coverage: "never goes uphill",
  *iterate(run, { step }) {
    const { x, objective } = run;
    const project = projectionOf(run.problem);
    const [from, t, gradient] = [x.slice(), x.slice(), zeros(x.length)];
    const descended = phase("descend", () => ({
      marks: [arrow(from, t, { tone: "gradient" })],
      details: exteriorOf(run, t),
    }));
    const projected = iteration("project", () => ({
      marks: [path([t, x], { tone: "muted", dashed: true })],
      details: exteriorOf(run, t),
    }));
    run.metrics = () => scoresOf(run);
    project(x);
    yield started(() => ({ details: exteriorOf(run, t) }));
    while (true) {
      objective.gradient(from, gradient);
      combine(t, 1, from, -step, gradient);
      if (!t.every(Number.isFinite)) return { status: "diverged", message: "the gradient step is not finite" };
      if (run.watched) yield descended;
      x.set(t);
      project(x);
      run.residual = distance(x, from);
      yield projected;
      from.set(x);
    }
  },
});

export const projectionAdmm = defineMethod({
  ...shared,
  id: "projection-admm",
  name: "Projection ADMM",
  idea: "Alternates a proximal step with a projection, as if the set were convex.",
  needs: needing(projectable),
  params: { step: stepParam("1/L", "The step of the proximal map."), L: curvatureParams.L },
  phases: {
    ...PHASES,
    reflect: { line: "$t = 2x - z$", words: "Go as far again." },
    blend: { line: "$y = u$", words: "Go all the way to the set: there is no penalty to soften it." },
  },
  metrics: { residual: "The distance from x to y.", ...SCORES },
  stop: { iterations: 1000, tolerance: 1e-4 },
  residual: "the distance from x to y",
  *iterate(run, { step }) {
    const prox = countedProximal(run, step);
    if (typeof prox !== "function") return prox;
    const splitting = new Splitting(run, prox, run.x, step, 0);
    const updated = iteration("update", () => sceneOf(run, splitting, "update"));
    run.metrics = () => ({ residual: splitting.residual, ...scoresOf(run) });
    run.x.set(splitting.u);
    yield started(() => sceneOf(run, splitting));
    while (true) {
      if (run.watched) yield* shownPass(run, splitting);
      else splitting.pass();
      if (!Number.isFinite(splitting.residual)) return RUNAWAY;
      run.x.set(splitting.u);
      run.residual = splitting.residual;
      yield updated;
    }
  },
});
