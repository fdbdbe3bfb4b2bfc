import { describe, expect, test } from "vitest";
import { type ProblemFields, resultOf } from "../../experiment/experiments.testing.ts";
import { seededRandom } from "../../random.ts";

const L = 12;
const MU = 1;

/**
 * A random member of the class, with its minimiser away from the origin. Along each of two directions at right angles its
 * curvature jumps between mu and L at random places.
 */
function member(seed: number): ProblemFields {
  const { uniform, normal } = seededRandom(seed);
  const angle = 2 * Math.PI * uniform();
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const ridges = [`((${c})*x + (${s})*y)`, `((${-s})*x + (${c})*y)`].flatMap((t) => {
    const knots = Array.from({ length: 6 }, () => 2 * normal()).sort((a, b) => a - b);
    return knots.map((knot, i) => `${i % 2 ? "-" : "+"} ${(L - MU) / 2}*max(${t} - (${knot}), 0)^2`);
  });
  return {
    objective: `${MU / 2}*(x^2 + y^2) + (${5 * normal()})*x + (${5 * normal()})*y ${ridges.join(" ")}`,
    start: [8 * normal(), 8 * normal()],
  };
}

const certified = (problem: ProblemFields, method: string, params: object = {}) =>
  resultOf(problem, { method, params: { ...params, certify: true } }, { iterations: 60, tolerance: 0 });

test.each<[string, object]>([
  ["gradient-descent", { step: "1.7/L" }],
  ["gradient-descent", { step: "line-search" }],
  ["heavy-ball", {}],
  ["heavy-ball", { step: "subspace-search" }],
  ["heavy-ball", { step: "0.6/L", momentum: 0, extrapolation: 0.4 }],
  ["fast-gradient", {}],
  ["fast-gradient", { restart: 4 }],
  ["triple-momentum", {}],
])("V stays positive and under its bound on random functions: %s %j", (method, params) => {
  let counted = 0;
  for (let seed = 1; seed <= 25; seed++) {
    const { metrics, warnings } = certified(member(seed), method, { L, mu: MU, ...params });
    const values = metrics.lyapunov as number[];
    const factor = (metrics.rate as number) ** (2 * ("restart" in params ? Number(params.restart) : 1));
    expect(warnings).toEqual([]);
    expect(factor).toBeLessThan(1);
    for (const [i, value] of values.entries()) {
      expect(value).toBeGreaterThan(-1e-12 * values[0]);
      if (i > 0) expect(value).toBeLessThanOrEqual(factor * values[i - 1] * (1 + 1e-6));
    }
    counted += metrics.lyapunovSteps as number;
  }
  expect(counted).toBeGreaterThan(25);
});

test("certifying changes neither the run nor its count of evaluations", () => {
  const params = { L, mu: MU };
  const plain = resultOf(member(1), { method: "fast-gradient", params }, { iterations: 60, tolerance: 0 });
  const { x, evaluations } = certified(member(1), "fast-gradient", params);
  expect({ x, evaluations }).toEqual({ x: plain.x, evaluations: plain.evaluations });
  expect(plain.metrics).toEqual({});
});

describe("a false statement", () => {
  const bowl = { objective: "x^2/2 + 5y^2", start: [3, 1] };
  test.each([{ mu: 3 }, { L: 5.1 }])("%j is found out", (params) => {
    const { metrics, warnings } = certified(bowl, "gradient-descent", params);
    expect(metrics.lyapunovRatio).toBeGreaterThan((metrics.rate as number) ** 2);
    expect(warnings).toEqual([expect.stringContaining("L or mu is wrong")]);
  });

  test.each([0, 1e-13, 1e-7])("is not suspected of rounding, %d from the minimiser", (offset) => {
    const problem = { objective: "x^2 - 2x + 1 + 5(y - 0.1)^2", start: [1 + offset, 0.1 - offset] };
    expect(certified(problem, "triple-momentum").warnings).toEqual([]);
  });
});

test.each<[string, ProblemFields, object, RegExp]>([
  ["unknown curvature", { objective: "x^2 + exp(x)", start: [1] }, {}, /not known/],
  ["a flat direction", { objective: "x^2", start: [1, 1] }, {}, /strongly convex/],
  ["no minimiser", { objective: "x + sin(x)/2", start: [1] }, { L: 1, mu: 0.1 }, /No minimiser/],
  ["noise", { objective: "x^2", start: [1] }, { noise: 0.1 }, /noise/],
  ["a set", { objective: "x^2", start: [1], set: { type: "box", lower: 0.5, upper: 2 } }, {}, /a set/],
  ["a varying step", { objective: "x^2", start: [1] }, { step: "0.1/(k + 1)" }, /vary/],
  ["a long cycle", { objective: "x^2 + 9y^2", start: [1, 1] }, { restart: 50 }, /restart period/],
  ["a tuning with no rate", { objective: "x^2 + 90y^2", start: [1, 1] }, {}, /may still converge/],
])("with %s the method runs, and says why it has no V", (_, problem, params, reason) => {
  const { iterations, metrics, warnings } = certified(problem, "heavy-ball", params);
  expect(iterations).toBe(60);
  expect(metrics).toEqual({ rate: null, lyapunov: [], lyapunovRatio: null, lyapunovSteps: 0 });
  expect(warnings).toContainEqual(expect.stringMatching(reason));
});
