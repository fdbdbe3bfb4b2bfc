import { expect, test } from "./lab.ts";

const wells = {
  kind: "minimize",
  objective: "(x^4 - 16x^2 + 5x + y^4 - 16y^2 + 5y)/2",
  set: { type: "box", lower: -5, upper: 5 },
};

test("an iteration descends, scatters and jumps", async ({ lab, page }) => {
  await lab.open({ problem: wells, runs: [{ method: "perturbed-lbfgs" }], view: { position: 0 } });
  for (const line of ["Descend", "Scatter", "Jump"]) {
    await lab.button("Next step").click();
    await expect(page.locator('[aria-current="step"]')).toContainText(line);
  }
  await expect(lab.figure("Trajectory").locator("polygon")).toBeAttached();
  await expect(lab.figure("Best value")).toBeVisible();
  await expect(lab.figure("Size of the cloud")).toBeVisible();
  await lab.expectNoNaN();
});

test("a drawn start stays out of the link until it is dragged", async ({ lab, page }) => {
  const runs = [{ method: "coyote" }];
  await lab.open({ problem: wells, runs, stop: { evaluations: 500 }, view: { position: 1 } });
  const before = await lab.results.first().innerText();
  await lab.button("Next step").click();
  await expect.poll(async () => (await lab.linked()).runs[0].seed).toBe(1);
  expect((await lab.linked()).problem.start).toBeUndefined();
  await page.reload();
  await lab.settled();
  expect(await lab.results.first().innerText()).toBe(before);

  await page.getByRole("button", { name: /^Start point/ }).press("ArrowLeft");
  await expect.poll(async () => (await lab.linked()).problem.start?.length).toBe(2);
  expect(Math.hypot(...(await lab.linked()).problem.start)).toBeGreaterThan(1);
});

test("a swarm glides from one generation to the next", async ({ lab }) => {
  async function firstParticle(position: number) {
    await lab.open({ problem: wells, runs: [{ method: "particle-swarm" }], view: { position } });
    await lab.page.reload();
    await lab.settled();
    const outline = await lab.figure("Trajectory").locator(".cloud").last().getAttribute("d");
    return Number.parseFloat(outline?.slice(1) ?? "");
  }
  const [from, halfway, to] = [await firstParticle(1), await firstParticle(1.5), await firstParticle(2)];
  expect(Math.abs(to - from)).toBeGreaterThan(1);
  expect(halfway).toBeCloseTo((from + to) / 2, 3);
});

test("the sampler tells the share that is lost, and keeps its centre in the link", async ({ lab, page }) => {
  const panes = { sampler: true, centreAcross: 5, centreUp: 5, sigma: 0.5 };
  await lab.open({ problem: wells, runs: [{ method: "perturbed-lbfgs" }], view: { position: 1, panes } });
  const plain = lab.figure("Plain law");
  // From a corner, one quadrant in four is inside.
  await expect(plain).toContainText("75% of the draws");
  await lab.drag(plain.getByRole("button", { name: /^Centre/ }), -40, 40);
  await expect(plain).not.toContainText("75%");
  const caption = await plain.locator("p").innerText();
  await expect.poll(async () => (await lab.linked()).view.panes.centreUp).toBeLessThan(4);
  await page.reload();
  await expect(plain).toContainText(caption);
  await lab.button("Show the map").click();
  await expect(lab.figure("Trajectory")).toBeVisible();
});

test("seven atoms form a pentagonal bipyramid, which can be turned", async ({ lab }) => {
  await lab.open("atoms");
  await lab.position.press("End");
  const cluster = lab.figure("Cluster");
  await expect(cluster.locator(".atom")).toHaveCount(7);
  await expect(cluster).toContainText("16 bonds");
  await lab.drag(cluster.getByRole("button", { name: /^Turn/ }), 60, 0);
  await expect.poll(async () => (await lab.linked()).view.panes?.turn).toBe(55);
});
