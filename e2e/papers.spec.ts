import { expect, test } from "./lab.ts";

test("a paper's page sets recomputed figures beside the published ones, and a row opens as a run", async ({
  lab,
  page,
}) => {
  await lab.open("four-wells");
  await lab.button("Gallery").click();
  await page
    .getByRole("dialog")
    .getByRole("link", { name: /Filled functions on a lattice/ })
    .click();
  await expect(page).toHaveURL(/#p=filled-function$/);
  await lab.settled();
  await lab.expectNoNaN();

  const section = page.getByRole("region", { name: /Problems 6 to 11/ });
  const row = section.getByRole("row", { name: /^\(3, 4, 2, 3, 5, 5\)/ });
  await expect(row).toContainText(/−375\s*−310/);
  await expect(row.getByRole("img", { name: /differs, see note/ }).first()).toBeVisible();
  await expect(row.getByRole("img", { name: "agrees" })).toHaveCount(1);
  await expect(section.getByRole("list", { name: "Why they differ" })).toContainText("The box as printed allows");
  await expect(page.getByRole("img", { name: /no explanation/ })).toHaveCount(0);

  await row.getByRole("link").first().click();
  await expect(lab.results.last()).toContainText("−375");
  expect((await lab.linked()).problem).toMatchObject({ preset: "integer-9", start: [3, 4, 2, 3, 5, 5] });
  await page.goBack();
  await expect(row).toBeInViewport();
  await page.goBack();
  await expect(lab.results.last()).toContainText("−180");
});

test("a large size shows progress, stops keeping what it has, and opens as a sweep", async ({ lab, page }) => {
  await page.goto("./#p=perturbed-lbfgs");
  const section = page.getByRole("region", { name: /the benchmark/ });
  await expect(section.getByRole("status")).toHaveAttribute("aria-busy", "false", { timeout: 60_000 });
  await section.getByRole("button", { name: /^All 100/ }).click();
  const first = section.getByRole("row", { name: /^1\. Schaffer/ });
  await expect(first.getByRole("img").first()).toBeVisible({ timeout: 60_000 });
  await section.getByRole("button", { name: "Stop" }).click();
  await lab.settled();
  await expect(section.getByRole("button", { name: "Continue" })).toBeVisible();
  await expect(section).toContainText("of 14,000 runs");
  await expect(first.getByRole("img").first()).toBeVisible();

  await section.getByRole("button", { name: /^10 problems/ }).click();
  await section.getByRole("link", { name: "Open the table as a sweep" }).click();
  await expect(lab.figure(/Performance profile/i)).toBeVisible({ timeout: 30_000 });
});

test("a method's card leads to its paper, and the page leads back to the experiment", async ({ lab, page }) => {
  await lab.open({ problem: { preset: "integer-8" }, runs: [{ method: "filled-function" }] });
  await page.getByRole("group", { name: "Filled function" }).getByRole("button", { name: "More" }).click();
  await page.getByRole("link", { name: /^Paper:/ }).click();
  await expect(page.getByRole("heading", { name: "Filled functions on a lattice" })).toBeVisible();
  await lab.button("Back to the lab").click();
  await expect(lab.results.last()).toContainText("−3250");
});

test("an unknown paper is refused by name", async ({ lab, page }) => {
  await page.goto("./#p=filled-functon");
  await expect(lab.alert).toContainText("filled-function");
});
