import { type ReactNode, useCallback } from "react";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";

interface Props {
  /** The first stands at 1. */
  readonly heights: ArrayLike<number>;
  colourOf(i: number): string;
}

/** A bar for each number, from 0 or from the foot of a log axis. */
export function Stems({ heights, colourOf }: Props): ReactNode {
  const draw = useCallback<Draw>(
    (context, area) => {
      const width = Math.max(1, Math.min(22, 0.6 * (area.x(2) - area.x(1))));
      const foot = area.y(Math.max(0, area.y.domain()[0]));
      for (let i = 0; i < heights.length; i++) {
        if (heights[i] === 0) continue;
        context.fillStyle = colourOf(i);
        context.fillRect(area.x(i + 1) - width / 2, foot, width, area.y(heights[i]) - foot);
      }
    },
    [heights, colourOf],
  );
  return <CanvasLayer draw={draw} />;
}
