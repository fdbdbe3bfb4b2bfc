/** A worst case against one number of the method, with the present value and the best one marked. */

import { least } from "d3";
import { type ReactNode, useMemo } from "react";
import { brief } from "../../controls/numbers.ts";
import { type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { Curves } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Blank } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { PointLabels } from "../../plot/PointLabels.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { RunOutcome } from "../../state/outcome.ts";
import type { Samples } from "./use-curve.ts";

/** The axis ends this far above the first sample's worst case, or the climb past stability would flatten the rest. */
const HEADROOM = 4;

function Marks({ run, now, best }: { readonly run: number; readonly now: Point; readonly best: Point }): ReactNode {
  const area = useArea();
  const [here, lowest] = [now, best].map((point) => pixelsOf(area, ...point));
  const text = `least near ${shown(best[0], 3)}`;
  return (
    <SvgLayer>
      <path d={`M${area.x(now[0])},0V${area.height}`} stroke="var(--muted)" strokeDasharray="3 3" />
      {lowest && <circle cx={lowest[0]} cy={lowest[1]} r={3.5} fill="var(--ink)" />}
      {here && <Marker run={run} at={here} />}
      {lowest && (
        <PointLabels labels={[{ text, at: lowest, colour: "var(--ink)", towards: [-0.5, 1] }]} within={area} />
      )}
    </SvgLayer>
  );
}

interface Props {
  readonly samples: Samples;
  readonly finished: boolean;
  readonly name: string;
  readonly domain: readonly [number, number];
  readonly run: RunOutcome;
  readonly value: number;
  readonly onPick: (value: number) => void;
}

export function TuningPlot({ samples, finished, name, domain, run, value, onPick }: Props): ReactNode {
  const palette = usePalette();
  const curves = useMemo(() => [{ ...samples, colour: palette.run(run.index) }], [samples, palette, run.index]);
  const bounded = samples.xs.map((x, i): Point => [x, samples.ys[i]]).filter(([, y]) => y > 0);
  const best = least(bounded, ([, y]) => y);
  const now: Point = [value, run.result?.value ?? NaN];
  if (!best) return <Blank>{finished ? "No value has a bound." : "Solving…"}</Blank>;
  const top = Math.max(
    Math.min(HEADROOM * bounded[0][1], 1e3 * best[1], 1.5 * Math.max(...bounded.map(([, y]) => y))),
    1.5 * now[1] || 0,
  );
  return (
    <Plot
      x={{ domain, label: name }}
      y={{ domain: [Math.min(best[1], now[1] || Infinity) / 2, top], label: "worst case", log: true }}
      grid
    >
      <Curves curves={curves} />
      <Marks run={run.index} now={now} best={best} />
      <Pointer describe={([at]) => `${name} ${shown(at, 3)}`} onPick={([at]) => at > domain[0] && onPick(brief(at))} />
    </Plot>
  );
}
