import { expect, test } from "vitest";
import { polesAndZeros, recurrenceOf, twoStepController } from "../../analysis/iqc/controller.ts";
import { IqcSearch } from "../../analysis/iqc/rate.ts";
import { closedFormRate } from "../../analysis/iqc/synthesis.ts";
import { run } from "../../index.ts";
import { seededRandom } from "../../random.ts";

const ask = async (L, algorithm, ...runs) =>
  (await run({ problem: { kind: "analysis", class: { type: "smooth-convex", L, mu: 1 }, algorithm }, runs })).runs;
const iqc = (params) => ({ method: "iqc-rate", params });

test("the closed form has the paper's two results as its ends", () => {
  expect(closedFormRate({ q: 0.04, weights: [] })).toBeCloseTo(24 / 26, 12);
  expect(closedFormRate({ q: 0.04, weights: [1] })).toBeCloseTo(0.8, 12);
});

test.each([1.5, 30, 3000])(
  "synthesis meets the closed form at L/mu = %d, and its controller nearly has that rate",
  async (L) => {
    for (const weights of [[], [0.3], [1], [0.4, 0.5]]) {
      const [{ value, metrics }] = await ask(L, undefined, { method: "synthesis", params: { weights } });
      const best = closedFormRate({ q: 1 / L, weights });
      expect(value).toBeGreaterThanOrEqual(best);
      expect(value).toBeLessThan(best + 2e-5);
      expect(metrics.verifiedRate).toBeLessThanOrEqual(value + 1.001e-3 * (1 - value));
      expect(metrics.verifiedRate).toBeGreaterThan(1 - 1 / Math.sqrt(L));
    }
  },
);

test("synthesis rediscovers triple momentum", async () => {
  const [{ metrics }] = await ask(16, undefined, { method: "synthesis" });
  const s = 0.75;
  const known = twoStepController(1 + s, (s * s) / (2 - s), (s * s) / ((1 + s) * (2 - s)));
  const [found, wanted] = [metrics.controller, known].map(polesAndZeros);
  expect(metrics.controller.D).toBeCloseTo(known.D, 2);
  expect(found.poles.map(({ re }) => re)).toEqual([expect.closeTo(wanted.poles[0].re, 2)]);
  expect(found.zeros.map(({ re }) => re)).toEqual([expect.closeTo(wanted.zeros[0].re, 2)]);
});

test("a controller's recurrence is the method's own", () => {
  const { points, gradients } = recurrenceOf(twoStepController(0.7, 0.4, 0));
  expect([...points, ...gradients]).toEqual([1.4, -0.4, -0.7, 0].map((entry) => expect.closeTo(entry, 12)));
});

test("on random tunings, memory never hurts, and no rate beats the synthesis, the switching or a real run", async () => {
  const { uniform } = seededRandom(5);
  for (let trial = 0; trial < 8; trial++) {
    const L = 2 + 10 * uniform();
    const params = { step: (0.3 + uniform()) / L, momentum: 0.5 * uniform(), extrapolation: 0.3 * uniform() };
    const [sector, slopes, longer] = await ask(
      L,
      { type: "heavy-ball", ...params },
      ...[0, 1, 2].map((memory) => iqc({ memory })),
    );
    expect(slopes.metrics.verified).toBe(true);
    expect(slopes.value).toBeLessThanOrEqual((sector.value ?? 1) + 2e-6);
    expect(longer.value).toBeLessThanOrEqual(slopes.value + 2e-6);
    expect(longer.value).toBeGreaterThan(1 - 1 / Math.sqrt(L));
    expect(sector.value ?? Infinity).toBeGreaterThanOrEqual(sector.metrics.switchingRate);

    // Curvature L on one side of the minimiser and 1 on the other.
    const problem = { kind: "minimize", objective: `x^2/2 + ${L - 1}*max(x, 0)^2/2`, start: [1] };
    const { runs } = await run({
      problem,
      runs: [{ method: "heavy-ball", params }],
      stop: { iterations: 200, tolerance: 0 },
    });
    expect(Math.abs(runs[0].x[0])).toBeLessThan(1e3 * slopes.value ** 200);
  }
});

test("a certificate does not hold for a lower rate, or with its multipliers changed", () => {
  const search = new IqcSearch({
    controller: twoStepController(1, 0.3, 0),
    class: { type: "smooth-convex", L: 10, mu: 1 },
    memory: 1,
    weights: undefined,
  });
  for (const _ of search.bisection.narrow(1e-6));
  const { certificate } = search.bisection;
  expect(search.holdsExactly(certificate)).toBe(true);
  expect(search.holdsExactly({ ...certificate, rate: certificate.rate - 1e-4 })).toBe(false);
  expect(search.holdsExactly({ ...certificate, multipliers: certificate.multipliers.map((entry) => 2 * entry) })).toBe(
    false,
  );
});

test.each([
  [{ type: "heavy-ball" }, { weights: [0.7, 0.6] }, /runs.0.params.weights: .*add up to 1.3/],
  [{ type: "heavy-ball" }, { weights: [-0.1] }, /runs.0.params.weights.0: .*0 or more/],
  [{ type: "controller", A: [[1, 2]], B: [1], C: [1] }, {}, /problem.algorithm.A: must be square/],
  [{ type: "controller", A: [[0.5]], B: [1, 2], C: [1] }, {}, /problem.algorithm.B: has 2 entries, but A has 1 row/],
  [{ type: "heavy-bal" }, {}, /problem.algorithm.type: .*"heavy-ball"/],
])("refuses %j with %j", (algorithm, params, message) =>
  expect(ask(10, algorithm, iqc(params))).rejects.toThrow(message),
);

test("what cannot be analysed or run says why", async () => {
  const [search] = await ask(10, { type: "gradient-descent", step: "line-search" }, iqc());
  expect(search).toMatchObject({ status: "failed", message: expect.stringContaining("same at every step") });
  const [unstable] = await ask(10, { type: "gradient-descent", step: 0.21 }, iqc());
  expect(unstable).toMatchObject({ status: "uncertified", value: null });
  const { runs } = await run({
    problem: { preset: "quadratic" },
    runs: [{ method: "controller", params: { A: [[1]], B: [1], C: [1] } }],
  });
  expect(runs[0]).toMatchObject({ status: "failed", message: expect.stringContaining("K(1)") });
});
