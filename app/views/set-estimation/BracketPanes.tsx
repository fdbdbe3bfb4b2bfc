/** The panes of the worst cases over sets. */
import type { ComponentType, ReactNode } from "react";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { usePaneSetting } from "../../state/lab.ts";
import { type Answer, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { useSettled } from "../../state/use-settled.ts";
import { Bracket } from "../proof/Bracket.tsx";
import { type ChartProps, DepthChart, EpismoothChart, FrankWolfeChart, HorizonChart } from "./charts.tsx";
import { MarkLayer, Sketch } from "./Sketch.tsx";
import { WeightsPane } from "./WeightsPane.tsx";

const CHARTS: Readonly<Record<string, ComponentType<ChartProps>>> = {
  "on a set": FrankWolfeChart,
  "of alternating projections": HorizonChart,
  "of separating hyperplanes": DepthChart,
  "on epismooth functions": EpismoothChart,
};

/** The replay is the run's last ticks. Before them, the whole of it is on show. */
function WorstInstance({ outcome, run }: { readonly outcome: Answer; readonly run: RunOutcome }): ReactNode {
  const { tick } = useMoment(outcome);
  const drawing = run.details?.drawing;
  if (!drawing) {
    return (
      <Pane title="The worst instance found" caption="It is drawn once the search has ended, or has been stopped.">
        <Blank>{run.result?.message ?? "Searching…"}</Blank>
      </Pane>
    );
  }
  const { title, caption, axes, frame, ground, steps } = drawing;
  const step = steps[steps.length - 1 - (run.lastTick - tick)] ?? steps.at(-1) ?? [];
  return (
    <Pane title={title} caption={caption}>
      <Sketch frame={frame} axes={axes}>
        <MarkLayer marks={[...ground, ...step]} run={run.index} />
      </Sketch>
    </Pane>
  );
}

export default function BracketPanes({ outcome: latest }: { readonly outcome: Answer }): ReactNode {
  const outcome = useSettled(latest);
  const run = useFocus(outcome);
  const [settings] = usePaneSetting<string>("settings", "own");
  const Chart = run.plan.misfit ? undefined : CHARTS[run.plan.form ?? ""];
  const chart = Chart && <Chart question={outcome.plan.problem} run={run.index} />;
  const isWide = settings === "all" && Chart === FrankWolfeChart;
  if (isWide) return chart;
  return (
    <>
      <WorstInstance outcome={outcome} run={run} />
      {chart ?? <WeightsPane run={run} />}
      <Bracket outcome={latest} wide />
    </>
  );
}
