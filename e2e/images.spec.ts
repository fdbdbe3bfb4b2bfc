import { expect, test } from "./lab.ts";

const FLAG = `<svg xmlns="http://www.w3.org/2000/svg" width="900" height="300"><path d="M0 0H300V300H0z"/></svg>`;

test("a picture comes back, and a user's own survives a link", async ({ lab, page }) => {
  await lab.open({
    problem: { preset: "tv-deblurring", size: 24, blur: 2 },
    runs: [{ method: "primal-dual", label: "Plain", params: { step: 10 } }],
    stop: { iterations: 200 },
  });
  const picture = (name: string) => lab.figure("Restoration").getByRole("img", { name, exact: true });
  const levels = (name: string) =>
    picture(name).evaluate((canvas: HTMLCanvasElement) => [
      ...(canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? []),
    ]);
  async function errorOf(name: string) {
    const [shown, original] = [await levels(name), await levels("Original")];
    return Math.hypot(...shown.map((level, at) => level - original[at]));
  }
  const damage = await errorOf("Damaged");
  await lab.position.press("Home");
  await expect.poll(() => errorOf("Plain")).toBeGreaterThan(damage);
  await lab.position.press("End");
  await expect.poll(() => errorOf("Plain")).toBeLessThan(damage / 5);

  const choose = (name: string, mimeType: string, text: string) =>
    page.getByLabel("Picture", { exact: true }).setInputFiles({ name, mimeType, buffer: Buffer.from(text) });
  await choose("notes.png", "image/png", "Not a picture.");
  await expect(page.getByText("notes.png is not a picture")).toBeVisible();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["%PDF"], "paper.pdf", { type: "application/pdf" }));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await expect(page.getByText("paper.pdf is not a picture")).toBeVisible();
  await choose("flag.svg", "image/svg+xml", FLAG);
  await expect(lab.figure("Restoration")).toContainText("96 × 32 pixels");
  expect((await lab.linked()).problem.picture).toMatchObject({ rows: 43, columns: 128 });

  await page.reload();
  await lab.settled();
  const original = await levels("Original");
  expect([original[0], original[4 * 95]]).toEqual([0, 255]);
  await lab.expectNoNaN();
});
