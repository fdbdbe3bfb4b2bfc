/** The longest task on the page's own thread while each gallery entry plays. ENTRIES may name some, with spaces between. */
import { readdirSync, readFileSync } from "node:fs";
import { report } from "./measure.ts";
import { FRAME, withLab } from "./page.ts";

/** In milliseconds, from the start of the run and again from most of the way through it. */
const STRETCH = 500;
const LONGEST_TASK = 50;

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** In microseconds of the thread's own processor time, which other work on the machine does not stretch. */
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

const plays = (id: string): boolean => !JSON.parse(readFileSync(`gallery/entries/${id}.json`, "utf8")).experiment.sweep;
const ids =
  process.env.ENTRIES?.split(" ") ??
  readdirSync("gallery/entries")
    .map((file) => file.replace(".json", ""))
    .filter(plays);

await withLab(async ({ page, open }) => {
  const browser = page.context().browser();
  const position = page.getByRole("region", { name: "Transport" }).getByRole("slider");
  const longest: [string, number][] = [];
  for (const id of ids) {
    await open(`#g=${id}`);
    const end = Number(await position.getAttribute("max"));
    const tasks: number[] = [];
    for (const share of [0, 0.7]) {
      await position.fill(String(share === 0 ? Math.min(end, 0.01) : Math.floor(share * end)));
      await page.waitForSelector('main[aria-busy="false"]');
      await page.getByRole("button", { name: "Play", exact: true }).click();
      await browser?.startTracing(page, { categories: ["toplevel"] });
      await page.waitForTimeout(STRETCH);
      const events: TraceEvent[] = JSON.parse(String(await browser?.stopTracing())).traceEvents;
      const threads = events.filter(({ args }) => args?.name === "CrRendererMain");
      for (const { name, pid, tid, tdur = 0 } of events)
        if (name.endsWith("RunTask") && threads.some((each) => each.pid === pid && each.tid === tid))
          tasks.push(tdur / 1000);
    }
    if (tasks.length === 0) throw new Error(`No task of ${id} was traced.`);
    const task = Math.max(...tasks);
    longest.push([id, task]);
    if (task > LONGEST_TASK) report(`the longest task of ${id}`, task, "ms", LONGEST_TASK);
  }
  longest.sort((a, b) => b[1] - a[1]);
  for (const [id, task] of longest.slice(0, 5)) report(`the longest task of ${id}`, task, "ms", LONGEST_TASK);
  report(`entries with no task over a frame, of ${ids.length}`, longest.filter(([, task]) => task <= FRAME).length, "");
});
