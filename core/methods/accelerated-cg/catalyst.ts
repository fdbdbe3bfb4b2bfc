/** Away steps inside Catalyst. Carderera, Diakonikolas and Pokutta compare with it but give no settings; these are its authors'. */
import { combine } from "../../linalg/vector.ts";
import { numberParam, optional } from "../../params.ts";
import {
  ATOM_METRICS,
  ATOM_SERIES,
  atomMetricsOf,
  GAP_METRICS,
  lookAtStart,
  SERIES,
  traceStepper,
} from "../frank-wolfe/loop.ts";
import { atomMarks, withWeights } from "../frank-wolfe/scenes.ts";
import { smoothOf } from "../frank-wolfe/segment.ts";
import { defineMethod } from "../method.ts";
import { point, type Scene } from "../scene.ts";
import { iteration, phase, started } from "../step.ts";
import { anchored, remembering } from "./anchored.ts";
import { accelerated, baseParams, gaugeOn, notStronglyConvex, report } from "./family.ts";
import { baseOn } from "./race.ts";

export const catalystFrankWolfe = defineMethod({
  ...accelerated,
  id: "catalyst-frank-wolfe",
  name: "Catalyst",
  idea: "Use away steps on a string of better conditioned problems, whose centres move with momentum.",
  source: { authors: "Lin, Mairal, Harchaoui", title: "A Universal Catalyst for First-Order Optimization" },
  params: {
    proximalWeight: optional(
      numberParam({
        label: "Proximal weight",
        symbol: "\\kappa",
        help: "How strongly each stage is pulled to its centre. With 0 this is the away method.",
        least: 0,
        range: [0, "2*L"],
      }),
    ),
    ...baseParams,
  },
  defaults: (_, __, { mu }) => (mu > 0 ? { proximalWeight: "max(L - 2*mu, 0)" } : {}),
  phases: {
    base: {
      line: "Take one step of the away method on $F(x) = f(x) + \\frac{\\kappa}{2}\\lVert x - y \\rVert^2$",
      words: "The added bowl about $y$ makes $F$ rounder than $f$.",
    },
    stage: {
      line: "If the gap of $F$ is at most $\\varepsilon$, move $y$ past $x$ and shrink $\\varepsilon$",
      words: "Each stage must be solved more exactly than the last, and that is where the gain goes.",
    },
  },
  metrics: { ...GAP_METRICS, ...ATOM_METRICS, stages: "the stages that were completed" },
  series: { ...SERIES, ...ATOM_SERIES, stages: "the stages so far" },
  *iterate(run, values) {
    const [{ x }, { mu }, kappa] = [run, run.scope, values.proximalWeight];
    if (!(mu > 0) || kappa === undefined) return notStronglyConvex();
    const q = Math.sqrt(mu / (mu + kappa));
    const [momentum, shrink] = [(1 - q) / (1 + q), 1 - 0.9 * q];
    const [centre, old] = [x.slice(), x.slice()];
    const smooth = remembering(smoothOf(run), x.length);
    const [gauge, base] = [gaugeOn(run, smooth), baseOn(run, anchored(smooth, kappa, centre), kappa, values, x)];
    const fault = lookAtStart(gauge) ?? base.look();
    if (fault) return fault;
    let [stages, accuracy] = [0, (2 / 9) * gauge.gap * shrink];

    const scene = (): Scene =>
      withWeights(base, {
        marks: [...atomMarks(base), point(centre, { label: "y", tone: "ink", hollow: true })],
        numbers: { x, y: centre, "\\text{gap of } F": base.gap, "\\varepsilon": accuracy, "\\text{stages}": stages },
      });
    const staged = iteration("stage", scene);
    run.metrics = () => ({ gap: gauge.gap, bestGap: gauge.bestGap, ...atomMetricsOf(base.moves), stages });
    traceStepper(run, base);
    run.series.stages = () => stages;
    report(run, gauge);
    yield started(scene);
    while (true) {
      const stuck = base.advance(run.k);
      const lost = gauge.look() ?? stuck;
      report(run, gauge);
      if (lost) return lost;
      if (run.watched) yield phase("base", scene);
      if (base.gap <= accuracy) {
        combine(centre, 1 + momentum, x, -momentum, old);
        old.set(x);
        accuracy *= shrink;
        stages++;
        base.look();
      }
      yield staged;
    }
  },
});
