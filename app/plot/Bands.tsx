import { type ReactNode, useCallback } from "react";
import { pixelsOf } from "./area.ts";
import { CanvasLayer, type Draw } from "./layers.tsx";

export interface Band {
  readonly xs: ArrayLike<number>;
  readonly low: ArrayLike<number>;
  readonly high: ArrayLike<number>;
  readonly colour: string;
}

/** Shaded stretches between two curves, broken where either is not finite. Memoise `bands`. */
export function Bands({ bands }: { readonly bands: readonly Band[] }): ReactNode {
  const draw = useCallback<Draw>(
    (context, area) => {
      context.globalAlpha = 0.16;
      for (const { xs, low, high, colour } of bands) {
        context.beginPath();
        for (let i = 1; i < xs.length; i++) {
          const corners = [
            pixelsOf(area, xs[i - 1], low[i - 1]),
            pixelsOf(area, xs[i], low[i]),
            pixelsOf(area, xs[i], high[i]),
            pixelsOf(area, xs[i - 1], high[i - 1]),
          ];
          if (!corners.every((corner) => corner !== undefined)) continue;
          context.moveTo(...corners[3]);
          for (const corner of corners) context.lineTo(...corner);
        }
        context.fillStyle = colour;
        context.fill();
      }
    },
    [bands],
  );
  return <CanvasLayer draw={draw} />;
}
