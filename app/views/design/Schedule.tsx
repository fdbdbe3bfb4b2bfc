import { max, min } from "d3";
import type { ReactNode } from "react";
import { useArea } from "../../plot/area.ts";
import { shown, textWidth } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { runColour } from "../../plot/palette.ts";
import type { Answer, RunOutcome } from "../../state/outcome.ts";
import { MomentumSwitch } from "./MomentumSwitch.tsx";
import { useBestSoFar } from "./search-trace.ts";

interface Props {
  readonly outcome: Answer;
  readonly run: RunOutcome;
}

/** In units of 1/L. A longer step can raise f. */
const STABLE = 2;

function Bars({ outcome, run }: Props): ReactNode {
  const { x, y, width } = useArea();
  const steps = useBestSoFar(outcome, run).path.at(-1) ?? [];
  const room = x(1) - x(0);
  const thickness = Math.min(0.72 * room, 64);
  return (
    <SvgLayer spill>
      <path className="replay-floor" d={`M0,${y(STABLE)}H${width}`} />
      <text className="label" x={width + 4} y={y(STABLE)} dy="0.34em" fill="var(--muted)">
        2/L
      </text>
      {steps.map((step, k) => {
        const [text, top] = [shown(step, 3), y(Math.max(0, step))];
        return (
          <g key={k} transform={`translate(${x(k + 1)},${top})`}>
            <rect
              x={-thickness / 2}
              width={thickness}
              height={Math.abs(y(0) - y(step))}
              fill={runColour(run.index)}
              opacity={step > STABLE + 1e-4 ? 1 : 0.5}
            />
            {(textWidth(text) < room || step > 2 * STABLE) && (
              <text className="label" y={-5} textAnchor="middle" fill="var(--ink)">
                {text}
              </text>
            )}
          </g>
        );
      })}
    </SvgLayer>
  );
}

export function Schedule({ outcome, run }: Props): ReactNode {
  const { x, tick } = run.trace.points;
  return (
    <Pane
      title="The schedule"
      caption="A step above the dashed line can raise $f$ by itself, and still pay off by the end."
      tools={<MomentumSwitch momentum={false} />}
    >
      <Plot
        x={{ domain: [0.4, (x.length / tick.length || 1) + 0.6], label: "step number", whole: true }}
        y={{ domain: [Math.min(0, min(x) ?? 0), 1.14 * Math.max(STABLE, max(x) ?? 0)], label: "step × L" }}
        margin={{ right: 32 }}
      >
        <Bars outcome={outcome} run={run} />
      </Plot>
    </Pane>
  );
}
