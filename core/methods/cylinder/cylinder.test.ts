import { determinant, inverse, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { refusalOf, resultsOf, untimed } from "../../experiment/experiments.testing.ts";
import { FrameRecorder } from "../../experiment/frames.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";
import { TraceRecorder } from "../../experiment/trace.ts";
import type { EncloseSpec } from "../../problems/enclose.ts";
import { seededRandom } from "../../random.ts";
import { bestStep, gainAlong } from "./edge.ts";

type Fields = Omit<EncloseSpec, "kind">;
type Metrics = Record<"shape" | "axis" | "center", number[]> & Record<"area" | "gap" | "epsilon", number>;

const listOf = <T>(length: number, entry: (i: number) => T): T[] => Array.from({ length }, (_, i) => entry(i));
const seeds = (count: number) => listOf(count, (i) => i + 1);

const experimentOf = (problem: Fields, params = {}, stop = {}) => ({
  problem: { kind: "enclose", ...problem },
  runs: [{ method: "enclosing-cylinder", params }],
  stop,
});

function solve(...parts: Parameters<typeof experimentOf>) {
  const [result] = resultsOf(experimentOf(...parts));
  return { ...result, value: Number(result.value), metrics: result.metrics as unknown as Metrics };
}

function cloud(seed: number): Required<Omit<Fields, "start">> {
  const random = seededRandom(seed);
  const n = 1 + random.index(5);
  const points = listOf(n + 3 + random.index(25), () => listOf(n, (c) => c + random.normal()));
  return { points, crossSection: 1 + random.index(n), centered: seed % 2 === 0 };
}

/** The largest v' H v over the points, from the metrics alone. */
function reachOf(points: number[][], { shape, axis, center }: Metrics): number {
  const k = center.length;
  const r = points[0].length - k;
  const sizes = points.map((x) => {
    const v = center.map((c, a) => x.slice(0, r).reduce((sum, z, b) => sum + axis[a * r + b] * z, x[r + a] - c));
    return shape.reduce((sum, entry, at) => sum + entry * v[Math.floor(at / k)] * v[at % k], 0);
  });
  return Math.max(...sizes);
}

/** ln det K, as the inverse of the last block of the inverse moment matrix. */
function logDeterminantOf(
  { points, crossSection, centered }: ReturnType<typeof cloud>,
  weights: (number | null)[],
): number {
  const rows = new Matrix(
    points.map((x, i) => (centered ? x : [1, ...x]).map((e) => e * Math.sqrt(Number(weights[i])))),
  );
  const [first, last] = [rows.columns - crossSection, rows.columns - 1];
  return -Math.log(determinant(inverse(rows.transpose().mmul(rows)).subMatrix(first, last, first, last)));
}

const VARIANTS = [{}, { selection: "best-improvement" }, { startRule: "kumar-yildirim" }, { singular: "floor" }];

describe("on random clouds", () => {
  test.each(seeds(30))("cloud %i: every iterate's cylinder holds the points and its gap is a bound", (seed) => {
    const problem = cloud(seed);
    const best = solve(problem, {}, { tolerance: 1e-9 });
    expect(best.status).toBe("converged");
    for (const params of [...VARIANTS, { allowAway: false }]) {
      for (const iterations of [0, 1, 7, 40]) {
        const { value, x, metrics } = solve(problem, params, { iterations, tolerance: 1e-5 });
        expect(reachOf(problem.points, metrics)).toBeCloseTo(1, 7);
        expect(Math.min(...x.map(Number))).toBeGreaterThanOrEqual(0);
        expect(x.map(Number).reduce((sum, weight) => sum + weight)).toBeCloseTo(1, 12);
        if (problem.points[0].length > 1) expect(value).toBeCloseTo(logDeterminantOf(problem, x), 7);
        expect(value).toBeLessThanOrEqual(best.value + 1e-7);
        expect(value + metrics.gap).toBeGreaterThanOrEqual(best.value - 1e-7);
      }
    }
  });

  test.each(seeds(15))("cloud %i: the value never falls, and drops never outnumber what was there", (seed) => {
    const problem = cloud(seed);
    const [run] = prepare(experimentOf(problem)).runs;
    const recorder = new TraceRecorder(run);
    new Runner(run, recorder).result();
    const { value, residual, dropSteps, addSteps } = recorder.take().columns;
    const m = problem.points.length;
    expect(Math.min(...value.map((now, i) => now - (value[i - 1] ?? now)))).toBeGreaterThan(-1e-11);
    expect(dropSteps.every((drops, i) => drops <= addSteps[i] + m)).toBe(true);
    expect(residual[0]).toBeLessThanOrEqual(m - 1);
    expect(value[value.length - 1] - value[0]).toBeLessThanOrEqual(problem.crossSection * Math.log(m));
  });

  test.each(seeds(10))("cloud %i: units, distance and repeats change the area only as they must", (seed) => {
    const problem = { ...cloud(seed), centered: false };
    const { area } = solve(problem).metrics;
    const n = problem.points[0].length;
    const points = problem.points.map((x) => x.map((e, c) => (c === n - 1 ? 1e-9 * e : e + 1e7)));
    for (const params of VARIANTS) {
      const moved = solve({ ...problem, points: [...points, ...points.slice(0, 4)] }, params, { tolerance: 1e-6 });
      expect(moved.metrics.area / (1e-9 * area)).toBeCloseTo(1, 4);
    }
  });
});

test("every variant solves small integer problems, where rank is often lost", () => {
  let rescued = 0;
  for (const seed of seeds(300)) {
    const random = seededRandom(seed);
    const n = 2 + random.index(3);
    const crossSection = 1 + random.index(n - 1);
    const points = listOf(n + 1 + random.index(5), () => {
      const onSection = seed % 2 === 0 && random.uniform() < 0.4;
      return listOf(n, (c) => (onSection && c < n - crossSection ? 0 : random.index(7) - 3));
    });
    const results = VARIANTS.map((params) => solve({ points, crossSection }, params, { tolerance: 1e-5 }));
    if (results.every(({ message }) => message.includes("as small as you like"))) continue;
    rescued += Number(results[0].warnings.some((warning) => warning.includes("floor")));
    for (const { status, value, metrics } of results) {
      expect(status, `seed ${seed}`).toBe("converged");
      expect(value, `seed ${seed}`).toBeCloseTo(results[0].value, 3);
      expect(reachOf(points, metrics), `seed ${seed}`).toBeCloseTo(1, 6);
    }
  }
  expect(rescued).toBeGreaterThan(0);
});

test.each(seeds(10))("the thinnest strip %i is the best of those along a pair of points", (seed) => {
  const random = seededRandom(seed);
  const points = listOf(12, () => [random.normal(), random.normal()]);
  const widths = points.flatMap(([a, b], i) =>
    points.slice(0, i).map(([c, d]) => {
      const heights = points.map(([z, y]) => y - ((d - b) / (c - a)) * z);
      return Math.max(...heights) - Math.min(...heights);
    }),
  );
  expect(solve({ points, crossSection: 1, centered: false }).metrics.area).toBeCloseTo(Math.min(...widths), 5);
});

test("the closed-form step beats every point of a grid on its edge", () => {
  const random = seededRandom(1);
  for (const seed of seeds(200)) {
    const [variance, leverage] = [6 * random.uniform(), 3 * random.uniform()];
    const room = (0.9 * random.uniform()) / (1 + variance + leverage);
    const edge = { variance, leverage, room, mass: seed % 2 ? 1 : undefined, crossSection: 1 + random.index(4) };
    const best = Math.max(...listOf(500, (i) => gainAlong(edge, i / 100 - room)));
    expect(gainAlong(edge, bestStep(edge))).toBeGreaterThanOrEqual(best - 1e-12);
  }
});

test.each(["toy-cylinder", "cycling-strip", "jamming-strip", "slanted-cloud"])(
  "%s is the same when watched, and stays solved when made to go on",
  (preset) => {
    const experiment = { problem: { preset }, runs: [{ method: "enclosing-cylinder" }] };
    const frames = new FrameRecorder();
    frames.watch({ first: 0, last: 50 });
    const watched = new Runner(prepare(experiment).runs[0], frames).result();
    expect(untimed(watched)).toEqual(untimed(resultsOf(experiment)[0]));
    const [long] = resultsOf({ ...experiment, stop: { tolerance: 0, iterations: 5000 } });
    expect(long.iterations).toBe(5000);
    expect(long.value).toBeCloseTo(Number(watched.value), 5);
  },
);

test("a target is a value to rise to", () => {
  const problem = cloud(3);
  const target = solve(problem).value - 0.01;
  const { value, message } = solve(problem, {}, { target });
  expect(message).toContain("target");
  expect(value).toBeGreaterThanOrEqual(target);
});

const triangle = JSON.parse("[[0, 0], [4, 0], [1, 3]]");

test.each<[Partial<Fields>, string]>([
  [{ points: [[1, 2], [3]] }, "problem.points.1"],
  [{ points: [[1, 1e200]] }, "problem.points.0.1"],
  [{ crossSection: 3 }, "problem.crossSection"],
  [{ start: [1, 1] }, "problem.start"],
  [{ start: [0, 0, 0] }, "problem.start"],
  [{ start: [1, -1, 1] }, "problem.start.1"],
])("%j is refused at %s", (fields, path) => {
  expect(refusalOf(() => solve({ points: triangle, ...fields })).path).toBe(path);
});

test.each<[Fields, string]>([
  [{ points: listOf(5, (i) => [0.1 * i, 1 + 0.3 * i]), centered: false }, "on one line"],
  [{ points: listOf(3, () => [1, 2]) }, "on one line with the origin"],
  [{ points: triangle, centered: false, start: [1, 1, 0] }, "do not span"],
])("%j fails with its reason", (problem, reason) => {
  expect(solve(problem)).toMatchObject({ status: "failed", message: expect.stringContaining(reason) });
});
