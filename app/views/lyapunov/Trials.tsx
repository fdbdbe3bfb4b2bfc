import type { ReactNode } from "react";
import { useArea } from "../../plot/area.ts";
import { shown } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import type { Answer, RunOutcome } from "../../state/outcome.ts";
import { seek, useMoment } from "../../state/transport.ts";

interface Props {
  readonly outcome: Answer;
  readonly run: RunOutcome;
}

function Marks({ outcome, run }: Props): ReactNode {
  const { x, y, width } = useArea();
  const { tick: now } = useMoment(outcome);
  const { tick, lower, upper, trial, accepted } = run.trace.columns;
  const size = Math.max(1.5, Math.min(4.5, 0.36 * (x(1) - x(0))));
  return (
    <SvgLayer spill>
      <line x2={width} y1={y(1)} y2={y(1)} stroke="var(--muted)" strokeDasharray="2 3" />
      {Array.from(tick, (at, row) => {
        if (row === 0) return null;
        const [from, to] = [y(upper[row]), y(lower[row])];
        return (
          <g key={at} opacity={at <= now ? 1 : 0.2} transform={`translate(${x(at)},0)`}>
            <rect x={-size} y={from} width={2 * size} height={to - from} fill="var(--accent)" opacity={0.2} />
            <g transform={`translate(0,${y(trial[row])})`}>
              {accepted[row] ? (
                <circle r={size} fill="var(--good)" />
              ) : (
                <path
                  d={`M${-size},${-size}L${size},${size}M${-size},${size}L${size},${-size}`}
                  stroke="var(--bad)"
                  strokeWidth={size / 2.2}
                />
              )}
            </g>
          </g>
        );
      })}
    </SvgLayer>
  );
}

/** Each rate that the bisection tried, with the bracket that it left. */
export function Trials({ outcome, run }: Props): ReactNode {
  const { trial, accepted, upper, period } = run.trace.columns;
  const rowOf = (at: number): number => Math.max(1, Math.min(run.lastTick, Math.round(at)));
  const periods = period && period[0] !== period[period.length - 1] ? " It starts again for each restart period." : "";
  return (
    <Pane
      title="Closing in on the rate"
      caption={`A dot is a rate with a certificate, and a cross one without. The bar is what is still open.${periods}`}
    >
      {trial && run.lastTick > 0 ? (
        <Plot
          x={{ domain: [0, run.lastTick + 1], label: "trial", whole: true }}
          y={{ domain: [0, 1.05 * Math.max(1, ...upper.subarray(1))], label: "rate ρ" }}
          grid
        >
          <Marks outcome={outcome} run={run} />
          <Pointer
            describe={([at]) => `ρ = ${shown(trial[rowOf(at)], 7)}: ${accepted[rowOf(at)] ? "accepted" : "rejected"}`}
            onPick={([at]) => seek(rowOf(at))}
          />
        </Plot>
      ) : (
        <Blank>{run.result?.message ?? "Solving…"}</Blank>
      )}
    </Pane>
  );
}
