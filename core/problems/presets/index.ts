import type { Preset } from "../preset.ts";
import { activeSetPresets } from "./active-sets.ts";
import { adaptiveStepPresets } from "./adaptive-steps.ts";
import { barrierPresets } from "./barriers.ts";
import { blockPresets } from "./blocks.ts";
import { shiftable } from "./box-problem.ts";
import { classroomPresets } from "./classroom.ts";
import { correlatedLogistic } from "./correlated-logistic.ts";
import { enclosurePresets } from "./enclosures.ts";
import { engineeringPresets } from "./engineering.ts";
import { fixedFunctions } from "./global-fixed.ts";
import { scalableFunctions } from "./global-scalable.ts";
import { imagePresets } from "./images.ts";
import { integerPresets } from "./integer.ts";
import { polytopePresets } from "./polytopes.ts";
import { selfConcordantPresets } from "./self-concordant.ts";
import { sourcesPresets } from "./sources.ts";
import { sparseLowRankPresets } from "./sparse-low-rank.ts";
import { splittingPresets } from "./splitting.ts";
import { splittingRatePresets } from "./splitting-rates.ts";
import { steeringPresets } from "./steering.ts";

const testFunctions = [...fixedFunctions, ...scalableFunctions].sort((a, b) =>
  a.name.localeCompare(b.name, "en", { numeric: true }),
);

export const presets: readonly Preset[] = [
  ...classroomPresets.map((preset) => (preset.id === "rastrigin" ? shiftable(preset) : preset)),
  ...testFunctions.map(shiftable),
  ...engineeringPresets,
  ...integerPresets,
  ...enclosurePresets,
  ...adaptiveStepPresets,
  ...activeSetPresets,
  ...blockPresets,
  ...polytopePresets,
  ...sparseLowRankPresets,
  ...barrierPresets,
  ...selfConcordantPresets,
  correlatedLogistic,
  ...splittingRatePresets,
  ...imagePresets,
  ...splittingPresets,
  ...steeringPresets,
  ...sourcesPresets,
];
