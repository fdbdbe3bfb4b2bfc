/** What the schedules gain, and what a block's own curvature risks. */
import { type ReactNode, useMemo } from "react";
import { Select } from "../../controls/Select.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { editParams, useLab, usePaneSetting } from "../../state/lab.ts";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import { useConvergenceCurves } from "../run/Convergence.tsx";
import { ITERATION } from "../run/curves.ts";
import { History } from "../run/History.tsx";
import { Dial } from "./Dial.tsx";

/** Without convexity the theorems speak of the gap, and runs may head for different values. */
export const isJudgedByGap = ({ plan }: Outcome): boolean => plan.problem.curvature?.convex === false;

const COSTS = [
  ["calls", "by expensive calls"],
  ["time", "by time"],
] as const;

/** The checks of the gap come at even intervals, so their time is taken off evenly. */
function timeWithoutChecks({ trace: { columns }, details }: RunOutcome): Float64Array {
  const share = 1 - (details?.blocks?.checkSeconds ?? 0) / (columns.seconds.at(-1) || 1);
  return columns.seconds.map((seconds) => Math.max(0, share) * seconds);
}

export function CostPane({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const [cost, setCost] = usePaneSetting<string>("blockCost", "calls");
  const measure = useLab(({ view }) => view.measure) ?? "gap";
  const { lines, y } = useConvergenceCurves(outcome, isJudgedByGap(outcome) ? "residual" : measure, "iteration");
  const timed = cost === "time";
  const curves = useMemo(
    () =>
      lines.flatMap((line) => {
        const xs = line.run && (timed ? timeWithoutChecks(line.run) : line.run.trace.columns.expensiveCalls);
        return xs ? [{ ...line, xs }] : [];
      }),
    [lines, timed],
  );
  return (
    <Pane
      title="Cost"
      caption={
        timed
          ? "Progress by time, without the checks of the gap."
          : "Progress by how often a run asks the expensive oracle."
      }
      tools={<Select name="Cost" value={cost} options={COSTS} onChange={setCost} />}
      low
    >
      <History
        outcome={outcome}
        curves={curves}
        x={timed ? { label: "seconds" } : { label: "calls of the expensive oracle", whole: true }}
        y={isJudgedByGap(outcome) ? { ...y, label: "gap" } : y}
      />
    </Pane>
  );
}

export function OwnCurvaturePane({ outcome, run }: { readonly outcome: Outcome; readonly run: RunOutcome }): ReactNode {
  const { lines, y } = useConvergenceCurves(outcome, "value", "iteration");
  const own = run.plan.values.blockL as number[];
  const largest = Math.max(...own);
  const L = outcome.plan.problem.curvature?.L || largest;
  const scaled = (to: number): number[] => own.map((each) => Number(((each * to) / largest).toPrecision(4)));
  return (
    <Pane
      title="Overshoot"
      caption="A block's own curvature is too low for the joint move. Raise it towards $L$."
      tools={
        <Dial
          name="Own curvature"
          value={largest}
          range={[L / Math.max(2, own.length), L]}
          onChange={(to) => editParams(run.index, { blockL: scaled(to) })}
        />
      }
      low
    >
      <History outcome={outcome} curves={lines} x={ITERATION} y={y} />
    </Pane>
  );
}
