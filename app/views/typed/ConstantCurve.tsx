/** The worst case against one constant of the text, with its least value marked. */
import { range } from "d3";
import type { ReactNode } from "react";
import type { QuestionPlan } from "../../../core/experiment/plan.ts";
import type { Given } from "../../../core/params.ts";
import { Select } from "../../controls/Select.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { usePaneSetting } from "../../state/lab.ts";
import type { RunOutcome } from "../../state/outcome.ts";
import { adjustProblem } from "../../state/problem-edits.ts";
import { useRangeAround } from "../../typed/ConstantRows.tsx";
import { TuningPlot } from "../proof/TuningPlot.tsx";
import { useCurve } from "../proof/use-curve.ts";
import { ANALYSIS } from "./HorizonCurve.tsx";

const constantsOf = ({ spec }: QuestionPlan): Given => (spec.algorithm?.constants ?? {}) as Given;

export const tunable = (question: QuestionPlan): string[] =>
  Object.keys(constantsOf(question)).filter((name) => typeof constantsOf(question)[name] === "number");

interface Props {
  readonly question: QuestionPlan;
  readonly run: RunOutcome;
  readonly points: number;
}

function Tuning({ question, run, points, name }: Props & { readonly name: string }): ReactNode {
  const { algorithm } = question.spec;
  const value = constantsOf(question)[name] as number;
  const [low, high] = useRangeAround(value) ?? [0, 1];
  const withValue = (next: number): Given => ({ ...algorithm, constants: { ...constantsOf(question), [name]: next } });
  const samples = useCurve({
    experiment: { problem: { ...question.spec, algorithm: withValue(high) }, runs: ANALYSIS },
    at: `problem.algorithm.constants.${name}`,
    values: range(1, points + 1).map((i) => low + ((high - low) * i) / points),
  });
  return (
    <TuningPlot
      samples={samples}
      finished={samples.xs.length === points}
      name={name}
      domain={[low, high]}
      run={run}
      value={value}
      onPick={(next) => adjustProblem({ algorithm: withValue(next) })}
    />
  );
}

export function ConstantCurve(props: Props): ReactNode {
  const names = tunable(props.question);
  const [chosen, choose] = usePaneSetting<string>("tuned", "");
  const name = names.includes(chosen) ? chosen : names[0];
  return (
    <Pane
      title="Tune a constant"
      caption="The worst case at this $N$, for each value. Click to choose one."
      tools={
        names.length > 1 && (
          <Select
            name="Constant to tune"
            className="quiet"
            value={name}
            options={names.map((each) => [each, each])}
            onChange={choose}
          />
        )
      }
    >
      <Tuning key={name} {...props} name={name} />
    </Pane>
  );
}
