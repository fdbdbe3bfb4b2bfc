import type { ReactNode } from "react";
import { counted } from "../../../core/numerals.ts";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { editParams } from "../../state/lab.ts";
import { type Answer, useFocus } from "../../state/outcome.ts";
import { useSettled } from "../../state/use-settled.ts";
import { Bracket } from "../proof/Bracket.tsx";
import { InstancePane, WeightsPane } from "./AccountPanes.tsx";
import { ConstantCurve, tunable } from "./ConstantCurve.tsx";
import { HorizonCurve } from "./HorizonCurve.tsx";

/** For a program of up to so many vectors, how many values of a constant can be tried in a second or two. */
const POINTS = [
  [12, 66],
  [18, 33],
  [28, 11],
];

export default function TypedPanes({ outcome: latest }: { readonly outcome: Answer }): ReactNode {
  const outcome = useSettled(latest);
  const run = useFocus(outcome);
  const question = outcome.plan.problem;
  const { result, details } = run;
  if (!result || result.status === "failed") return <Bracket outcome={latest} wide />;
  const [size, constraints] = [Number(result.metrics.gramSize), Number(result.metrics.constraintCount)];
  const held = constraints > Number(run.plan.values.askAbove);
  const points = tunable(question).length > 0 ? POINTS.find(([most]) => size <= most)?.[1] : undefined;
  return (
    <>
      <HorizonCurve
        question={question}
        run={run}
        perPass={Math.max(1, Math.floor(size / ((question.horizon ?? 0) + 1)))}
        wide={!points}
      />
      {points && <ConstantCurve question={question} run={run} points={points} />}
      {details?.typed ? (
        <>
          <WeightsPane terms={details.typed.terms} />
          <InstancePane {...details.typed} run={run.index} />
        </>
      ) : (
        <Pane
          title={held ? "A large program" : "No bound"}
          caption={`The program has ${counted(size, "unknown vector")} and ${counted(constraints, "condition")}.`}
          wide
          low
        >
          <Blank>
            {held ? (
              <button type="button" className="button" onClick={() => editParams(run.index, { askAbove: undefined })}>
                Solve it, though it may take minutes
              </button>
            ) : (
              result.message
            )}
          </Blank>
        </Pane>
      )}
    </>
  );
}
