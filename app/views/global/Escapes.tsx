import { type ReactNode, useCallback } from "react";
import { pixelsOf } from "../../plot/area.ts";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { stroke } from "../../plot/polyline.ts";
import type { HistoryCurve } from "../run/History.tsx";

const RADIUS = 4.5;

/** A ring on each curve wherever a draw won the iteration. */
export function Escapes({ curves }: { readonly curves: readonly HistoryCurve[] }): ReactNode {
  const draw = useCallback<Draw>(
    (context, area) => {
      for (const { run, xs, ys, colour } of curves) {
        context.beginPath();
        run?.trace.columns.escape?.forEach((escaped, row) => {
          const at = escaped ? pixelsOf(area, xs[row], ys[row]) : undefined;
          if (!at) return;
          context.moveTo(at[0] + RADIUS, at[1]);
          context.arc(at[0], at[1], RADIUS, 0, 2 * Math.PI);
        });
        stroke(context, { colour, width: 1.5 });
      }
    },
    [curves],
  );
  return <CanvasLayer draw={draw} />;
}
