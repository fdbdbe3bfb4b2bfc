/** The memory of the page and its workers after a collection: over a thousand edits, and over the whole gallery twice. */
import { readdirSync } from "node:fs";
import type { Page } from "@playwright/test";
import { report } from "./measure.ts";
import { withLab } from "./page.ts";

/** Code that is compiled late, and caches that fill, add a little. A leak would add far more. */
const FLAT = 1.15;

/** In MB: the heaps and their typed arrays. */
async function megabytes(page: Page): Promise<number> {
  const browser = await page.context().browser()?.newBrowserCDPSession();
  if (!browser) throw new Error("There is no browser to ask.");
  let bytes = 0;
  for (const { type, targetId } of (await browser.send("Target.getTargets")).targetInfos) {
    if (type !== "page" && type !== "worker") continue;
    const { sessionId } = await browser.send("Target.attachToTarget", { targetId, flatten: false });
    const ask = (id: number, method: string): Promise<Record<string, number>> =>
      new Promise((done, fail) => {
        browser.on("Target.receivedMessageFromTarget", (heard) => {
          const { id: answered, result, error } = JSON.parse(heard.message);
          if (heard.sessionId === sessionId && answered === id) (error ? fail : done)(error ?? result);
        });
        browser.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id, method }) }).catch(fail);
      });
    for (const id of [1, 2]) await ask(id, "HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize = 0, embedderHeapUsedSize = 0 } = await ask(3, "Runtime.getHeapUsage");
    bytes += usedSize + backingStorageSize + embedderHeapUsedSize;
  }
  await browser.detach();
  return bytes / 2 ** 20;
}

async function compare(
  page: Page,
  what: string,
  warm: () => Promise<unknown>,
  work: () => Promise<unknown>,
): Promise<void> {
  await warm();
  const before = await megabytes(page);
  await work();
  report(`before ${what}`, before, "MB");
  report(`after ${what}`, (await megabytes(page)) / before, "times that", FLAT);
}

await withLab(async ({ page, open }) => {
  await open("#g=momentum");
  await page.getByRole("slider", { name: "Position" }).press("End");
  const edits = (count: number) => () =>
    page.evaluate(`(async () => {
      const set = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;
      const sliders = document.querySelectorAll('.editors input[type=range]');
      for (let edit = 0; edit < ${count}; edit++) {
        const slider = sliders[edit % 3];
        set.call(slider, 20 + ((edit * 37) % 131));
        slider.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise((done) => setTimeout(done, 20));
      }
    })()`);
  await compare(page, "a thousand edits", edits(200), edits(1000));

  await page.emulateMedia({ reducedMotion: "reduce" });
  async function gallery(): Promise<void> {
    for (const file of readdirSync("gallery/entries")) await open(`#g=${file.replace(".json", "")}`);
    await open("#g=momentum");
  }
  await compare(page, "the gallery a second time", gallery, gallery);
});
