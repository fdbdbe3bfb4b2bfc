/** The worst case against the step, with the present step marked. */
import { range } from "d3";
import type { ReactNode } from "react";
import type { QuestionPlan } from "../../../core/experiment/plan.ts";
import { Pane } from "../../plot/Pane.tsx";
import type { Answer, RunOutcome } from "../../state/outcome.ts";
import { adjustProblem } from "../../state/problem-edits.ts";
import { TuningPlot } from "../proof/TuningPlot.tsx";
import { useCurve } from "../proof/use-curve.ts";

/** A longer horizon would take seconds to draw. */
const MOST_STEPS = 12;
const POINTS = 88;
/** The curve goes this far, relative to the longest step that is stable on quadratics. */
const REACH = 1.1;

export function hasStepCurve({ algorithm, spec, horizon = Infinity }: QuestionPlan): boolean {
  const varies = /\bk\b/.test(String(spec.algorithm?.step));
  return typeof algorithm?.values.step === "number" && !varies && horizon <= MOST_STEPS;
}

interface Props {
  readonly outcome: Answer;
  readonly run: RunOutcome;
  readonly wide: boolean;
}

export function StepCurve({ outcome, run, wide }: Props): ReactNode {
  const { spec, algorithm, class: functions } = outcome.plan.problem;
  const longest = REACH * (algorithm?.covered.step?.[1] ?? 2 / functions.L);
  const withStep = (step: number) => ({ ...spec.algorithm, step });
  const samples = useCurve({
    experiment: { problem: { ...spec, algorithm: withStep(longest) }, runs: [outcome.experiment.runs[run.index]] },
    at: "problem.algorithm.step",
    values: range(1, POINTS + 1).map((i) => (longest * i) / POINTS),
  });
  const now = Number(algorithm?.values.step);
  return (
    <Pane
      title="Worst case against the step"
      caption="Short steps crawl and long ones overshoot. At a kink, one adversary gives way to another. Click to choose a step."
      wide={wide}
    >
      <TuningPlot
        samples={samples}
        finished={samples.xs.length === POINTS}
        name="step"
        domain={[0, Math.max(longest, 1.03 * now)]}
        run={run}
        value={now}
        onPick={(step) => adjustProblem({ algorithm: withStep(step) })}
      />
    </Pane>
  );
}
