import { useMemo } from "react";
import type { Minimiser } from "../../../core/methods/lattice/filling.ts";
import { isLower } from "../../../core/methods/lattice/height.ts";
import { useSteady } from "../run/slice.ts";
import type { Terrain } from "./terrain.ts";
import { hillAt, pitAt } from "./tide.ts";

/** The drawn height of Psi at each sample. It is below `PSI.rim` exactly in the pits. */
function psiOver({ xs, ys, values, violations, elevations, elevationOf }: Terrain, peak: Minimiser): Float64Array {
  const reach = (samples: Float64Array, at: number): number =>
    Math.max(Math.abs(samples[0] - at), Math.abs(samples[samples.length - 1] - at));
  const farthest = Math.hypot(reach(xs, peak.x[0]), reach(ys, peak.x[1])) || 1;
  const level = elevationOf(peak);
  return elevations.map((elevation, at) =>
    isLower(values[at], violations[at], peak)
      ? pitAt(level > 0 ? 1 - elevation / level : 1)
      : hillAt(Math.hypot(xs[at % xs.length] - peak.x[0], ys[Math.floor(at / xs.length)] - peak.x[1]) / farthest),
  );
}

export function usePsi(terrain: Terrain, peak: Minimiser | undefined): Float64Array | undefined {
  const steady = useSteady(peak, `${peak?.x} ${peak?.value} ${peak?.violation}`);
  return useMemo(() => steady && psiOver(terrain, steady), [terrain, steady]);
}
