import { range } from "d3";
import type { ReactNode } from "react";
import { type Curve, Curves, marginForNames } from "../../plot/Curves.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { RunOutcome } from "../../state/outcome.ts";

/** What a design gives each vertex in the last iterate, beside what the usual steps give it. */
export function WeightsPane({ run }: { readonly run: RunOutcome }): ReactNode {
  const palette = usePalette();
  const last = run.details?.stepTable?.at(-1) ?? [];
  const xs = range(1, last.length + 1);
  const usual = xs.map((k) => (2 * k) / (last.length * (last.length + 1)));
  const curves: Curve[] = [
    { xs, ys: last, colour: palette.run(run.index), width: 2.6, label: "designed" },
    { xs, ys: usual, colour: palette.muted, dash: [6, 3], label: "2/(k+2)" },
  ];
  const room = marginForNames(curves);
  return (
    <Pane
      title="The vertices' weights"
      caption="The last iterate is this mix of the vertices. The usual steps weigh them in proportion to their number."
    >
      {last.length > 1 ? (
        <Plot
          x={{ domain: [1, last.length], label: "vertex", whole: true }}
          y={{ domain: [0, 1.1 * Math.max(...last, ...usual)], label: "weight" }}
          margin={{ right: room }}
          grid
        >
          <Curves curves={curves} room={room} />
        </Plot>
      ) : (
        <Blank>{run.result?.message ?? "Searching…"}</Blank>
      )}
    </Pane>
  );
}
