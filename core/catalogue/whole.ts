/** Everything that an experiment can name. This is `#catalogue`, except in the site, which has `staged.ts`. */
import type { AlgorithmType } from "../methods/algorithm.ts";
import { multistepAlgorithm } from "../methods/proofs/lyapunov-multistep.ts";

export { methods } from "../methods/all.ts";
export { presets } from "../problems/presets/index.ts";

/** Types that can be analysed but not run. */
export const analysisOnly: readonly AlgorithmType[] = [multistepAlgorithm];

/** Throws `NotLoaded` until the lists above are complete, which here they always are. */
export const needWhole = (): undefined => undefined;
