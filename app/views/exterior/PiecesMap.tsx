import { type ReactNode, useCallback } from "react";
import type { Outline } from "../../../core/pictures/outline.ts";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { usePalette } from "../../plot/palette.ts";
import { stroke } from "../../plot/polyline.ts";
import type { Outcome } from "../../state/outcome.ts";
import { ContourMap } from "../run/ContourMap.tsx";

function Pieces({ pieces }: { readonly pieces: readonly Outline[] }): ReactNode {
  const palette = usePalette();
  const draw = useCallback<Draw>(
    (context, area) => {
      for (const piece of pieces) {
        context.beginPath();
        for (const [a, b] of piece) context.lineTo(area.x(a), area.y(b));
        if (piece.length === 1) context.arc(area.x(piece[0][0]), area.y(piece[0][1]), 2, 0, 2 * Math.PI);
        context.closePath();
        context.globalAlpha = 0.18;
        context.fillStyle = palette.ink;
        context.fill();
        stroke(context, { colour: palette.ink, width: piece.length > 2 ? 2 : 5, opacity: 0.35 });
      }
    },
    [pieces, palette],
  );
  return <CanvasLayer draw={draw} />;
}

/** The runs in the plane, over the pieces of the set. */
export function PiecesMap({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const { pieces } = outcome.plan.problem;
  return (
    <ContourMap
      outcome={outcome}
      wide
      caption={`${pieces ? "The set is grey. " : ""}Step slowly to see each phase, and drag the start anywhere.`}
      under={() => pieces && <Pieces pieces={pieces} />}
    />
  );
}
