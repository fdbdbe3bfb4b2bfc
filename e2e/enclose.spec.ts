import { expect, test } from "./lab.ts";

const runs = [{ method: "enclosing-cylinder" }];

test("dragging a corner of a triangle gives the new triangle's Steiner ellipse", async ({ lab }) => {
  const points = JSON.parse("[[0, 0], [4, 0], [1, 3], [1.5, 1]]");
  await lab.open({ problem: { kind: "enclose", points, centered: false }, runs, view: { position: 0 } });
  await lab.drag(lab.figure("Ellipse").getByRole("button", { name: /^Point 3:/ }), 10, -25);
  await expect.poll(async () => (await lab.linked()).problem.points[2][1]).toBeGreaterThan(3.1);
  const height = (await lab.linked()).problem.points[2][1];
  const area = lab.page.getByRole("region", { name: "This step" }).getByRole("definition").nth(2);
  const steiner = ((4 * Math.PI) / Math.sqrt(27)) * 2 * height;
  await expect.poll(async () => Number(await area.textContent())).toBeCloseTo(steiner, 1);
  await lab.expectNoNaN();
});

test("a click adds a point to a preset, and k = 1 makes a strip", async ({ lab, page }) => {
  await lab.open("smallest-ellipse");
  await lab
    .figure("Ellipse")
    .locator(".pointer-layer")
    .click({ position: { x: 20, y: 20 } });
  await expect.poll(async () => (await lab.linked()).problem.points?.length).toBe(13);
  await page.getByRole("textbox", { name: "Cross-section value" }).fill("1");
  await expect(lab.figure("Strip")).toBeVisible();
  await expect(lab.results).toContainText("converged");
});

test("the cylinder turns, and the link keeps the angle", async ({ lab }) => {
  await lab.open("slanted-cylinder");
  await lab.drag(lab.figure("Cylinder").getByRole("button", { name: /^Turn/ }), 60, 0);
  await expect.poll(async () => (await lab.linked()).view?.panes?.turn).toBe(50);
});

test("bad and collinear points are explained", async ({ lab, page }) => {
  await lab.open("smallest-ellipse");
  const box = page.getByRole("textbox", { name: "Points", exact: true });
  await box.fill("0, 1\n1");
  await expect(lab.alert).toContainText("Line 2");
  await box.fill("0, 1\n1, 3\n2, 5");
  await expect(lab.results).toContainText("on one line");
  await lab.expectNoNaN();
});

test("the preset menu leads from one kind of problem to another and back", async ({ lab, page }) => {
  await lab.open({ problem: { preset: "rosenbrock" }, runs: [{ method: "lbfgs" }] });
  const menu = page.getByRole("combobox", { name: "Preset" });
  await menu.selectOption("toy-cylinder");
  await expect(lab.results).toContainText("3 iterations");
  await lab.button("Prove").click();
  await expect(lab.alert).toContainText("minimise a function");
  await menu.selectOption("quadratic");
  await expect(lab.objective).toBeVisible();
  await expect(lab.results.first()).toContainText("Heavy ball");
});
