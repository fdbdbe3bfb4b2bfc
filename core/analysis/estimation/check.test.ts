import { expect, test } from "vitest";
import { recheck } from "./check.ts";
import { relaxedModel, relaxedMultipliers } from "./relaxed.ts";

/** Theorem 1 of Drori and Teboulle, with its bound multiplied by `share`. */
function theorem(steps: number, h: number, share: number) {
  const points = Array.from({ length: steps + 1 }, (_, i) => Float64Array.of(1, ...new Array(i).fill(-h)));
  const building = relaxedModel(points);
  let built = building.next();
  while (!built.done) built = building.next();
  const lambda = Array.from({ length: steps }, (_, i) => (i + 1) / (2 * steps - i));
  return { model: built.value, multipliers: relaxedMultipliers(share / (4 * steps * h + 2), lambda) };
}

test.each([1, 2, 3, 7, 20, 45])("Theorem 1's certificate for %i steps passes, and a hair less does not", (steps) => {
  for (const h of [0.05, 0.5, 0.9, 1]) {
    const [above, below] = [1 + 1e-9, 1 - 1e-9].map((share) => theorem(steps, h, share));
    expect(recheck(below.model, below.multipliers)).toBeUndefined();
    const certificate = recheck(above.model, above.multipliers);
    expect((certificate?.bound ?? 0) * (4 * steps * h + 2)).toBeCloseTo(1, 8);
    // On the Huber function every gradient is the start over 2Nh + 1, and nothing is left over.
    for (const row of certificate?.leftover ?? [])
      expect(row.reduce((sum, entry, k) => sum + entry * (k ? 1 : 2 * steps * h + 1), 0)).toBeCloseTo(0, 8);
  }
});

test("no choice of weights proves less than the truth", () => {
  const { model, multipliers } = theorem(4, 1, 0.999);
  for (let c = 1; c < multipliers.length; c++)
    for (const factor of [-1, 0, 0.9, 1.1, 50, NaN])
      expect(recheck(model, multipliers.with(c, factor * multipliers[c]))).toBeUndefined();
});
