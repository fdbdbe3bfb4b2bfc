import { expect, test } from "./lab.ts";

test("a rate map opens a run under its bound, and Prove leads back to the same rate", async ({ lab, page }) => {
  await lab.open("dr-certificate");
  const certificate = page.getByRole("region", { name: "Certificate" });
  await expect(certificate).toContainText("0.75");
  await lab.figure("Rate map").locator(".pointer-layer").click();
  const bound = lab.figure("Under the bound");
  await expect(bound).toContainText("Seen here");
  const [proved, seen] = ((await bound.locator("figcaption").innerText()).match(/0\.\d+/g) ?? []).map(Number);
  expect(seen).toBeLessThanOrEqual(proved);
  await lab.button("Prove").click();
  await expect(lab.figure("The worst-case cloud")).toContainText(`ρ = ${proved}`);
  await lab.button("Show the proof").click();
  await expect(page.getByRole("dialog")).toContainText("positive definite");
  await expect(page.locator(".katex-error")).toHaveCount(0);
});

test("moving the point out of the region of inertia loses the certificate", async ({ lab, page }) => {
  await lab.open("inertia-region");
  await expect(lab.results).toContainText([/below 0\.333/]);
  await page.getByRole("button", { name: /^Relaxation and inertia/ }).press("Shift+ArrowUp");
  await page.getByRole("button", { name: /^Relaxation and inertia/ }).press("Shift+ArrowRight");
  await expect(lab.results).toContainText([/uncertified/]);
});
