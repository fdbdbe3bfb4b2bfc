import { expect, test } from "vitest";
import { oneRun, type ProblemFields, resultOf } from "../../experiment/experiments.testing.ts";
import { prepare } from "../../experiment/prepare.ts";
import { Runner } from "../../experiment/runner.ts";
import { randomBowl } from "../../functions/quadratics.testing.ts";
import { distance } from "../../linalg/vector.ts";
import { seededRandom } from "../../random.ts";

const method = "nelder-mead";
const solve = (problem: ProblemFields, size?: number) =>
  resultOf(problem, { method, params: { size } }, { iterations: 1e5 });

test.each<[string, number[], string, number[]]>([
  ["-x", [0], "expand", [3]],
  ["(x - 2.2)^2", [0], "reflect", [2]],
  ["(x - 1.4)^2", [0], "contract", [1.5]],
  ["(x - 0.6)^2", [0], "contract", [0.5]],
  ["-x/10 + sin(pi*x)^2 + max(0, x - 1)", [0], "shrink", [1]],
  ["x + 2y", [0, 0], "expand", [1.5, -2]],
])("on %s from %j, a unit simplex's first move is to %s", (objective, start, move, x) => {
  const moves: unknown[] = [];
  const [prepared] = prepare(oneRun({ objective, start }, { method, params: { size: 1 } }, { iterations: 1 })).runs;
  const runner = new Runner(prepared, {
    step: ({ kind, phase }) => kind === "iteration" && moves.push(phase),
    end() {},
  });
  expect([runner.result().x, moves]).toEqual([x, [move]]);
});

test("finds the minimiser of random bowls, without a gradient", () => {
  for (let seed = 0; seed < 10; seed++) {
    const { problem, minimiser } = randomBowl(seed);
    const { status, x, evaluations } = solve(problem);
    expect([status, evaluations.gradient]).toEqual(["converged", 0]);
    expect(distance(x as number[], minimiser)).toBeLessThan(1e-4);
  }
});

test.each<[string, number[], number, number[]]>([
  ["x^2", [-0.5], 1, [0]],
  ["x - log(x) + y - log(y)", [0.1, 5], 8, [1, 1]],
  ["x - log(x) + y^2 + 1e-9*sqrt(3 - x)", [2.9, 1], 5, [1, 0]],
  ["exp(x^2)", [3], 100, [0]],
  ["(x/1e9 - 1)^2", [3e9], 1e8, [1e9]],
])("copes with equal values, holes and scale: %s", (objective, start, size, minimiser) => {
  const { status, x } = solve({ objective, start }, size);
  expect(status).toBe("converged");
  expect(distance(x as number[], minimiser)).toBeLessThan(1e-6 * (1 + minimiser[0]));
});

test("is not trapped by the walls of a box that flatten it", () => {
  const random = seededRandom(1);
  const clamp = (entry: number) => Math.min(1, Math.max(0, entry));
  for (let trial = 0; trial < 60; trial++) {
    const [centre, start] = [0, 1].map(() => [0, 1, 2].map(() => 2 * random.uniform() - 0.5));
    const objective = centre.map((at, i) => `${4 ** i}*(x${i + 1} - (${at}))^2`).join(" + ");
    const { status, x } = solve(
      { objective, start, set: { type: "box", lower: 0, upper: 1 } },
      trial % 2 ? 3 : undefined,
    );
    expect(status).toBe("converged");
    expect(distance(x as number[], centre.map(clamp))).toBeLessThan(1e-5);
  }
});

test.each(["x + y", "log(abs(x)) + y^2"])("does not call %s converged, which has no lower bound", (objective) => {
  expect(solve({ objective, start: [-1, 0] }, 1).status).toBe("diverged");
});
