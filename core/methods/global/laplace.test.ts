import { describe, expect, test } from "vitest";
import { TruncatedLaplace } from "./laplace.ts";

const COUNT = 20_000;
const shares = Array.from({ length: COUNT }, (_, i) => (i + 0.5) / COUNT);
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

describe.each([
  [0, 1, 0.1, 2],
  [-2, 2, 1.5, 0.3],
  [1000, 1010, 1000.005, 0.01],
  [0, 1, 0, 0.2],
])("on [%d, %d] about %d at the scale %d", (a, b, m, s) => {
  const law = new TruncatedLaplace(a, b).place(m, s);
  const draws = shares.map((share) => law.quantile(share));
  const plain = (x: number) => (x < m ? Math.exp((x - m) / s) / 2 : 1 - Math.exp((m - x) / s) / 2);
  const inside = plain(b) - plain(a);

  test("a draw inverts the plain law, given that it is inside, and is never on a wall", () => {
    const errors = draws.map((x, i) => Math.abs((plain(x) - plain(a)) / inside - shares[i]));
    expect(Math.max(...errors)).toBeLessThan(1e-9);
    expect(draws.every((x) => x > a && x < b)).toBe(true);
    expect(law.lost).toEqual([expect.closeTo(plain(a), 12), expect.closeTo(1 - plain(b), 12)]);
  });

  test("the mean jump has its closed form", () => {
    const tail = (p: number) => (1 + p) * Math.exp(-p);
    const exact = (s * (2 - tail((m - a) / s) - tail((b - m) / s))) / (2 * inside);
    expect(mean(draws.map((x) => Math.abs(x - m))) / exact).toBeCloseTo(1, 3);
  });

  test("the density is the slope of the distribution", () => {
    const [low, middle, high] = [0.8999, 0.9, 0.9001].map((share) => law.quantile(share));
    expect((law.density(middle) * (high - low)) / 0.0002).toBeCloseTo(1, 5);
  });
});

test("a very wide law is uniform, and an interval of one point is that point", () => {
  expect(new TruncatedLaplace(2, 6).place(5, 1e200).quantile(0.25)).toBeCloseTo(3, 12);
  expect(new TruncatedLaplace(2, 2).place(2, 1).quantile(0.7)).toBe(2);
});
