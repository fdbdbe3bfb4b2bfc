import { readFile } from "node:fs/promises";
import { expect, test } from "./lab.ts";

test("from a run to its proof, and on to a worst case that meets the bound", async ({ lab, page }) => {
  await lab.open({
    problem: { kind: "minimize", objective: "log(cosh(x)) + log(cosh(y))", start: [2, 1] },
    runs: [{ method: "gradient-descent", params: { step: 1, L: 1, mu: 0 } }],
  });
  await page.getByRole("banner").getByText("Prove", { exact: true }).click();
  // Theorem 1 of Drori and Teboulle: 1/(4N + 2) for five steps.
  await expect(page.getByRole("region", { name: "Certificate" })).toContainText("0.0454545");
  await expect(lab.figure("Meet the adversary")).toContainText("0.04545 at x₅");
  await lab.expectNoNaN();

  await lab.button("Show the proof").click();
  await expect(page.getByRole("dialog")).toContainText("positive definite");
  await expect(page.locator(".katex-error")).toHaveCount(0);
  async function saved(name: string) {
    const [download] = await Promise.all([page.waitForEvent("download"), lab.button(name).click()]);
    return readFile(await download.path(), "utf8");
  }
  expect(await saved("Save as LaTeX")).toContain("\\le 0.0454545");
  expect(JSON.parse(await saved("Save as JSON")).certificate.bound).toBeCloseTo(1 / 22, 8);
  // A Gram matrix of order 7 has 28 entries, and there are 6 values.
  expect((await saved("Save the program for another solver")).split("\n")[1]).toBe("34");
  await page.keyboard.press("Escape");

  await lab.button("Run the worst case").click();
  await expect(lab.figure("Trajectory")).toBeVisible();
  await expect(lab.results.last()).toContainText("0.04545");
  expect((await lab.linked()).problem.objective.type).toBe("interpolated");
});

test("the replay follows the transport, and a longer step changes the adversary", async ({ lab, page }) => {
  await lab.open("adversary");
  const adversary = lab.figure("Meet the adversary");
  await expect(lab.figure("Worst case against the step")).toContainText(/least near 1\.7/);
  await expect(adversary).toContainText("at x₅");
  await lab.button("Previous step").click();
  await expect(adversary).not.toContainText("at x₅");
  await lab.button("Next step").click();
  await page.getByRole("textbox", { name: "Step value", exact: true }).fill("1.9");
  // The parabola: 0.9^10/2.
  await expect(page.getByRole("region", { name: "Certificate" })).toContainText("0.174339");
  await expect(adversary).toContainText("0.1743 at x₅");
});

test("a table is optimised, and editing one step keeps the others in full", async ({ lab, page }) => {
  await lab.open("design-a-method");
  const worst = page.getByRole("status", { name: "Worst case of the table" });
  await expect(worst).toContainText("1/22");
  await lab.button("Optimise").click();
  await expect(worst).toContainText("1/53.8");
  const cell = page.getByRole("textbox", { name: "Step 3, gradient 1" });
  await cell.fill("");
  await cell.pressSequentially("0.4225");
  await expect(worst).toContainText(/1\/48\.[23]/);
  await expect.poll(async () => (await lab.linked()).problem.algorithm.rows[2][1]).toBe(0.4225);
  expect(String((await lab.linked()).problem.algorithm.rows[0][0]).length).toBeGreaterThan(10);
});

test("the designed table can be edited in place", async ({ lab, page }) => {
  await lab.open("optimal-steps");
  await page.getByRole("textbox", { name: "Step 3, gradient 1" }).fill("0.4225");
  await expect(page.getByRole("status", { name: "Worst case of the table" })).toContainText(/1\/48\.[23]/);
  await expect(lab.figure("Meet the adversary")).toContainText("at x₅");
});
