import { expect, test } from "./lab.ts";

test("Douglas-Rachford shows both reflections, and reports sets that are dragged apart", async ({ lab, page }) => {
  const axis = (normal: number[]) => ({ type: "indicator", set: { type: "affine", A: [normal], b: [0] } });
  const runs = [{ method: "douglas-rachford" }];
  await lab.open({
    problem: { kind: "composite", first: axis([0, 1]), second: axis([1, -1]), start: [3, 1] },
    runs,
    view: { position: 0, window: [-4, 4, -4, 4] },
  });
  const step = page.getByRole("region", { name: "This step" });
  for (const point of ["(3, 0)", "(3, −1)", "(1, 1)"]) {
    await lab.button("Next step").click();
    await expect(step).toContainText(point);
  }
  await expect(lab.figure("The state")).toContainText("2z − r");

  await lab.open("reflect-reflect-average");
  await lab.drag(page.getByRole("button", { name: /Place of the second set/ }), 0, -60);
  await expect(page.getByText(/The sets do not meet/).first()).toBeVisible();
  await lab.expectNoNaN();
});

test("a composite problem is put together from menus", async ({ lab, page }) => {
  await lab.open({
    problem: { kind: "minimize", objective: "(x - 3)^2/2 + (y - 3)^2/2", start: [0, 0] },
    runs: [{ method: "gradient-descent" }],
  });
  await lab.button("Split into terms").click();
  await expect(lab.results.filter({ hasText: "Forward-backward" })).toContainText("(2, 2)");
  await page.getByRole("combobox", { name: "Second term", exact: true }).selectOption("A set to stay in");
  await expect(lab.results.filter({ hasText: /^Three-operator/ })).toContainText("(0.707, 0.707)");
  expect((await lab.linked()).problem).toMatchObject({
    kind: "composite",
    first: { type: "l1" },
    second: { type: "indicator" },
  });
});
