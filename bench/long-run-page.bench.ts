/** A million iterations in the built page, against a hundred: the tab's memory, and the longest that it goes deaf. */

import { execFileSync } from "node:child_process";
import { fragmentOf } from "../core/experiment/link.ts";
import { longRun, MILLION } from "./long-run.ts";
import { report } from "./measure.ts";
import { withLab } from "./page.ts";

const SHORT = 100;
const ROUNDS = 3;
const PATIENCE = 120_000;
/** Milliseconds between two looks at the memory, and how long the finished run is left playing. */
const LOOK = 100;
const PLAYING = 2000;

const WATCH_TASKS = `window.longestTask = 0;
new PerformanceObserver((list) => {
  for (const task of list.getEntries()) window.longestTask = Math.max(window.longestTask, task.duration);
}).observe({ type: "longtask" });`;

/** The largest of these processes: the tab, with its workers and its share of Chromium's own code. */
function residentMegabytes(ids: number[]): number {
  const sizes = execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" });
  return Math.max(...sizes.trim().split(/\s+/).map(Number)) / 1024;
}

const visit = (iterations: number): Promise<{ megabytes: number; pause: number }> =>
  withLab(async ({ page, open }) => {
    page.setDefaultTimeout(PATIENCE);
    await open(fragmentOf(longRun(1)));
    const browser = await page.context().browser()?.newBrowserCDPSession();
    const { processInfo = [] } = (await browser?.send("SystemInfo.getProcessInfo")) ?? {};
    const tabs = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
    let megabytes = 0;
    const watch = setInterval(() => {
      megabytes = Math.max(megabytes, residentMegabytes(tabs));
    }, LOOK);
    try {
      await page.evaluate(`${WATCH_TASKS} location.hash = "${fragmentOf(longRun(iterations))}"`);
      const count = new RegExp(iterations.toLocaleString("en").replaceAll(",", ",?"));
      await page.getByRole("table", { name: "Results" }).filter({ hasText: count }).waitFor();
      await page.waitForSelector('main[aria-busy="false"]');
      await page.waitForTimeout(PLAYING);
      return { megabytes, pause: await page.evaluate<number>("window.longestTask") };
    } finally {
      clearInterval(watch);
    }
  });

/** The middle memory of a few visits, and their least pause, since a busy machine only ever adds to that. */
async function typical(iterations: number): ReturnType<typeof visit> {
  const visits = [];
  for (let round = 0; round < ROUNDS; round++) visits.push(await visit(iterations));
  const sizes = visits.map(({ megabytes }) => megabytes).sort((a, b) => a - b);
  return { megabytes: sizes[Math.floor(ROUNDS / 2)], pause: Math.min(...visits.map(({ pause }) => pause)) };
}

const short = await typical(SHORT);
const long = await typical(MILLION);
report("peak of the tab, a hundred iterations", short.megabytes, "MB");
report("peak of the tab, a million", long.megabytes, "MB");
report("ratio", long.megabytes / short.megabytes, "times");
report("what the million add", long.megabytes - short.megabytes, "MB", 200);
report("longest task (0 is under 50), a hundred", short.pause, "ms");
report("longest task, a million", long.pause, "ms", 250);
