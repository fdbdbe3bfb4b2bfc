import { type ReactNode, useCallback } from "react";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import { stroke, tracePolyline } from "../../plot/polyline.ts";
import { useFocus } from "../../state/outcome.ts";
import { type Props, useEnclosure } from "./use-enclosure.ts";

/** In pixels. */
const WIDEST_BAR = 26;

export function Variances({ outcome }: Props): ReactNode {
  const palette = usePalette();
  const { index } = useFocus(outcome);
  const enclosure = useEnclosure(outcome);
  const count = outcome.plan.problem.dimension;
  const draw = useCallback<Draw>(
    (context, area) => {
      if (!enclosure) return;
      const { variances, weights, floor, epsilon, choice } = enclosure;
      context.fillStyle = palette.accent;
      context.globalAlpha = 0.1;
      context.fillRect(0, area.y(1 + epsilon), area.width, area.y(1 - epsilon) - area.y(1 + epsilon));
      const width = Math.max(1, Math.min(WIDEST_BAR, (0.7 * area.width) / count));
      const bar = (i: number, colour: string, opacity: number): void => {
        const height = Math.max(1, area.height - area.y(variances[i]));
        context.fillStyle = colour;
        context.globalAlpha = opacity;
        context.fillRect(area.x(i + 1) - width / 2, area.height - height, width, height);
      };
      for (let i = 0; i < count; i++) if (weights[i] <= floor) bar(i, palette.muted, 0.4);
      for (let i = 0; i < count; i++) if (weights[i] > floor) bar(i, palette.run(index), 1);
      if (choice) bar(choice.point, palette.ink, 1);
      tracePolyline(context, area, { xs: [0.5, count + 0.5], ys: [1, 1] });
      stroke(context, { colour: palette.ink, width: 1.2 });
    },
    [enclosure, palette, index, count],
  );
  // In jumps, so that the axis keeps still from one step to the next.
  const top = 1.25 * 2 ** Math.max(0, Math.ceil(Math.log2((1 + (enclosure?.epsilon ?? 0)) / 1.25)));
  return (
    <Pane
      title="Variances"
      caption="Done when no bar is above 1 and each coloured one reaches it. The band is $\pm\varepsilon$."
      low
    >
      {enclosure ? (
        <Plot x={{ domain: [0.5, count + 0.5], label: "point", whole: true }} y={{ domain: [0, top], label: "ω / k" }}>
          <CanvasLayer draw={draw} />
        </Plot>
      ) : (
        <Blank>This run has no weights to show.</Blank>
      )}
    </Pane>
  );
}
