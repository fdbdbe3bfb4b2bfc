import { expect, test } from "vitest";
import { filmPositions } from "./pacing.ts";

test("a film of any run goes forwards from its start to its end, and dwells on the first step", () => {
  for (const end of [1, 40, 1e9]) {
    const positions = filmPositions(end);
    expect([positions[0], positions.at(-1)]).toEqual([0, end]);
    expect(positions).toEqual(positions.toSorted((a, b) => a - b));
    expect(positions[1]).toBeLessThan(1);
    expect(positions.length).toBeLessThanOrEqual(101);
  }
});

test("one flood among thousands of moves is not leapt over", () => {
  const positions = filmPositions(5000, new Map([[700, 12]]));
  expect(positions.filter((position) => position > 699 && position < 700).length).toBeGreaterThan(40);
});
