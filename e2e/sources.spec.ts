import { expect, test } from "./lab.ts";

test("a click adds a source that the run then finds, and it can be dragged and removed", async ({ lab }) => {
  const spread = { type: "fast", width: 0.16 };
  await lab.open({
    problem: { kind: "sources", sensors: [12, 12], spread, weight: 0.01, truth: [[0.25, 0.25, 6]] },
    runs: [{ method: "measure-corrective-frank-wolfe", params: { accuracy: 1e-4, mergeRadius: 0.05 } }],
    stop: { iterations: 40 },
  });
  await expect(lab.results).toContainText("1 spike,");
  const scene = lab.figure("Sources");
  const truth = async () => (await lab.linked()).problem.truth;
  await scene.locator(".pointer-layer").click();
  await expect(lab.results).toContainText("2 spikes,");
  await expect.poll(async () => (await truth())[1]?.[0]).toBeCloseTo(0.5, 1);
  await lab.drag(scene.getByRole("button", { name: /^Source 2:/ }), 40, 0);
  await expect.poll(async () => (await truth())[1][0]).toBeGreaterThan(0.6);
  await scene.getByRole("button", { name: /^Source 1:/ }).dblclick();
  await expect(lab.results).toContainText("1 spike,");
  await scene.getByRole("button", { name: /^Source 1:/ }).press("Delete");
  await expect.poll(truth).toEqual([]);
  await lab.expectNoNaN();
});
