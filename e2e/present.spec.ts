import { randomBytes } from "node:crypto";
import { createServer } from "node:http";
import { create } from "qrcode";
import { expect, test } from "./lab.ts";

test.use({ viewport: { width: 1280, height: 720 }, contextOptions: { reducedMotion: "reduce" } });

const bowl = {
  problem: { preset: "quadratic" },
  runs: [{ method: "heavy-ball" }],
  stop: { iterations: 30 },
  view: { position: 0 },
};

test("the projector shows one large pane, follows the keys and a clicker, and is in the link", async ({
  lab,
  page,
}) => {
  await lab.open(bowl);
  await lab.button("Present").click();
  await expect(page.getByRole("figure").getByRole("heading")).toHaveText(["Trajectory"]);
  await lab.settled();
  expect((await page.locator(".axes text").first().boundingBox()).height).toBeGreaterThan(18);

  const start = page.getByRole("button", { name: /^Start point/ });
  await start.hover();
  const before = await start.boundingBox();
  await lab.drag(start, 60, 0);
  await lab.settled();
  expect(Math.abs((await start.boundingBox()).x - before.x - 60)).toBeLessThan(3);
  await start.blur();

  await page.keyboard.press("PageDown");
  await expect(lab.position).toHaveAttribute("aria-valuetext", "step 1 of 30");
  await page.keyboard.press("ArrowDown");
  await lab.settled();
  await page.reload();
  await expect(page.getByRole("figure").getByRole("heading")).toHaveText(["Convergence"]);
  await page.keyboard.press("Escape");
  await expect(lab.objective).toBeVisible();
  await expect(page.getByRole("figure")).toHaveCount(2);
});

test("a clicker leads through a lesson on the projector", async ({ lab, page }) => {
  await page.goto("./#l=step-size");
  await lab.settled();
  await lab.button("Present").click();
  await expect(lab.button("Stop presenting (Esc)")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(lab.button("It overshoots by more each time")).toBeInViewport();
  await lab.settled();
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("figure")).toHaveCount(1);
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/#l=step-size&step=3&present=1$/);
  await expect(page.getByRole("region", { name: "Challenge" })).toBeInViewport();
});

test("the snippet embeds the chosen pane and slider in another site, and its title stays text", async ({
  lab,
  page,
}) => {
  const title = '"><script>window.ran=1</script> & co';
  await lab.open({ ...bowl, title });
  await lab.button("Share").click();
  await lab.button("Embed").click();
  await page.getByRole("checkbox", { name: "Trajectory" }).uncheck();
  await page.getByRole("checkbox", { name: "Momentum" }).check();
  const snippet = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  const site = createServer((_, response) => response.setHeader("content-type", "text/html").end(snippet));
  await new Promise((ready) => site.listen(0, "127.0.0.1", ready));
  try {
    await page.goto(`http://127.0.0.1:${site.address().port}/`);
    await expect(page.locator("iframe")).toHaveAttribute("title", title);
    await expect(page.locator("script")).toHaveCount(0);
    const frame = page.frameLocator("iframe");
    await expect(frame.getByRole("figure").getByRole("heading")).toHaveText(["Convergence"]);
    await expect(frame.getByRole("button", { name: "Share" })).toHaveCount(0);
    await expect(frame.getByRole("slider")).toHaveCount(2);
    const labels = () => frame.locator(".axes").first().textContent();
    const before = await labels();
    await frame.getByRole("textbox", { name: "Momentum value" }).fill("0.99");
    await expect.poll(labels).not.toBe(before);
  } finally {
    site.close();
    site.closeAllConnections();
  }
});

test("the QR code is of the link, and a link that is too long for one is said to be", async ({ lab, page }) => {
  await lab.open(bowl);
  await lab.button("Share").click();
  await lab.button("QR code").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  const { size, data } = create(link, { errorCorrectionLevel: "L" }).modules;
  const drawn = await page
    .getByRole("img", { name: "QR code of the link" })
    .locator("path")
    .evaluate(
      (path, size) =>
        Array.from({ length: size ** 2 }, (_, i) =>
          Number(path.isPointInFill(new DOMPoint((i % size) + 0.5, Math.floor(i / size) + 0.5))),
        ),
      size,
    );
  expect(drawn).toEqual([...data]);
  await lab.button("Close").click();

  await lab.open({ ...bowl, notes: randomBytes(3000).toString("base64") });
  await lab.button("Share").click();
  await lab.button("QR code").click();
  await expect(page.getByText("too long for a QR code")).toBeVisible();
});
