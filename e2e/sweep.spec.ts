import { execFileSync } from "node:child_process";
import { expect, linkTo, test } from "./lab.ts";

const bowl = {
  problem: { kind: "minimize", objective: "x^2/2 + 5y^2", start: [4, 2] },
  runs: [{ method: "heavy-ball", params: { step: 0.05, momentum: 0.2 } }],
  stop: { iterations: 300 },
  view: { position: 0 },
};

/** A place in a figure's plot, as shares of its width and its height from the bottom left. */
async function placeIn(figure, across: number, up: number) {
  const layer = figure.locator(".pointer-layer").first();
  const { width, height } = await layer.boundingBox();
  return { layer, position: { x: across * width, y: (1 - up) * height } };
}

test("from a slider to a curve, to a map, to a run, and back", async ({ lab, page }) => {
  await lab.open(bowl);
  await lab.button("Sweep Step").click();
  await expect(lab.figure("Sweep curve")).toBeVisible();
  await lab.button("Sweep Momentum").click();
  const map = lab.figure("Tuning map");
  await expect(map).toContainText("diverged");
  await lab.settled();
  await expect(map).toContainText(/best: \d+/);
  await lab.expectNoNaN();

  const corner = await placeIn(map, 0.99, 0.02);
  await corner.layer.hover(corner);
  await expect(lab.results).toContainText(["diverged"]);
  const good = await placeIn(map, 0.75, 0.3);
  await good.layer.click(good);
  await expect(lab.figure("Trajectory")).toBeVisible();
  await expect(lab.results).toContainText(["converged"]);
  const { step, momentum } = (await lab.linked()).runs[0].params;
  expect(step).toBeCloseTo(0.002 * 300 ** 0.75, 1);
  expect(momentum).toBeCloseTo(0.33, 1);

  await lab.button("Sweep").click();
  await expect(page.getByRole("region", { name: "Progress" })).toContainText("4,225 cells");
  await lab.settled();
  await page.reload();
  await expect(map).toContainText(/best: \d+/);
});

test("a cell can be chosen with the keys", async ({ lab, page }) => {
  await lab.open({ ...bowl, sweep: { axes: [{ at: "runs.0.params.step", values: [0.01, 0.02, 0.03] }] } });
  const cells = page.getByRole("button", { name: /^Cells:/ });
  for (const key of ["ArrowRight", "ArrowRight", "Enter"]) await cells.press(key);
  await expect(page.getByRole("textbox", { name: "Step value" })).toHaveValue("0.03");
});

test("sweeping the start draws the basins, and a click runs from there", async ({ lab }) => {
  await lab.open({
    ...bowl,
    problem: { preset: "saddle", start: [1, 0.5] },
    runs: [{ method: "gradient-descent", params: { step: 0.1 } }],
  });
  await lab.button("Sweep the start").click();
  const map = lab.figure("Basins of attraction");
  await expect(map).toContainText("f = −0.25");
  const below = await placeIn(map, 0.3, 0.2);
  await below.layer.click(below);
  await expect(lab.results).toContainText(["at (0, −1)"]);
});

test("the lattice's basin map counts the starts that reach the optimum", async ({ lab }) => {
  await lab.open("lattice-basins");
  await expect(lab.figure("Basins of attraction")).toContainText(/17% reach.*27% reach.*100% reach/);
});

test("a sweep that is stopped keeps its cells, and can go on", async ({ lab, page }) => {
  const axes = ["step", "momentum"].map((name) => ({ at: `runs.0.params.${name}`, from: 0.001, to: 0.1, count: 300 }));
  await page.goto(linkTo({ ...bowl, stop: { iterations: 50_000, tolerance: 0 }, sweep: { axes } }));
  await expect(lab.figure("Tuning map")).toBeVisible();
  const done = async () => Number(await page.getByRole("progressbar").getAttribute("value"));
  await lab.button("Stop").click();
  await lab.settled();
  const kept = await done();
  expect(kept).toBeGreaterThan(0);
  expect(kept).toBeLessThan(90_000);
  await expect(lab.figure("Tuning map")).toContainText("best");
  await lab.button("Continue").click();
  await expect.poll(done).toBeGreaterThan(kept);
});

test("a bad axis is refused by name, and can be mended in place", async ({ lab, page }) => {
  await lab.open({
    ...bowl,
    sweep: { axes: [{ at: "runs.0.params.step", from: 0, to: 0.1, count: 9, scale: "log" }] },
  });
  await expect(lab.alert).toContainText(/runs.0.params.step.*positive/);
  await page.getByRole("checkbox", { name: "Log" }).uncheck();
  await expect(lab.alert).toHaveCount(0);
  const first = await placeIn(lab.figure("Sweep curve"), 0.01, 0.5);
  await first.layer.hover(first);
  await expect(page.getByText(/This cell cannot run.*above 0/)).toBeVisible();
});

test("the result files of shards open as one map", async ({ lab, page }) => {
  const axes = ["step", "momentum"].map((name) => ({ at: `runs.0.params.${name}`, from: 0.01, to: 0.3, count: 6 }));
  const input = JSON.stringify({ ...bowl, sweep: { axes } });
  const shard = (part: string) => ({
    name: `${part[0]}.json`,
    mimeType: "application/json",
    buffer: execFileSync(process.execPath, ["dist/node/cli.js", "run", "-", "--json", "--shard", part], { input }),
  });
  await lab.open("saddle");
  await lab.button("Gallery").click();
  await page.getByLabel(/open a saved file/).setInputFiles([shard("3/3"), shard("1/3")]);
  const progress = page.getByRole("region", { name: "Progress" });
  await expect(progress).toContainText("24 of 36 cells");
  await expect(lab.figure("Tuning map")).toBeVisible();
  await lab.button("Continue").click();
  await expect(lab.button("Done")).toBeVisible();
});
