import { expect, test } from "vitest";
import { seededRandom } from "./random.ts";

const COUNT = 100_000;
const draws = (draw: (i: number) => number) => Array.from({ length: COUNT }, (_, i) => draw(i));
const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Kolmogorov and Smirnov's test of uniformity, at the level 0.001. */
function expectUniform(values: number[]) {
  const sorted = new Float64Array(values).sort();
  const gap = sorted.reduce((most, value, i) => Math.max(most, Math.abs(value - (i + 0.5) / COUNT)), 0);
  expect(gap * Math.sqrt(COUNT)).toBeLessThan(1.95);
  expect(sorted[0] >= 0 && sorted[COUNT - 1] < 1).toBe(true);
  const correlation = 12 * mean(values.slice(1).map((value, i) => (value - 0.5) * (values[i] - 0.5)));
  expect(Math.abs(correlation) * Math.sqrt(COUNT)).toBeLessThan(3.3);
}

test("one stream is uniform and uncorrelated", () => expectUniform(draws(seededRandom(1).uniform)));

test("so are the first numbers of neighbouring seeds, small and large", () => {
  expectUniform(draws((seed) => seededRandom(seed).uniform()));
  expectUniform(draws((seed) => seededRandom(seed * 2 ** 32).uniform()));
});

test("normal numbers have the normal moments", () => {
  const values = draws(seededRandom(2).normal);
  const moments = [1, 2, 3, 4].map((power) => mean(values.map((value) => value ** power)));
  const variances = [1, 2, 15, 96];
  for (const [i, wanted] of [0, 1, 0, 3].entries()) {
    expect(Math.abs(moments[i] - wanted)).toBeLessThan(3.3 * Math.sqrt(variances[i] / COUNT));
  }
});

test("indices are equally likely, by the chi-squared test", () => {
  const random = seededRandom(3);
  const counts = Array(7).fill(0);
  for (const index of draws(() => random.index(7))) counts[index]++;
  expect(counts).toHaveLength(7);
  expect(7 * mean(counts.map((count) => (count - COUNT / 7) ** 2 / (COUNT / 7)))).toBeLessThan(22.5);
});

// Not evidence that the numbers are good: it guards the promise that an old link replays the same run.
test("a seed's numbers never change", () => {
  const random = seededRandom(1);
  expect([random.uniform(), random.index(1000), random.normal()]).toMatchInlineSnapshot(`
    [
      0.9312820257033569,
      156,
      0.7607097350100813,
    ]
  `);
});
