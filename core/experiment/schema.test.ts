import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ExperimentError } from "../refusal.ts";
import { experiments, oneRun, refusalOf, resultsOf } from "./experiments.testing.ts";
import { prepare } from "./prepare.ts";

const good = oneRun({ objective: "x^2 + y^2" });
const problem = (fields: object) => ({ ...good, problem: { ...good.problem, ...fields } });
const objective = (fields: unknown) => problem({ objective: fields });
const preset = (id: string, fields = {}) => ({ ...good, problem: { preset: id, ...fields } });
const params = (fields: object) => ({ ...good, runs: [...good.runs, { method: "heavy-ball", params: fields }] });
const nested = (depth: number) => JSON.parse(`${"[".repeat(depth)}${"]".repeat(depth)}`);

type Row = [path: string, words: string, document: unknown];

const FAULTS: Row[] = [
  ["", "expected an object", []],
  ["version", "later Descent Lab", { version: 2, novelty: true }],
  ["problem", "got nothing", { runs: good.runs }],
  ["runs", "one or more runs", { ...good, runs: [] }],
  ["run", 'did you mean "runs"', { problem: good.problem, run: good.runs }],
  ["title", "got 3", { ...good, title: 3 }],
  ["stop.iteration", 'did you mean "iterations"', { ...good, stop: { iteration: 3 } }],
  ["stop.iterations", "got 2.5", { ...good, stop: { iterations: 2.5 } }],
  ["runs.0.stop.seconds", "above 0", { ...good, runs: [{ method: "heavy-ball", stop: { seconds: 0 } }] }],
  ["runs.0.method", 'did you mean "heavy-ball"', { ...good, runs: [{ method: "HeavyBall" }] }],
  ["runs.1.params.step", 'got "fast"', params({ step: "fast" })],
  ["runs.1.params.step", "above 0", params({ step: -1 })],
  ["runs.1.params.step", "which is -2", params({ step: "-L" })],
  ["runs.1.params.step", "column", params({ step: "1/(L" })],
  ["runs.1.params.restart", "cannot vary with k", params({ restart: "k + 1" })],
  ["runs.1.params.constructor", "unknown parameter", params({ constructor: 1 })],
  ["runs.1.params.mu", "cannot be above L (2)", params({ mu: 3 })],
  ["problem.kind", 'did you mean "minimize"', problem({ kind: "minimise" })],
  ["problem.strat", 'did you mean "start"', problem({ strat: [1, 2] })],
  ["problem.start.1", 'got "2"', problem({ start: [1, "2"] })],
  ["problem.start", "has 1 entry, but the problem has 2", problem({ start: [1] })],
  ["problem.dimension", "nothing tells", objective("sum(i, 1, n, x[i])")],
  ["problem.constants.pi", "pi", problem({ constants: { pi: 3 } })],
  ["problem.constraints.1", "column", problem({ constraints: ["x <= 1", "y <="] })],
  ["problem.set.lower", "lower (3) is above upper (2)", problem({ set: { type: "box", lower: [0, 3], upper: 2 } })],
  ["problem.set.upper", "has 3 entries", problem({ start: [0, 0], set: { type: "box", upper: [1, 2, 3] } })],
  ["problem.set", "no integer", problem({ integer: true, set: { type: "box", lower: 0.2, upper: 0.8 } })],
  ["problem.objective", "got 7", objective(7)],
  ["problem.objective.type", 'did you mean "quadratic"', objective({ type: "quadratc" })],
  ["problem.objective.Q.0", "must be square", objective({ type: "quadratic", Q: [[1, 2]] })],
  ["problem.objective.A.1", "first row has 2", objective({ type: "log-utility", A: [[1, 2], [3]] })],
  ["problem.objective.b", "A has 1 row", objective({ type: "least-squares", A: [[1]], b: [1, 2] })],
  ["problem.objective.y", "two different labels", objective({ type: "logistic", A: [[1], [2], [3]], y: [1, 2, 3] })],
  ["problem.objective.terms.1.weight", "got -1", objective({ type: "sum", terms: ["x", { type: "l1", weight: -1 }] })],
  ["problem.preset", 'did you mean "rosenbrock"', preset("rosenbrok")],
  ["problem.dimension", "at least 2", preset("rosenbrock", { dimension: 1 })],
  ["problem.sets", 'did you mean "set"', preset("rastrigin", { sets: null })],
  ["problem.constants.kapa", 'did you mean "kappa"', preset("quadratic", { constants: { kapa: 3 } })],
];

const table = (entry: unknown) => Array(2000).fill(Array(300).fill(entry));

const EXCESSES: Row[] = [
  ["problem.dimension", "million variables", problem({ dimension: 1e6 + 1 })],
  ["problem.start", "million variables", problem({ start: Array(1e6 + 1).fill(0) })],
  ["problem.objective", "million variables", objective("x[1000001]")],
  ["problem.objective", "100,000", objective(`x${" + x".repeat(25_000)}`)],
  ["problem.objective", "200", objective(`${"(".repeat(5000)}x${")".repeat(5000)}`)],
  ["problem.objective", "million", objective("sum(i, 1, 1e4, sum(j, 1, 1e4, x))")],
  ["view.deep", "200 levels", { ...good, view: { deep: nested(5000) } }],
  ["problem.objective.A.0.0", 'got "1"', objective({ type: "log-utility", A: table("1") })],
  ["problem.objective.A.2000.1", "got null", objective({ type: "log-utility", A: [...table(1), [1, null]] })],
];

test.each([...FAULTS, ...EXCESSES])("refuses at %j with %j", (path, words, document) => {
  const refusal = refusalOf(() => prepare(document));
  expect(refusal.path).toBe(path);
  expect(refusal.reason).toContain(words);
  expect(refusal.message.length).toBeLessThan(300);
});

describe("a damaged document", () => {
  /** Each field and entry, as its holder and its key. */
  function places(value: unknown): [Record<string, unknown>, string][] {
    if (typeof value !== "object" || value === null) return [];
    return Object.entries(value).flatMap(([key, inner]) => [[value as never, key], ...places(inner)]);
  }

  test("is refused or runs, whatever stands in any field", () => {
    const stranger = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(null, undefined, -1, 0, 0.5, "", [], {}));
    let refused = 0;
    fc.assert(
      fc.property(experiments, fc.nat(), stranger, (experiment, at, value) => {
        const document = structuredClone(experiment);
        const all = places(document);
        const [holder, key] = all[at % all.length];
        holder[key] = value;
        try {
          resultsOf({ ...document, stop: { ...document.stop, evaluations: 20 } });
        } catch (error) {
          expect(error).toBeInstanceOf(ExperimentError);
          refused++;
        }
      }),
      { seed: 2, numRuns: 1000 },
    );
    expect(refused).toBeGreaterThan(500);
  });

  test("that holds itself is refused", () => {
    const view: Record<string, unknown> = {};
    view.self = view;
    expect(refusalOf(() => prepare({ ...good, view })).message).toContain("nesting");
  });
});
