import { expect, linkTo, test } from "./lab.ts";

const bowl = {
  problem: { kind: "minimize", objective: "x^2 + y^2", start: [4, 2] },
  runs: [{ method: "gradient-descent" }],
};
const endless = { ...bowl, stop: { iterations: 1e12, tolerance: 0 } };

const HARMS = {
  killed: () => self.close(),
  crashed: () => {
    setTimeout(() => {
      throw new Error("a crash, on purpose");
    });
  },
  hung: () => {
    setTimeout(() => {
      for (;;);
    });
  },
};

for (const [name, harm] of Object.entries(HARMS)) {
  test(`a ${name} worker is replaced, and the experiment is kept`, async ({ lab, page }) => {
    await lab.open({ ...bowl, view: { position: 0 } });
    if (name === "crashed") page.removeAllListeners("pageerror");
    expect(page.workers().length).toBeGreaterThan(0);
    for (const worker of page.workers()) await worker.evaluate(harm);
    await lab.objective.fill("(x - 1)^2 + (y - 3)^2");
    await expect(lab.results).toContainText(["at (1, 3)"], { timeout: 20_000 });
    await lab.settled();
    await expect(lab.alert).toHaveCount(0);
  });
}

test("a long run streams, and can be stopped with what it has", async ({ lab, page }) => {
  await page.goto(linkTo(endless));
  await expect(lab.results).toContainText(["running"]);
  const reached = async () => Number(await lab.position.getAttribute("max"));
  await expect.poll(reached).toBeGreaterThan(await reached());
  await lab.button("Stop computing").click();
  await lab.settled();
  await expect(lab.results).toContainText(["limit"]);
  expect(await reached()).toBeGreaterThan(0);
});

test("a newer request cancels a long run", async ({ lab, page }) => {
  await page.goto(linkTo(endless));
  await expect(lab.results).toContainText(["running"]);
  await page.getByRole("textbox", { name: "Iterations value" }).fill("5");
  await expect(lab.results).toContainText(["5 iterations"]);
  await lab.settled();
});
