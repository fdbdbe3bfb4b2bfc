import { expect, test } from "./lab.ts";

test("dragging set data refits the set, and a normal turned inwards is named", async ({ lab }) => {
  const boundary = [
    { point: [1, 0], normal: [1, 0] },
    { point: [0, 1], normal: [0, 1] },
    { point: [-1, 0], normal: [-1, 0] },
  ];
  await lab.open({ problem: { kind: "set-data", boundary }, runs: [{ method: "set-interpolation" }] });
  const figure = lab.figure("The set through the data");
  await lab.drag(figure.getByRole("button", { name: /^Point 2:/ }), 0, 60);
  await expect.poll(async () => (await lab.linked()).problem.boundary[1].point[1]).toBeLessThan(0.95);
  const height = (await lab.linked()).problem.boundary[1].point[1];
  const beta = async () =>
    Number(
      /beta = (\d+(?:\.\d+)?)/.exec(
        (await lab.page.getByRole("region", { name: "This step" }).allTextContents()).join(),
      )?.[1],
    );
  await expect.poll(beta).toBeCloseTo(1 / height, 3);

  await lab.drag(figure.getByRole("button", { name: /^Normal 2:/ }), 0, 200);
  await expect(lab.results.filter({ hasText: "infeasible" })).toHaveCount(1);
  await expect(figure).toContainText("red line");
  await lab.expectNoNaN();
});

test("the wedge opens as an ordinary run", async ({ lab }) => {
  await lab.open("projection-wedge");
  await expect(lab.figure("The wedge")).toBeVisible();
  await lab.button("Run the worst case").click();
  await expect(lab.figure("The sets")).toBeVisible();
  expect((await lab.linked()).problem.kind).toBe("feasibility");
  await lab.expectNoNaN();
});
