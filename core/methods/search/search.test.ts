import { expect, test } from "vitest";
import { oneRun, type ProblemFields, resultOf } from "../../experiment/experiments.testing.ts";
import { prepare } from "../../experiment/prepare.ts";
import { normals, randomBowl } from "../../functions/quadratics.testing.ts";
import { distance, dot, norm, shifted, zeros } from "../../linalg/vector.ts";
import { seededRandom } from "../../random.ts";

const LINE = { method: "gradient-descent", params: { step: "line-search" } };
const SUBSPACE = { method: "heavy-ball", params: { step: "subspace-search" } };

function iterates(problem: ProblemFields, run: typeof LINE, count: number) {
  const { objective } = prepare(oneRun(problem)).problem;
  return Array.from({ length: count + 1 }, (_, iterations) => {
    const x = new Float64Array(resultOf(problem, run, { iterations, tolerance: 0 }).x as number[]);
    const gradient = zeros(x.length);
    return { x, gradient, value: objective.gradient(x, gradient) };
  });
}

const cosine = (a: Float64Array, b: Float64Array) => Math.abs(dot(a, b)) / (norm(a) * norm(b));
const curved = { objective: "sum(i, 1, n, i^2*x[i]^2 + exp(x[i] - x[1])) + (x2 + x3)^4", start: [1, -1, 2, 0.5, -2] };

test("a line search attains the worst rate on the worst start", () => {
  const [start, , second] = iterates({ objective: "x^2/2 + 5y^2", start: [10, 1] }, LINE, 2);
  expect(
    distance(
      second.x,
      start.x.map((entry) => entry * (9 / 11) ** 2),
    ),
  ).toBeLessThan(1e-13);
});

test("each new gradient is at right angles to what was searched", () => {
  const line = iterates(curved, LINE, 5);
  const plane = iterates(curved, SUBSPACE, 5);
  for (let k = 1; k < 5; k++) {
    expect(cosine(line[k + 1].gradient, line[k].gradient)).toBeLessThan(1e-11);
    expect(cosine(plane[k + 1].gradient, plane[k].gradient)).toBeLessThan(1e-11);
    expect(cosine(plane[k + 1].gradient, shifted(plane[k].x, -1, plane[k - 1].x))).toBeLessThan(1e-11);
  }
});

test("a subspace search solves a quadratic in n steps", () => {
  for (let seed = 0; seed < 20; seed++) {
    const { problem, minimiser } = randomBowl(seed, 6);
    expect(distance(iterates(problem, SUBSPACE, 6)[6].x, minimiser)).toBeLessThan(1e-8);
  }
});

test.each([LINE, SUBSPACE])("$method never climbs, however many basins lie along its ray", (run) => {
  const random = seededRandom(4);
  for (let trial = 0; trial < 150; trial++) {
    const problem = { objective: "sum(i, 1, n, x[i]^2 - 10*cos(2*pi*x[i]))", start: normals(random, 2) };
    const [first, second, third] = iterates(problem, run, 2).map(({ value }) => value);
    expect(second).toBeLessThan(first);
    expect(third).toBeLessThanOrEqual(second + 1e-10);
  }
});

test.each([LINE, SUBSPACE])("$method goes on converging where the values are all rounding", (run) => {
  const problem = { objective: "x^2 - 2.2x + 1.21 + 7y^2 - 4.2y + 0.63", start: [8, 1.3] };
  expect(resultOf(problem, run, { tolerance: 1e-12, iterations: 200 }).status).toBe("converged");
});

test("a search stays inside the objective's domain, and stands still at a minimiser", () => {
  expect(resultOf({ objective: "x - log(x)", start: [50] }, LINE).x).toEqual([expect.closeTo(1, 12)]);
  expect(resultOf({ objective: "x^2" }, SUBSPACE, { iterations: 3, tolerance: 0 }).x).toEqual([0]);
});

test("a search on a set, or with a momentum, is unfit and says why", () => {
  expect(resultOf({ objective: "x^2", set: { type: "box", lower: 1 } }, LINE).message).toContain("inside a set");
  expect(resultOf({ objective: "x^2" }, { params: { ...LINE.params, momentum: 0.5 } }).message).toContain("momentum");
});
