import { type ReactNode, useCallback, useMemo } from "react";
import { pixelsOf } from "../../plot/area.ts";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { FitProps } from "./fitted.ts";
import { pictureOf } from "./picture.ts";

export function FitPane({ fitted, x, last, run }: FitProps): ReactNode {
  const palette = usePalette();
  const picture = useMemo(() => pictureOf(fitted, last), [fitted, last]);
  const draw = useCallback<Draw>(
    (context, area) => {
      const [across, up] = picture.dots(x);
      const crowded = across.length > 400;
      context.globalAlpha = crowded ? 0.5 : 0.8;
      context.strokeStyle = palette.muted;
      context.fillStyle = palette.accent;
      context.lineWidth = 1.2;
      for (let i = 0; i < across.length; i++) {
        context.beginPath();
        context.arc(area.x(across[i]), area.y(up[i]), crowded ? 2 : 3.2, 0, 2 * Math.PI);
        if (picture.second?.[i] === false) context.stroke();
        else context.fill();
      }
      context.globalAlpha = 1;
      context.strokeStyle = palette.run(run);
      context.lineWidth = 2.5;
      context.beginPath();
      for (const point of picture.line(x)) {
        const pixels = pixelsOf(area, ...point);
        if (pixels) context.lineTo(...pixels);
      }
      context.stroke();
    },
    [picture, x, palette, run],
  );
  const { classes } = fitted.legend;
  const key = picture.second && classes && (
    <span className="hint">
      ○ {classes[0]} <span className="fit-second">●</span> {classes[1]}
    </span>
  );
  return (
    <Pane title="The fit on the data" caption={picture.caption} tools={key}>
      <Plot x={picture.across} y={picture.up} grid>
        <CanvasLayer draw={draw} />
      </Plot>
    </Pane>
  );
}
