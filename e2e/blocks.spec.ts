import { expect, test } from "./lab.ts";

test("a painted schedule reruns, and is kept in the link", async ({ lab, page }) => {
  await lab.open({
    problem: { preset: "difference-of-quadratics", size: 2 },
    runs: [{ method: "block-frank-wolfe", params: { schedule: "cyclic" } }],
    stop: { iterations: 30, tolerance: 0 },
    view: { position: 0 },
  });
  const figure = lab.figure("Schedule");
  const brush = figure.getByRole("button", { name: /^Paint the schedule/ });
  const schedule = async () => (await lab.linked()).runs[0].params.schedule;
  await expect(figure).toContainText("window K = 3");

  const box = await brush.boundingBox();
  if (!box) throw new Error("The schedule is not on screen.");
  const cell = (iteration: number, block: number) =>
    [box.x + (box.width * (iteration + 0.5)) / 24, box.y + (box.height * (block - 0.5)) / 3] as const;
  await page.mouse.move(...cell(2, 3));
  await page.mouse.down();
  await page.mouse.move(...cell(5, 3));
  await page.mouse.up();
  await expect.poll(schedule).toEqual([[1], [2], [], [1], [2], []]);
  await expect(figure).toContainText("no window");
  await expect(page.getByText(/leaves out a block/)).toBeVisible();

  await brush.press("ArrowLeft");
  await brush.press("Enter");
  await expect.poll(schedule).toEqual([[1], [2], [], [1], [2, 3], []]);
  await page.reload();
  await expect(figure).toContainText("window K = 6");
  await lab.expectNoNaN();
});

test("a block's set can be dragged", async ({ lab, page }) => {
  await lab.open("two-sets");
  await lab.drag(page.getByRole("button", { name: /^Centre of block 2/ }), -40, 0);
  await expect.poll(async () => (await lab.linked()).problem.set.blocks[1].set.center[0]).toBeLessThan(2.9);
  await lab.expectNoNaN();
});
