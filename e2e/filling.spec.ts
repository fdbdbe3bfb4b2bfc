import { expect, type Lab, test } from "./lab.ts";

const runs = [{ method: "filled-function" }, { method: "discrete-descent" }];
const wells = (position: number) => ({ problem: { preset: "four-wells" }, runs, view: { position } });

/** From (-6, -5), 11 moves reach the origin. Then come the arrival, the flood and the morph. */
const ARRIVAL = 12;

/** The share of the map that its layer of water covers. */
const flooded = (lab: Lab) =>
  lab
    .figure("Lattice")
    .locator("canvas")
    .nth(1)
    .evaluate((canvas: HTMLCanvasElement) => {
      const { data = [] } = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height) ?? {};
      return data.filter((entry, i) => i % 4 === 3 && entry > 0).length / (canvas.width * canvas.height);
    });

test("the water covers the points below the minimiser, and stepping back drains it", async ({ lab }) => {
  let below = 0;
  for (let x = -20; x <= 20; x++) {
    for (let y = -20; y <= 20; y++) {
      const within = (a: number, b: number, squared: number) => (x - a) ** 2 + (y - b) ** 2 < squared;
      if (within(13, 2, 20) || within(11, 16, 40) || within(-14, 13, 90)) below++;
    }
  }
  await lab.open(wells(ARRIVAL));
  expect(await flooded(lab)).toBe(0);
  await lab.button("Next step").click();
  await expect.poll(async () => Math.abs((await flooded(lab)) - below / 41 ** 2)).toBeLessThan(0.02);
  await lab.button("Next step").click();
  await expect(lab.figure("Landscape")).toContainText("The filled function");
  await lab.button("Previous step").click();
  await expect(lab.figure("Landscape")).toContainText("flooded to f(c) = 0");
  await lab.button("Previous step").click();
  await expect.poll(() => flooded(lab)).toBe(0);
  await lab.expectNoNaN();
});

test("a start dragged into the deepest well needs no escape", async ({ lab, page }) => {
  await lab.open(wells(0));
  await expect(lab.results.filter({ hasText: "Discrete descent" })).toContainText("(0, 0)");
  await lab.drag(page.getByRole("button", { name: /^Start point/ }), -50, -110);
  await expect(lab.results.filter({ hasText: "Discrete descent" })).toContainText("(−14, 13)");
});

test("the relief turns, and a link keeps the angle and the look", async ({ lab, page }) => {
  const relief = () =>
    lab
      .figure("Landscape")
      .locator("canvas")
      .first()
      .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await lab.open(wells(20));
  const before = await relief();
  await page.getByRole("button", { name: /^Turn the relief/ }).press("ArrowRight");
  await expect.poll(relief).not.toBe(before);
  await expect(lab.position).toHaveValue("20");
  await page.getByRole("combobox", { name: "Look" }).selectOption("flat");
  await expect.poll(async () => (await lab.linked()).view.panes).toMatchObject({ turn: 29, landscape: "flat" });
  await page.reload();
  await expect(page.getByRole("combobox", { name: "Look" })).toHaveValue("flat");
});

test("in four variables each minimiser is a row", async ({ lab, page }) => {
  await lab.open({ problem: { preset: "integer-10", start: [10, 10, 10, 10] }, runs, view: { position: 1e6 } });
  const values = page.getByRole("table", { name: "Minimisers" }).locator("tr:not([data-live]) td.value");
  await expect(values).toHaveCount(6);
  await expect(values.first()).toHaveText("2158");
  await expect(values.last()).toHaveText("0");
});

const box = (objective: string, lower: number[], upper: number[], constraints: string[] = []) => ({
  kind: "minimize",
  integer: true,
  objective,
  constraints,
  set: { type: "box", lower, upper },
});

for (const [name, problem] of Object.entries({
  "a lattice of 4001 by 4001": { preset: "integer-5" },
  "one variable": { preset: "lattice-rastrigin", dimension: 1 },
  "a box of one point": box("x + y", [2, 2], [2, 2]),
  "a flat objective in a flat box": box("0*x + 0*y", [0, 3], [9, 3]),
  "an objective with holes and poles": box("log(x*y) + 1/(x - 2)", [-5, -5], [5, 5]),
  "no feasible point": box("x^2 + y^2", [-5, -5], [5, 5], ["2x + 2y = 3"]),
})) {
  test(`${name} is drawn at the start, on the way and at the end`, async ({ lab }) => {
    await lab.open({ problem, runs, view: { position: 0 } });
    const end = Number(await lab.position.getAttribute("max"));
    for (const position of [0, 3, Math.round(end / 2), end]) {
      await lab.position.fill(String(Math.min(position, end)));
      await lab.settled();
      await expect(lab.figure("Along the walk")).toBeVisible();
      await lab.expectNoNaN();
    }
  });
}
