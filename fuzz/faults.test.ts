/** One test for each kind of fault that fuzzing has found. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { spreadOf } from "../core/data/design.ts";
import { readTable } from "../core/data/read.ts";
import { workbookOf } from "../core/data/workbook.testing.ts";
import { prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import { run } from "../core/index.ts";
import { iteration, started } from "../core/methods/step.ts";

const bowl = { kind: "minimize", objective: "x^2 + y^2", set: { type: "box", lower: -2, upper: 3 } };
const question = { kind: "analysis", class: { type: "smooth-convex", L: 1 }, algorithm: { type: "gradient-descent" } };
const prepared = (problem, method, params = {}, stop = {}) =>
  prepare({ problem, runs: [{ method, params }], stop }).runs[0];

test("a run that overflows has not converged, whatever the kind of problem", () => {
  const problem = { kind: "feasibility", sets: [{ type: "lp-ball", p: 2, radius: 1 }], start: [1, 2] };
  expect(new Runner(prepared(problem, "separating-hyperplane", { step: 1e300 })).result().status).toBe("diverged");
});

test("an answer that is not finite is not certified", () => {
  const asked = prepared({ ...question, horizon: 1 }, "performance-estimation");
  function* iterate(state) {
    state.value = Infinity;
    yield started();
    return { status: "certified", message: "At most ∞." };
  }
  expect(new Runner({ ...asked, method: { ...asked.method, iterate } }).result().status).toBe("uncertified");
});

test.each([1e-300, 1e300])("a radius of %d, which cannot be squared, is refused", (radius) => {
  expect(() => prepared({ ...question, radius }, "performance-estimation")).toThrow(/problem.radius: .* limits/);
});

test("a formula with no value is refused in words", () => {
  expect(() => prepared(bowl, "gradient-descent", { step: "0/0" })).toThrow(/"0\/0", which has no value$/);
});

test.each([1e-200, 1e200])("a column of numbers near %d has a mean and a deviation", (unit) => {
  const [mean, deviation] = spreadOf({ name: "a", values: Float64Array.of(unit, 5 * unit) }, 2);
  expect(mean / unit).toBeCloseTo(3, 12);
  expect(deviation / unit).toBeCloseTo(2, 12);
});

test("a Hessian too large to square still has a spectrum", async () => {
  const objective = {
    type: "quadratic",
    Q: [
      [2e300, 1e300],
      [1e300, 2e300],
    ],
  };
  const { L, mu } = prepared({ kind: "minimize", objective }, "gradient-descent").scope;
  expect(L / 1e300).toBeCloseTo(3, 9);
  expect(mu / 1e300).toBeCloseTo(1, 9);
  const problem = { preset: "logistic-orders", ridge: 1e300 };
  const { runs } = await run({ problem, runs: [{ method: "newton" }], stop: { iterations: 1 } });
  expect(runs[0].message).not.toBe("");
});

test("a large cloud of trial points can be stopped part of the way through", () => {
  const huge = prepared(bowl, "perturbed-frank-wolfe", { perturbations: 1e6 }, { evaluations: 100 });
  expect(new Runner(huge).result().evaluations.objective).toBeLessThan(5000);
});

test("harmony search gets through a generation of the largest population", () => {
  const largest = prepared(bowl, "harmony-search", { population: 100_000 }, { iterations: 1 });
  expect(new Runner(largest).result().value).toBeLessThan(1e-3);
});

test("a limit on time ends a run after its first slow step", () => {
  const timed = prepared(bowl, "gradient-descent", {}, { seconds: 0.001 });
  function* iterate() {
    yield started();
    for (;;) {
      for (const end = performance.now() + 3; performance.now() < end; );
      yield iteration("move");
    }
  }
  expect(new Runner({ ...timed, method: { ...timed.method, iterate } }).result().iterations).toBeLessThanOrEqual(2);
});

test.each(["sum(i, 1, 1e9, 1)", "sum(i, 1, 1 + k/2, 0.1)"])("a fault of the sum in %s names its parameter", (step) => {
  expect(() => new Runner(prepared(bowl, "gradient-descent", { step }, { tolerance: 0 })).result()).toThrow(
    /^runs.0.params.step: column/,
  );
});

test("so does one that is met while the method's fit is checked", () => {
  expect(() => prepared(bowl, "coyote", { population: "sum(i, 1, 1e9, 1)" })).toThrow(/^runs.0.params.*: column/);
});

function workbookWith(lastRow: string) {
  const parts = unzipSync(
    workbookOf([
      ["a", "y"],
      [1, 2],
      [3, 4],
    ]),
  );
  const name = "xl/worksheets/sheet1.xml";
  return zipSync({ ...parts, [name]: strToU8(strFromU8(parts[name]).replace("</sheetData>", `${lastRow}$&`)) });
}

test("a far cell in a workbook is refused before the gap is filled, unless it is only formatted", async () => {
  const far = (cell: string) => readTable(workbookWith(`<row r="9000">${cell}</row>`));
  await expect(far('<c r="XFD9000"><v>1</v></c>')).rejects.toThrow(/20 million cells/);
  await expect(far('<c r="ZZZZZZZ9000"><v>1</v></c>')).rejects.toThrow(/is no place in a sheet/);
  expect((await far('<c r="XFD9000"/>')).rows).toBe(2);
});
