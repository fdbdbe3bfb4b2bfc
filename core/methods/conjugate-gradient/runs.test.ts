import { expect, test } from "vitest";
import { columnsOf, resultOf } from "../../experiment/experiments.testing.ts";
import { VARIANTS } from "./family.ts";

const cg = (params = {}) => ({ method: "nonlinear-cg", params });
const exactly = (iterations) => ({ iterations, tolerance: 0 });
const bowl = (Q, start, c?) => ({ objective: { type: "quadratic", Q, c }, start });
// Its curvatures lie between 1 and 7.
const VALLEY = { objective: "(x^2 + y^2)/2 + 3*sqrt(1 + 1.8*(y - x/3)^2) - 3", start: [-7, 2.5] };

test.each(Object.keys(VARIANTS).slice(0, 5))("%s solves a quadratic of three variables in three steps", (variant) => {
  const Q = [
    [4, 1, 0],
    [1, 3, 1],
    [0, 1, 9],
  ];
  const { x } = resultOf(bowl(Q, [0, 0, 0], [-2, 2, -25]), cg({ variant }), exactly(3));
  for (const [i, entry] of [1, -2, 3].entries()) expect(x[i]).toBeCloseTo(entry, 10);
});

test.each([{ variant: "steepest" }, { restart: 1 }])("%o meets Kantorovich's rate", (params) => {
  const { value } = resultOf(
    bowl(
      [
        [1, 0],
        [0, 10],
      ],
      [10, 1],
    ),
    cg(params),
    exactly(6),
  );
  expect(value).toBeCloseTo(55 * (9 / 11) ** 12, 10);
});

test("an exact search leaves only two different formulas", () => {
  const end = (variant) => resultOf(VALLEY, cg({ variant }), exactly(3)).x[0];
  expect(end("hestenes-stiefel")).toBeCloseTo(end("polak-ribiere"), 9);
  expect(end("dai-yuan")).toBeCloseTo(end("fletcher-reeves"), 9);
  expect(end("conjugate-descent")).toBeCloseTo(end("fletcher-reeves"), 9);
  expect(end("polak-ribiere")).not.toBeCloseTo(end("fletcher-reeves"), 2);
});

test("the directions obey Lemmas 3.1 and 3.3", () => {
  const ratios = (variant) => columnsOf(VALLEY, "nonlinear-cg", { variant }, 4).directionRatio;
  expect(Math.max(...ratios("polak-ribiere"))).toBeLessThanOrEqual(64 / 28);
  for (const [k, c] of ratios("fletcher-reeves").entries()) expect(c).toBeLessThanOrEqual(1 + (k * k * 36) / 28);
});

test("Rosenbrock's valley is followed downhill to its end", () => {
  const problem = { objective: "100*(y-x^2)^2+(1-x)^2", start: [-1.2, 1] };
  const { status, x, iterations } = resultOf(problem, cg());
  expect([status, iterations < 100]).toEqual(["converged", true]);
  expect(x[0]).toBeCloseTo(1, 6);
  const { value } = columnsOf(problem, "nonlinear-cg", {}, 15);
  expect(value.every((each, k) => k === 0 || each <= value[k - 1])).toBe(true);
});

test("a first direction is a line, and a useless one is named", () => {
  const problem = bowl(
    [
      [1, 0],
      [0, 10],
    ],
    [10, 0],
  );
  expect(resultOf(problem, cg({ direction: [-3, -3] }), exactly(1)).x[1]).toBeCloseTo(-10 / 11, 10);
  expect(resultOf(problem, cg({ direction: [0, 1] })).message).toMatch(/square to the gradient/);
  expect(resultOf(problem, cg({ direction: [1] })).message).toMatch(/2 entries/);
});

test("a slope that never turns diverges", () => {
  expect(resultOf({ objective: "x + y", start: [0, 0] }, cg()).status).toBe("diverged");
});

test.each(["fast-gradient", "strongly-convex", "optimized"])(
  "%s with a search keeps an accelerated rate",
  (variant) => {
    const problem = bowl(
      [
        [0.001, 0, 0],
        [0, 0.03, 0],
        [0, 0, 1],
      ],
      [1, 0.1, 0.01],
    );
    const { value } = resultOf(problem, { method: "accelerated-line-search", params: { variant } }, exactly(150));
    expect(value).toBeLessThan(2 / 151 ** 2);
    expect(value).toBeLessThan(resultOf(problem, cg({ variant: "steepest" }), exactly(150)).value / 10);
  },
);
