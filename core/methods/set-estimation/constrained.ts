/** Frank-Wolfe on the class `constrained`: its worst case, and the steps that make that least. */
import { gramExtent } from "../../analysis/estimation/gram.ts";
import { Bracket } from "../../analysis/sets/bracket.ts";
import { proveBound } from "../../analysis/sets/elastic.ts";
import {
  bracketFrankWolfe,
  type FrankWolfeQuestion,
  isPlain,
  isUnbounded,
  plainModel,
} from "../../analysis/sets/frank-wolfe.ts";
import type { Weights } from "../../analysis/sets/frank-wolfe-model.ts";
import type { FrankWolfeRun } from "../../analysis/sets/frank-wolfe-replay.ts";
import { designWeights, weightsOfSteps } from "../../analysis/sets/frank-wolfe-steps.ts";
import type { Vector } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import { numberParam } from "../../params.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import type { ClassSpec } from "../../problems/function-classes.ts";
import { type SetClass, widestOf } from "../../problems/set-classes.ts";
import { ExperimentError } from "../../refusal.ts";
import type { Algorithm } from "../algorithm.ts";
import { refuseExcess, requireHorizon } from "../estimation/analysis.ts";
import { defineMethod } from "../method.ts";
import type { Run } from "../run.ts";
import { busy, iteration, started } from "../step.ts";
import { drawFrankWolfe } from "./drawings.ts";
import {
  asksOf,
  bracketFamily,
  effortOf,
  effortParams,
  narrow,
  report,
  runBracket,
  type Telling,
  unseen,
  usualNodes,
  whenOf,
} from "./family.ts";
import { rowsWithin, type StepRule, stepsOf } from "./steps.ts";

const isTable = (algorithm: Algorithm | undefined): boolean => algorithm?.type === "generalized-frank-wolfe";

const weightsOf = ({ horizon }: AnalysisProblem, algorithm: Algorithm): Weights =>
  isTable(algorithm)
    ? rowsWithin(algorithm.values.vertexWeights as number[][], horizon, "vertexWeights")
    : weightsOfSteps(stepsOf(algorithm.values.step as StepRule, horizon, 1));

function usualWeights({ horizon }: AnalysisProblem, algorithm: Algorithm | undefined): Weights {
  const count = requireHorizon(horizon ?? (algorithm?.values.vertexWeights as Weights | undefined)?.length);
  if (count === 0) throw new ExperimentError("problem.horizon", "there are no steps to choose; ask about 1 or more");
  return weightsOfSteps(stepsOf((k) => 2 / (k + 2), count));
}

/** Relative. Sizes this near are the same, and make the set a ball. */
const SAME = 1e-12;
/** The conditions divide by L - mu, and past this ratio the solver gives no certificate. */
const CLOSEST = 0.999;

function questionOf(problem: AnalysisProblem, weights: Weights): FrankWolfeQuestion {
  const set = problem.terms.C as SetClass;
  const { optimum = "anywhere", depth: given = 0 } = problem.classSpec as Extract<ClassSpec, { type: "constrained" }>;
  if (given > 0 && optimum !== "inside")
    throw new ExperimentError(
      "problem.class.depth",
      'only a minimiser inside the set has a depth; set optimum to "inside"',
    );
  const diameter = widestOf(set, given, "problem.class");
  if (diameter === Infinity)
    throw new ExperimentError(
      "problem.class.set.diameter",
      "Frank-Wolfe needs a bounded set; give a diameter, such as 1",
    );
  const { L, mu } = problem.class;
  if (mu > CLOSEST * L)
    throw new ExperimentError(
      "problem.class.objective.mu",
      `may be at most ${CLOSEST} L on a set, which is ${numeral(CLOSEST * L)}`,
    );
  const [r, depth] = [1 / (set.smoothness * diameter), given / diameter];
  const shape =
    Math.max(r, depth) >= 0.5 - SAME
      ? { r: 0.5, gamma: Infinity, width: 0 }
      : { r, gamma: 1 / (1 / (set.strongConvexity * diameter) - r), width: 1 - 2 * r };
  const question = { ...shape, weights, iterate: problem.iterate, q: mu / L, optimum, depth };
  const count = weights.length + 2;
  refuseExcess(
    "problem.horizon",
    weights.length,
    gramExtent((isPlain(question) ? 2 : 3) * count, 6 * count ** 2, 4 * count),
  );
  return question;
}

function instanceOf({ objective, cores, iterates, setting }: FrankWolfeRun, L: number, diameter: number) {
  const times = (unit: number) => (x: Vector | number[]) => Array.from(x, (entry) => unit * entry);
  const long = times(diameter);
  const shared = {
    objective: {
      ...objective,
      points: objective.points.map(long),
      gradients: objective.gradients.map(times(L * diameter)),
      values: times(L * diameter ** 2)(objective.values),
      L,
      mu: L * setting.q,
    },
    start: long(iterates[0]),
  };
  const centres = cores.map(({ centre }) => long(centre));
  if (isPlain(setting))
    return { worstCase: { kind: "minimize", ...shared, set: { type: "polytope", vertices: centres } } };
  const rounding = diameter * setting.r;
  if (setting.gamma === Infinity)
    return {
      worstCase: { kind: "minimize", ...shared, set: { type: "lp-ball", p: 2, radius: rounding, center: centres[0] } },
    };
  return { instance: { ...shared, centres, radii: long(cores.map(({ radius }) => radius)), rounding } };
}

function tellingOf(
  run: Run<AnalysisProblem>,
  steps: number,
  more: () => Record<string, unknown>,
): Telling<FrankWolfeRun> {
  const { L } = run.problem.class;
  const diameter = widestOf(run.problem.terms.C as SetClass, 0, "problem.class");
  if (run.problem.class.M !== undefined)
    run.warn("The bound M on the gradients is not used, so the instance may break it.");
  return {
    unit: L * diameter ** 2,
    measure: `${whenOf(run.problem.iterate, steps)}, f - f*`,
    relaxation:
      "Minus each gradient is $u_i = s_i n_i$, with $n_i$ a unit normal of the set. For $s_i$ in $[a_i, b_i]$ this is relaxed to conditions such as $\\langle u_i - a_i n_i, u_i - b_i n_i\\rangle \\le 0$, which are linear in the inner products. The first program uses no normals, and covers every convex set.",
    metrics: (witness) => ({ ...more(), ...(witness && instanceOf(witness, L, diameter)) }),
    draw: (witness) => drawFrankWolfe(witness, diameter),
  };
}

const shared = {
  ...bracketFamily,
  reads: ["class", "algorithm", "horizon", "iterate"],
  metrics: {
    ...bracketFamily.metrics,
    model: "the worst value found under the necessary conditions, which a strongly convex set may not attain",
    instance: "the worst instance otherwise: its set is the strongly convex hull of these balls, grown by `rounding`",
  },
  answers: (problem: AnalysisProblem) => asksOf(problem, "constrained"),
  misfit({ measure }: AnalysisProblem, _: unknown, __: unknown, algorithm: Algorithm | undefined) {
    if (algorithm?.type !== "frank-wolfe" && !isTable(algorithm))
      return "needs Frank-Wolfe or a table of vertex weights as the algorithm, for a function on a set";
    return measure === "function-gap" ? undefined : "can only measure f - f* on a set";
  },
} as const;

export const frankWolfeWorstCase = defineMethod({
  ...shared,
  form: "on a set",
  idea: "Bracket the worst case of Frank-Wolfe over all functions and sets of the class.",
  defaults: (problem, _, __, algorithm) =>
    usualNodes(questionOf(problem, weightsOf(problem, algorithm as Algorithm)).weights.length),
  *iterate(run, values) {
    const question = questionOf(run.problem, weightsOf(run.problem, run.algorithm as Algorithm));
    if (isUnbounded(question)) {
      yield started();
      const message =
        "There is no bound: every measured iterate keeps weight on the start, and the slope there can be as steep as one likes. Take a first step of 1.";
      return { status: "uncertified", message };
    }
    const bracket = new Bracket<FrankWolfeRun>();
    const telling: Telling<FrankWolfeRun> = tellingOf(run, question.weights.length, () => ({
      model: telling.unit * (bracket.model ?? 0),
    }));
    return yield* runBracket(run, bracket, bracketFrankWolfe(question, bracket, effortOf(run, values)), telling);
  },
});

export const frankWolfeDesign = defineMethod({
  ...shared,
  id: "optimal-steps",
  name: "Optimal steps",
  form: "for Frank-Wolfe",
  idea: "Improve the steps 2/(k+2) until no small change lowers their worst case, and then bracket that.",
  params: {
    ...effortParams,
    designSolves: numberParam({
      label: "Tables",
      help: "The most tables of steps to try.",
      whole: true,
      least: 1,
      default: 150,
      advanced: true,
    }),
  },
  metrics: {
    ...shared.metrics,
    vertexWeights: "the best table found, as `generalized-frank-wolfe` takes it",
    steps: "its steps, for plain Frank-Wolfe",
  },
  phases: {
    design: {
      line: "Change the steps so that the bound falls",
      words: "The multipliers of the proof say how the bound depends on each step.",
      beats: 0.2,
    },
    ...bracketFamily.phases,
  },
  defaults: (problem, _, __, algorithm) =>
    usualNodes(questionOf(problem, usualWeights(problem, algorithm)).weights.length),
  *iterate(run, values) {
    const question = questionOf(run.problem, usualWeights(run.problem, run.algorithm));
    let { weights } = question;
    const bracket = new Bracket<FrankWolfeRun>();
    const telling = tellingOf(run, weights.length, () => ({
      vertexWeights: weights,
      steps: isTable(run.algorithm) ? undefined : weights.map((row) => row.at(-1)),
    }));
    report(run, bracket, telling);
    const { details } = run;
    run.details = () => ({ ...details(), stepTable: weights.map((row) => [...row]) });
    yield started();
    const designed = iteration("design", () => ({ numbers: { "\\text{proved}": telling.unit * bracket.upper } }));
    let best = weights;
    const design = designWeights(question, isTable(run.algorithm), values.designSolves, (better) => {
      best = better;
    });
    for (const _ of design) {
      if (best !== weights) {
        // A table is taken up only together with its bound, so a search that is stopped gives a true pair.
        const proved = yield* unseen(proveBound(plainModel({ ...question, weights: best })));
        [weights, bracket.upper] = [best, proved?.bound ?? Infinity];
        bracket.certificates.splice(
          0,
          Infinity,
          ...(proved ? [{ bound: proved.bound, multipliers: proved.multipliers }] : []),
        );
        yield designed;
      } else yield busy;
    }
    const ending = yield* narrow(
      run,
      bracket,
      bracketFrankWolfe({ ...question, weights }, bracket, effortOf(run, values)),
      telling,
    );
    const caveat = `These steps come from a local search, so others may do better than ${numeral(run.value, 4)}.`;
    return { ...ending, message: `${ending.message} ${caveat}` };
  },
});
