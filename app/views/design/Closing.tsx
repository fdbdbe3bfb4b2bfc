import { max, min } from "d3";
import { type ReactNode, useMemo } from "react";
import { useArea } from "../../plot/area.ts";
import { textWidth } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { Answer, RunOutcome } from "../../state/outcome.ts";
import { History, type HistoryCurve } from "../run/History.tsx";

const STAGES = { 2: ["2", "2: descend"], 3: ["3", "3: branch and bound"] } as const;

function Stages({ run }: { readonly run: RunOutcome }): ReactNode {
  const area = useArea();
  const { iteration, stage } = run.trace.columns;
  return (
    <SvgLayer spill>
      {([2, 3] as const).map((number) => {
        if (!stage.includes(number)) return null;
        const [left, right] = [stage.indexOf(number) - 1, stage.lastIndexOf(number)].map((i) => area.x(iteration[i]));
        return (
          <g key={number}>
            {number === 2 && <rect className="design-stage" x={left} width={right - left} height={area.height} />}
            <text className="label" x={(left + right) / 2} y={-6} textAnchor="middle" fill="var(--muted)">
              {STAGES[number].findLast((name) => textWidth(name) < right - left)}
            </text>
          </g>
        );
      })}
    </SvgLayer>
  );
}

/** The best value and the lower bound against the search's work, with the stage named. */
export function Closing({ outcome, run }: { readonly outcome: Answer; readonly run: RunOutcome }): ReactNode {
  const palette = usePalette();
  const { iteration: xs, lower, upper = [], stage } = run.trace.columns;
  const searched = stage?.includes(3);
  const curves = useMemo(
    (): HistoryCurve[] => [
      { run, xs, ys: upper, colour: palette.run(run.index), label: "best" },
      ...(searched ? [{ xs, ys: lower, colour: palette.ink, dash: [5, 3], label: "bound" }] : []),
    ],
    [run, xs, lower, upper, searched, palette],
  );
  const [best, first] = [min(upper), max(upper)];
  return (
    <Pane
      title="Closing the gap"
      caption={
        searched
          ? "No steps in the box beat the dashed bound, which is in floating point. Where the lines meet, the best is optimal."
          : "The local search lowers the worst case. Only stage 3 could show that no other steps do better."
      }
    >
      {best && first ? (
        <History
          outcome={outcome}
          curves={curves}
          x={{ label: searched ? "rounds, then boxes" : "rounds", whole: true }}
          y={{
            domain: searched ? [0.75 * best, Math.min(1.08 * first, 1.25 * best)] : [0.9 * best, 1.08 * first],
            label: "worst case",
            log: !searched && first > 8 * best,
          }}
          top={20}
        >
          <Stages run={run} />
        </History>
      ) : (
        <Blank>{run.result?.message ?? "Solving…"}</Blank>
      )}
    </Pane>
  );
}
