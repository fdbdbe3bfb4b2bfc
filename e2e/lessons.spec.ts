import { readdirSync, readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { expect, test } from "./lab.ts";

const FOLDER = new URL("../lessons/", import.meta.url);
const ids = readdirSync(FOLDER).flatMap((name) => (name.endsWith(".json") ? [name.slice(0, -5)] : []));

test.use({ contextOptions: { reducedMotion: "reduce" } });

const heading = (page) => page.getByRole("region", { name: "Lesson" }).getByRole("heading", { level: 2 });
const challenge = (page) => page.getByRole("region", { name: "Challenge" });

test("every step of every lesson draws its panes, and every solution is accepted", async ({ lab, page }) => {
  test.setTimeout(300_000);
  for (const id of ids) {
    const { steps } = JSON.parse(readFileSync(new URL(`${id}.json`, FOLDER), "utf8"));
    await page.goto(`./#l=${id}`);
    for (const step of steps) {
      await expect(heading(page)).toHaveText(step.title);
      if (step.prediction) {
        await expect(page.getByRole("figure")).toHaveCount(0);
        await page.getByRole("region", { name: "Prediction" }).getByRole("button").nth(step.prediction.answer).click();
      }
      await lab.settled();
      await expect(page.getByRole("figure").getByRole("heading", { level: 2 })).toHaveText(step.panes);
      for (const title of step.panes)
        await expect(lab.figure(title).locator(".pane-body :is(svg, canvas, input)").first()).toBeVisible();
      await expect(page.locator(".pane-blank, .katex-error, [role=alert]")).toHaveCount(0);
      await lab.expectNoNaN();
      if (step.challenge) {
        await expect(challenge(page)).toContainText("must come down to");
        await lab.button("Give me a hint").click();
        await lab.button("Show a solution").click();
        await expect(challenge(page)).toContainText("Challenge met.");
      }
      if (step !== steps.at(-1)) await lab.button("Continue").click();
    }
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a newcomer finds the first lesson and finishes it by touch", async ({ lab, page }) => {
    await page.goto("./");
    await lab.button("Gallery").tap();
    await page.getByRole("link", { name: /Step size and conditioning/ }).tap();
    await lab.button("Continue").tap();
    await lab.button("It arrives about ten times sooner").tap();
    await expect(page.getByText("Not quite.")).toBeInViewport();
    await lab.button("Continue").tap();
    await expect(heading(page)).toHaveText("Find the sweet spot");
    await expect(heading(page)).toBeInViewport();
    await lab.settled();
    const slider = challenge(page).getByRole("slider");
    const { width, height } = await slider.boundingBox();
    // Feels its way along the slider, a finger's breadth at a time.
    for (let x = width / 2; x < width && !(await challenge(page).innerText()).includes("Challenge met."); x += 4) {
      await slider.tap({ position: { x, y: height / 2 } });
      await lab.settled();
    }
    await expect(page.getByText("Challenge met.")).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await lab.button("Continue").tap();
    await lab.button("About 250").tap();
    await expect(page.getByText("Right.")).toBeVisible();
    await lab.button("Continue").tap();
    await page.getByRole("link", { name: /^Next: Momentum/ }).tap();
    await expect(heading(page)).toHaveText("Keep some of your speed");
  });
});

test("a reload keeps the step and the edits, Back and Forward turn the steps, and a moved start does not count", async ({
  lab,
  page,
}) => {
  const box = page.getByRole("textbox", { name: "Step value" });
  await page.goto("./#l=step-size&step=3.");
  await box.fill("0.28");
  await expect(challenge(page)).toContainText("Challenge met.");
  await lab.settled();
  await page.reload();
  await expect(challenge(page)).toContainText("Challenge met.");
  await lab.button("Continue").click();
  await lab.button("About 250").click();
  await lab.settled();
  await page.goBack();
  await expect(box).toHaveValue("0.28");
  await page.goForward();
  await expect(page.getByText("Right.")).toBeVisible();
  await lab.button("Back").click();
  await expect(box).toHaveValue("0.28");
  await page.getByRole("button", { name: /^Start point/ }).press("ArrowRight");
  await expect(challenge(page)).toContainText("The problem has been changed");
  await lab.button("Reset this step").click();
  await expect(box).toHaveValue("0.03");
  await lab.button("Open it in the full lab").click();
  await expect(lab.objective).toBeVisible();
  await page.goBack();
  await expect(heading(page)).toHaveText("Find the sweet spot");
  await page.goto("./#l=newtn");
  await expect(lab.alert).toContainText('"newton"');
});

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

test("a lecturer builds a lesson, and shares it as a link and as a file", async ({ lab, page }) => {
  const field = (name) => page.getByRole("textbox", { name, exact: true });
  for (const id of ["step-size", "momentum"]) {
    await lab.open(id);
    await lab.button("Share").click();
    await lab.button("Add to my lesson").click();
    if (id === "step-size") {
      await page.getByLabel("Ask for a prediction first").check();
      await field("Question").fill("Which blows up?");
      await lab.button("Close").click();
    }
  }
  await field("Lesson title").fill("Week 3");
  await field("Step title").fill("Tune it");
  await page.getByLabel("Set a challenge").check();
  await field("Value at most").fill("1e-15");
  await lab.button("Move step 2 up").click();
  await lab.button("Share the lesson").click();
  await expect(lab.alert).toContainText("Step 1, controls: a challenge needs");
  await page.getByLabel("Momentum (Heavy ball)").check();

  await page.reload();
  await lab.button("Gallery").click();
  await lab.button("Make a lesson").click();
  await lab.button("Share the lesson").click();
  const link = await field("Link").inputValue();
  const [download] = await Promise.all([page.waitForEvent("download"), lab.button("Save as a file").click()]);
  expect(download.suggestedFilename()).toBe("week-3.lesson.json");
  const text = readFileSync(await download.path(), "utf8");

  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(link);
  await expect(heading(page)).toHaveText("Tune it");
  await field("Momentum value").fill("0.1");
  await expect(challenge(page)).toContainText("must come down to");
  await field("Momentum value").fill("0.6");
  await expect(challenge(page)).toContainText("Challenge met.");
  await lab.button("Continue").click();
  await expect(page.getByText("Which blows up?")).toBeVisible();

  await drop(page, "broken.json", text.replace('"answer": 0', '"answer": 7'));
  await expect(lab.alert).toContainText("broken.json could not be opened: steps.1.prediction.answer");
  await page.goto("./");
  await lab.settled();
  await drop(page, "week-3.lesson.json", text);
  await expect(heading(page)).toHaveText("Tune it");
});

test.describe("with no Content-Security-Policy to fall back on", () => {
  test.use({ bypassCSP: true, serviceWorkers: "block" });

  test("a lesson's words never become HTML, script or a request", async ({ lab, page, context, baseURL }) => {
    const other = "https://other.invalid";
    const strays = [];
    await context.route(
      (url) => url.origin !== new URL(baseURL).origin,
      (route) => {
        strays.push(route.request().url());
        return route.abort();
      },
    );
    const words = `<img src="${other}/a.png" onerror="window.ran=1"><script>window.ran=1</script>\n\n![a picture](${other}/b.png) [script](javascript:window.ran=1) [page](${other}/c) $\\includegraphics{${other}/d.png}$ $\\href{javascript:window.ran=1}{x}$`;
    const step = {
      title: words,
      text: words,
      experiment: "momentum",
      controls: ["runs.0.params.step"],
      prediction: { question: words, choices: [words, "No"], answer: 0, explanation: words },
      challenge: { text: words, atMost: { value: -1 }, hint: words },
    };
    await page.goto(
      `./#lesson=${deflateRawSync(JSON.stringify({ title: words, steps: [step] })).toString("base64url")}`,
    );
    await lab.button("No").click();
    await lab.button("Give me a hint").click();
    await lab.settled();
    await expect(heading(page)).toContainText("<script>");
    await expect(page.locator("#root :is(img, script, iframe, [onerror], [href^=javascript])")).toHaveCount(0);
    await expect(page.getByRole("link", { name: "page" }).first()).toHaveAttribute("rel", "noreferrer");
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    expect(strays).toEqual([]);
  });
});
