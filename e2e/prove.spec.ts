import { expect, test } from "./lab.ts";

test("sliding the weight turns the designed method into triple momentum, which can then race", async ({
  lab,
  page,
}) => {
  await lab.open("invent-a-method");
  const certificate = page.getByRole("region", { name: "Certificate" });
  await page.getByRole("slider", { name: "Weight" }).press("Home");
  await expect(certificate).toContainText("0.81818");
  await expect(lab.figure("Poles and zeros")).toContainText("it is gradient descent");
  await page.getByRole("slider", { name: "Weight" }).press("End");
  await expect(certificate).toContainText("0.68377");
  await lab.button("Show the proof").click();
  await expect(page.getByRole("dialog")).toContainText("Claim.");
  await expect(page.locator(".katex-error")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await lab.button("Race this method").click();
  await expect(lab.figure("The loop")).toBeVisible();
  await expect(lab.results.first()).toContainText("converged");
});

test("bounding the slopes certifies what a sector cannot", async ({ lab, page }) => {
  await lab.open("switching-curvature");
  await expect(lab.results).toContainText([/uncertified.*grows 1.254 times/]);
  await page.getByRole("checkbox", { name: "Slopes bounded" }).click();
  await expect(lab.results).toContainText([/0.8604\d+certified/]);
});

test("a tuning that is changed in the proof comes back to the run", async ({ lab, page }) => {
  await lab.open("momentum");
  await lab.button("Prove").click();
  await page.getByRole("textbox", { name: "Momentum value" }).fill("0.3");
  await expect(lab.results.first()).toContainText(/\dcertified/);
  await lab.settled();
  await page.reload();
  await lab.settled();
  await lab.button("Run").click();
  await expect(lab.objective).toHaveValue(/kappa/);
  await expect(page.getByRole("textbox", { name: "Momentum value" })).toHaveValue("0.3");
});

test("the certified map is laid over the measured one", async ({ lab, page }) => {
  await lab.open("tuning-map");
  await page.getByRole("checkbox", { name: "What is proved" }).check();
  await expect(lab.figure("Tuning map")).toContainText("proved inside", { timeout: 45_000 });
  await expect(lab.figure("Tuning map")).toContainText("Polyak");
});
