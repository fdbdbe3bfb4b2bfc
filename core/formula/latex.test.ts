import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import { parseFormula } from "./index.ts";
import { CONSTANTS, DIMENSION, randomFormula, randomPoint } from "./random-formula.testing.ts";

const names = Object.keys(CONSTANTS);
const tex = String.raw;

test.each([
  ["((x))+(2*y)", "x + 2 y"],
  ["x-(y-1)", "x - (y - 1)"],
  ["(-x)^2", "(-x)^{2}"],
  ["x*2", tex`x \cdot 2`],
  ["-(x+1)/2", tex`-\frac{x + 1}{2}`],
  ["1/2*kappa*x2", tex`\frac{1}{2} \kappa x_{2}`],
  ["x^(1/3)", "x^{1/3}"],
  ["sin(x)^2", tex`\sin^{2}(x)`],
  ["2e-9*x", tex`2 \cdot 10^{-9} x`],
  ["sum(i,1,n,x[i]+1)", tex`\sum_{i=1}^{n} (x_{i} + 1)`],
  ["sum(i,1,n,x[i])+1", tex`\sum_{i=1}^{n} x_{i} + 1`],
  ["prod(i,1,n,x[i])*a", tex`\left(\prod_{i=1}^{n} x_{i}\right) a`],
  ["if(x<0,0,x)", tex`\begin{cases} 0 & \text{if } x < 0 \\ x & \text{otherwise} \end{cases}`],
])("%s is typeset", (text, latex) => expect(parseFormula(text, names).latex()).toBe(latex));

test("random formulas render, and their LaTeX reads back as the same function", () => {
  let readBack = 0;
  const property = fc.property(randomFormula, randomPoint, ({ text }, x) => {
    const formula = parseFormula(text, names);
    const latex = formula.latex();
    katex.renderToString(latex, { strict: "error" });
    const value = formula.bind(DIMENSION, CONSTANTS).value(x);
    // Cases are not read, and a product whose last factor lacks its index is refused as ambiguous.
    if (/cases|prod/.test(latex) || !(Math.abs(value) < 1e3)) return;
    expect(parseFormula(latex, names).bind(DIMENSION, CONSTANTS).value(x)).toBeCloseTo(value, 9);
    readBack++;
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(readBack).toBeGreaterThan(200);
});
