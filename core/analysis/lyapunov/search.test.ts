import { describe, expect, test } from "vitest";
import { refusalOf, resultsOf, untimed } from "../../experiment/experiments.testing.ts";
import { robustMomentum } from "../../methods/two-step/robust-momentum.ts";
import { solve } from "../../sdp/solve.ts";
import { accountOf } from "./account.ts";
import { type Certificate, holdsExactly, holdsInDoubles, type Question } from "./model.ts";
import { multistep } from "./scheme.ts";
import { RateSearch } from "./search.ts";

function finish<T>(work: Generator<unknown, T>): T {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

const ask = (L: number, algorithm: object, params: object = {}, mu = 1) =>
  resultsOf({
    problem: { kind: "analysis", class: { type: "smooth-convex", L, mu }, algorithm },
    runs: [{ method: "lyapunov-rate", params }],
  })[0];

describe.each([1.1, 3, 40, 1e4])("closed forms at condition number %d", (L) => {
  const q = 1 / L;
  test.each<[string, object, number]>([
    ["gradient descent", { type: "gradient-descent" }, 1 - q],
    ["a long step", { type: "gradient-descent", step: "1.9/L" }, Math.max(0.9, Math.abs(1 - 1.9 * q))],
    ["line search", { type: "gradient-descent", step: "line-search" }, (1 - q) / (1 + q)],
    ["triple momentum", { type: "triple-momentum" }, 1 - Math.sqrt(q)],
    ["robust momentum", { type: "heavy-ball", ...robustMomentum(0.5) }, 1 - (Math.sqrt(q) + q) / 2],
    ["a restart at every step", { type: "fast-gradient", restart: 1 }, 1 - q],
  ])("%s", (_, algorithm, rate) => {
    const { status, value, metrics } = ask(L, algorithm);
    expect([status, metrics.verified]).toEqual(["certified", true]);
    expect(value).toBeGreaterThan(rate - 1e-12);
    expect(value).toBeLessThan(rate + 3e-6);
  });
});

test("a rate lies between that of quadratics and the restricted one", () => {
  const { value, metrics } = ask(30, { type: "fast-gradient" });
  expect(metrics.quadraticRate).toBeCloseTo(1 - Math.sqrt(1 / 30), 6);
  expect(value).toBeGreaterThan(metrics.quadraticRate as number);
  expect(value).toBeLessThan(ask(30, { type: "fast-gradient" }, { restricted: true }).value as number);
});

test("the heavy ball gets no certificate on a class where it is known to cycle", () => {
  expect(ask(25, { type: "heavy-ball" }).status).toBe("uncertified");
  expect(ask(17, { type: "heavy-ball" }).status).toBe("certified");
});

test("a multistep method padded with zeros is the two-step method", () => {
  const padded = { type: "multistep", step: 0.1, iterateWeights: [1.5, -0.5, 0], queryWeights: [1.25, -0.25] };
  const plain = { type: "heavy-ball", step: 0.1, momentum: 0.5, extrapolation: 0.25 };
  expect(untimed(ask(10, padded))).toEqual(untimed(ask(10, plain)));
});

test("the best period is better than its neighbours", () => {
  const best = ask(3, { type: "fast-gradient", restart: "best" });
  const rates = [-1, 0, 1].map(
    (shift) => ask(3, { type: "fast-gradient", restart: Number(best.metrics.restart) + shift }).value,
  );
  expect(best.value).toBe(rates[1]);
  expect(best.value).toBe(Math.min(...(rates as number[])));
});

test.each<[string, Parameters<typeof ask>, string, RegExp]>([
  ["no strong convexity", [1, { type: "fast-gradient" }, {}, 0], "uncertified", /mu = 0/],
  ["a step that overflows", [10, { type: "heavy-ball", step: 1e300 }], "uncertified", /quadratic/],
  ["the edge of stability", [10, { type: "gradient-descent", step: "2/L" }], "uncertified", /below 1/],
  ["a given rate above 1", [10, { type: "gradient-descent" }, { rate: 1.5 }], "uncertified", /only one below 1/],
  ["a rate within the tolerance of 1", [1e7, { type: "gradient-descent" }], "certified", /shrinks/],
  ["mu = L", [1, { type: "gradient-descent" }], "certified", /exact/],
  ["a step that varies", [10, { type: "gradient-descent", step: "1/(k + 10)" }], "failed", /vary with k/],
  ["a schedule", [10, { type: "fast-gradient", momentum: "schedule" }], "failed", /constant momentum/],
])("%s", (_, question, status, message) => {
  expect(ask(...question)).toMatchObject({ status, message: expect.stringMatching(message) });
});

test.each([
  [{ type: "multistep", iterateWeights: [1, 0.5] }, /problem.algorithm.iterateWeights.*add up to 1\.5/],
  [{ type: "fast-gradient", restart: 1e9 }, /problem.algorithm.restart.*1 GB/],
])("refuses %j", (algorithm, message) => {
  expect(refusalOf(() => ask(10, algorithm)).message).toMatch(message);
});

describe("a certificate", () => {
  const question: Question = {
    scheme: multistep(0.1, [-0.4], [-0.2]),
    class: { type: "smooth-convex", L: 10, mu: 1 },
    restricted: false,
  };
  const search = new RateSearch(question);
  finish(search.narrow(1e-6));
  const honest = search.bisection.certificate as Certificate;
  const verdicts = (certificate: Certificate, on = question) => [
    holdsInDoubles(new RateSearch(on).builtModel(), certificate),
    finish(holdsExactly(on, certificate)),
  ];

  test("holds in both arithmetics", () => expect(verdicts(honest)).toEqual([true, true]));

  test.each<[string, Partial<Certificate>]>([
    ["a better rate", { rate: honest.rate - 1e-4 }],
    ["another P", { P: honest.P.map((row, i) => row.with(i, 1.01 * row[i])) }],
    ["negative weights on f", { p: honest.p.map((weight) => -Math.abs(weight)) }],
    ["no multipliers", { eta: honest.eta.map(() => 0) }],
    [
      "V = 0",
      { P: honest.P.map((row) => row.map(() => 0)), p: [0, 0], lambda: Array(6).fill(0), eta: Array(12).fill(0) },
    ],
  ])("is rejected with %s", (_, change) => expect(verdicts({ ...honest, ...change })).toEqual([false, false]));

  test("is rejected for a wider class", () => {
    expect(verdicts(honest, { ...question, class: { ...question.class, mu: 0.99 } })).toEqual([false, false]);
  });

  test("is the same when it is remembered from a class of another scale", () => {
    const scaled = new RateSearch({
      ...question,
      scheme: multistep(0.05, [-0.4], [-0.2]),
      class: { ...question.class, L: 20, mu: 2 },
    });
    finish(scaled.narrow(1e-6));
    expect(scaled.bisection.certificate).toBe(honest);
    expect(scaled.bisection.trials).toEqual(search.bisection.trials);
    expect(verdicts(honest, scaled.question)).toEqual([true, true]);
  });

  test("exports a program whose margin is positive above the rate and nothing below", () => {
    const margin = (rate: number) => -solve(search.programAt(rate), { tolerance: 1e-10, valueScale: 1 }).value;
    expect(margin(honest.rate + 0.05)).toBeGreaterThan(1e-5);
    expect(Math.abs(margin(honest.rate - 0.05))).toBeLessThan(1e-8);
    expect(accountOf(search).proof?.certificate).toMatchObject({ rate: honest.rate, P: honest.P });
  });
});
