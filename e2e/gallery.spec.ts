import { readdirSync } from "node:fs";
import { expect, test } from "./lab.ts";

test("the gallery shows thumbnails, folds its long shelves, and is searched by author", async ({ lab, page }) => {
  await lab.open("momentum");
  await lab.button("Gallery").click();
  const first = page.getByRole("region", { name: "Start here" }).locator("img").first();
  await expect(first).toHaveJSProperty("naturalWidth", 320);
  const proofs = page.getByRole("region", { name: "Proofs" });
  await expect(proofs.getByRole("link")).toHaveCount(4);
  await proofs.getByRole("button", { name: /^Show all/ }).click();
  expect(await proofs.getByRole("link").count()).toBeGreaterThan(15);

  const search = page.getByRole("searchbox");
  await search.fill("qqqq");
  await expect(page.getByRole("dialog").getByRole("status")).toHaveText("No experiment has all of these words.");
  await search.fill("POLAK ribiere cone");
  await page.getByRole("link", { name: /The cone of directions/ }).click();
  await expect(lab.results).toContainText(["Fletcher-Reeves", "Polak-Ribière"]);
});

test("an entry leads to its paper's size in one click", async ({ lab, page }) => {
  await lab.open("dr-lasso-full");
  await page.getByRole("button", { name: /at the paper's scale/ }).click();
  expect((await lab.linked()).problem).toMatchObject({ rows: 300, columns: 200 });
});

test("the picker offers what fits, and a search says why another method does not", async ({ lab, page }) => {
  await lab.open("momentum");
  await lab.button("Add method").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("button", { name: /^Fast gradient/ })).toBeVisible();
  await expect(dialog.getByRole("button", { name: /^Filled function/ })).toHaveCount(0);
  await page.getByRole("searchbox").fill("filled");
  await expect(dialog.getByRole("button", { name: /^Filled function/ })).toContainText("needs integer variables");
});

const PARTS = 8;

for (let part = 0; part < PARTS; part++)
  test(`every gallery entry draws, with no fault and no NaN, part ${part + 1}`, async ({ lab, page }) => {
    test.setTimeout(300_000);
    await page.emulateMedia({ reducedMotion: "reduce" });
    for (const file of readdirSync("gallery/entries").filter((_, i) => i % PARTS === part)) {
      await test.step(file, async () => {
        await lab.open(file.replace(".json", ""));
        await expect(page.getByRole("figure").first()).toBeVisible();
        await lab.settled();
        await expect(lab.alert.or(page.locator('.pane-blank, .badge[data-status="failed"]'))).toHaveCount(0);
        await lab.expectNoNaN();
      });
    }
  });
