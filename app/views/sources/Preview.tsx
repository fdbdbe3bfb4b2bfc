import type { ReactNode } from "react";
import { Pane } from "../../plot/Pane.tsx";
import { ScenePlot } from "./Scene.tsx";
import { type Props, useSetting } from "./use-snapshot.ts";

/** One cell's answer at a glance, under a sweep's own picture. */
export default function Preview({ outcome }: Props): ReactNode {
  const setting = useSetting(outcome.plan.problem);
  const run = outcome.runs.find(({ details }) => details?.sources) ?? outcome.runs[0];
  return (
    <Pane title="Sources" caption="Of the cell under the pointer, or else as the sliders have it." wide low>
      <ScenePlot {...setting} run={run.index} snapshot={run.details?.sources} still />
    </Pane>
  );
}
