/** The one loop of the population methods. */
import { type Vector, zeros } from "../../linalg/vector.ts";
import { numberParam } from "../../params.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { defineMethod, type Method, type PhaseDeclaration, type Source } from "../method.ts";
import { storageMisfit } from "../quasi-newton/memory.ts";
import type { Run } from "../run.ts";
import { cloud, type Mark, type Scene } from "../scene.ts";
import { busy, iteration, phase, type Steps, started } from "../step.ts";
import { COST, costOf } from "./cost.ts";
import { Explorer } from "./explorer.ts";
import { globalFamily } from "./family.ts";
import { Population, type Strategy } from "./population.ts";
import { drawStart } from "./start.ts";

export interface PopulationVariant {
  readonly id: string;
  readonly name: string;
  readonly idea: string;
  readonly source: Source;
  /** Without `propose`, every trial is taken, and a generation is a single phase. */
  readonly phases: { readonly propose?: PhaseDeclaration; readonly select: PhaseDeclaration };
  readonly usualSize: (dimension: number) => number;
  readonly leastSize: number;
  /** Whether each generation is drawn afresh from a law, so that there are no first members to evaluate. */
  readonly sampled?: boolean;
  readonly misfit?: (dimension: number) => string | undefined;
  strategy(population: Population): Strategy;
}

/** A swarm keeps the most: each member's place, velocity and best place. */
const VECTORS_A_MEMBER = 3;

/** What the scenes of one generation need, kept only while it is watched. */
interface Sighting {
  readonly members: Vector[];
  readonly marks: Mark[];
  readonly trials: Vector[];
  readonly origins: Vector[];
}

function* generations(run: Run<MinimizeProblem>, size: number, variant: PopulationVariant): Steps {
  const failure = yield* drawStart(run);
  if (failure) return failure;
  const explorer = new Explorer(run);
  const population = new Population(size, run.x, explorer.bounds, run.random);
  const { members, values } = population;
  const { lower, upper } = explorer.bounds;
  const strategy = variant.strategy(population);
  const trial = zeros(run.x.length);
  let seen: Sighting | undefined;

  const shown = (points: Vector[]): Vector[] => points.slice(0, explorer.shown);
  const own = (): Mark[] => strategy.marks?.() ?? [];
  const sceneOf = (marks: Mark[]): Scene => ({
    marks,
    numbers: { "\\text{best } x": run.x, "\\text{best } f": run.value ?? NaN, "\\text{cost}": costOf(run) },
  });
  function proposeScene({ marks, members: before, trials, origins }: Sighting): Scene {
    const parents = variant.sampled ? [] : [cloud(before)];
    return sceneOf([...marks, cloud(trials, { hollow: true, from: origins }), ...parents]);
  }
  const selected = iteration("select", () => {
    const survivors = strategy.survivors?.();
    const kept = survivors ? cloud(shown(survivors)) : cloud(shown(members), { from: seen?.members });
    return sceneOf([...own(), ...(survivors ? [cloud(shown(members), { hollow: true })] : []), kept]);
  });
  function attempt(index: number): void {
    const origin = strategy.propose(index, trial);
    // Written so that a coordinate that has overflowed lands on a wall too.
    for (let i = 0; i < trial.length; i++) trial[i] = trial[i] > lower[i] ? Math.min(trial[i], upper[i]) : lower[i];
    if (seen && index < explorer.shown) {
      seen.trials.push(trial.slice());
      seen.origins.push((origin ?? trial).slice());
    }
    strategy.judge(index, trial, explorer.value(trial));
  }

  run.metrics = () => ({ cost: costOf(run) });
  values[0] = explorer.value(members[0]);
  yield started(() => sceneOf(variant.sampled ? own() : [cloud(shown(members))]));
  for (let member = 1; member < size && !variant.sampled; member++) {
    values[member] = explorer.value(members[member]);
    if (explorer.isDue()) yield busy;
  }
  strategy.open?.();
  while (true) {
    explorer.beginIteration();
    strategy.begin?.(run.k, run.stop);
    seen = run.watched
      ? { members: shown(members).map((x) => x.slice()), marks: own(), trials: [], origins: [] }
      : undefined;
    for (let index = 0; index < (strategy.trials ?? size); index++) {
      attempt(index);
      if (explorer.isDue()) yield busy;
    }
    if (seen && variant.phases.propose) yield phase("propose", proposeScene.bind(undefined, seen));

    const message = strategy.end?.();
    yield selected;
    if (message) return { status: "limit", message };
  }
}

export function populationMethod(variant: PopulationVariant): Method {
  const { id, name, idea, source, phases, usualSize, leastSize } = variant;
  return defineMethod({
    ...globalFamily,
    id,
    name,
    idea,
    source,
    params: {
      population: numberParam({
        label: "Population",
        symbol: "N",
        help: "How many points there are in a generation.",
        whole: true,
        least: leastSize,
        most: 100_000,
        range: [leastSize, 300],
        scale: "log",
      }),
    },
    // The best point passes from one member to another, so a line through it would be nobody's path.
    phases: { ...phases, select: { ...phases.select, leaps: true } } as Method["phases"],
    metrics: { cost: COST },
    misfit: ({ dimension }, given, scope) =>
      variant.misfit?.(dimension) ??
      storageMisfit("population", given.population ?? usualSize(dimension), VECTORS_A_MEMBER * dimension, scope),
    defaults: ({ dimension }) => ({ population: usualSize(dimension) }),
    iterate: (run, { population }) => generations(run, population, variant),
  });
}
