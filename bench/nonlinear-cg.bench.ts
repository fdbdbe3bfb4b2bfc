/** The nodes and processor time of each tabled search, beside one solve of its relaxation at fixed coefficients. */
import { peakAt, seedsOf } from "../core/analysis/conjugate-gradient/climb.ts";
import { widestRatio } from "../core/analysis/conjugate-gradient/guarantees.ts";
import { run } from "../core/index.ts";
import { numeral } from "../core/numerals.ts";
import { race } from "./measure.ts";

const SEARCHES = [
  { formula: "polak-ribiere", wide: true, horizons: [2, 3, 4] },
  { formula: "polak-ribiere", wide: false, horizons: [2, 3, 4] },
  { formula: "fletcher-reeves", wide: false, horizons: [3] },
] as const;

for (const { formula, wide, horizons } of SEARCHES) {
  for (const steps of horizons) {
    for (const q of [0.02, 0.1, 0.3, 0.5]) {
      const ratio = wide ? widestRatio(q) : 1;
      const setting = { formula, restart: Infinity, q, ratio, steps };
      const [one] = await race(() => [...peakAt(setting, seedsOf(setting)[0])]);
      const before = process.cpuUsage();
      const { runs } = await run({
        problem: {
          kind: "analysis",
          class: { type: "smooth-convex", L: 1, mu: q },
          algorithm: { type: "nonlinear-cg", variant: formula, directionRatio: ratio },
          horizon: steps,
          initial: "function-gap",
        },
        runs: [{ method: "performance-estimation", params: formula === "fletcher-reeves" ? { maxNodes: 100 } : {} }],
      });
      const seconds = process.cpuUsage(before).user / 1e6;
      const [{ status, metrics }] = runs;
      const name = `${formula}, ${wide ? "worst direction" : "gradient start"}, N = ${steps}, q = ${q}`;
      const cost = `${metrics.nodes} nodes, ${numeral(seconds, 2)} s, ${Math.round(seconds / one.seconds)} times one solve`;
      console.log(`  ${name.padEnd(52)} ${cost}, ${status}`);
    }
  }
}
