import { expect, test } from "./lab.ts";

test("a method is typed, stepped line by line, proved, and opened from its link", async ({ lab, page, context }) => {
  await lab.open({ problem: { preset: "quadratic" }, runs: [{ method: "gradient-descent" }], view: { position: 0 } });
  await lab.button("Add method").click();
  await page.getByRole("button", { name: /^Your own method/ }).click();
  await lab.button("Remove Gradient descent").click();

  const steps = page.getByRole("textbox", { name: "Steps" });
  await steps.fill("d = grad(f, x)\nx = x - d/L*y");
  await expect(lab.alert).toContainText('Line 2, column 13: unknown name "y"');
  await expect(page.locator(".cm-lintRange-error")).toHaveText("y");
  await steps.fill("d = grad(f, x)\nx = x - d/L");
  await expect(lab.alert).toHaveCount(0);
  await lab.settled();

  const lit = page.locator('.pseudocode [aria-current="step"]');
  for (const line of ["d = grad(f, x)", "x = x - d/L", "d = grad(f, x)"]) {
    await lab.button("Next step").click();
    await expect(lit).toHaveText(line);
  }

  await page.getByRole("button", { name: "Prove", exact: true }).click();
  await page.getByRole("textbox", { name: "Convexity value" }).fill("0");
  // L R^2 / (4N + 2), with L = 20 and N = 5.
  await expect(page.getByRole("region", { name: "Certificate" })).toContainText("0.909091");
  await lab.settled();
  await expect(lab.figure("Worst case against the passes")).toContainText("fast gradient");
  await expect(lab.figure("The worst instance")).toContainText("x*");
  await lab.expectNoNaN();

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.getByRole("region", { name: "Certificate" })).toContainText("0.909091");
  await expect(other.getByRole("textbox", { name: "Steps", exact: true })).toContainText("x = x - d/L");
});

test("a known method opens with one click, and runs on a member of its class", async ({ lab, page }) => {
  await lab.open("typed-halpern");
  await page.getByRole("combobox", { name: "Begin from a known method" }).selectOption("Frank-Wolfe");
  await expect(page.getByRole("region", { name: "Certificate" })).toContainText("0.078289");
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(lab.results.first()).toContainText("30 iterations");
});
