/** Methods that are well typed and make no sense, so that they get past the reader and reach a run or an analysis. */
import fc from "fast-check";
import { CLASSES, PROBLEMS } from "./problems.testing.ts";

const number = fc.constantFrom(..."1 0.5 1/L 2 0 -1 k 1/k mu N 1e300 1e-300 sqrt(k-1) sum(i,1,k,i)".split(" "));
const term = fc.constantFrom("f", "f", "f", "g");

const { vector } = fc.letrec<{ vector: string }>((tie) => ({
  vector: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom("x", "x", "v", "x0", "zero"),
    fc
      .tuple(tie("vector"), tie("vector"), number, term)
      .chain(([a, b, s, f]) =>
        fc.constantFrom(
          `(${a} + ${b})`,
          `(${a} - (${s})*${b})`,
          `(${a} - (${s})*grad(${f}, ${b}))`,
          `prox(${f}, ${a}, ${s})`,
          `resolvent(${f}, ${a}, ${s})`,
          `search(${f}, ${a}, ${b})`,
          `inexact(${a}, ${s})`,
          ...["grad", "subgrad", "apply", "project", "lmo"].map((oracle) => `${oracle}(${f}, ${a})`),
        ),
      ),
  ),
}));

const text = fc.tuple(vector, vector).map(([v, x]) => ({ setup: ["v = x"], steps: [`v = ${v}`, `x = ${x}`] }));

export const typedExperiments = fc.oneof(
  fc
    .tuple(text, fc.constantFrom(...PROBLEMS))
    .map(([params, problem]) => ({ problem, runs: [{ method: "custom", params }] })),
  fc.tuple(text, fc.constantFrom(...CLASSES), fc.nat(2)).map(([params, functions, horizon]) => ({
    problem: { kind: "analysis", class: functions, algorithm: { type: "custom", ...params }, horizon },
    runs: [{ method: "performance-estimation" }],
  })),
);
