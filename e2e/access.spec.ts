/** The lab without a mouse: by touch on a phone, by keyboard, and as axe sees it. */
import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, test } from "./lab.ts";

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

/** Every rule in the light theme, and in the dark one those that colours can change. */
async function expectAccessible(page: Page, where: string, within = "html") {
  for (const theme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme: theme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", theme);
    const axe = new AxeBuilder({ page })
      .include(within)
      .setLegacyMode()
      .options({ resultTypes: ["violations"] });
    const { violations } = await (theme === "dark"
      ? axe.withRules(["color-contrast", "link-in-text-block"])
      : axe
    ).analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
    expect.soft(found, `${where}, ${theme}`).toEqual([]);
  }
}

test("axe finds nothing in a run, a sweep, a proof or a paper", async ({ lab, page }) => {
  for (const id of ["four-wells", "tuning-map", "type-a-method"]) {
    await lab.open(id);
    await expect(page.getByRole("figure").first()).toBeVisible();
    await expectAccessible(page, id);
  }
  await page.goto("./#p=enclosing-cylinder");
  await expect(page.getByRole("table").first()).toBeVisible();
  await lab.settled();
  await expectAccessible(page, "a paper");
});

test("axe finds nothing in a lesson, on the projector, in an embed, or beside a fault", async ({ lab, page }) => {
  await page.goto("./#l=step-size&step=2");
  await expect(lab.button("It arrives about ten times sooner")).toBeVisible();
  await expectAccessible(page, "a lesson");
  const experiment = {
    problem: { kind: "minimize", objective: "x^2 + 5y^2", start: [1, 1] },
    runs: [{ method: "heavy-ball" }],
  };
  for (const layout of ["projector", "embed"]) {
    await lab.open({ ...experiment, view: { layout } });
    await expect(page.getByRole("link", { name: "Open in Descent Lab" })).toHaveCount(layout === "embed" ? 1 : 0);
    await expectAccessible(page, layout);
  }
  await lab.open(experiment);
  await lab.objective.fill("x^2 + (");
  await expect(lab.alert).toBeVisible();
  await expectAccessible(page, "a fault");
});

test("axe finds nothing in the dialogs, and Escape gives the focus back", async ({ lab, page }) => {
  await lab.open("momentum");
  for (const name of ["Gallery", "Export", "Share", "Add method"]) {
    await lab.button(name).press("Enter");
    await expect(page.getByRole("dialog")).toBeVisible();
    await expectAccessible(page, name, "dialog");
    await page.keyboard.press("Escape");
    await expect(lab.button(name)).toBeFocused();
  }
});

test("the keys skip to the pictures, and read, zoom and pick in them", async ({ lab, page }) => {
  await lab.open("momentum");
  await page.keyboard.press("Tab");
  await expect(lab.button("Skip to the results")).toBeInViewport();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await expect(page.locator(".stage :focus")).toHaveCSS("outline-style", "solid");

  const map = page.getByRole("button", { name: /^Crosshair.*zoom/ }).first();
  const span = async () => {
    const [left = 0, right = 0] = (await lab.linked()).view?.window ?? [];
    return right - left;
  };
  await map.press("+");
  await expect(page.locator(".readout")).toBeVisible();
  await expect.poll(span).toBeGreaterThan(0);
  const before = await span();
  await map.press("+");
  await expect.poll(span).toBeLessThan(0.9 * before);

  const chart = page.getByRole("button", { name: /^Crosshair.*picks/ }).first();
  await chart.press("Enter");
  const middle = Number(await lab.position.inputValue());
  await chart.press("Shift+ArrowLeft");
  await expect(lab.position).toHaveValue(String(middle));
  await chart.press("Enter");
  expect(Number(await lab.position.inputValue())).toBeLessThan(middle);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  /** Playwright can tap, but only Chromium's own protocol can drag a finger. */
  async function swipe(page: Page, [x, y]: number[], [across, down]: number[]) {
    const session = await page.context().newCDPSession(page);
    for (let i = 0; i <= 6; i++) {
      const touchPoints = [{ x: x + (across * i) / 6, y: y + (down * i) / 6 }];
      await session.send("Input.dispatchTouchEvent", { type: i === 0 ? "touchStart" : "touchMove", touchPoints });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  test("nothing is too wide for the screen or too small for a finger", async ({ lab, page }) => {
    for (const id of ["momentum", "tuning-map", "dr-certificate", "point-sources"]) {
      await lab.open(id);
      await expect(page.getByRole("figure").first()).toBeVisible();
      const faults = await page.locator("html, .side, .stage, button, select, input, summary").evaluateAll((all) =>
        all.flatMap((element) => {
          const { width, height } = element.getBoundingClientRect();
          const wide = element.matches("html, .side, .stage") && element.scrollWidth > 390;
          const small = element.checkVisibility() && Math.min(width, height) < 24;
          return wide || small ? element.outerHTML.slice(0, 120) : [];
        }),
      );
      expect.soft(faults, id).toEqual([]);
    }
  });

  test("a finger drags a handle, and elsewhere on the plot scrolls the page", async ({ lab, page }) => {
    await lab.open("momentum");
    const start = async () => (await lab.linked()).problem.start;
    const handle = page.getByRole("button", { name: /^Start point/ }).first();
    const box = await handle.boundingBox();
    await swipe(page, [box.x + box.width / 2, box.y + box.height / 2], [30, 40]);
    await expect.poll(async () => (await handle.boundingBox()).y - box.y).toBeGreaterThan(20);
    expect(await page.evaluate(() => scrollY)).toBe(0);

    const moved = await start();
    const plot = await page.locator(".pointer-layer").first().boundingBox();
    await swipe(page, [plot.x + plot.width / 2, plot.y + plot.height - 10], [0, -150]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(80);
    expect(await start()).toEqual(moved);
  });
});
