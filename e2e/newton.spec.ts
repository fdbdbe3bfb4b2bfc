import { expect, test } from "./lab.ts";

test("too small an M breaks the envelope", async ({ lab }) => {
  const withM = (M: number) => ({
    problem: { kind: "minimize", objective: "exp(x) - 2x", start: [-1] },
    runs: [{ method: "newton", params: { M, nu: 2 } }],
    view: { position: 1 },
  });
  await lab.open(withM(1));
  await expect(lab.figure(/Is M large enough/)).toContainText("It must stay under");
  await lab.open(withM(0.3));
  await expect(lab.figure(/Is M large enough/)).toContainText("need not hold");
});

test("a composite problem runs, and keeps its answer when the start is typed", async ({ lab, page }) => {
  await lab.open({
    problem: { kind: "composite", smooth: "(x - 3)^2/2 + (y + 0.2)^2/2", first: { type: "l1", weight: 1 } },
    runs: [{ method: "proximal-newton" }],
  });
  await expect(lab.results.last()).toContainText("(2, 0)");
  await page.getByRole("textbox", { name: "Start" }).fill("-4, 5");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await lab.linked()).problem).toMatchObject({ kind: "composite", start: [-4, 5] });
  await expect(lab.results.last()).toContainText("(2, 0)");
  await lab.expectNoNaN();
});

test("the monotonic step survives a barrier that ends the plain one", async ({ lab }) => {
  await lab.open("refusing-steps");
  await expect(lab.results.filter({ hasText: "Plain" })).toContainText("diverged");
  await expect(lab.results.filter({ hasText: "Monotonic" })).toContainText("limit");
});
