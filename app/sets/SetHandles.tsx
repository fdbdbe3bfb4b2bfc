import type { ReactNode } from "react";
import { type Point, pixelsOf, useArea } from "../plot/area.ts";
import { Handle } from "../plot/Handle.tsx";
import { setView } from "../state/lab.ts";
import type { Outcome } from "../state/outcome.ts";
import { rewriteSet } from "../state/problem-edits.ts";
import type { Slice } from "../views/run/slice.ts";
import { type Grip, gripsOf } from "./grips.ts";
import { carriedInto } from "./kept-inside.ts";

/** In pixels. The start is often a vertex, whose handle then stands this far off so that both can be reached. */
const CLEARANCE = 22;

/** Handles that reshape a set in the plane. */
export function SetHandles({ outcome, slice }: { readonly outcome: Outcome; readonly slice: Slice }): ReactNode {
  const area = useArea();
  const { problem } = outcome.plan;
  const grips = gripsOf(problem).filter(({ at }) => at.every(Number.isFinite));
  const start = pixelsOf(area, problem.start[0], problem.start[1]);
  const places = grips.map(({ at }) => pixelsOf(area, ...at) ?? [0, 0]);
  const middle = [0, 1].map((axis) => places.reduce((sum, place) => sum + place[axis], 0) / places.length);

  function aside([left, top]: Point): Point | undefined {
    if (!start || Math.hypot(left - start[0], top - start[1]) >= CLEARANCE) return undefined;
    const outwards = Math.atan2(top - middle[1], left - middle[0]);
    return [start[0] + CLEARANCE * Math.cos(outwards) - left, start[1] + CLEARANCE * Math.sin(outwards) - top];
  }

  function move(grip: Grip, to: Point): void {
    const moved = grip.move(to);
    if (moved) rewriteSet(moved.set, moved.start ?? carriedInto(moved.set, problem.start));
  }

  return grips.map((grip, j) => (
    <Handle
      key={grip.name}
      small
      name={grip.name}
      at={grip.at}
      aside={aside(places[j] as Point)}
      snap={problem.integer ? 1 : undefined}
      onMove={(to) => move(grip, to)}
      // A fitted window follows the set, and would slide away under the pointer.
      onHold={(held) => held && setView({ window: [...slice.window] })}
    />
  ));
}
