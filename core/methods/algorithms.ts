import { analysisOnly, methods, needWhole } from "#catalogue";
import type { AlgorithmType } from "./algorithm.ts";

let listed: { readonly from: typeof methods; readonly types: readonly AlgorithmType[] } | undefined;

export function algorithmTypes(): readonly AlgorithmType[] {
  if (listed?.from !== methods) {
    const runnable = methods.flatMap(({ id, name, algorithm }) =>
      algorithm ? [{ type: id, name, ...algorithm }] : [],
    );
    listed = { from: methods, types: [...runnable, ...analysisOnly] };
  }
  return listed.types;
}

export const findAlgorithm = (type: unknown): AlgorithmType | undefined =>
  algorithmTypes().find((known) => known.type === type) ?? needWhole();
