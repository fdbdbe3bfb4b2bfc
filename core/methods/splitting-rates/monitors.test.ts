import { expect, test } from "vitest";
import { resultsOf } from "../../experiment/experiments.testing.ts";
import { planOf, type QuestionPlan } from "../../experiment/plan.ts";
import { prepare } from "../../experiment/prepare.ts";
import { onMember, splittingQuestion, splittingRunOf } from "../../experiment/splitting-conversions.ts";
import { listOfDraws, matrixOfDraws } from "../../problems/presets/generated.ts";
import { seededRandom } from "../../random.ts";

const { normal, uniform, index } = seededRandom(11);
const SIZE = 4;

const fit = (rows: number) => ({
  type: "least-squares",
  A: matrixOfDraws(rows, SIZE, normal),
  b: listOfDraws(rows, normal),
});
const rough = () =>
  [
    { type: "l1", weight: uniform() },
    { type: "indicator", set: { type: "box", lower: -0.3, upper: 0.2 } },
    { type: "indicator", set: { type: "lp-ball", p: 2, radius: 0.4 } },
  ][index(3)];
const composite = (terms: object) => ({ kind: "composite", ...terms, start: listOfDraws(SIZE, () => 3 * normal()) });
const runOn = (problem: object, method: string, params: object) =>
  resultsOf({ problem, runs: [{ method, params }], stop: { iterations: 20, tolerance: 0 } })[0];

const ALL = ["distance", "function-gap", "gradient-norm"];

test.each([
  ["douglas-rachford", "a smooth first term", () => ({ first: fit(9), second: rough() }), ALL],
  ["douglas-rachford", "a smooth second term", () => ({ first: rough(), second: fit(9) }), ALL],
  ["douglas-rachford", "a flat term in the free slot", () => ({ smooth: fit(3), first: rough() }), ALL.slice(1)],
  ["douglas-rachford", "two rough terms", () => ({ first: rough(), second: rough() }), ALL.slice(2)],
  ["three-operator", "three terms", () => ({ smooth: fit(2), first: rough(), second: fit(9) }), ALL],
  ["three-operator", "no second term", () => ({ smooth: fit(9), first: rough() }), ALL],
  ["forward-backward", "a rough term", () => ({ smooth: fit(9), first: rough() }), ["distance", "gradient-norm"]],
])("no run of %s breaks its certificate, with %s", (method, _, terms, monitors) => {
  for (let trial = 0; trial < 8; trial++) {
    const problem = composite(terms());
    const reach = 0.3 + 3 * uniform();
    const most = (method === "douglas-rachford" ? 2 : 2 - reach / 2) * (0.1 + 0.85 * uniform());
    const params = { step: `${reach}/L`, relaxation: trial % 4 ? most : `${most}*(1 - 1/(k + 2))` };
    for (const monitor of monitors) {
      const { metrics } = runOn(problem, method, { ...params, monitor });
      expect(metrics.lyapunovExcess).toBeLessThan(1e-7);
      expect(metrics.measured).toBeLessThanOrEqual(Number(metrics.bound) + 1e-18);
    }
    const strongest = runOn(problem, method, { ...params, monitor: monitors[0] });
    expect(runOn(problem, method, { ...params, certify: true }).metrics.bound).toBe(strongest.metrics.bound);
  }
});

test.each([
  [{ monitor: "distance" }, "no linear rate"],
  [{ monitor: "function-gap" }, "to be smooth"],
  [{ monitor: "gradient-norm", inertia: 0.1 }, "no inertia"],
])("a run with no certificate keeps V, has no bound, and says why: %j", (params, words) => {
  const { metrics, warnings } = runOn(composite({ first: rough(), second: rough() }), "douglas-rachford", params);
  expect(metrics.lyapunov).toHaveLength(21);
  expect(metrics).not.toHaveProperty("bound");
  expect(warnings.join()).toContain(words);
});

test("a linear certificate lifts the warning at relaxation 2", () => {
  const problem = composite({ first: fit(9), second: rough() });
  expect(runOn(problem, "douglas-rachford", { relaxation: 2 }).warnings).toHaveLength(1);
  expect(runOn(problem, "douglas-rachford", { relaxation: 2, certify: true }).warnings).toEqual([]);
});

test("a formula of unknown curvature does not borrow another term's L", () => {
  const problem = composite({ smooth: "x1^4 + x2^4 + x3^4 + x4^4", first: fit(9) });
  expect(runOn(problem, "three-operator", { step: 0.001, monitor: "distance" }).metrics).not.toHaveProperty("bound");
});

test("a run, the question about it and a run on a member of its class all have the same rate", () => {
  const run = { method: "three-operator", params: { step: 0.05, relaxation: 1.1, monitor: "distance" } };
  const experiment = { problem: composite({ smooth: fit(2), first: rough(), second: fit(9) }), runs: [run] };
  const [{ values, termClasses = {} }] = planOf(prepare(experiment)).runs;
  const question = splittingQuestion(run, values, termClasses);
  const [answer] = resultsOf(question);
  const plan = planOf(prepare(question)).problem as QuestionPlan;
  const [again] = resultsOf(onMember(plan, splittingRunOf(plan, answer.method, answer.metrics) ?? run));
  expect(answer.status).toBe("certified");
  expect(resultsOf(experiment)[0].metrics.rate).toBe(answer.value);
  expect(again.metrics.rate).toBeCloseTo(Number(answer.value), 7);
});
