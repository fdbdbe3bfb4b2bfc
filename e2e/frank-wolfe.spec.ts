import { expect, test } from "./lab.ts";

test("away steps end the zigzag", async ({ lab }) => {
  await lab.open({
    problem: {
      kind: "minimize",
      objective: "x^2 + (y + 0.5)^2",
      set: {
        type: "polytope",
        vertices: [
          [-1, 0],
          [1, 0],
          [0, 1],
        ],
      },
      start: [0.3, 0.7],
    },
    runs: [{ method: "frank-wolfe", params: { step: "line-search" } }, { method: "away-frank-wolfe" }],
    stop: { iterations: 200, tolerance: 1e-8 },
  });
  await expect(lab.results.filter({ hasText: "Away steps" })).toContainText(/converged/i);
  await expect(lab.results.filter({ hasText: "Frank-Wolfe" }).first()).toContainText(/limit/i);
  await lab.expectNoNaN();
});

test("dragging the bowl moves its constants", async ({ lab, page }) => {
  await lab.open("frank-wolfe");
  await lab.drag(page.getByRole("button", { name: /^Centre of the bowl/ }), 0, -90);
  await expect.poll(async () => (await lab.linked()).problem.constants.b).toBeGreaterThan(-0.5);
  await expect(lab.figure(/Along the segment/)).toBeVisible();
});

test("a cloud escapes the vertex where the plain method stops", async ({ lab }) => {
  await lab.open("escaping-a-vertex");
  await expect(lab.results.filter({ hasText: "Perturbed" })).toContainText("(3, 3)");
  await expect(lab.results.filter({ hasText: "Plain" })).toContainText("(0, 0)");
  await expect(lab.figure(/Escapes/)).toBeVisible();
  await lab.expectNoNaN();
});
