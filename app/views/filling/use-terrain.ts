import { useMemo } from "react";
import type { Window } from "../../../core/problems/preset.ts";
import type { Outcome } from "../../state/outcome.ts";
import type { Slice } from "../run/slice.ts";
import { useField } from "../run/use-field.ts";
import { basinsOf, type Terrain, terrainOf } from "./terrain.ts";

/** A box with more points a side is sampled, within the window on show. */
const MOST_SAMPLES = 201;

export interface Land {
  readonly terrain: Terrain;
  /** Known only if every point of the box was sampled. */
  readonly basins: Int32Array | undefined;
}

/** The part of `window` that is in `box`. */
function cropped(window: Window, box: Window): Window {
  const within = (side: number): number => Math.min(Math.max(window[side], box[side & 2]), box[side | 1]);
  return [within(0), within(1), within(2), within(3)];
}

export function useLand(outcome: Outcome, { plane, window, box = window }: Slice): Land | undefined {
  const [across, up] = [box[1] - box[0] + 1, box[3] - box[2] + 1];
  const field = useField(outcome, {
    plane,
    window: Math.max(across, up) <= MOST_SAMPLES ? box : cropped(window, box),
    columns: MOST_SAMPLES,
    rows: MOST_SAMPLES,
    lattice: true,
  });
  const basins = useMemo(
    () => (field?.values.length === across * up ? basinsOf(field) : undefined),
    [field, across, up],
  );
  return useMemo(() => field && { terrain: terrainOf(field, window), basins }, [field, window, basins]);
}
