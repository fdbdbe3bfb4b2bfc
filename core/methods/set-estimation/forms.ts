import type { Method } from "../method.ts";
import { frankWolfeDesign, frankWolfeWorstCase } from "./constrained.ts";
import { epismoothWorstCase } from "./epismooth.ts";
import { hyperplaneWorstCase, projectionWorstCase } from "./feasibility.ts";

export const setWorstCases: readonly Method[] = [
  frankWolfeWorstCase,
  projectionWorstCase,
  hyperplaneWorstCase,
  epismoothWorstCase,
];
export const setDesigns: readonly Method[] = [frankWolfeDesign];
