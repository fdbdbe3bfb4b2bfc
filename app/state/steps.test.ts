import { expect, test } from "vitest";
import { MOST_STEPS, MOST_WEIGHT, withStep } from "./steps.ts";

function stepsThrough(count, stateAt) {
  let steps = [];
  for (let i = 0; i < count; i++) steps = withStep(steps, stateAt(i), stateAt(i + 1));
  return steps.map(({ state }) => state.i);
}

test("data that the steps share cost nothing, and the oldest steps go", () => {
  const data = ["x".repeat(MOST_WEIGHT)];
  const kept = stepsThrough(MOST_STEPS + 5, (i) => ({ i, data }));
  expect([kept.length, kept[0]]).toEqual([MOST_STEPS, 5]);
});

test("steps that replace large data are kept as far as they fit, and the newest always", () => {
  const sized = (size) => (i) => ({ i, data: [String(i).repeat(size)] });
  expect(stepsThrough(6, sized(0.4 * MOST_WEIGHT))).toEqual([4, 5]);
  expect(stepsThrough(3, sized(2 * MOST_WEIGHT))).toEqual([2]);
});
