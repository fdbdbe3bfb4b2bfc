import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { capped, filled, heightAt, squaredDistance } from "./height.ts";
import { enumerate, framesOf, prepared, threeWays } from "./lattice.testing.ts";

const axis = fc.record({ low: fc.integer({ min: -4, max: 0 }), span: fc.nat(7), at: fc.nat(7), wave: fc.nat(40) });

/** Rough landscapes with whole values, and so with many ties, in boxes that may be flat along an axis. */
const problems = fc.tuple(fc.array(axis, { minLength: 1, maxLength: 3 }), fc.boolean()).map(([axes, constrained]) => ({
  kind: "minimize",
  integer: true,
  objective: `floor(9*sin(${axes.map(({ wave }, i) => `${wave}*x${i + 1}^2 + x${i + 1}`).join(" + ")}))`,
  constraints: constrained ? [`floor(4*cos(3*x1 + x${axes.length}^2)) <= 1`] : [],
  set: { type: "box", lower: axes.map(({ low }) => low), upper: axes.map(({ low, span }) => low + span) },
  start: axes.map(({ low, span, at }) => low + Math.min(at, span)),
}));
type Spec = typeof problems extends fc.Arbitrary<infer T> ? T : never;

const always = (check: (spec: Spec) => void) =>
  fc.assert(
    fc.property(problems, (spec) => void check(spec)),
    { seed: 7, numRuns: 150 },
  );

function neighbours({ set }: MinimizeProblem, x: Float64Array) {
  const all = [1, -1].flatMap((sign) => Array.from(x, (entry, i) => x.with(i, entry + sign)));
  return all.filter((y) => set?.violation(y) === 0);
}

/** Algorithm 2 word for word, choosing each step of a walk by its distance. */
function literally(problem: MinimizeProblem) {
  const rank = (x: Float64Array) => 1000 * problem.constraints.total(x) + problem.objective.value(x);
  const least = (x: Float64Array, by: typeof rank) =>
    neighbours(problem, x).reduce((a, b) => (by(b) < by(a) ? b : a), x);
  const descend = (x: Float64Array): Float64Array => (least(x, rank) === x ? x : descend(least(x, rank)));
  function walk(x: Float64Array, c: Float64Array): Float64Array | undefined {
    if (rank(least(x, rank)) < rank(c)) return least(x, rank);
    const farthest = least(x, (y) => -squaredDistance(y, c));
    return farthest === x ? undefined : walk(farthest, c);
  }
  const visited = [];
  for (let x: Float64Array | undefined = problem.start; x; ) {
    const c = descend(x);
    visited.push([...c]);
    x = neighbours(problem, c)
      .map((first) => walk(first, c))
      .find(Boolean);
  }
  return visited;
}

describe("the filled-function method", () => {
  it("visits the minimisers of a literal reading of the algorithm", () => {
    always((spec) => {
      const settled = framesOf(spec).frames.filter((frame) => frame.details?.filling?.stage === "settle");
      expect(settled.map((frame) => [...frame.x])).toEqual(literally(prepared(spec).problem));
    });
  });

  it("is never worse than descent, nor better than with rescue, and ends with no lower neighbour", () => {
    always((spec) => {
      const { problem } = prepared(spec);
      const rank = (x: Float64Array) => 1000 * problem.constraints.total(x) + problem.objective.value(x);
      const results = threeWays(spec);
      const ends = results.map(({ x }) => Float64Array.from(x, Number));
      expect(rank(ends[1])).toBeLessThanOrEqual(rank(ends[0]));
      expect(rank(ends[2])).toBeLessThanOrEqual(rank(ends[1]));
      expect(results[1].metrics.firstMinimum).toBe(results[0].value);
      for (const end of ends)
        for (const y of neighbours(problem, end)) expect(rank(y)).toBeGreaterThanOrEqual(rank(end));
    });
  });

  it("takes the same path when f is shifted and stretched", () => {
    const outcome = (spec: Spec) =>
      threeWays(spec).map(({ x, iterations, evaluations }) => [x, iterations, evaluations]);
    always((spec) => expect(outcome({ ...spec, objective: `8*${spec.objective} - 100` })).toEqual(outcome(spec)));
  });

  it("gives the same result watched, and its scenes join up", () => {
    always((spec) => {
      const { result, frames } = framesOf(spec, true);
      expect({ ...result, seconds: 0 }).toEqual({ ...threeWays(spec)[2], seconds: 0 });
      for (const { details } of frames) {
        const filling = details?.filling;
        if (filling?.stage === "walk") expect(filling.walks.at(-1)?.corners.at(-1)).toEqual(filling.walker);
      }
    });
  });

  it("has a hill at c whose pits are the points with F below F(c)", () => {
    always((spec) => {
      const { problem } = prepared(spec);
      const start = heightAt(problem, problem.start);
      if (start.violation > 0) return;
      const c = Float64Array.from(threeWays(spec)[0].x, Number);
      const cap = (x: Float64Array) => capped(heightAt(problem, x), start.value);
      const psi = (x) => filled(heightAt(problem, x), squaredDistance(x, c), heightAt(problem, c));
      const isMinimiser = (x: Float64Array, of: typeof cap) => neighbours(problem, x).every((y) => of(y) >= of(x));
      expect(psi(c)).toBe(Math.PI);
      enumerate(spec.set.lower, spec.set.upper, (x) => {
        if (cap(x) >= cap(c)) return expect(psi(x)).toBe(Math.PI - Math.atan(squaredDistance(x, c)));
        expect(psi(x)).toBe((cap(x) - cap(c)) ** 3);
        expect(isMinimiser(x, psi)).toBe(isMinimiser(x, cap));
      });
    });
  });

  it("spends at most 4 n² times the box's span on a failed round", () => {
    const problem = { preset: "integer-12", start: Array(8).fill(1) };
    const [descent, filled] = threeWays(problem).map(({ evaluations }) => evaluations.objective);
    expect(filled - descent).toBeLessThanOrEqual(4 * 8 ** 2 * 80);
    expect(filled - descent).toBeGreaterThan(8 ** 2 * 80);
  });

  it("visits the four wells in turn", () => {
    const { minimisers } = framesOf({ preset: "four-wells" }).frames.at(-1)?.details?.filling ?? {};
    expect(minimisers?.map(({ x }) => x.join())).toEqual(["0,0", "13,2", "11,16", "-14,13"]);
    expect(minimisers?.map(({ escape: way }) => way !== undefined)).toEqual([true, true, true, false]);
  });
});

describe("stopping and odd input", () => {
  const wells = { preset: "four-wells" };
  const line = (objective: string, start: number, upper = 9) => ({
    kind: "minimize",
    integer: true,
    objective,
    set: { type: "box", lower: -9, upper },
    start: [start],
  });

  it("stops at the start, at the K-th minimiser, at a target and at a count of evaluations", () => {
    expect(threeWays(wells, { iterations: 0 })[1]).toMatchObject({ status: "limit", x: [-6, -5], iterations: 0 });
    expect(threeWays(wells, { iterations: 2 })[1]).toMatchObject({ status: "limit", x: [13, 2], iterations: 2 });
    expect(threeWays(wells, { target: -120 })[1]).toMatchObject({ status: "converged", x: [11, 16] });
    expect(threeWays(wells, { evaluations: 301 })[1]).toMatchObject({
      status: "limit",
      evaluations: { objective: 301 },
    });
  });

  it("can be stopped within one look at the neighbours", () => {
    const [, result] = threeWays({ preset: "integer-12", dimension: 20_000 }, { evaluations: 5 });
    expect(result.evaluations.objective).toBe(5);
  });

  it("never moves to an undefined point, and walks out of an undefined start", () => {
    expect(threeWays(line("sqrt(x)", 5))[1]).toMatchObject({ status: "converged", x: [0] });
    const [descent, filled] = threeWays(line("sqrt(x)", -5));
    expect(descent.status).toBe("failed");
    expect(filled).toMatchObject({ status: "converged", x: [0], warnings: [expect.stringContaining("undefined")] });
  });

  it("fails without a box in which steps are exact", () => {
    expect(threeWays({ ...wells, set: null })[1].message).toContain("finite box");
    expect(threeWays(line("x", 0, 1e18))[1]).toMatchObject({ status: "failed" });
  });
});
