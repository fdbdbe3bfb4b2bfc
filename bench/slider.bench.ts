/** From a slider's input event to the end of the first frame that shows its result. */
import { quantile } from "d3";
import { report } from "./measure.ts";
import { FRAME, withLab } from "./page.ts";

const MOVES = 120;
/** The first moves fetch and compile code, as the start of a first drag does. They are reported apart. */
const COLD = 5;

const WORK = [
  { name: "the opening experiment", hash: "", slider: "Momentum", shows: '[aria-label="Results"]', target: 3 },
  {
    name: "Lyapunov decrease, a new path",
    hash: "#g=lyapunov",
    slider: "Iterations",
    shows: '[aria-label="Results"]',
    target: 3,
  },
  {
    name: "Lyapunov decrease, a new certificate",
    hash: "#g=lyapunov",
    slider: "Step",
    shows: '[aria-label="Certificate"]',
    target: 6,
  },
];

/** As text, since the page has none of the helpers that a compiled function would call. */
const moves = (slider: string, shows: string): string => `(async () => {
  const slider = document.querySelector('input[type=range][aria-label="${slider}"]');
  const set = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;
  const text = () => document.querySelector('${shows}')?.textContent;
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const [from, delays] = [slider.valueAsNumber, []];
  for (let move = 1; move <= ${MOVES}; move++) {
    await new Promise((done) => setTimeout(done, 30 + (move * 7) % 17));
    const [before, begun] = [text(), performance.now()];
    const shown = new Promise((done) => {
      const watcher = new MutationObserver(() => text() && text() !== before && done(watcher.disconnect()));
      watcher.observe(document.body, { subtree: true, childList: true, characterData: true });
    });
    set.call(slider, from - 1 - ((move * 13) % 41));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    if (await Promise.race([shown, new Promise((done) => setTimeout(done, 2000, true))])) throw new Error("Nothing changed at move " + move);
    await painted();
    delays.push(performance.now() - begun);
  }
  return delays;
})()`;

for (const { name, hash, slider, shows, target } of WORK) {
  await withLab(async ({ page, open }) => {
    await open(hash);
    await page.getByRole("slider", { name: "Position" }).press("End");
    await page.waitForSelector('main[aria-busy="false"]');
    const frames = (await page.evaluate<number[]>(moves(slider, shows))).map((delay) => delay / FRAME);
    report(`${name}, 95%`, quantile(frames.slice(COLD), 0.95) ?? NaN, "frames", target);
    report("  the median", quantile(frames.slice(COLD), 0.5) ?? NaN, "frames");
    report("  the slowest of the first five", Math.max(...frames.slice(0, COLD)), "frames");
  });
}
