/** Algorithm 2 of Carderera, Diakonikolas and Pokutta, for an optimum inside the set. */
import { combine, distance, largestSize, zeros } from "../../linalg/vector.ts";
import type { FeasibleSet } from "../../sets/set.ts";
import { curvatureParams } from "../curvature-params.ts";
import { GAP_METRICS, lookAtStart, setOf } from "../frank-wolfe/loop.ts";
import { smoothOf } from "../frank-wolfe/segment.ts";
import { defineMethod } from "../method.ts";
import { path, point } from "../scene.ts";
import { iteration, phase, started } from "../step.ts";
import { boundSinceRestart, interiorBound, minimiserOf } from "./bounds.ts";
import { accelerated, bestOf, gaugeOn, notStronglyConvex, RACE_METRICS, RACE_SERIES, report } from "./family.ts";
import { baseMark, proposalMark, verdictOn } from "./scenes.ts";

/** Relative to a point. A membership test that projects is only this exact. */
const INSIDE = 1e-14;

const FLAT =
  "This set has no interior, so accelerated steps leave it and the method restarts. The method locally-accelerated-cg suits such a set.";

function isFlat({ bounds: { lower, upper }, flatten }: FeasibleSet): boolean {
  const direction = lower.map((_, i) => 2 + Math.sin(1 + i * i));
  const flattened = direction.slice();
  flatten?.(flattened);
  return distance(direction, flattened) > 1e-9 || lower.some((low, i) => low === upper[i]);
}

export const locallyAcceleratedInterior = defineMethod({
  ...accelerated,
  id: "locally-accelerated-interior",
  name: "Accelerated inside",
  idea: "Race Frank-Wolfe against an accelerated method that ignores the set, and restart that one whenever it leaves.",
  params: curvatureParams,
  phases: {
    base: {
      line: "Let $u$ be the short Frank-Wolfe step from $x_k$",
      words: "This step is slow, but it stays in the set.",
    },
    accelerate: {
      line: "Move $w$ towards $y - \\nabla f(y)/\\mu$, and let $\\hat x = (1 - \\theta)\\,x_k + \\theta w$",
      words: "Nesterov's step, with $\\theta = \\sqrt{\\mu/L}$ and no thought of the set.",
    },
    select: {
      line: "Keep the lower of $\\hat x$ and $u$; but if $\\hat x$ is outside, restart from $u$",
      words: "Near an optimum that is inside, the restarts cease.",
    },
  },
  metrics: { ...GAP_METRICS, ...RACE_METRICS },
  series: RACE_SERIES,
  bound: (problem, _, scope) => interiorBound(problem, scope),
  *iterate(run) {
    const { x, scope, series } = run;
    const { L, mu } = scope;
    if (!(mu > 0)) return notStronglyConvex();
    const [set, smooth, theta] = [setOf(run.problem), smoothOf(run), Math.sqrt(mu / L)];
    if (isFlat(set)) run.warn(FLAT);
    const stepper = gaugeOn(run, smooth);
    const { segment } = stepper;
    const [u, y, gradient, proposal] = [0, 0, 0, 0].map(() => zeros(x.length));
    const [w, origin] = [x.slice(), x.slice()];
    let [restarts, wins, winner, steps] = [0, 0, NaN, 0];

    const selected = iteration("select", () => ({
      marks: [baseMark(u), proposalMark(proposal)],
      numbers: { "x_{k+1}": x, "f(x_{k+1})": segment.value, "\\text{gap}": stepper.gap },
      words: steps === 0 ? "The accelerated point is of no use, so its sequence restarts from $u$." : verdictOn(winner),
    }));
    run.metrics = () => ({ gap: stepper.gap, bestGap: stepper.bestGap, restarts, acceleratedSteps: wins });
    Object.assign(series, { winner: () => winner, restarts: () => restarts, theta: () => theta });
    const minimiser = scope.known ? minimiserOf(run.problem) : undefined;
    // The proof takes the gradient at x* to be 0, which it is only inside.
    if (minimiser) run.problem.objective.gradient(minimiser, gradient);
    if (minimiser && largestSize(gradient) <= 1e-9 * L)
      series.localBound = () => boundSinceRestart({ L, mu, theta }, distance(origin, minimiser), steps);

    const fault = lookAtStart(stepper);
    if (fault) return fault;
    report(run, stepper);
    yield started();
    while (true) {
      stepper.aim();
      stepper.choose(run.k);
      segment.pointAt(stepper.step, u);
      if (run.watched) {
        const line = path([x, stepper.vertex], { dashed: true, tone: "muted" });
        yield phase("base", () => ({ marks: [line, baseMark(u)], numbers: { v_k: stepper.vertex, u } }));
      }

      const defined = Number.isFinite(
        smooth.gradient(combine(y, 1 / (1 + theta), x, theta / (1 + theta), w), gradient),
      );
      for (let i = 0; i < w.length; i++) w[i] = (1 - theta) * w[i] + theta * (y[i] - gradient[i] / mu);
      combine(proposal, 1 - theta, x, theta, w);
      if (run.watched) {
        const marks = [path([x, w], { dashed: true, tone: "muted" }), point(w, { label: "w", tone: "ink" })];
        yield phase("accelerate", () => ({
          marks: [...marks, proposalMark(proposal)],
          numbers: { y_k: y, w_k: w, "\\hat x": proposal },
        }));
      }

      if (defined && proposal.every(Number.isFinite) && set.violation(proposal) <= INSIDE * largestSize(proposal)) {
        winner = bestOf(smooth.value(segment.confine(proposal)), smooth.value(u));
        steps++;
      } else {
        [winner, steps] = [1, 0];
        restarts++;
        w.set(u);
        origin.set(u);
      }
      if (winner === 0) wins++;
      x.set(winner === 0 ? proposal : u);
      const lost = stepper.look();
      report(run, stepper);
      if (lost) return lost;
      yield selected;
    }
  },
});
