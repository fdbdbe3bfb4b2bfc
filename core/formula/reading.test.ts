import fc from "fast-check";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { constantNameFault, FormulaError, parseConstraint, parseFormula, parseScalar } from "./index.ts";

const { abs, atan, cos, E, exp, log, PI, sin, sqrt } = Math;
const [x, y, z] = [1.5, -0.5, 2];
const point = Float64Array.of(x, y, z);
const constants = { a: 3, kappa: 5, μ: 7, step_size: 11, b_1: 13 };
const names = Object.keys(constants);
const squares = x * x + y * y + z * z;
const tex = String.raw;

const SPELLINGS: [number, ...string[]][] = [
  [
    -(x ** 2),
    "-x^2",
    "−x²",
    "-x**2",
    "-x.^2",
    "-x_{1}^{2}",
    "-x₁²",
    "-x[1]^2",
    "-x(1)^2",
    "-pow(x,2)",
    "---x^2",
    "-𝑥²",
  ],
  [512, "2^3^2", "2**3**2", "5.12E2", "５１２"],
  [x ** -2, "x^-2", "x⁻²", "x^{-2}", "1/x^2", "1./x.^2", "np.power(x, -2)"],
  [2 * x * y, "2xy", "2 x y", "2x1x2", "2x_1x_2", "2×x·y", "2.*x.*y", tex`2\,x\cdot y`, "2\u00a0x\u200b*\r\ny"],
  [(x + 1) * (x - 1), "(x+1)(x-1)", "[x+1] [x-1]", tex`\left(x+1\right)\bigl\{x-1\bigr\}`],
  [x * (1 - y), "x(1-y)", "x1(1-x2)"],
  [27 * x * x * y * y, "27x1^2 x2^2", "27x^2y^2", "27x²y²"],
  [x + y, "f(x, y) = x + y", "f = x+y;", "@(x) x(1)+x(2)", "lambda x, y: x+y", "(x, y) => x+y", "$x+y$", "$$x+y$$"],
  [x + y, tex`\(x+y\)`, tex`\[ f(\mathbf{x}) = x+y \]`, "f(x1,...,xn) := x+y"],
  [sin(x), "Sin(x)", "np.sin(x)", "Math.sin(x)", tex`\sin x`, "Sin[x]", tex`\sin{\left(x \right)}`, "si\u200bn x"],
  [sin(x) ** 2, tex`\sin^2 x`, "sin²(x)", "sin(x)^2", tex`\sin^{2}(x)`],
  [sin(x * x), tex`\sin x^2`],
  [cos(2 * PI * y), tex`\cos 2\pi y`, "cos(2πy)", "cos(2*Math.PI*y)", "cos(2pi y)"],
  [sin(x) * cos(y), tex`\sin x \cos y`, "sin x * cos y", "sin(x)cos(y)"],
  [x * sin(y), "xsin(y)", tex`x\operatorname{sin}(y)`],
  [exp(-x), "e^{-x}", "e^-x", "Math.E**-x", tex`\mathrm{e}^{-x}`, "e⁻ˣ"],
  [sqrt(x), "√x", "√(x)", tex`\sqrt{x}`, tex`\sqrt x`, "x^0.5", "x^½", tex`\sqrt[2]{x}`],
  [-Math.cbrt(-y), tex`\sqrt[3]{y}`, "∛y"],
  [x / 2, tex`\frac{x}{2}`, tex`\frac12 x`, tex`\dfrac{1}{2}x`, "½x", ".5x", "x÷2"],
  [abs(abs(y) - x), "||y| - x|", "|x - |y||", tex`\left|\left|y\right|-x\right|`, tex`\lvert x-|y|\rvert`],
  [abs(x - 2 * abs(y)), "|x - 2|y||"],
  [abs(x * y), "|x||y|", "|x| |y|"],
  [abs(y) * x + abs(z), "|y|x + |z|"],
  [atan(x), "arctan(x)", tex`\arctan x`, "atan2(x, 1)"],
  [log(x) / log(3), tex`\log_3 x`, tex`\log_{a}(x)`, "ln(x)/log(3)"],
  [z, "max(x, y, z)", tex`\max\{x, y, z\}`, "max([x, y, z])", "x[n]", "x_n", "xₙ", tex`\lceil x \rceil`, "mod(-1, 3)"],
  [sqrt(squares), "hypot(x, y, z)"],
  [squares, "sum(i, 1, n, x[i]^2)", "sum(i,1,n,x_i^2)", "sum(i,1,n,x(i)^2)", tex`\sum_{i=1}^{n} x_i^2`, "∑ᵢ xᵢ²"],
  [squares + 1, tex`\sum\limits_{i=1}^n x_{i}^2 + 1`, "Σ_{i=1}^3 x_i^2 + 1"],
  [x * y + y * z, tex`\sum_{i=1}^{n-1} x_ix_{i+1}`, "sum_{i<n} x_i x_{i+1}", "sum_{i>1} x_i xᵢ₋₁"],
  [x * y + y * z + z * x, "sum(i,1,n,x[i]*if(i<n,x[i+1],x[1]))", "sum(i,1,n,x[i]x[mod(i,n)+1])"],
  [x * y + y * z + z * x, "sum(i,1,n,sum(j,i+1,n,x[i]x[j]))"],
  [x * y * z, "prod(i,1,n,x[i])", tex`\prod_{i=1}^n x_i`],
  [1, "sum(i,2,1,x) + prod(i,2,1,x)", "if(1 < x <= 1.5, 1, 2)", "np.where(x != y, 1, 2)"],
  [6 * x, "2ax", "2a x", "2xa"],
  [35 * x, "kappa μ x", "κμx", tex`\kappa\mu x`, "kappa*mu*x", "κµx"],
  [11 * 13, "step_size*b_1", "step_size b_{1}", "step_size b₁"],
  [2 * E, "2e"],
];

describe("spellings", () => {
  test.each(SPELLINGS.flatMap(([value, ...texts]) => texts.map((text) => [text, value] as const)))(
    "%j",
    (text, value) => {
      const formula = parseFormula(text, names);
      expect(formula.bind(3, constants).value(point)).toBeCloseTo(value, 11);
      katex.renderToString(formula.latex(), { strict: "error" });
    },
  );
});

describe("refusals", () => {
  test.each([
    ["1/2x + y", /column 4.*ambiguous/],
    ["x/2(y+1)", /ambiguous/],
    ["e^2x", /ambiguous/],
    ["2^xy", /ambiguous/],
    ["sin x/2", /ambiguous/],
    ["cos 2*pi*x", /ambiguous/],
    ["sin x y", /ambiguous/],
    ["√2x", /ambiguous/],
    [tex`\sin^{-1} x`, /ambiguous.*asin/],
    ["|x|y|z|", /ambiguous.*abs/],
    ["||x||", /ambiguous.*norm/],
    ["(xn-1)^2", /ambiguous.*x\[n\]/],
    ["sum(i,1,n,xi^2)", /ambiguous.*x\[i\]/],
    ["sum(i,1,n,x(i+1))", /ambiguous/],
    [tex`\prod_i x_i \cdot 2`, /ambiguous/],
    [tex`\sum_i x_i^2 + x_i`, /outside its sum/],
    ["0,5*x", /column 2.*decimal/],
    ["sin(0,5)", /decimal/],
    ["2½", /decimal/],
    ["x[0]", /variables count from 1/],
    ["x0", /variables count from 1/],
    ["x[1.5]", /whole/],
    ["x[y]", /depends on the variables/],
    ["y[1]", /only x/],
    ["x2000000", /million/],
    ["sum(i,1,x,i)", /depends on the variables/],
    ["np.sum(x**2)", /index and its bounds/],
    ["(x + y", /column 1.*"\)"/],
    ["x + y)", /closes nothing/],
    ["x +\n y + sinn(x)", /line 2, column 6.*"sinn".*"sin"/],
    ["kapa*x", /"kappa"/],
    ["X^2", /"x"/],
    ["x 2", /operator is missing/],
    ["x % 2", /mod/],
    ["log(x, 2)", /base/],
    ["x.constructor", /column 2/],
    ["constructor(x)", /unknown/],
    ["__proto__", /unexpected/],
    ["f(y, x) = x", /order/],
    ["x <= 1", /constraint/],
    ["1e999", /too large/],
    [" ", /empty/],
  ])("%j", (text, message) => {
    expect(() => parseFormula(text, names)).toThrow(FormulaError);
    expect(() => parseFormula(text, names)).toThrow(message);
  });

  test("a fault is placed in the text as it was typed", () => {
    expect(() => parseFormula("𝑥² +\u200b qq")).toThrow(expect.objectContaining({ start: 7, end: 9 }));
  });

  test("a word with two readings is refused", () => {
    expect(() => parseFormula("abx", ["a", "b", "ab"])).toThrow(/ambiguous/);
  });

  test("any text ends in a result or a FormulaError", () => {
    const pieces = tex`x y x1 x_ x[ n i a e 0 1 2.5 + - * / ^ ( ) ( ) [ ] { } | , _ = < sin sqrt log max( if( sum(i,1,n,
      \sum_i \prod_{i=1}^n \frac \left| \right| \ $ ² ₁ √ π ½ . constructor`.split(/\s+/);
    const soup = fc.array(fc.constantFrom(...pieces, " "), { maxLength: 9 }).map((parts) => parts.join(""));
    const check = (text: string): void => {
      try {
        const formula = parseFormula(text, names);
        katex.renderToString(formula.latex(), { strict: "error" });
        const bound = formula.bind(3, constants);
        bound.gradient(point, new Float64Array(3));
        bound.hessianTimes(point, point, new Float64Array(3));
        expect(bound.degree).toBeGreaterThanOrEqual(0);
      } catch (error) {
        if (!(error instanceof FormulaError)) throw error;
        expect(0 <= error.start && error.start <= error.end && error.end <= text.length).toBe(true);
      }
    };
    fc.assert(fc.property(fc.oneof(soup, soup, fc.string({ unit: "binary" })), check), { seed: 1, numRuns: 30_000 });
  });
});

describe("names", () => {
  test.each(["constructor", "__proto__", "toString", "spill", "out", "t0"])("%s is an ordinary constant", (name) => {
    const formula = parseFormula(`${name}*x`, [name]);
    expect(formula.bind(1, Object.fromEntries([[name, 2]])).value(point)).toBe(2 * x);
    expect(() => formula.bind(1, {})).toThrow(/no value/);
    katex.renderToString(formula.latex(), { strict: "error" });
  });

  test("only free names may be constants", () => {
    for (const name of ["a", "kappa", "κ", "L", "a_1", "i"]) expect(constantNameFault(name)).toBeUndefined();
    for (const name of ["", "x", "x2", "x_2", "n", "e", "π", "Sin", "sum", "2a", "a b", "a²"]) {
      expect(constantNameFault(name)).toBeTypeOf("string");
    }
  });

  test("a formula tells what it mentions", () => {
    expect(parseFormula("a*y", names)).toMatchObject({
      highestVariable: 2,
      scales: false,
      lettered: true,
      uses: ["a"],
    });
    expect(parseFormula("x7 + x[n]")).toMatchObject({ highestVariable: 7, scales: true, lettered: false, uses: [] });
  });
});

test("a scalar formula has names but no variables", () => {
  for (const text of ["2/(L + mu)", "2/(L + μ)", tex`\frac{2}{L+\mu}`]) {
    expect(parseScalar(text, ["k", "L", "mu"]).evaluate([0, 3, 1])).toBe(0.5);
  }
  const triangle = parseScalar("sum(i,1,k,i)", ["k"]);
  expect([3, 4].map((k) => triangle.evaluate([k]))).toEqual([6, 10]);
  expect(() => triangle.evaluate([1e9])).toThrow(/10 million/);
  expect(() => parseScalar("x/L", ["L"])).toThrow(/unknown name "x"/);
});

test("a constraint moves each comparison to one side", () => {
  const read = (text: string) =>
    parseConstraint(text).comparisons.map(({ formula, equality }) => [formula.bind(3).value(point), equality]);
  expect(read("2 <= x + y ≤ 6").flat()).toEqual([1, false, -5, false]);
  expect(read(tex`x \geq y - 1`)).toEqual([[-3, false]]);
  expect(read("x == z")).toEqual([[-0.5, true]]);
  expect(parseConstraint("2<=x+y<=6").latex()).toBe(tex`2 \le x + y \le 6`);
  expect(() => parseConstraint("x < 1")).toThrow(/write <=/);
  expect(() => parseConstraint("x + 1")).toThrow(/comparison/);
});
