/** Marks in the plane, to scale. */
import { extent } from "d3";
import type { ReactNode } from "react";
import type { Vector } from "../../../core/linalg/vector.ts";
import type { Mark } from "../../../core/methods/scene.ts";
import { pixelsOf, useArea } from "../../plot/area.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { labelsOf, Marks } from "../../plot/Marks.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { PointLabels } from "../../plot/PointLabels.tsx";

export function MarkLayer({ marks, run }: { readonly marks: readonly Mark[]; readonly run: number }): ReactNode {
  const area = useArea();
  const scene = { marks, run, place: (x: Vector) => pixelsOf(area, x[0], x[1]) };
  return (
    <SvgLayer>
      <Marks {...scene} />
      <PointLabels labels={labelsOf(scene)} within={area} />
    </SvgLayer>
  );
}

interface Props {
  /** The points that must be in view. */
  readonly frame: readonly ArrayLike<number>[];
  readonly axes?: readonly [string, string];
  readonly children: ReactNode;
}

const PADDING = 0.09;

export function Sketch({ frame, axes = ["x", "y"], children }: Props): ReactNode {
  const ends = [0, 1].map((c) => extent(frame, (point) => point[c]).map((end) => end ?? 0));
  const pad = PADDING * Math.max(...ends.map(([low, high]) => high - low)) || 1;
  const [x, y] = ends.map(([low, high], c) => ({ domain: [low - pad, high + pad] as const, label: axes[c] }));
  return (
    <Plot x={x} y={y} equal="widen">
      {children}
    </Plot>
  );
}
