import "../estimation/estimation.css";
import "./design.css";
import type { ReactNode } from "react";
import { ANALYSIS_DEFAULTS } from "../../../core/problems/analysis.ts";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { type Answer, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { useSettled } from "../../state/use-settled.ts";
import { AdversaryPane } from "../estimation/AdversaryPane.tsx";
import { MOST_ROWS, StepTable } from "../estimation/StepTable.tsx";
import { Closing } from "./Closing.tsx";
import { Growth } from "./Growth.tsx";
import { Landscape } from "./Landscape.tsx";
import { Schedule } from "./Schedule.tsx";
import { ShortestProof } from "./ShortestProof.tsx";

/** No more fit a projector. */
const MOST_PANES = 4;

/** The newest table in the trace, which is there while the search still runs. */
function latestTable({ trace: { points } }: RunOutcome, free: number): number[][] {
  const entries = Array.from(points.x.subarray(-free));
  const rows: number[][] = [];
  while (entries.length > 0) rows.push(entries.splice(0, rows.length + 1));
  return rows;
}

export default function DesignPanes({ outcome: latest }: { readonly outcome: Answer }): ReactNode {
  const outcome = useSettled(latest);
  const run = useFocus(outcome);
  const { spec, class: functions } = outcome.plan.problem;
  const free = run.trace.points.x.length / run.trace.points.tick.length;
  if (!free || !run.trace.columns.stage) {
    return (
      <Pane title="Closing the gap" caption="The best steps so far, against a bound that no steps can beat." wide>
        <Blank>{run.result?.message ?? "Solving…"}</Blank>
      </Pane>
    );
  }
  const momentum = spec.algorithm?.type !== "gradient-descent";
  const usual = (["measure", "initial", "iterate"] as const).every(
    (name) => (spec[name] ?? ANALYSIS_DEFAULTS[name]) === ANALYSIS_DEFAULTS[name],
  );
  const rows = momentum ? latestTable(run, free) : undefined;
  const { sparseProof, adversary } = run.details ?? {};
  // A start that is already a local minimum leaves no curve to draw.
  const searched = run.plan.values.stages !== 1 && (!run.result || run.result.iterations > 1);
  const shared = { outcome, run };
  return [
    (free === 1 || free === 2) && <Landscape key="landscape" {...shared} steps={free} />,
    !momentum && <Schedule key="schedule" {...shared} />,
    rows && rows.length <= MOST_ROWS && <StepTable key="table" run={run} rows={rows} wide={false} />,
    sparseProof && <ShortestProof key="proof" proof={sparseProof} />,
    searched && <Closing key="closing" {...shared} />,
    !momentum && usual && functions.mu === 0 && <Growth key="growth" {...shared} />,
    adversary && <AdversaryPane key="adversary" {...shared} />,
  ]
    .filter(Boolean)
    .slice(0, MOST_PANES)
    .map((pane, i, { length }) =>
      length % 2 === 1 && i === 0 ? (
        <div key="first" className="design-row">
          {pane}
        </div>
      ) : (
        pane
      ),
    );
}
