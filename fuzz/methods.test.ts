import { expect, test } from "vitest";
import { presets } from "#catalogue";
import { prepare } from "../core/experiment/prepare.ts";
import { whenLoaded } from "../core/loading.ts";
import { algorithmTypes } from "../core/methods/algorithms.ts";
import { methods } from "../core/methods/index.ts";
import type { Param, Params } from "../core/params.ts";
import { CLASS_NAMES } from "../core/problems/function-classes.ts";
import { FIELDS } from "../core/problems/index.ts";
import { gallery } from "../gallery/index.ts";
import { BRIEF, runAsPage, runPlainly } from "./outcome.testing.ts";
import { CLASSES, PROBLEMS, QUESTIONS } from "./problems.testing.ts";
import { LONG, Trials } from "./trial.testing.ts";

const DATA = [[], [0], [0, 0], [1e300, -1e300], [[0]], [[1e300]], [[]], {}];

/** The ends of its domain, or where it has none, the ends of the numbers. */
function extremesOf({ control }: Param): unknown[] {
  if (control.type === "flag") return [true, false];
  if (control.type === "choice") return Object.keys(control.words);
  if (control.type === "data") return DATA;
  const { above, least, below, most, whole, words = {}, varies } = control;
  const nudge = (end: number) => (whole ? 1 : Math.max(1e-300, Math.abs(end) * Number.EPSILON));
  const huge = whole ? 1e15 : 1e300;
  const low = least ?? (above === undefined ? -huge : above + nudge(above));
  const high = most ?? (below === undefined ? huge : below - nudge(below));
  const inner = (whole ? [0, 1e6] : [0, 1e-300]).filter((value) => low < value && value < high);
  // A count that is large and yet allowed takes seconds to set up.
  const numbers = [low, high, ...inner].filter((value) => LONG || !whole || value < 1e4 || value > 1e9);
  return [...numbers, ...Object.keys(words), ...(varies ? ["0.5 - k", "0.5/(1 - k)^2"] : [])];
}

const extremes = (params: Params) =>
  Object.entries(params).flatMap(([name, param]) => extremesOf(param).map((value) => ({ [name]: value })));

const run = LONG ? runAsPage : runPlainly;
const formsOf = (method) => [...(method.forms ?? [method]), ...(method.alsoAs ?? [])];
const trying = (trials: Trials, problem, spec) => {
  const experiment = { problem, runs: [spec], stop: BRIEF };
  return trials.attempt(experiment, () => run(experiment));
};

/** The form that would run, if one fits. */
const fitting = (problem, spec) =>
  whenLoaded(() => prepare({ problem, runs: [spec] }).runs[0]).then(
    ({ method, misfit, unusable }) => (misfit || unusable ? undefined : method),
    () => undefined,
  );

/** The first problem that `form` runs on: one of ours, or else one from the gallery. */
async function homeOf(method, form) {
  const asked = (form.kind === "analysis" ? QUESTIONS : PROBLEMS).map((problem) => ({
    problem,
    params: method.example,
  }));
  const shown = gallery.flatMap(({ experiment: { problem, runs } }) =>
    runs
      .filter((spec) => spec.method === method.id)
      .map(({ params }) => ({ problem: problem.horizon ? { ...problem, horizon: 1 } : problem, params })),
  );
  for (const home of form.kind === "analysis" ? [...shown, ...asked] : [...asked, ...shown])
    if ((await fitting(home.problem, { method: method.id, params: home.params })) === form) return home;
}

test("the table has every kind of problem and every class", () => {
  const kinds = [...PROBLEMS, ...QUESTIONS].map(
    ({ kind, preset }) => kind ?? presets.find(({ id }) => id === preset).kind,
  );
  expect(new Set(kinds)).toEqual(new Set(Object.keys(FIELDS)));
  expect(new Set(CLASSES.map(({ type }) => type))).toEqual(new Set(Object.keys(CLASS_NAMES)));
  return Promise.all(PROBLEMS.map((problem) => whenLoaded(() => prepare({ problem, runs: [{ method: "lbfgs" }] }))));
});

test.each(methods)("$id runs or says why not, on every problem and at its parameters' extremes", async (method) => {
  const trials = new Trials();
  const analyses = formsOf(method).some(({ kind }) => kind === "analysis");
  for (const problem of [...PROBLEMS, ...(analyses ? QUESTIONS : QUESTIONS.slice(0, 2))])
    await trying(trials, problem, { method: method.id, params: method.example });
  for (const form of formsOf(method)) {
    const home = await homeOf(method, form);
    expect.soft(home, `a problem for ${method.id} ${form.form ?? form.kind}`).toBeDefined();
    if (!home) continue;
    for (const extreme of extremes(form.params))
      await trying(trials, home.problem, { method: method.id, params: { ...home.params, ...extreme } });
    const subject = algorithmTypes().find(({ type }) => type === home.problem.algorithm?.type);
    if (form.kind !== "analysis") continue;
    const changes = [
      ...[0, 1e6, 1e15].map((horizon) => ({ horizon })),
      ...[1e-300, 1e-100, 1e100, 1e300].map((radius) => ({ radius })),
      ...extremes(subject?.params ?? {}).map((extreme) => ({ algorithm: { ...home.problem.algorithm, ...extreme } })),
    ];
    for (const change of changes)
      await trying(trials, { ...home.problem, ...change }, { method: method.id, params: home.params });
  }
  trials.conclude();
});

test.runIf(LONG)("every method runs or says why not with too many variables for a dense matrix", async () => {
  const trials = new Trials();
  const large = { kind: "minimize", objective: "sum(i, 1, n, (x[i] - 1/i)^4 + x[i]^2)", dimension: 30_000 };
  for (const set of [undefined, { type: "box", lower: -1, upper: 2 }, { type: "simplex" }])
    for (const { id, example } of methods) {
      const experiment = { problem: { ...large, set }, runs: [{ method: id, params: example }], stop: BRIEF };
      await trials.attempt(experiment, () => runPlainly(experiment));
    }
  trials.conclude();
});

test.runIf(LONG)("every preset is built or refused at its options' extremes, but for its largest sizes", async () => {
  const trials = new Trials();
  for (const { id, options, suggested, runs = [{ method: "gradient-descent" }] } of presets)
    for (const extreme of extremes(options)) {
      const [[name, value]] = Object.entries(extreme);
      // At its largest sizes a preset may take minutes to make its data, which no rule for stopping covers.
      if (options[name].control.whole && value >= 30 && value <= 1e9) continue;
      await trying(trials, { preset: id, ...suggested, ...extreme }, { ...runs[0], stop: undefined });
    }
  trials.conclude();
});
