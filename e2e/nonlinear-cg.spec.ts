import { expect, test } from "./lab.ts";

test("from a run of conjugate gradients to its certificate, and on to a race on the bad function", async ({
  lab,
  page,
}) => {
  await lab.open({
    problem: {
      kind: "minimize",
      objective: {
        type: "quadratic",
        Q: [
          [1, 0],
          [0, 2],
        ],
      },
      start: [2, 1],
    },
    runs: [{ method: "nonlinear-cg" }],
  });
  await expect(lab.figure("Leaning")).toBeVisible();
  await page.getByRole("banner").getByText("Prove", { exact: true }).click();
  await expect(page.getByRole("region", { name: "Certificate" })).toContainText("0.02019", { timeout: 30_000 });
  await expect(lab.figure("The certificate")).toBeVisible();
  await expect(lab.figure("Rate against q")).toContainText("N = 2", { timeout: 30_000 });
  await lab.expectNoNaN();

  await lab.button("Show the proof").click();
  await expect(page.getByRole("dialog")).toContainText("boxes");
  await expect(page.locator(".katex-error")).toHaveCount(0);
  await page.keyboard.press("Escape");

  await lab.button("Race on it").click();
  await expect(lab.results.filter({ hasText: "Polak-Ribière" })).toContainText("0.02019");
  await expect(lab.results.filter({ hasText: "Steepest descent" })).toBeVisible();
  expect((await lab.linked()).problem.objective.type).toBe("interpolated");
});
