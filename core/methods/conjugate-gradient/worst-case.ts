/** The worst case of conjugate gradients. Their coefficients depend on the function, so there is a search over those too. */
import { coverOf, gapProof } from "../../analysis/conjugate-gradient/account.ts";
import { closedForm, stepRate } from "../../analysis/conjugate-gradient/guarantees.ts";
import { counted, numeral } from "../../numerals.ts";
import { numberParam } from "../../params.ts";
import { SOLVE_BEATS } from "../estimation/analysis.ts";
import { defineMethod } from "../method.ts";
import { busy, type Ending, iteration, move, started } from "../step.ts";
import { Hunt } from "./hunt.ts";
import { conjugateAnalysis, isConjugate, lackOfClass, settingOf } from "./question.ts";

const MOST_STEPS = 4;
/** Relative. Only a fault could put a real run this far above a checked bound. */
const CONTRADICTION = 1e-6;

function endingOf(hunt: Hunt, closed: boolean, steps: number, unit: number, mostNodes: number): Ending {
  const [lower, upper, value] = [hunt.lower, hunt.upper, hunt.value].map((share) => numeral(unit * share, 6));
  const after = `After ${counted(steps, "step")}`;
  if (hunt.lower > (1 + CONTRADICTION) * hunt.upper)
    return {
      status: "uncertified",
      message: "A real run ends above the bound, so rounding has spoilt one of the two.",
    };
  if (closed) {
    const witness = hunt.example ? ` A function of ${counted(hunt.example.dimension, "variable")} gives ${lower}.` : "";
    return {
      status: "certified",
      message: `${after}, f - f* is at most ${upper} on every function of the class.${witness}`,
    };
  }
  const spent = (hunt.search?.nodes ?? 0) >= mostNodes;
  const cure = spent ? "Allow more nodes to lower the bound." : "The solver is not accurate enough to close the gap.";
  const rest = !hunt.best
    ? "The solver stalled, so only the theorem's bound is known."
    : `The value, ${value}, is only the largest that was found of the relaxation. ${cure}`;
  return { status: "uncertified", message: `${after}, the worst f - f* lies between ${lower} and ${upper}. ${rest}` };
}

export const conjugateWorstCase = defineMethod({
  ...conjugateAnalysis,
  form: "conjugate gradients",
  idea: "Search the coefficients of conjugate gradients for a bad function, and bound the error over all of them.",
  answer: "Relaxed worst case",
  answers: isConjugate,
  reads: ["class", "algorithm", "horizon", "measure", "initial", "radius"],
  params: {
    maxNodes: numberParam({
      label: "Most nodes",
      help: "How many boxes of coefficients may be bounded. At 0 the only upper bound is the theorem's.",
      whole: true,
      least: 0,
      range: [0, 2000],
    }),
  },
  stop: { iterations: Infinity, tolerance: 1e-3 },
  residual: "the gap between the bounds",
  phases: {
    climb: {
      line: "Climb the relaxed worst case over the $\\beta_k$",
      words: "With the coefficients fixed, the worst case is a semidefinite program. Move them to make it worse.",
      beats: SOLVE_BEATS,
    },
    realise: {
      line: "Fix the step lengths too, and build the function",
      words:
        "The relaxation lets iterates leave their lines. Putting them back gives a real function, which may be a little milder.",
    },
    certify: {
      line: "Bound a box of $\\beta_k$, and halve it if that is too high",
      words: "One program bounds a whole box. A box is done with when its bound is down to the best value found.",
      beats: SOLVE_BEATS,
    },
    replay: {
      line: "Run the method on that function",
      words: "This is an ordinary run, so it owes nothing to the solver.",
      beats: 1.5,
    },
  },
  series: { lower: "the largest value of the relaxation so far", upper: "the proved bound on the worst case" },
  metrics: {
    lowerBound: "the measure when the method is run on the worst function found",
    upperBound: "the least bound that is proved",
    gap: "1 - lowerBound/upperBound",
    nodes: "the boxes that were bounded",
    closedForm: "the bound of the theorems on conjugate gradients",
    steepest: "the worst case of steepest descent",
    perStep: "the N-th root of the value, as a share of the first f - f*",
    dimension: "the number of variables of the worst function",
    worstCase: "that function and its start, as a problem to run",
    direction: "the first direction on it",
  },
  misfit(problem) {
    const { measure, initial, horizon = 1 } = problem;
    const lack = lackOfClass(problem);
    if (lack) return lack;
    if (initial !== "function-gap")
      return 'of conjugate gradients needs the start bounded in value: set initial to "function-gap"';
    if (measure !== "function-gap") return 'of conjugate gradients measures "function-gap" or "direction-ratio"';
    return horizon < 1 || horizon > MOST_STEPS
      ? `of conjugate gradients covers 1 to ${MOST_STEPS} steps, not ${horizon}`
      : undefined;
  },
  defaults: (problem) => ({ ...conjugateAnalysis.defaults(problem), maxNodes: (problem.horizon ?? 0) <= 2 ? 2000 : 0 }),
  *iterate(run, { maxNodes }) {
    const { setting, turning, L, mu } = settingOf(run);
    const { steps, q } = setting;
    const { radius } = run.problem;
    const { tolerance } = run.stop;
    const unit = radius ** 2;
    const hunt = new Hunt(setting, turning, { L, mu, length: radius / Math.sqrt(L) });
    let ending: Ending | undefined;
    run.value = NaN;
    run.persists = true;
    run.series.lower = () => unit * (hunt.value || 0);
    run.series.upper = () => unit * hunt.upper;
    run.metrics = () => ({
      lowerBound: unit * hunt.lower,
      upperBound: unit * hunt.upper,
      gap: Math.max(0, 1 - hunt.lower / hunt.upper),
      nodes: hunt.search?.nodes ?? 0,
      closedForm: unit * closedForm(setting, steps),
      steepest: unit * stepRate(q, 1) ** steps,
      perStep: hunt.value ** (1 / steps),
      dimension: hunt.example?.dimension,
      worstCase: hunt.example?.problem,
      direction: hunt.example?.direction,
    });
    run.details = () => ({
      adversary: hunt.example,
      betaCover: hunt.search?.nodes ? coverOf(setting, hunt.search) : undefined,
      proof: ending?.status === "certified" ? gapProof(setting, hunt.search, hunt.upper) : undefined,
    });
    yield started();

    const scene = () => ({
      numbers: {
        ...(hunt.best?.point.length && { "\\beta": Float64Array.from(hunt.best.point) }),
        "\\text{a real run}": unit * hunt.lower,
        "\\text{relaxation}": unit * (hunt.value || 0),
        "\\text{proved}": unit * hunt.upper,
      },
    });
    for (const name of hunt.run(maxNodes, tolerance)) {
      run.value = unit * hunt.value;
      run.residual = 1 - hunt.value / hunt.upper;
      yield name ? iteration(name, scene) : busy;
    }
    if ((hunt.best?.value ?? 0) > (1 + tolerance) * hunt.upper)
      run.warn("Here the relaxation is looser than the theorem, so the value is the theorem's bound.");
    ending = endingOf(hunt, hunt.value >= (1 - tolerance) * hunt.upper, steps, unit, maxNodes);
    for (const [k, { x, value }] of hunt.example?.path.entries() ?? [])
      yield move("replay", () => ({ numbers: { k, x_k: Float64Array.from(x), "f - f_\\star": value } }));
    return ending;
  },
});
