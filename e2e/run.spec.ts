import { expect, test } from "./lab.ts";

const halving = {
  problem: { kind: "minimize", objective: "x^2 + y^2", start: [4, 2] },
  runs: [{ method: "gradient-descent", params: { step: 0.25 } }],
  stop: { iterations: 200 },
  view: { position: 0 },
};

test("opens on an experiment that is already playing", async ({ lab, page }) => {
  await page.goto("./");
  await expect(lab.button("Pause")).toBeVisible();
  await expect(lab.results).toHaveCount(2);
  await expect.poll(async () => Number(await lab.position.inputValue())).toBeGreaterThan(0.5);
});

test("a typed objective is typeset and run, in as many variables as it has", async ({ lab, page }) => {
  await lab.open(halving);
  await lab.objective.fill("(x - 1)^2 + (y + 2)^2 + 7");
  await expect(lab.results).toContainText(["at (1, −2)"]);
  await expect(page.locator(".typeset annotation")).toContainText("7");
  await lab.objective.fill("(x - 3)^2");
  await expect(lab.results).toContainText(["at 3"]);
  await lab.objective.fill("x^2 + y^2 + (z - 5)^2");
  await expect(lab.figure("Trajectory on a slice")).toBeVisible();
  expect((await lab.linked()).problem.start).toEqual([4, 2, 1]);
});

test("a half-typed formula keeps the last picture, dimmed, and points at the column", async ({ lab, page }) => {
  await lab.open(halving);
  await lab.objective.fill("x^2 + * y");
  await expect(lab.alert).toContainText(/column 7/i);
  await expect(lab.alert.locator("mark")).toHaveText("*");
  await expect(lab.figure("Trajectory")).toBeVisible();
  await expect(page.locator(".panes canvas").first()).toHaveCSS("opacity", "0.4");
  await lab.settled();
  await page.reload();
  await expect(lab.objective).toHaveValue("x^2 + * y");
  await lab.objective.fill("x^2 + 2*y^2");
  await expect(lab.alert).toHaveCount(0);
  await expect(lab.results).toContainText(["converged"]);
});

test("an unknown name becomes a constant with a slider", async ({ lab, page }) => {
  await lab.open(halving);
  await lab.objective.fill("(x - a)^2 + y^2");
  await lab.button("Make a a constant with a slider").click();
  await expect(lab.results).toContainText(["at (1, 0)"]);
  await page.getByRole("slider", { name: "a", exact: true }).press("End");
  await expect(lab.results).toContainText(["at (5, 0)"]);
});

test("steps through phases and iterations, both ways", async ({ lab, page }) => {
  await lab.open(halving);
  const step = page.getByRole("region", { name: "This step" });
  const lit = step.locator("[aria-current=step]");
  await lab.button("Next step").click();
  await expect(lit).toContainText("Gradient");
  await expect(step).toContainText("(8, 4)");
  await lab.button("Next step").click();
  await expect(lit).toContainText("Move");
  await expect(step).toContainText("(2, 1)");
  await lab.button("Next iteration").click();
  await expect(step).toContainText("(1, 0.5)");
  await lab.button("Previous step").click();
  await expect(lit).toContainText("Gradient");
  await expect(lab.position).toHaveValue("1.5");
  await lab.button("Previous iteration").click();
  await lab.button("Previous iteration").click();
  await expect(lit).toHaveCount(0);
  await expect(lab.position).toHaveValue("0");
});

test("a step that the trace did not keep is replayed exactly", async ({ lab, page }) => {
  await lab.open({
    problem: { kind: "minimize", objective: "-x - 2y", start: [0, 0] },
    runs: [{ method: "gradient-descent", params: { step: 1 } }],
    stop: { iterations: 300_000 },
    view: { position: 123_457 },
  });
  await expect(page.getByRole("region", { name: "This step" })).toContainText("(123457, 246914)");
  await lab.button("Previous iteration").click();
  await expect(page.getByRole("region", { name: "This step" })).toContainText("(123456, 246912)");
});

test("the start can be dragged, or moved with the keys", async ({ lab, page }) => {
  await lab.open(halving);
  const handle = page.getByRole("button", { name: /Start point/ });
  await lab.drag(handle, -120, 50);
  const [x, y] = (await lab.linked()).problem.start;
  expect(x).toBeLessThan(3);
  expect(y).toBeLessThan(1.7);
  await expect(page.getByRole("textbox", { name: "Start" })).toHaveValue(`${x}, ${y}`);
  await handle.press("ArrowUp");
  await expect.poll(async () => (await lab.linked()).problem.start[1]).toBeGreaterThan(y);
  await expect(lab.position).toHaveValue("0");
});

test("the wheel zooms the map about the pointer", async ({ lab, page }) => {
  await lab.open(halving);
  await lab.figure("Trajectory").hover();
  await expect(page.locator(".readout")).toContainText("f ≈");
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await lab.linked()).view.window).toBeDefined();
  const [, , bottom, top] = (await lab.linked()).view.window;
  expect(top - bottom).toBeLessThan(6);
  await lab.button("Fit the picture").click();
  expect((await lab.linked()).view.window).toBeUndefined();
});

test("a slider reruns at once, and a run that blows up says when and why", async ({ lab, page }) => {
  await lab.open(halving);
  await page.getByRole("slider", { name: "Step", exact: true }).press("End");
  await expect(lab.results).toContainText([/diverged at step \d+: .*overshoot/i]);
  await lab.position.press("End");
  await lab.settled();
  await lab.expectNoNaN();
  const ticks = await lab.figure("Trajectory").locator(".axes text").allTextContents();
  expect(ticks).toContain("4");
});

test("a run that leaves the domain shows no NaN", async ({ lab }) => {
  await lab.open({
    ...halving,
    problem: { kind: "minimize", objective: "log(x) + y^2", start: [1, 1] },
    view: { position: 99 },
  });
  await expect(lab.results).toContainText([/diverged/]);
  await lab.expectNoNaN();
});

test("methods are added and removed, and one that does not fit says why", async ({ lab, page }) => {
  await lab.open(halving);
  await lab.button("Add method").click();
  await page.getByRole("button", { name: /methods for other problems/ }).click();
  await page.getByRole("button", { name: /Filled function.*needs integer variables/ }).click();
  await expect(lab.results).toContainText(["converged", "needs integer variables"]);
  await lab.button("Remove Filled function").click();
  await expect(lab.results).toHaveCount(1);
});

test("fits a phone without sideways scrolling", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await lab.open("momentum");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expect(lab.button("Next step")).toBeInViewport();
});
