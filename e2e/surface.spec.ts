import { expect, type Lab, test } from "./lab.ts";

const BOWL = {
  problem: { kind: "minimize", objective: "x^2 + 4y^2", start: [2, 1] },
  runs: [{ method: "gradient-descent", params: { step: 0.1 } }],
  view: { position: 0 },
};

/** The solid pixels of the surface that are the first run's orange, and the water's blue. */
const painted = (lab: Lab) =>
  lab
    .figure("Surface")
    .locator("canvas")
    .evaluate((canvas: HTMLCanvasElement) => {
      const sheet = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      sheet?.drawImage(canvas, 0, 0);
      const data = sheet?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
      const counts = { path: 0, water: 0 };
      for (let at = 0; at < data.length; at += 4) {
        if (data[at + 3] < 255) continue;
        if (data[at] - data[at + 2] > 170) counts.path++;
        if (data[at + 2] - data[at] > 110) counts.water++;
      }
      return counts;
    });

test("the surface loads on demand, follows the transport, turns, is in the link and is freed", async ({
  lab,
  page,
}) => {
  const loaded: string[] = [];
  page.on("request", (request) => loaded.push(request.url()));
  await lab.open(BOWL);
  expect(loaded.join()).not.toContain("SurfacePane");
  await lab.button("3-D surface").click();
  await lab.settled();
  expect(loaded.join()).toContain("SurfacePane");
  // The faint path ahead piles up to a dot at the minimiser.
  expect((await painted(lab)).path).toBeLessThan(10);
  await lab.position.fill("9");
  await expect.poll(async () => (await painted(lab)).path).toBeGreaterThan(50);

  const grip = page.getByRole("button", { name: /Turn the surface/ });
  await lab.drag(grip, 40, 20);
  await grip.press("ArrowRight");
  expect((await lab.linked()).view).toMatchObject({ position: 9, panes: { surface: true, turn: 60, tilt: 52 } });
  await lab.expectNoNaN();

  const canvas = await lab.figure("Surface").locator("canvas").elementHandle();
  await lab.button("3-D surface").click();
  await expect(lab.figure("Surface")).toHaveCount(0);
  expect(await canvas?.evaluate((old: HTMLCanvasElement) => old.getContext("webgl2")?.isContextLost())).toBe(true);
});

test("the filled function floods the surface", async ({ lab }) => {
  const view = { position: 0, panes: { surface: true } };
  await lab.open({ problem: { preset: "lattice-rastrigin" }, runs: [{ method: "filled-function" }], view });
  expect((await painted(lab)).water).toBe(0);
  await lab.position.fill("25");
  await expect.poll(async () => (await painted(lab)).water).toBeGreaterThan(500);
});

test("without WebGL the map stays, and says why", async ({ lab, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    Object.assign(HTMLCanvasElement.prototype, {
      getContext(this: HTMLCanvasElement, kind: string, options: unknown) {
        return kind.startsWith("webgl") ? null : getContext.call(this, kind, options);
      },
    });
  });
  await lab.open({ ...BOWL, view: { panes: { surface: true } } });
  await expect(lab.figure("Trajectory")).toContainText("needs WebGL");
  await expect(lab.figure("Surface")).toHaveCount(0);
});
