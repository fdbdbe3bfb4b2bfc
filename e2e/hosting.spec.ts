import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { expect, linkTo, test } from "./lab.ts";

const FOLDER = "/~someone/lab/";

/** A copy of the site in a folder of a host that lets browsers keep every file for ten minutes, as GitHub Pages does. */
async function host(root) {
  cpSync(process.env.DESCENT_LAB_SITE ?? "dist/site", join(root, FOLDER), { recursive: true });
  const files = sirv(root, { dev: true, setHeaders: (response) => response.setHeader("Cache-Control", "max-age=600") });
  const server = createServer(files);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}${FOLDER}`, close };
}

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("from a sub-path, the lab takes a new version at once, and works offline after one visit", async ({
    lab,
    page,
  }, info) => {
    const root = info.outputPath("host");
    const { url, close } = await host(root);
    try {
      await page.goto(url);
      await expect(lab.results).toContainText(["converged", "limit"]);
      await page.waitForFunction(() => navigator.serviceWorker.controller, undefined, { timeout: 60_000 });

      const index = join(root, FOLDER, "index.html");
      writeFileSync(index, readFileSync(index, "utf8").replace("<html", '<html data-version="next"'));
      await page.reload();
      await expect(page.locator("html")).toHaveAttribute("data-version", "next");
    } finally {
      close();
    }
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
    await page.goto("about:blank");
    await page.goto(`${url}#g=typed-halpern`);
    await expect(page.getByRole("region", { name: "Certificate" })).toContainText("0.0493827");
    await expect(page.getByRole("textbox", { name: "Steps", exact: true })).toContainText("apply(T, x)");
  });
});

test("a link's words stay words, and the page asks nothing of another host", async ({ lab, page, baseURL }) => {
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  const markup = '<img src="marker.png" onerror="document.title=1"><b id="marker">';
  await lab.open({
    title: markup,
    notes: `${markup}\n\n![a picture](marker.png) [a link](javascript:void(0)) $\\includegraphics{marker.png}$`,
    problem: { preset: "quadratic" },
    runs: [{ method: "gradient-descent", label: markup }],
  });
  await expect(page.locator(".notes")).toContainText("a picture");
  await expect(page.locator('#marker, .notes img, [href^="javascript"]')).toHaveCount(0);
  expect(asked.filter((url) => !url.startsWith(baseURL) || url.includes("marker"))).toEqual([]);

  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
    return "ran" in window;
  });
  expect(ran, "the policy forbids an inline script").toBe(false);
});

test("a link that asks for hours of work is stopped at once", async ({ lab, page }) => {
  const runs = [{ method: "gradient-descent", params: { step: 1e-9 } }];
  await page.goto(linkTo({ problem: { preset: "rosenbrock", dimension: 1000 }, runs, stop: { iterations: 1e12 } }));
  await lab.button("Stop computing").click();
  await expect(lab.results).toContainText(["limit"]);
  await lab.settled();
});
