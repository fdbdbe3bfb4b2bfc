import { expect, test } from "vitest";
import { counted, numeral, tuple } from "./numerals.ts";

test.each([
  [-0, "0"],
  [-1573099348, "-1573099348"],
  [1 / 3, "0.3333"],
  [123456.7, "123457"],
  [1e-8, "1e-8"],
  [-2.5e12, "-2.5e12"],
  [1.2e-10, "1.2e-10"],
  [-Infinity, "-∞"],
  [NaN, "undefined"],
  [null, "undefined"],
])("%s is written %s", (value, text) => expect(numeral(value)).toBe(text));

test("a long point loses its middle, and a count gets its noun", () => {
  expect([tuple([0.5]), tuple([1, 2]), tuple([1, 2, 3, 4, 5, 6])]).toEqual(["0.5", "(1, 2)", "(1, 2, 3, …, 6)"]);
  expect([counted(1, "step"), counted(1234567, "entry", "entries")]).toEqual(["1 step", "1,234,567 entries"]);
});
