import type { AlgorithmType } from "./algorithm.ts";
import { methods } from "./index.ts";
import { multistepAlgorithm } from "./proofs/lyapunov-multistep.ts";

/** Types that can be analysed but not run. */
const ANALYSIS_ONLY: readonly AlgorithmType[] = [multistepAlgorithm];

export const algorithmTypes: readonly AlgorithmType[] = [
  ...methods.flatMap(({ id, name, algorithm }) => (algorithm ? [{ type: id, name, ...algorithm }] : [])),
  ...ANALYSIS_ONLY,
];

export const findAlgorithm = (type: unknown): AlgorithmType | undefined =>
  algorithmTypes.find((known) => known.type === type);
