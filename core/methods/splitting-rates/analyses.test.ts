import { describe, expect, test } from "vitest";
import { contractionRate, holdsExactly, worstStep } from "../../analysis/splitting/contraction.ts";
import {
  contractionOf,
  contractiveInertiaLimit,
  inertiaLimit,
  olderRelaxationLimit,
} from "../../analysis/splitting/regions.ts";
import { moveCircles, rotationRate } from "../../analysis/splitting/rotations.ts";
import { type Setting, SPLITTINGS } from "../../analysis/splitting/setting.ts";
import { spiralPath, spiralRate } from "../../analysis/splitting/spirals.ts";
import { sublinearAt, sublinearHolds } from "../../analysis/splitting/sublinear.ts";
import { refusalOf, resultsOf } from "../../experiment/experiments.testing.ts";
import { distance } from "../../linalg/vector.ts";
import { seededRandom } from "../../random.ts";
import { methods } from "../index.ts";

const { uniform, index } = seededRandom(7);
const decades = (low: number, high: number) => 10 ** (low + (high - low) * uniform());
const [ZERO, CONVEX] = [
  { mu: 0, L: 0 },
  { mu: 0, L: Infinity },
];

function someTerm(smooth: boolean) {
  const L = decades(-1, 1.5);
  return { mu: [0, L * uniform(), L][index(3)], L: smooth || uniform() < 0.7 ? L : Infinity };
}

function someQuestion() {
  const setting: Setting = {
    type: "three-operator",
    smooth: someTerm(true),
    first: someTerm(false),
    second: someTerm(false),
  };
  return { setting, step: decades(-1.5, 0.4) / setting.smooth.L, relaxation: 0.1 + 1.8 * uniform() };
}

const ask = (functions: object, algorithm: object, method: string) =>
  resultsOf({ problem: { kind: "analysis", class: functions, algorithm }, runs: [{ method }] })[0];

describe("the contraction rate", () => {
  test("is Giselsson and Boyd's for Douglas-Rachford, at any scale and condition number", () => {
    for (let trial = 0; trial < 60; trial++) {
      const mu = decades(-6, 6);
      const L = mu * decades(0, 6);
      const [step, relaxation] = [decades(-2, 2) / Math.sqrt(mu * L), 3 * uniform()];
      const delta = Math.max((step * L - 1) / (step * L + 1), (1 - step * mu) / (1 + step * mu));
      const found = contractionRate(
        { type: "douglas-rachford", smooth: ZERO, first: { mu, L }, second: CONVEX },
        { step, relaxation },
      );
      expect(found.verified).toBe(true);
      expect(found.rate).toBeCloseTo(Math.abs(1 - relaxation / 2) + (relaxation * delta) / 2, 6);
    }
  });

  test("is attained by rotations, and no smaller one passes the exact check", () => {
    for (let trial = 0; trial < 40; trial++) {
      const { setting, ...tuning } = someQuestion();
      const found = contractionRate(setting, tuning);
      const attained = rotationRate(moveCircles(setting, tuning.step, 120), tuning.relaxation);
      expect(found.verified).toBe(true);
      expect(found.rate).toBeGreaterThanOrEqual(attained);
      expect(found.rate - attained).toBeLessThan(1e-3);
      expect(holdsExactly(setting, { ...found, rate: attained * (1 - 1e-9) })).toBe(false);
    }
  });

  test("has a dual step that the class allows and that attains it", () => {
    for (let trial = 0; trial < 20; trial++) {
      const { setting, ...tuning } = someQuestion();
      const { s, y, r, z, next } = worstStep(setting, tuning);
      expect(Math.hypot(...s)).toBeCloseTo(1, 5);
      expect(Math.hypot(...next)).toBeCloseTo(contractionRate(setting, tuning).rate, 4);
      expect(distance(next, s)).toBeCloseTo(tuning.relaxation * distance(z, y), 5);
      for (const [{ mu, L }, input, output] of [
        [setting.first, s, y],
        [setting.second, r, z],
      ] as const) {
        const slopes = input.map((entry, i) => (entry - output[i]) / tuning.step);
        const sector = slopes.reduce((sum, u, i) => sum + (u - mu * output[i]) * (output[i] - u / L), 0);
        expect(sector * tuning.step).toBeGreaterThan(-1e-5);
      }
    }
  });
});

test("a sublinear constant passes the matrix check, and one that is 1% larger does not", () => {
  for (let trial = 0; trial < 60; trial++) {
    const { setting: drawn, step, relaxation } = someQuestion();
    const setting: Setting = trial % 2 ? drawn : { ...drawn, type: "douglas-rachford", smooth: ZERO };
    for (const measure of ["gradient-norm", "function-gap"] as const) {
      const found = sublinearAt(setting, measure, { step, relaxation });
      if (found.theta === 0) continue;
      const theta = 1.01 * found.theta;
      const multiplier = found.multiplier - (measure === "function-gap" ? (theta - found.theta) / step ** 2 : 0);
      expect(sublinearHolds(setting, measure, found)).toBe(true);
      expect(sublinearHolds(setting, measure, { ...found, theta, multiplier })).toBe(false);
    }
  }
});

describe("the regions of inertia", () => {
  const turns = Array.from({ length: 400 }, (_, i) => ((i + 1) * Math.PI) / 400);

  test.each([false, true])(
    "keep every rotation converging, and at every step are sharp (alternate: %s)",
    (alternate) => {
      for (const eta of [0.2, 0.5, 0.8]) {
        const slowest = (share: number) =>
          Math.max(
            ...turns.map((turn) =>
              spiralRate({ q: 1, relaxation: eta, alternate, inertia: share * inertiaLimit(eta, alternate) }, turn),
            ),
          );
        expect(slowest(0.99)).toBeLessThan(1);
        if (!alternate) expect(slowest(1.01)).toBeGreaterThan(1);
      }
    },
  );

  test.each([false, true])("use the rate that the loop really has (alternate: %s)", (alternate) => {
    const spiral = { q: 0.9, relaxation: 0.6, inertia: 0.4, alternate };
    const { xs, ys } = spiralPath(spiral, 1.1, 200);
    expect((Math.hypot(xs[200], ys[200]) / Math.hypot(xs[100], ys[100])) ** 0.01).toBeCloseTo(
      spiralRate(spiral, 1.1),
      8,
    );
  });

  test("give a linear rate just up to their limit, and no rotation is slower", () => {
    for (let trial = 0; trial < 30; trial++) {
      const [q, eta] = [0.99 * uniform(), 0.05 + 0.9 * uniform()];
      const inertia = 0.999 * contractiveInertiaLimit(q, eta);
      const rates = turns.map((turn) => spiralRate({ q, relaxation: eta, inertia, alternate: false }, turn));
      expect(contractionOf(q, eta, inertia)?.Q).toBeGreaterThan(Math.max(...rates) ** 2 - 1e-12);
      expect(contractionOf(q, eta, 1.002 * inertia)).toBeUndefined();
    }
  });

  test("include the older one as Matsushita prints it", () => {
    expect([0.1, 0.3, 0.6, 0.9].map((a) => olderRelaxationLimit(a, 0.01).toFixed(4))).toEqual([
      "0.8010",
      "0.4622",
      "0.1076",
      "0.0019",
    ]);
  });
});

describe("a question that does not fit", () => {
  const three = { type: "composite", smooth: { L: 1 }, first: {}, second: {} };

  test.each([
    [three, { type: "douglas-rachford" }, "contraction-rate", "three-operator"],
    [three, { type: "forward-backward" }, "sublinear-rate", "three-operator"],
    [three, { type: "gradient-descent" }, "lyapunov-rate", "one smooth function"],
    [{ ...three, smooth: {} }, { type: "three-operator" }, "contraction-rate", "needs an L"],
    [{ ...three, smooth: undefined }, { type: "douglas-rachford", step: "optimal" }, "sublinear-rate", "for ever"],
    [{ type: "lipschitz-map", L: 1.1 }, { type: "inertial-km" }, "inertial-rate", "does not expand"],
    [{ type: "terms", terms: { A: { type: "convex" } } }, { type: "three-operator" }, "contraction-rate", "f, g and h"],
  ])("says what would: %j, %j, %s", (functions, algorithm, method, words) => {
    expect(ask(functions, algorithm, method)).toMatchObject({
      status: "failed",
      message: expect.stringContaining(words),
    });
  });

  test("gets no certificate from an analysis of gradient methods", () => {
    const others = methods.filter(
      ({ id, reads }) => reads?.includes("algorithm") && !/^(contraction|sublinear)-rate$/.test(id),
    );
    for (const { id } of others)
      for (const type of SPLITTINGS)
        expect(ask({ type: "smooth-convex", L: 2, mu: 1 }, { type }, id).status).toBe("failed");
  });

  test("is refused at the term whose mu is above its L", () => {
    const refusal = refusalOf(() =>
      ask({ ...three, first: { mu: 2, L: 1 } }, { type: "three-operator" }, "contraction-rate"),
    );
    expect(refusal.path).toBe("problem.class.first.mu");
  });
});
