import { describe, expect, test } from "vitest";
import { type ProblemFields, resultOf, resultsOf, untimed } from "../../experiment/experiments.testing.ts";
import { FrameRecorder } from "../../experiment/frames.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";
import { TraceRecorder } from "../../experiment/trace.ts";
import { distance, dot, zeros } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { listOfDraws, matrixOfDraws } from "../../problems/presets/generated.ts";
import { seededRandom } from "../../random.ts";
import { hullOf } from "../../sets/vertex-polytope.ts";
import { pyramidalWidth } from "../frank-wolfe/linear-rate.ts";
import { setOf } from "../frank-wolfe/loop.ts";
import { oracleLowerBound } from "./bounds.ts";

const LOCAL = "locally-accelerated-cg";
const INTERIOR = "locally-accelerated-interior";
const AWAY = "away-frank-wolfe";
const PAIRWISE = "pairwise-frank-wolfe";
const ALL = [AWAY, PAIRWISE, LOCAL, INTERIOR, "mu-agd-plus", "catalyst-frank-wolfe"];
const SEEDS = [1, 2, 3, 4, 5, 6];
const ROUNDING = 1e-12;

const prepared = (problem: object, method: string, params = {}, iterations = 300) =>
  prepare({ problem, runs: [{ method, params }], stop: { iterations, tolerance: 0 } }).runs[0];

function traced(...parts: Parameters<typeof prepared>) {
  const run = prepared(...parts);
  const recorder = new TraceRecorder(run);
  const result = new Runner(run, recorder).result();
  const { columns } = recorder.take();
  const problem = run.problem as MinimizeProblem;
  const errors = columns.value.map((value) => value - (problem.optimum()?.value ?? NaN));
  return { columns, result, problem, errors };
}

function watched(...parts: Parameters<typeof prepared>) {
  const recorder = new FrameRecorder();
  recorder.watch({ first: 0, last: Infinity });
  const result = new Runner(prepared(...parts), recorder).result();
  return { result, frames: Object.values(recorder.take()).flat() };
}

/** The most by which `low` is above `high`, where that is a number. */
const excess = (low: ArrayLike<number>, high: ArrayLike<number>) =>
  Math.max(...Array.from(low, (value, k) => value - high[k]).filter((over) => !Number.isNaN(over)));

const onSimplex = (seed: number) => ({
  preset: "simplex-acceleration",
  dimension: 5 + seed,
  condition: 8 * seed,
  seed,
});
const inCube = (seed: number) => ({ preset: "interior-optimum", dimension: 2 + (seed % 3), condition: 2 * seed, seed });

/** In three variables, with a repeated vertex. */
function onPolytope(seed: number) {
  const { normal } = seededRandom(seed);
  const vertices = matrixOfDraws(6, 3, normal);
  return {
    kind: "minimize",
    objective: { type: "least-squares", A: matrixOfDraws(6, 3, normal), b: listOfDraws(6, normal) },
    set: { type: "polytope", vertices: [...vertices, vertices[1]] },
  };
}

describe.each(SEEDS)("on random problems of seed %i", (seed) => {
  const polytope = onPolytope(seed);

  test("weights are positive, add up to 1 and make x, and the value never rises", () => {
    for (const method of [AWAY, PAIRWISE])
      for (const step of ["line-search", "short", "backtracking", "adaptive"]) {
        const { frames, result } = watched(polytope, method, { step }, 25);
        for (const [i, { marks, x, value }] of frames.entries()) {
          const atoms = marks?.find((mark) => mark.type === "atoms");
          if (!atoms) throw new Error("a step shows no atoms");
          const mix = x.map((_, j) => atoms.points.reduce((sum, point, a) => sum + atoms.weights[a] * point[j], 0));
          expect(Math.min(...atoms.weights)).toBeGreaterThan(0);
          expect(Math.abs(atoms.weights.reduce((a, b) => a + b) - 1) + distance(mix, x)).toBeLessThan(ROUNDING);
          expect(value).toBeLessThanOrEqual((frames[i - 1]?.value ?? Infinity) + ROUNDING);
        }
        if (method === AWAY)
          expect(result.metrics.dropSteps).toBeLessThanOrEqual(25 - Number(result.metrics.awaySteps));
      }
  });

  test("away steps keep to their linear rate", () => {
    for (const step of ["line-search", "short"]) {
      for (const problem of [onSimplex(seed), inCube(seed)]) {
        const { errors, columns } = traced(problem, AWAY, { step });
        expect(excess(errors, columns.bound)).toBeLessThan(ROUNDING);
      }
      // The gap certifies a value that the optimum is not below.
      const { columns } = traced(polytope, AWAY, { step }, 2000);
      const floor = Math.max(...columns.value.map((value, k) => value - columns.residual[k]));
      expect(
        excess(
          columns.value,
          columns.bound.map((bound) => floor + bound),
        ),
      ).toBeLessThan(1e-9);
    }
  });

  test.each([
    ["away", AWAY],
    ["pairwise", PAIRWISE],
  ])("acceleration leaves its %s base alone, is never above it, and waits between restarts", (base, method) => {
    for (const problem of [onSimplex(seed), polytope]) {
      const [{ columns }, alone] = [
        traced(problem, LOCAL, { base, restartPeriod: 3.5 }),
        traced(problem, method).columns,
      ];
      expect([columns.step, columns.atoms]).toEqual([alone.step, alone.atoms]);
      expect(excess(columns.value, alone.value)).toBeLessThan(ROUNDING);
      expect(excess(columns.value.slice(1), columns.value)).toBeLessThan(ROUNDING);
      expect(excess(columns.restarts.slice(4), columns.restarts)).toBeLessThanOrEqual(1);
    }
  });

  test("Lemma 3.2 holds on the whole set, and on a hull from when it holds the optimum", () => {
    for (const problem of [onSimplex(seed), inCube(seed)]) {
      const alone = traced(problem, "mu-agd-plus");
      expect(excess(alone.errors, alone.columns.bound)).toBeLessThan(ROUNDING);
      const { errors, columns } = traced(problem, LOCAL, {}, 600);
      expect(columns.localBound.at(-1)).toBeLessThan(1e-6);
      expect(excess(errors, columns.localBound)).toBeLessThan(ROUNDING);
    }
  });

  test("Theorem 3.3 holds from the burn-in that is observed", () => {
    const { errors, columns, result, problem } = traced(onSimplex(seed), LOCAL, {}, 900);
    const [L, H] = [8 * seed, Number(result.metrics.restartPeriod)];
    const burnIn = columns.atoms.findLastIndex((count, k) => count !== columns.atoms[k - 1]);
    // Strong convexity turns the error at the burn-in into a radius.
    const squaredRadius = (2 * errors[burnIn]) / (problem.curvature()?.mu ?? NaN);
    for (const eps of [1e-4, 1e-7, 1e-10]) {
      const k = burnIn + H + 2 * Math.sqrt(2 * L) * Math.log(((L - 1) * squaredRadius) / (2 * eps));
      expect(errors[Math.max(burnIn, Math.ceil(k))]).toBeLessThanOrEqual(eps);
    }
  });

  test("the interior method keeps to Theorem 3.1, and to its rate since the last restart", () => {
    const { errors, columns } = traced(inCube(seed), INTERIOR, {}, 6000);
    expect(excess(errors, columns.bound)).toBeLessThan(ROUNDING);
    expect(excess(errors, columns.localBound)).toBeLessThan(ROUNDING);
    expect(columns.localBound[300]).toBeLessThan(1e-20);
  });

  test("projecting by the oracle follows exact projection", () => {
    for (const method of [LOCAL, "mu-agd-plus"]) {
      const [exact, rough] = ["exact", "frank-wolfe"].map(
        (projection) =>
          traced(onSimplex(seed), method, { projection, ...(method === LOCAL && { restartPeriod: 8 }) }, 40).columns
            .value,
      );
      expect(distance(exact, rough)).toBeLessThan(1e-7);
    }
  });

  test.each(ALL)("%s reports the gap of a point of the set, whether it is watched or not", (method) => {
    const { result, problem } = traced(polytope, method, {}, 5 * seed);
    const [x, gradient] = [new Float64Array(result.x as number[]), zeros(3)];
    expect(problem.objective.gradient(x, gradient)).toBeCloseTo(result.value ?? NaN, 12);
    const lowest = Math.min(...polytope.set.vertices.map((vertex) => dot(gradient, new Float64Array(vertex))));
    expect(result.metrics.gap).toBeCloseTo(dot(gradient, x) - lowest, 11);
    expect(setOf(problem).violation(x)).toBeLessThan(ROUNDING);
    expect(untimed(watched(polytope, method, {}, 5 * seed).result)).toEqual(untimed(result));
  });
});

test("no oracle method gets under the lower bound, and line search meets it", () => {
  const bound = listOfDraws(40, (k) => oracleLowerBound(40, k));
  for (const method of ALL.filter((id) => id !== "mu-agd-plus")) {
    const { errors } = traced({ preset: "oracle-lower-bound" }, method, {}, 39);
    expect(excess(bound, errors)).toBeLessThan(ROUNDING);
    if (method === AWAY) expect(distance(bound, errors)).toBeLessThan(ROUNDING);
  }
});

test("the widths of a simplex and a box, in closed form, are those found from their vertices", () => {
  const widthOf = (set: object, dimension: number) => {
    const { problem, start } = prepared({ kind: "minimize", objective: "x1", dimension, set }, AWAY);
    return pyramidalWidth(setOf(problem as MinimizeProblem), start);
  };
  const listed = (rows: number[][]) => {
    const vertices = rows.map((row) => new Float64Array(row));
    return pyramidalWidth(hullOf(vertices), vertices[0]) ?? NaN;
  };
  for (const n of [2, 3, 4, 5])
    expect(widthOf({ type: "simplex", radius: 3 }, n)).toBeCloseTo(
      listed(matrixOfDraws(n, n, (i, j) => 3 * Number(i === j))),
      12,
    );
  const corners = matrixOfDraws(4, 2, (i, j) => ((i >> j) & 1) * (j + 1));
  expect(widthOf({ type: "box", lower: 0, upper: [1, 2] }, 2)).toBeCloseTo(listed(corners), 12);
});

test("regularisation by eps over the squared diameter gives an accuracy of eps", () => {
  const flat: ProblemFields = { objective: "(x1 + 2*x2 - x3 - 0.3)^2", dimension: 5, set: { type: "simplex" } };
  for (const eps of [1e-2, 1e-4]) {
    const result = resultOf(
      flat,
      { method: LOCAL, params: { regularization: eps / 2 } },
      { iterations: 50000, tolerance: eps / 2 },
    );
    expect(result.status).toBe("converged");
    expect(result.value).toBeLessThan(eps);
  }
  expect(resultOf(flat, { method: LOCAL })).toMatchObject({
    status: "failed",
    message: expect.stringContaining("regularization"),
  });
});

test.each(ALL)("%s stays where x^1.5 is defined, and names a gradient that is not finite", (method) => {
  const run = { method, params: method === AWAY || method === PAIRWISE ? {} : { mu: 0.75, L: 20 } };
  const onFace: ProblemFields = {
    objective: "sum(i, 1, n, x[i]^1.5 + i*x[i]/2)",
    dimension: 6,
    set: { type: "simplex" },
  };
  const result = resultOf({ ...onFace, start: [0.1, 0.1, 0.1, 0.1, 0.3, 0.3] }, run, { iterations: 400, tolerance: 0 });
  expect(result.status).toBe("limit");
  expect(Math.min(...(result.x as number[]))).toBeGreaterThanOrEqual(0);
  const steep = resultOf({ ...onFace, objective: "sum(i, 1, n, x[i]^2 - x[i]^0.5)" }, run);
  expect(steep).toMatchObject({ status: "failed", message: expect.stringContaining("gradient is not finite") });
});

test("the interior method warns of a set with no interior, and only of that", () => {
  const warningsOn = (preset: string) =>
    resultsOf({ problem: { preset }, runs: [{ method: INTERIOR }], stop: { iterations: 3 } })[0].warnings;
  expect(warningsOn("birkhoff-acceleration")).toEqual([expect.stringContaining("no interior")]);
  expect([...warningsOn("zigzag"), ...warningsOn("interior-optimum")]).toEqual([]);
});
