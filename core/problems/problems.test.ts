import { describe, expect, test } from "vitest";
import { norm, zeros } from "../linalg/vector.ts";
import { buildProblem, expandProblem } from "./index.ts";
import { classroomPresets } from "./presets/classroom.ts";

const problemOf = (fields: object) =>
  buildProblem(expandProblem("preset" in fields ? fields : { kind: "minimize", ...fields }));
const box = (lower: unknown, upper: unknown) => ({ type: "box", lower, upper });

describe.each(classroomPresets.map(({ id }) => id))("the preset %s", (preset) => {
  const problem = problemOf({ preset });
  const { objective, dimension } = problem;
  const optimum = problem.optimum();

  test("starts on a slope", () => {
    const gradient = zeros(dimension);
    expect(objective.gradient(problem.start, gradient)).toBeLessThan(Infinity);
    expect(norm(gradient)).toBeGreaterThan(0.1);
  });

  if (!optimum) return;
  test("has its optimum at level points, with no point of a grid below it", () => {
    for (const point of optimum.points) {
      const gradient = zeros(dimension);
      expect(objective.gradient(new Float64Array(point), gradient)).toBeCloseTo(optimum.value, 12);
      expect(norm(gradient)).toBeLessThan(1e-11);
    }
    const grid = Array.from({ length: 241 }, (_, i) => i / 20 - 6);
    const lowest = Math.min(...grid.map((x) => Math.min(...grid.map((y) => objective.value(Float64Array.of(x, y))))));
    expect(lowest).toBeCloseTo(optimum.value, 12);
  });
});

describe("overriding a preset", () => {
  test("sets its size by a dimension or a start", () => {
    expect(problemOf({ preset: "rosenbrock", dimension: 4 }).objective.value(zeros(4))).toBe(3);
    expect(problemOf({ preset: "rastrigin", start: [1, 1, 1] }).optimum()?.points).toEqual([[0, 0, 0]]);
  });

  test("changes a constant, and what follows from it", () => {
    const curvature = problemOf({ preset: "quadratic", constants: { kappa: 50 } }).curvature();
    expect(curvature).toEqual({ L: expect.closeTo(50, 11), mu: expect.closeTo(1, 11), convex: true });
  });

  test("takes a field away with null", () => {
    expect(problemOf({ preset: "rastrigin" }).set).toBeDefined();
    expect(problemOf({ preset: "rastrigin", set: null }).set).toBeUndefined();
  });

  test("forgets the facts that no longer hold", () => {
    const moved = problemOf({ preset: "rastrigin", set: box(1, 2) });
    expect([moved.optimum(), moved.curvature()?.L]).toEqual([undefined, 2 + 40 * Math.PI ** 2]);
    expect(problemOf({ preset: "rastrigin", objective: "x^4 + y^4" }).curvature()).toBeUndefined();
  });
});

test.each([
  [{}, [0, 0], []],
  [{ dimension: 3 }, [0, 0, 0], []],
  [{ constraints: ["z <= 1"] }, [0, 0, 0], []],
  [{ set: box([1, null], [2, -3]) }, [1, -3], []],
  [{ set: box([-3, 2], [0, 7]), integer: true }, [-2, 4], []],
  [{ set: box(0, 1), start: [1 + 1e-10, 0.5] }, [1, 0.5], []],
  [{ set: box(0, 1), start: [5, 0.5] }, [1, 0.5], [expect.stringContaining("moved in to (1, 0.5)")]],
  [{ set: box(-0.5, 2.5), start: [-0.2, 1.6], integer: true }, [0, 2], [expect.stringContaining("rounded")]],
])("with %j the start is %j", (fields, start, warnings) => {
  const problem = problemOf({ objective: "x + y", ...fields });
  expect([[...problem.start], problem.warnings]).toEqual([start, warnings]);
});

test("constraints give their largest and their total violation", () => {
  const { constraints } = problemOf({ objective: "x + y", constraints: ["2 <= x + y <= 6", "x = 1", "y ≥ 0"] });
  const measured = (...x: number[]) => [
    constraints.largest(new Float64Array(x)),
    constraints.total(new Float64Array(x)),
  ];
  expect([measured(1, 2), measured(-1, -2), measured(1, 9)]).toEqual([
    [0, 0],
    [5, 9],
    [4, 4],
  ]);
});

test("a quadratic's optimum is solved for, unless something may stand in its way", () => {
  const objective = "(x - 1)^2 + (x + y)^2 + 3";
  expect(problemOf({ objective }).optimum()).toEqual({ value: 3, points: [[1, -1]] });
  expect(problemOf({ objective, set: box(0, 1) }).optimum()).toBeUndefined();
  expect(problemOf({ objective: "x^2 - y^2" }).optimum()).toBeUndefined();
});
