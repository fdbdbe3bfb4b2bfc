import { expect, Lab, linkTo, test } from "./lab.ts";

test("a friend who opens the address sees the same thing", async ({ lab, page, context }) => {
  await page.goto("./");
  await lab.settled();
  await lab.button("Pause").click();
  await lab.settled();
  const pages = await page.evaluate(() => history.length);
  await lab.objective.fill("(x - 1)^2 + 9(y - x)^2");
  await page.getByRole("slider", { name: "Momentum" }).press("ArrowLeft");
  await lab.position.fill("7");
  await lab.button("Next step").click();
  await lab.button("Zoom in").click();
  await lab.settled();
  expect(await page.evaluate(() => history.length)).toBe(pages);

  const friend = new Lab(await context.newPage());
  await friend.page.goto(page.url());
  await friend.settled();
  await expect(friend.objective).toHaveValue("(x - 1)^2 + 9(y - x)^2");
  await expect(friend.position).toHaveValue("7.5");
  for (const part of [".readings", ".panes"])
    await expect(friend.page.locator(part)).toHaveText((await page.locator(part).textContent()) ?? "");
});

test("the link spells out its defaults, and they still follow the problem", async ({ lab }) => {
  await lab.open({
    problem: { kind: "minimize", objective: "x^2 + 4y^2" },
    runs: [{ method: "fast-gradient" }],
    view: { position: 0 },
  });
  const linked = await lab.linked();
  expect(linked).toMatchObject({ version: 1, problem: { start: [0, 0] }, stop: { iterations: 1000, tolerance: 1e-8 } });
  expect(linked.runs[0]).toMatchObject({
    seed: 1,
    params: { step: "1/L", momentum: expect.stringContaining("sqrt(mu)") },
  });
  await lab.page.reload();
  await lab.settled();
  await lab.objective.fill("x^4 + y^4");
  await expect.poll(async () => (await lab.linked()).runs[0].params.momentum).toBe("schedule");
});

test("Share gives the link", async ({ lab, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.open("line-search");
  await lab.button("Share").click();
  await expect(page.getByRole("status")).toContainText("copied");
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(lab.results).toContainText(["Line search", "Subspace search"]);
});

test("a cut-off link gets a message and a working lab", async ({ lab, page }) => {
  const link = linkTo({ problem: { preset: "rosenbrock" }, runs: [{ method: "heavy-ball" }] });
  await page.goto(link.slice(0, -20));
  await expect(lab.alert).toContainText("damaged or cut off");
  await lab.settled();
  expect(page.url()).toContain(link.slice(1, -20));
  await lab.objective.fill("(x - 2)^2 + y^2");
  await expect(lab.results.first()).toContainText("at (2, 0)");
});

test("a link's words stay words", async ({ lab, page }) => {
  const words = "<img src=x onerror=alert(1)>";
  await lab.open({
    title: words,
    notes: `${words} ![picture](./x.png)`,
    problem: { preset: "beale" },
    runs: [{ method: "heavy-ball", label: words }],
  });
  await expect(page.locator(".notes")).toContainText(words);
  await expect(lab.results).toContainText([words]);
  await expect(page.locator("img")).toHaveCount(0);
});

test("the gallery opens an entry, and Back returns to the edited experiment", async ({ lab, page }) => {
  await lab.open("momentum");
  await lab.objective.fill("x^2 + 5y^2");
  await lab.button("Gallery").click();
  await page.getByRole("searchbox").fill("saddle");
  await page.getByRole("link", { name: /Lingering at a saddle/ }).click();
  await expect(lab.objective).toHaveValue(/y\^4/);
  expect(page.url()).toMatch(/#g=saddle$/);
  await page.goBack();
  await expect(lab.objective).toHaveValue("x^2 + 5y^2");
});

test("an exported experiment opens again", async ({ lab, page }) => {
  await lab.open("restarts");
  await lab.button("Export").click();
  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name: /The experiment, as JSON/ }).click();
  const path = await (await saved).path();
  await page.keyboard.press("Escape");
  await lab.open("saddle");
  await lab.button("Gallery").click();
  await page.getByLabel(/open a saved file/).setInputFiles(path);
  await expect(lab.results).toContainText(["Restarted", "Never restarted"]);
});
