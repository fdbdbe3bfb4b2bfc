/** The bound over every beta, by branch and bound. A box has a bound only if its multipliers pass the re-check. */
import { recheck } from "../estimation/check.ts";
import { type Box, centreOf, cornersOf, halved } from "../search/box.ts";
import { BranchAndBound, type Landscape, type Work } from "../search/branch-and-bound.ts";
import { quietly } from "../search/trust-region.ts";
import { betaBox, climb, isGenuine, type Peak, peakAt, solveModel } from "./climb.ts";
import { closedForm } from "./guarantees.ts";
import { chainOf, modelOf, type Setting, unitOf } from "./model.ts";

export type BetaSearch = BranchAndBound<Box, Peak>;

/** A wider margin survives more error in the multipliers, and loosens the bound by about as much. */
const MARGINS = [1e-6, 1e-4];

function* boundOver(setting: Setting, box: Box): Work<{ bound: number } | undefined> {
  const model = modelOf(cornersOf(box).map((corner, copy) => chainOf(setting, corner, copy)));
  for (const margin of MARGINS) {
    const { solution } = yield* solveModel(model, margin);
    const certificate = recheck(model, Array.from(solution.multipliers.at(-1) ?? []));
    if (certificate) return { bound: unitOf(setting) * certificate.bound };
  }
  return undefined;
}

export function betaSearch(setting: Setting, best: Peak, tolerance: number): BetaSearch {
  const root = betaBox(setting);
  const single = root.lower.length === 0;
  const landscape: Landscape<Box, Peak> = {
    sense: "max",
    bound: (box) => boundOver(setting, box),
    *probe(box, _, record) {
      const centre = yield* peakAt(setting, centreOf(box));
      if (!centre || centre.value <= record) return undefined;
      const peak = yield* quietly(climb(setting, centre));
      return isGenuine(peak) ? { point: peak, value: peak.value } : undefined;
    },
    branch: (box) => (single ? [box] : halved(box)),
  };
  // With no beta there is one program, and it is solved even where the theorem already closes the gap.
  const bound = single ? Infinity : closedForm(setting, setting.steps);
  return new BranchAndBound(landscape, [{ box: root, bound }], { point: best, value: best.value }, tolerance);
}
