/** Algorithms 1, 4 and 5 of Carderera, Diakonikolas and Pokutta, with Remarks 3.6 and 3.7. */
import { counted } from "../../numerals.ts";
import { choiceParam, type Given, numberParam, optional, type Scope } from "../../params.ts";
import { linearBound } from "../frank-wolfe/linear-rate.ts";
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
import { defineMethod } from "../method.ts";
import type { Run } from "../run.ts";
import { arrow, type Scene } from "../scene.ts";
import { iteration, phase, started } from "../step.ts";
import { isProved, lemmaOnHull } from "./bounds.ts";
import {
  accelerated,
  baseParams,
  notStronglyConvex,
  provedTheta,
  RACE_METRICS,
  RACE_SERIES,
  sequenceParams,
} from "./family.ts";
import { Race, type RaceValues } from "./race.ts";
import { baseMark, proposalMark, sequenceScene, verdictOn, withHull } from "./scenes.ts";

const params = {
  base: choiceParam({
    label: "Base",
    help: "The Frank-Wolfe method that finds the vertices.",
    words: { away: "Away steps", pairwise: "Pairwise steps" },
    default: "away",
  }),
  restartPeriod: optional(
    numberParam({
      label: "Restart period",
      symbol: "H",
      help: "The fewest iterations between two restarts. Only a restart lets new vertices into the hull.",
      least: 0,
      range: [0, 1000],
    }),
  ),
  ...sequenceParams,
  regularization: numberParam({
    label: "Regularisation",
    symbol: "r",
    help: "For an objective that is only convex: adds r/2 times the squared distance from the start. For an accuracy eps, take eps over the squared diameter.",
    least: 0,
    default: 0,
    advanced: true,
  }),
  ...baseParams,
};

/** Formulas, so that they follow L and mu. The guard in the logarithm is for L under 2 mu. */
function defaults(given: Given, scope: Scope): Given {
  const r = given.regularization ?? 0;
  if (!(scope.mu + params.regularization.read(r, "regularization", scope) > 0)) return {};
  const [L, mu] = r === 0 ? ["L", "mu"] : [`(L + (${r}))`, `(mu + (${r}))`];
  const theta = `sqrt(${mu}/(2*${L}))`;
  const pace = given.theta === undefined ? theta : `(${given.theta})`;
  return { theta, restartPeriod: `2*log(max(${L}/${mu} - 1, 1))/${pace}` };
}

function trace(run: Run, race: Race, { regularization, projection, theta }: RaceValues): void {
  const { series } = run;
  traceStepper(run, race.base);
  series.winner = () => race.winner;
  series.restarts = () => race.restarts;
  series.theta = () => theta;
  series.hull = () => race.hull.atoms.length;
  if (regularization === 0 && projection === "exact" && run.scope.known && isProved(race.sequence.tuning))
    series.localBound = lemmaOnHull(run.problem, race.hull, race.sequence);
}

function scenesOf({ x }: Run, race: Race, period: number) {
  const { base, sequence, hull } = race;
  const u = base.segment.x;
  const before = u.slice();
  const shown = (scene: Scene): Scene =>
    withHull(
      withWeights(base, { ...scene, marks: [...atomMarks(base), ...(scene.marks ?? [])] }),
      hull,
      race.frozen,
      x.length,
    );
  function hullWords(): string {
    if (race.waited === 0 && race.restarts > 0)
      return "A restart: $C$ takes in every atom, and the model begins again from the better point.";
    if (!race.frozen) return "No new atom has joined, so $C$ follows the active set, and can only shrink.";
    const left = counted(Math.max(1, Math.ceil(period - race.waited)), "iteration");
    return `A new atom has joined, but $C$ may not grow. It stays frozen for ${left} more.`;
  }
  const rivals = (): Scene["marks"] => [baseMark(u), proposalMark(sequence.proposal)];
  return {
    before,
    start: () => shown({}),
    base: () =>
      shown({
        marks: [arrow(before, u, { label: base.moves.kind, tone: "gradient" }), baseMark(u)],
        numbers: { u, "f(u)": base.segment.value, "\\text{atoms}": base.moves.active.atoms.length },
      }),
    accelerate: () => shown(sequenceScene(sequence, x)),
    restart: () =>
      shown({
        marks: rivals(),
        numbers: { "\\text{atoms of } C": hull.atoms.length, "\\text{waited}": race.waited, H: period },
        words: hullWords(),
      }),
    select: () =>
      shown({
        marks: rivals(),
        numbers: { "f(\\hat x)": race.proposed, "f(u)": base.segment.value, "x_{k+1}": x, "\\text{gap}": race.gap },
        words: verdictOn(race.winner),
      }),
  };
}

export const locallyAcceleratedCg = defineMethod({
  ...accelerated,
  id: "locally-accelerated-cg",
  name: "Locally accelerated",
  idea: "Race away steps against an accelerated method that keeps to the hull of the vertices found so far.",
  params,
  defaults: (_, given, scope) => defaults(given, scope),
  covered: ({ regularization: r }, { L, mu }) => ({ theta: [0, provedTheta(mu + r, L + r)] }),
  coverage: "proved by Lemma 3.2",
  phases: {
    base: {
      line: "Take one step of the base method, on its own point $u$ and atoms $S$",
      words: "The base method finds the vertices. Nothing below ever changes it.",
    },
    accelerate: {
      line: "Project the model's lowest point onto $C$, as $w$; let $\\hat x = (1 - \\theta)\\,x_k + \\theta w$",
      words: "The model is a bowl made from the gradients since the last restart.",
    },
    restart: {
      line: "If $S$ has a new atom, freeze $C$, and after $H$ steps restart with $C = \\operatorname{conv} S$",
      words: "The accelerated rate needs a hull that never grows, so growing takes a restart.",
    },
    select: {
      line: "Let $x_{k+1}$ be the lowest of $\\hat x$, $u$ and $x_k$",
      words: "So it is never behind its base.",
    },
  },
  metrics: { ...GAP_METRICS, ...ATOM_METRICS, ...RACE_METRICS, restartPeriod: "the H that was used" },
  series: { ...SERIES, ...ATOM_SERIES, ...RACE_SERIES, hull: "the atoms whose hull is C" },
  bound: (problem, values, scope) =>
    values.base === "away" && values.regularization === 0 ? linearBound(problem, values, scope) : undefined,
  *iterate(run, given) {
    const { theta, restartPeriod, regularization } = given;
    if (!(run.scope.mu + regularization > 0) || theta === undefined || restartPeriod === undefined)
      return notStronglyConvex(', or give "regularization" a value above 0');
    const values = { ...given, theta, restartPeriod };
    const race = new Race(run, values);
    const { base } = race;
    const scenes = scenesOf(run, race, restartPeriod);
    const selected = iteration("select", scenes.select);
    run.metrics = () => ({
      gap: race.gap,
      bestGap: race.bestGap,
      ...atomMetricsOf(base.moves),
      restarts: race.restarts,
      acceleratedSteps: race.wins,
      restartPeriod,
    });
    const fault = lookAtStart(base);
    if (fault) return fault;
    race.begin();
    trace(run, race, values);
    yield started(scenes.start);
    while (true) {
      if (run.watched) scenes.before.set(base.segment.x);
      const stuck = base.advance(run.k);
      if (stuck) return stuck;
      if (run.watched) yield phase("base", scenes.base);
      race.accelerate();
      if (run.watched) yield phase("accelerate", scenes.accelerate);
      race.updateHull();
      if (run.watched) yield phase("restart", scenes.restart);
      const lost = race.select();
      if (lost) return lost;
      yield selected;
    }
  },
});
