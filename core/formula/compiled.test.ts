import { describe, expect, test } from "vitest";
import { FormulaError, parseFormula } from "./index.ts";

const bind = (text: string, dimension: number, p = 2) => parseFormula(text, ["p"]).bind(dimension, { p });

test.each([
  ["(x+y)^2/80", 2],
  ["p*x^2", 2],
  ["x^p", 2],
  ["sum(i,1,n,i*x[i]^2)", 2],
  ["sqrt(2)*x*y", 2],
  ["cos(1)*x^2", 2],
  ["sum(i,1,2,x^i)", 2],
  ["sum(i,1,n,if(i < n, x[i], x[i]^2))", 2],
  ["prod(i,1,n,x[i])", 3],
  ["x/p - 1", 1],
  ["exp(p)", 0],
  ["1/x", Infinity],
  ["x^2.5", Infinity],
  ["2^x", Infinity],
  ["abs(x)", Infinity],
  ["if(x < 0, x, 0)", Infinity],
])("%s has degree %d", (text, degree) => expect(bind(text, 3).degree).toBe(degree));

test("bindings share a reading but not their constants", () => {
  expect(parseFormula("p*x", ["p"])).toBe(parseFormula("p*x", ["p"]));
  const bindings = [2, 3].map((p) => bind("sum(i,1,p,p*x[i])", 3, p));
  expect(bindings.flatMap((bound) => [bound.value(Float64Array.of(1, 1, 1)), bound.terms])).toEqual([4, 2, 9, 3]);
  expect(() => bind("sum(i,1,p,p*x[i])", 3, 4)).toThrow(FormulaError);
});

test.each([
  ["x4", /variable 4.*dimension is 3/],
  ["sum(i,1,n,x[i+1])", /"x\[i\+1\]" is x\[4\] when i = 3/],
  ["sum(i,0,n,x[i])", /x\[0\] when i = 0; variables count from 1/],
  ["sum(i,1,5,x[1 + (i-1)*(5-i)])", /x\[4\]/],
  ["sum(i,2,6,x[i/2])", /whole number/],
  ["sum(i,1,n,if(x > 0, x[i+1], 0))", /x\[4\]/],
  ["sum(i,1,n/2,x[i])", /"n\/2" is 1.5/],
  ["sum(i,1e16,1e16,x)", /2 billion/],
  ["sum(i,1,1e12,x)", /10 million/],
  ["sum(i,1,1e4,sum(j,1,1e4,x))", /10 million/],
  ["sum(i,1,1e6,sum(j,1,i,x))", /10 million/],
  ["sum(i,1,9e6,sum(j,i,i+1,x))", /10 million/],
  ["sum(i,1,9e6,sum(j,1,9e6,sum(k,j+i,0,x)))", /10 million/],
  ["sum(i,1,6e6,x)*prod(i,1,6e6,x)", /10 million/],
])("binding refuses %s", (text, message) => {
  expect(() => bind(text, 3)).toThrow(FormulaError);
  expect(() => bind(text, 3)).toThrow(message);
});

describe("limits", () => {
  const nest = (open: string, close: string, levels: number) => `${open.repeat(levels)}x${close.repeat(levels)}`;
  const NESTS = [
    ["(", ")"],
    ["abs(", ")"],
    ["sin ", ""],
    ["x^", ""],
    ["1-2*-(", ")^1"],
    ["if(x<0,0,", ")"],
    ["sum(i,1,1,", ")"],
    ["prod(i,1,1,", ")^2"],
    ["\\frac{1}{", "}"],
  ];

  function exerciseFully(text: string): number[] {
    const formula = parseFormula(text);
    const bound = formula.bind(1);
    const [x, gradient, product] = [1, 0, 0].map((entry) => Float64Array.of(entry));
    expect(formula.latex()).not.toBe("");
    expect(bound.degree).toBeGreaterThanOrEqual(0);
    expect(bound.gradient(x, gradient)).toBe(bound.value(x));
    bound.hessianTimes(x, x, product);
    return [bound.value(x), gradient[0], product[0]];
  }

  test.each(NESTS)("%s nests 200 deep and not much further", (open, close) => {
    expect(exerciseFully(nest(open, close, 200)).every(Number.isFinite)).toBe(true);
    for (const levels of [202, 5000])
      expect(() => parseFormula(nest(open, close, levels))).toThrow(/200 levels of nest/);
  });

  test("a flat formula may fill the limit", () => {
    expect(exerciseFully(`${"x+".repeat(49_999)}x`)).toEqual([50_000, 50_000, 0]);
    expect(exerciseFully(`${"x*".repeat(49_999)}x`)).toEqual([1, 50_000, 50_000 * 49_999]);
    expect(exerciseFully(`max(${"x,".repeat(49_000)}x)`)).toEqual([1, 1, 0]);
    expect(exerciseFully(`${"-".repeat(99_999)}x`)).toEqual([-1, -1, 0]);
    expect(() => parseFormula(`${"x+".repeat(50_000)}x`)).toThrow(/100,000 characters/);
  });

  test("a million variables fit", () => {
    const bound = bind("sum(i,1,n-1,100*(x[i+1]-x[i]^2)^2+(1-x[i])^2) + prod(i,1,n,1+x[i])", 1e6);
    const gradient = new Float64Array(1e6);
    expect(bound.gradient(new Float64Array(1e6), gradient)).toBe(1e6);
    expect([gradient[0], gradient.at(-1)]).toEqual([-1, 1]);
  });
});
