/** Algorithms 1 and 2 of Sun and Tran-Dinh, and the Newton step in a box that they compare with. */
import { oddOrder, orderMisfit, orderOf, orderParams } from "../../concordance/order.ts";
import { counted } from "../../numerals.ts";
import { choiceParam, numberParam, type Values } from "../../params.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { hasL1 } from "../../problems/split.ts";
import { defineMethod, type Method } from "../method.ts";
import { continuous, type Need, noConstraints } from "../needs.ts";
import type { Run } from "../run.ts";
import { iteration, phase, type Steps, started } from "../step.ts";
import { alike, measurer, newtonStopRule, partsOf, proximal, SOURCE, type StopRule, stationarity } from "./family.ts";
import { bfgsModel, exactModel, limitedModel } from "./models.ts";
import { calculusOf, fullStepRegion, newtonScenes } from "./scenes.ts";
import { NewtonState, type Setting, STEP_RULES } from "./state.ts";

/** Up to the first size a matrix is the default, and above the second it is refused. */
const DENSE = { usual: 300, most: 4000 };

const innerTolerance = numberParam({
  label: "Inner tolerance",
  help: "The solver of the model stops when its step is this share of its first.",
  above: 0,
  default: 1e-6,
  advanced: true,
});

const params = {
  step: choiceParam({
    label: "Step",
    help: "How much of the Newton direction is taken. All but the full step and Armijo's need the constant M.",
    words: STEP_RULES,
    default: "damped",
  }),
  hessian: choiceParam({
    label: "Hessian",
    help: "The true one, or an estimate from the changes in the gradient.",
    words: { exact: "Exact", bfgs: "BFGS", lbfgs: "L-BFGS" },
    default: "exact",
  }),
  ...orderParams,
  memory: numberParam({
    label: "Memory",
    help: "How many changes L-BFGS keeps.",
    whole: true,
    least: 1,
    most: 1000,
    default: 5,
    range: [1, 30],
    advanced: true,
  }),
  stopRule: newtonStopRule,
  switchAt: numberParam({
    label: "Switch at",
    help: "Once the damped step is this long, the rule that switches takes the full one.",
    least: 0,
    most: 1,
    default: 0.9,
    range: [0, 1],
    advanced: true,
  }),
  sufficientDecrease: numberParam({
    label: "Sufficient decrease",
    help: "The share of the promised fall that Armijo's test asks for.",
    least: 0,
    below: 1,
    default: 1e-6,
    advanced: true,
  }),
  solver: choiceParam({
    label: "Solver",
    help: `Whether the Hessian is formed and factored, which is the default up to ${DENSE.usual} variables, or only multiplied by.`,
    words: { direct: "Direct", "conjugate-gradient": "Conjugate gradients" },
    advanced: true,
  }),
  innerTolerance,
};

const described = {
  source: SOURCE,
  phases: {
    model: {
      line: "Form $\\nabla f(x_k)$ and the Hessian $B$",
      words: "They make a quadratic model. Within the dashed region, $(M, \\nu)$ limits how wrong it can be.",
    },
    direction: {
      line: "Let $p$ lead to the model's minimum",
      words: "The decrement $\\lambda = \\sqrt{p^\\top B p}$ measures the fall that the model promises.",
    },
    step: {
      line: "Choose the step $\\tau \\le 1$",
      words: "The damped step is the lowest point of a curve that $f$ cannot rise above.",
    },
    move: {
      line: "Move $x_{k+1} = x_k + \\tau p$",
      words: "Near the minimum the step tends to 1, and the digits double.",
    },
  },
  metrics: {
    M: "the constant that it went by",
    nu: "the order that it went by",
    decrement: "the Newton decrement at x",
    gradientNorm: "the gradient's length at x, or with a set or an l1 term that of a proximal gradient step",
    lastStep: "the last move's step",
    fullSteps: "the steps of length 1",
    lineSearchTrials: "the values that Armijo's test took",
  },
  series: { step: "the step", decrement: "the Newton decrement", ratio: "the decrement over the one before" },
};

function* newtonLoop(run: Run, setting: Setting, stopRule: StopRule): Steps<keyof typeof described.phases> {
  const state = new NewtonState(run, setting);
  const { order, split } = setting;
  const steepness = (): number => stationarity(split, run.x, state.gradient);
  const measure = measurer(stopRule, steepness, () => state.decrement);
  const scenes = newtonScenes(state);
  run.metrics = () => ({
    M: order?.M,
    nu: order?.nu,
    decrement: state.decrement,
    gradientNorm: Number.isFinite(state.value) ? steepness() : NaN,
    lastStep: state.step,
    fullSteps: state.fullSteps,
    lineSearchTrials: state.trials,
  });
  run.details = () => ({ calculus: order && calculusOf(state, order), fullStepRegion: fullStepRegion(state) });
  run.series.step = () => state.step;
  run.series.decrement = () => state.decrement;
  let before = NaN;
  run.series.ratio = () => state.decrement / before;
  const fault = yield* state.look();
  if (fault)
    return fault.status === "failed" ? fault : { status: "failed", message: `At the start, ${fault.message}.` };
  [run.value, run.residual] = [state.value, measure(run.x)];
  yield started();
  while (true) {
    if (run.watched) yield* [phase("model", scenes.model), phase("direction", scenes.direction)];
    const stuck = state.choose();
    if (stuck) return stuck;
    if (run.watched) yield phase("step", scenes.step);
    before = state.decrement;
    state.take();
    [run.value, run.residual] = [undefined, Infinity];
    const lost = yield* state.look();
    [run.value, run.residual] = [state.value, lost ? NaN : measure(run.x)];
    if (!lost || !Number.isFinite(state.value)) yield iteration("move", scenes.move);
    if (lost) return lost;
  }
}

function iterate(run: Run, values: Values<typeof params>): ReturnType<typeof newtonLoop> {
  const split = partsOf(run.problem);
  const size = run.x.length;
  const found = orderOf(split.smooth, values);
  const order = typeof found === "string" ? undefined : found;
  const odd = order && oddOrder(order);
  if (odd) run.warn(odd);
  const models = {
    exact: () => exactModel(split.smooth, size, values.solver === "direct"),
    bfgs: () => bfgsModel(size),
    lbfgs: () => limitedModel(values.memory),
  };
  const exact = values.hessian === "exact";
  return newtonLoop(
    run,
    { ...values, split, order, exact, prox: split.prox, model: models[values.hessian]() },
    values.stopRule,
  );
}

const smoothAndFree: Need<MinimizeProblem> = {
  name: "no set and no l1 term",
  lack: (problem) =>
    problem.set || hasL1(problem) ? "cannot handle a set or an l1 term; Proximal Newton can" : undefined,
};
const unconstrained = { ...alike, needs: [continuous, noConstraints, smoothAndFree] };

function newtonType(own: Pick<Method, "id" | "name" | "idea"> & (typeof unconstrained | typeof proximal)): Method {
  return defineMethod({
    ...own,
    ...described,
    params,
    defaults: ({ dimension }) => ({ solver: dimension <= DENSE.usual ? "direct" : "conjugate-gradient" }),
    misfit(problem, { step, hessian = "exact", solver, M, nu }) {
      if (problem.dimension > DENSE.most && (hessian === "bfgs" || (hessian === "exact" && solver === "direct")))
        return `cannot keep a matrix for more than ${counted(DENSE.most, "variable")}; choose L-BFGS, or conjugate gradients`;
      return step === "full" || step === "armijo" ? undefined : orderMisfit(partsOf(problem).smooth, { M, nu });
    },
    iterate,
  });
}

export const newton = newtonType({
  ...unconstrained,
  id: "newton",
  name: "Newton",
  idea: "Head for the minimum of the quadratic model, by a step that the third derivative makes safe.",
});

export const proximalNewton = newtonType({
  ...proximal,
  id: "proximal-newton",
  name: "Proximal Newton",
  idea: "Newton's method that keeps a set or an l1 term in its model exactly.",
});

export const boxNewton = defineMethod({
  ...unconstrained,
  ...described,
  source: undefined,
  id: "box-newton",
  name: "Newton in a box",
  idea: "Go to the lowest point of the quadratic model within a small box about x.",
  params: {
    radius: numberParam({
      label: "Radius",
      help: "The most that any entry may change in a step. For matrix balancing, 0.5 is sure to descend.",
      above: 0,
      default: 0.5,
      range: [0.05, 10],
      scale: "log",
    }),
    stopRule: newtonStopRule,
    innerTolerance,
  },
  iterate(run, values) {
    const { x } = run;
    const split = partsOf(run.problem);
    function prox(point: Float64Array): void {
      for (let i = 0; i < x.length; i++)
        point[i] = Math.min(Math.max(point[i], x[i] - values.radius), x[i] + values.radius);
    }
    const model = exactModel(split.smooth, x.length, x.length <= DENSE.usual);
    return newtonLoop(
      run,
      { ...values, split, model, prox, exact: true, order: undefined, step: "full" },
      values.stopRule,
    );
  },
});
