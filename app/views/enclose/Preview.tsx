import { type ReactNode, useMemo } from "react";
import { Curves, marginForNames } from "../../plot/Curves.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import { axisFor, curvesOf } from "./Progress.tsx";
import type { Props } from "./use-enclosure.ts";

/** One cell's runs at a glance, under a sweep's own picture. */
export default function Preview({ outcome: { runs } }: Props): ReactNode {
  const palette = usePalette();
  const curves = useMemo(() => curvesOf(runs, runs[0], "residual", palette), [runs, palette]);
  const room = marginForNames(curves);
  const end = Math.max(1, ...curves.map(({ xs }) => xs[xs.length - 1]));
  return (
    <Pane title="Convergence" caption="Of the cell under the pointer, or else as the sliders have it." wide low>
      {curves.length > 0 ? (
        <Plot
          x={{ domain: [0, end], label: "iteration", whole: true }}
          y={axisFor(curves, "residual")}
          margin={{ right: room }}
          grid
        >
          <Curves curves={curves} room={room} />
        </Plot>
      ) : (
        <Blank>No method can run in this cell.</Blank>
      )}
    </Pane>
  );
}
