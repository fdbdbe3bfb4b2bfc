import { expect, test } from "./lab.ts";

test("a typed formula is certified once its L and mu are stated, and a false mu is found out", async ({
  lab,
  page,
}) => {
  await lab.open("lyapunov");
  const decrease = lab.figure(/Lyapunov/);
  const promise = lab.figure("The promise at each step");
  await expect(decrease.getByText("envelope", { exact: true })).toBeVisible();

  await lab.objective.fill("(x^2 + y^2)/20 + 1.8*log(1 + exp(x + y - 1))");
  await expect(promise).toContainText("No certificate");
  await expect(decrease.getByText("envelope", { exact: true })).toHaveCount(0);
  await promise.getByRole("textbox", { name: "State L" }).pressSequentially("1");
  await promise.getByRole("textbox", { name: "State mu" }).pressSequentially("0.1");
  await expect(decrease.getByText("envelope", { exact: true })).toBeVisible();
  await expect(promise).toContainText("rests on");
  await expect(page.getByRole("region", { name: "Certificate" })).toContainText("exact arithmetic");
  await expect.poll(async () => (await lab.linked()).runs[0].params).toMatchObject({ L: 1, mu: 0.1, certify: true });
  await lab.expectNoNaN();

  await promise.getByRole("textbox", { name: "State mu" }).fill("0.9");
  await expect(promise.getByRole("alert")).toContainText("is wrong for this objective");
});

test("a slider crosses from certified to uncertified, and V never blinks on the way", async ({ lab, page }) => {
  await lab.open("lyapunov");
  const promise = lab.figure("The promise at each step");
  const slider = page.getByRole("slider", { name: "Momentum" });
  await expect(promise).toContainText("ρ² = 0.84");
  const blinks = await lab.figure(/Lyapunov/).evaluateHandle((figure) => {
    const seen = { count: 0 };
    const look = () => {
      if (![...figure.querySelectorAll("text")].some(({ textContent }) => textContent === "V")) seen.count++;
    };
    new MutationObserver(look).observe(figure, { childList: true, subtree: true });
    return seen;
  });
  for (let presses = 0; presses < 4; presses++) {
    await slider.press("ArrowLeft");
    await lab.settled();
  }
  await expect(promise).not.toContainText("ρ² = 0.84");
  expect(await blinks.evaluate(({ count }) => count)).toBe(0);

  await slider.press("End");
  await expect(promise.getByRole("status")).toContainText("No certificate");
  await expect(page.getByRole("button", { name: "Show the proof" })).toHaveCount(0);
  await slider.press("Home");
  await expect(promise).toContainText("ρ² =");
  await lab.expectNoNaN();
});

test("a question shows its trials, its certificate and its proof", async ({ lab, page }) => {
  await lab.open("lyapunov-proof");
  await expect(lab.figure("Proved rate and lower bound")).toContainText("proved 0.7518");
  await expect(lab.figure("Proved rate and lower bound")).toContainText("quadratic 0.6838");
  await expect(lab.figure("Closing in on the rate").locator("rect")).toHaveCount(21);
  await expect(lab.figure("The Lyapunov function")).toContainText("gₖ₋₁");
  await expect(lab.figure("Why it falls").locator("polygon").first()).toBeAttached();
  await lab.button("Show the proof").click();
  await expect(page.getByRole("dialog")).toContainText("exact fractions");
  await expect(page.locator(".katex-error")).toHaveCount(0);
});
