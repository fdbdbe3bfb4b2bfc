import { expect, test, vi } from "vitest";

const polygon = { type: "polytope", A: [[1, 1]], b: [1], lower: 0 };
const box = { type: "box", lower: 0, upper: 1 };
const experiment = {
  problem: { kind: "minimize", objective: "x^2 + y^2", set: box },
  runs: [{ method: "gradient-descent" }],
  sweep: { axes: [{ at: "problem.set", values: [box, box, polygon, box] }] },
};

test("a job whose later cell needs the linear programming solver waits for it", async () => {
  vi.resetModules();
  const desk = (await import("./desk.ts")).openDesk();
  const cells = new Set();
  let slice = await desk.begin(0, "sweep", { experiment, share: 0, shares: 1 });
  for (; ; slice = await desk.resume(0, { halt: false })) {
    expect(slice).not.toHaveProperty("fault");
    for (const cell of slice.news?.cells ?? []) cells.add(cell);
    if (slice.done) break;
  }
  expect(cells.size).toBe(4);
});
