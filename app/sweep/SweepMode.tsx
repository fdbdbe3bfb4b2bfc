/** The stage and the right-hand column while a sweep is on show. */
import type { ReactNode } from "react";
import type { AnyProblemPlan } from "../../core/experiment/plan.ts";
import { valuesAt } from "../../core/sweep/axes.ts";
import { NotesPanel } from "../panels/NotesPanel.tsx";
import { ResultsPanel } from "../panels/ResultsPanel.tsx";
import { Guard } from "../shell/Guard.tsx";
import { partsFor } from "../shell/kinds.ts";
import { Stage } from "../shell/Stage.tsx";
import { useLab } from "../state/lab.ts";
import { ofRuns } from "../state/outcome.ts";
import { SweepViews } from "../views/sweep/SweepViews.tsx";
import { AxesPanel } from "./AxesPanel.tsx";
import { axisName, valueName } from "./layout.ts";
import { ProgressBar } from "./ProgressBar.tsx";
import { type Swept, useSweep } from "./state.ts";
import { type Glance, usePreview } from "./use-preview.ts";
import "./sweep.css";

function headingOf(swept: Swept | undefined, glance: Glance<AnyProblemPlan>): string {
  if (!swept || glance.cell === undefined || glance.cell >= swept.table.size) return "As the sliders have it";
  const values = valuesAt(swept.axes, glance.cell);
  return `At ${swept.axes.map((axis, i) => `${axisName(swept.experiment, axis, ofRuns(glance)?.plan.problem.lettered)} ${valueName(values[i])}`).join(", ")}`;
}

export default function SweepMode(): ReactNode {
  const swept = useSweep((state) => state.swept);
  const fault = useSweep((state) => state.fault);
  const hasAxes = useLab(({ experiment }) => experiment.sweep !== undefined);
  const { glance, refusal } = usePreview();
  const Preview = glance && partsFor(glance.plan.problem.kind).Preview;
  return (
    <>
      <Stage fault={fault} shown={swept} blank={hasAxes ? undefined : "Press the grid beside any slider to sweep it."}>
        {swept && <SweepViews swept={swept} glance={ofRuns(glance)} />}
        {swept && Preview && <Preview outcome={glance} />}
      </Stage>
      <div className="side readings">
        <Guard attempt={swept}>
          <AxesPanel />
          {glance && (
            <ResultsPanel
              outcome={glance}
              subtitle={refusal ? `This cell cannot run: ${refusal}` : headingOf(swept, glance)}
            />
          )}
          <NotesPanel />
        </Guard>
      </div>
      <ProgressBar />
    </>
  );
}
