import { expect, test } from "./lab.ts";

const on = (set: object, objective = "(x - 3)^2 + (y - 3)^2") => ({
  problem: { kind: "minimize", objective, set },
  runs: [{ method: "frank-wolfe" }],
  stop: { iterations: 20 },
  view: { position: 0 },
});
const handle = (name: string) => ({ name: new RegExp(`^${name}:`) });

test("a polygon by inequalities loads its solver, and a dragged vertex survives the link", async ({ lab, page }) => {
  const fetched: string[] = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await lab.open(on({ type: "simplex" }));
  expect(fetched.filter((address) => address.includes("highs"))).toEqual([]);

  await lab.open(on({ type: "polytope", A: [[1, 1]], b: [9], lower: 0, upper: 1 }));
  await expect(lab.results.last()).toContainText("(1, 1)");
  await lab.drag(page.getByRole("button", handle("Vertex 3")), 25, -25);
  await expect.poll(async () => (await lab.linked()).problem.set.vertices?.[2][0]).toBeGreaterThan(1.05);
  await expect(lab.results.last()).not.toContainText("(1, 1)");
  const { set } = (await lab.linked()).problem;
  expect(set.vertices.toSpliced(2, 1)).toEqual([
    [0, 0],
    [1, 0],
    [0, 1],
  ]);

  await page.reload();
  await lab.settled();
  await expect(lab.results.last()).toContainText(/at \(1\.\d+, 1\.\d+\)/);
  await lab.expectNoNaN();
});

test("the keys change a ball's radius, and the start cannot be dragged out", async ({ lab, page }) => {
  await lab.open(on({ type: "lp-ball", p: 3 }));
  await page.getByRole("button", handle("Radius")).press("ArrowLeft");
  await expect.poll(async () => (await lab.linked()).problem.set.radius).toBeLessThan(1);
  await lab.drag(page.getByRole("button", handle("Start point")), -30, -150);
  await expect.poll(async () => (await lab.linked()).problem.start?.[1]).toBeGreaterThan(0.3);
  const { start, set } = (await lab.linked()).problem;
  const length = Math.cbrt(Math.abs(start[0]) ** 3 + Math.abs(start[1]) ** 3);
  expect(length).toBeLessThan(set.radius + 1e-9);
  expect(length).toBeGreaterThan(0.999 * set.radius);
});

test("every set in the menu runs, and a fault in its text is shown in place", async ({ lab, page }) => {
  await lab.open({ ...on({ type: "box" }, "(x1 - 1)^2 + x2^2 + x3^2 + (x4 - 2)^2"), runs: [{ method: "lbfgs" }] });
  const menu = page.getByRole("combobox", { name: "Set", exact: true });
  const kinds = (await menu.getByRole("option").allTextContents()).filter((kind) => !/Anywhere|Equations/.test(kind));
  expect(kinds).toHaveLength(16);
  for (const label of kinds) {
    await menu.selectOption({ label });
    await lab.settled();
    await expect(lab.results.filter({ hasText: /converged|limit/ }).first(), label).toBeVisible();
    await expect(lab.alert).toHaveCount(0);
  }
  await menu.selectOption({ label: "Inequalities" });
  const text = page.getByRole("textbox", { name: /^A x ≤ b/ });
  for (const [typed, fault] of [
    ['{"A": [[1, 1', /line 1/i],
    ['{"A": [[1, 1]], "b": [1]}', /2 columns.*4 variables/],
    ['{"A": [[1, 1, 1, 1]], "b": [-1], "lower": 0}', /empty/],
  ] as const) {
    await text.fill(typed);
    await expect(lab.alert).toContainText(fault);
    await expect(text).toHaveValue(typed);
  }
  await expect(lab.results.last()).toContainText("infeasible");
});
