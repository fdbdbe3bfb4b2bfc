import {
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from "d3";
import type { ReactNode } from "react";
import type { Point } from "./area.ts";
import { runColour } from "./palette.ts";

const SHAPES = [symbolCircle, symbolSquare, symbolTriangle, symbolDiamond, symbolCross, symbolWye, symbolStar];

/** A run's own shape in its own colour, at a place in pixels. */
export function Marker({
  run,
  at,
  size = 110,
}: {
  readonly run: number;
  readonly at: Point;
  readonly size?: number;
}): ReactNode {
  const shape = SHAPES[run % SHAPES.length];
  const area = shape === symbolCircle ? size : 0.8 * size;
  return (
    <path
      className="marker"
      d={symbol(shape, area)() ?? ""}
      transform={`translate(${at[0]},${at[1]})`}
      fill={runColour(run)}
    />
  );
}

/** The same, to stand beside a run's name. */
export function Swatch({ run }: { readonly run: number }): ReactNode {
  return (
    <svg className="swatch" width={14} height={14} aria-hidden="true">
      <Marker run={run} at={[7, 7]} size={120} />
    </svg>
  );
}
