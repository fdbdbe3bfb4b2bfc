import { expect, test } from "./lab.ts";

test("a search closes its gap on the map, and hands its steps to a run", async ({ lab, page }) => {
  await lab.open("two-best-steps");
  await expect(lab.results.last()).toContainText("certified");
  await expect(page.getByRole("region", { name: "Certificate" })).toContainText("0.065946");
  await lab.position.press("End");
  await expect(lab.figure("The schedule")).toContainText("1.88");
  await expect(lab.figure("Closing the gap")).toContainText("3: branch and bound");
  // The discarded boxes tile the whole square.
  const share = await lab.figure("The landscape of steps").evaluate((figure) => {
    const boxes = [...figure.querySelectorAll<SVGRectElement>("[data-pruned]")];
    const areaOf = ({ width, height }: SVGRectElement | SVGSVGElement) => width.baseVal.value * height.baseVal.value;
    return boxes.reduce((sum, box) => sum + areaOf(box) / areaOf(box.ownerSVGElement ?? box), 0);
  });
  expect(share).toBeCloseTo(1, 3);
  await lab.expectNoNaN();

  await lab.button("Run the worst case").click();
  await expect(lab.figure("Trajectory")).toBeVisible();
  await expect(lab.results.last()).toContainText("0.06595");
});
