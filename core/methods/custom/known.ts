/** Known methods as texts, each with a question whose answer is published. The editor offers them as places to begin. */
import type { MethodText } from "../../language/script.ts";
import type { AnalysisSpec } from "../../problems/analysis.ts";
import type { TermSpec } from "../../problems/function-classes.ts";

type Asked = Pick<AnalysisSpec, "horizon" | "measure" | "initial" | "iterate">;

const question = (terms: Record<string, TermSpec>, text: MethodText, asked: Asked): AnalysisSpec => ({
  kind: "analysis",
  class: { type: "terms", terms },
  algorithm: { type: "custom", ...text },
  ...asked,
});

const f = { type: "smooth-convex", L: 1 } as const;
const T = { type: "lipschitz-map", L: 1 } as const;
const convexSet = { type: "convex-set" } as const;
const descent = { constants: { h: 1 }, steps: ["x = x - h/L*grad(f, x)"] };
const contraction = { measure: "norm2(x - other(x))", initial: "norm2(x - other(x))" };

export const KNOWN_METHODS: Readonly<Record<string, AnalysisSpec>> = {
  "Gradient descent": question({ f }, descent, { horizon: 5 }),
  FISTA: question(
    { f, g: { type: "convex" } },
    {
      constants: { s: 1, b: "(k-1)/(k+2)" },
      setup: ["xPrev = x"],
      steps: ["y = x + b*(x - xPrev)", "xPrev = x", "x = prox(g, y - s*grad(f, y), s)"],
    },
    { horizon: 4 },
  ),
  "Optimized gradient": question(
    { f: { ...f, L: 3 } },
    {
      setup: ["t = 1", "z = x"],
      steps: [
        "zNew = x - grad(f, x)/L",
        "tNew = (1 + sqrt(1 + if(k < N-1, 4, 8)*t^2))/2",
        "x = zNew + (t-1)/tNew*(zNew - z) + t/tNew*(zNew - x)",
        "z = zNew",
        "t = tNew",
      ],
    },
    { horizon: 4 },
  ),
  Subgradient: question(
    { f: { type: "convex", M: 2 } },
    { constants: { h: 0.5 }, steps: ["x = x - h/sqrt(N+1)*subgrad(f, x)"] },
    { horizon: 6, iterate: "best" },
  ),
  "Exact line search": question(
    { f: { ...f, mu: 0.1 } },
    { steps: ["x = search(f, x, grad(f, x))"] },
    { horizon: 2, initial: "function-gap" },
  ),
  "Descent on quadratics": question({ f: { type: "quadratic", L: 3, mu: 0.3 } }, descent, { horizon: 4 }),
  "Descent without convexity": question({ f: { type: "smooth-nonconvex", L: 1 } }, descent, {
    horizon: 5,
    measure: "gradient-norm",
    initial: "function-gap",
    iterate: "best",
  }),
  "Frank-Wolfe": question(
    { f, C: { ...convexSet, diameter: 1, containsStart: true } },
    { constants: { a: 2 }, steps: ["v = lmo(C, grad(f, x))", "x = x + a/(k+a)*(v - x)"] },
    { horizon: 10, initial: "none" },
  ),
  "Alternating projections": question(
    { C: convexSet, D: convexSet },
    { steps: ["y = project(C, x)", "x = project(D, y)"] },
    { horizon: 10, measure: "norm2(x - project(C, x))" },
  ),
  Halpern: question(
    { T },
    { constants: { a: 2 }, steps: ["x = x0/(k+a) + (1 - 1/(k+a))*apply(T, x)"] },
    { horizon: 8, measure: "norm2(x - apply(T, x))" },
  ),
  "Krasnoselskii-Mann": question(
    { T },
    { constants: { w: 0.75 }, steps: ["x = (1 - w)*x + w*apply(T, x)"] },
    { horizon: 3, measure: "norm2((x - apply(T, x))/2)" },
  ),
  "Proximal point": question(
    { A: { type: "monotone" } },
    { steps: ["xPrev = x", "x = resolvent(A, x, 1)"] },
    { horizon: 10, measure: "norm2(x - xPrev)" },
  ),
  "Douglas-Rachford": question(
    { A: { type: "monotone", L: 1 }, B: { type: "monotone", mu: 0.1 } },
    {
      constants: { s: 1.3, r: 0.9 },
      steps: ["u = resolvent(B, x, s)", "v = resolvent(A, 2*u - x, s)", "x = x + r*(v - u)"],
    },
    { horizon: 1, ...contraction },
  ),
  "Davis-Yin": question(
    { f, g: { ...f, L: 10, mu: 0.1 }, h: { type: "convex" } },
    { constants: { s: 1 }, steps: ["u = prox(h, x, s)", "v = prox(g, 2*u - x - s*grad(f, u), s)", "x = x + v - u"] },
    { horizon: 4, ...contraction },
  ),
  "Optimistic gradient": question(
    { A: { type: "monotone", L: 1 }, C: convexSet },
    {
      constants: { s: 0.25 },
      setup: ["x = project(C, x)", "y = x", "d = apply(A, y)"],
      steps: ["yPrev = y", "dPrev = d", "y = project(C, x - s*d)", "d = apply(A, y)", "x = y + s*(dPrev - d)"],
    },
    { horizon: 5, measure: "norm2(y - yPrev)" },
  ),
};
