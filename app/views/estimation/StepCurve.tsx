/** The worst case against the step, with the present step marked. */
import { least, range } from "d3";
import { type ReactNode, useMemo } from "react";
import type { QuestionPlan } from "../../../core/experiment/plan.ts";
import { type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { Curves } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { PointLabels } from "../../plot/PointLabels.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { Answer, RunOutcome } from "../../state/outcome.ts";
import { adjustProblem } from "../../state/problem-edits.ts";
import { useSteady } from "../run/slice.ts";
import { useStepCurve } from "./use-step-curve.ts";

/** A longer horizon would take seconds to draw. */
const MOST_STEPS = 12;
const POINTS = 88;
/** The curve goes this far, relative to the longest step that is stable on quadratics. */
const REACH = 1.1;
/** The axis ends this far above the shortest step's worst case, or the climb past stability would flatten the rest. */
const HEADROOM = 4;

export function hasStepCurve({ algorithm, spec, horizon = Infinity }: QuestionPlan): boolean {
  const varies = /\bk\b/.test(String(spec.algorithm?.step));
  return typeof algorithm?.values.step === "number" && !varies && horizon <= MOST_STEPS;
}

function Marks({ run, now, best }: { readonly run: number; readonly now: Point; readonly best: Point }): ReactNode {
  const area = useArea();
  const [here, lowest] = [now, best].map((point) => pixelsOf(area, ...point));
  const text = `least near ${shown(best[0], 3)}`;
  return (
    <SvgLayer>
      <path className="replay-floor" d={`M${area.x(now[0])},0V${area.height}`} />
      {lowest && <circle cx={lowest[0]} cy={lowest[1]} r={3.5} fill="var(--ink)" />}
      {here && <Marker run={run} at={here} />}
      {lowest && (
        <PointLabels labels={[{ text, at: lowest, colour: "var(--ink)", towards: [-0.5, 1] }]} within={area} />
      )}
    </SvgLayer>
  );
}

interface Props {
  readonly outcome: Answer;
  readonly run: RunOutcome;
  readonly wide: boolean;
}

export function StepCurve({ outcome, run, wide }: Props): ReactNode {
  const palette = usePalette();
  const { spec, algorithm, class: functions } = outcome.plan.problem;
  const longest = REACH * (algorithm?.covered.step?.[1] ?? 2 / functions.L);
  const { xs, ys } = useStepCurve(
    useSteady({
      experiment: {
        problem: { ...spec, algorithm: { ...spec.algorithm, step: longest } },
        runs: [outcome.experiment.runs[run.index]],
      },
      steps: range(1, POINTS + 1).map((i) => (longest * i) / POINTS),
    }),
  );
  const curves = useMemo(() => [{ xs, ys, colour: palette.run(run.index) }], [xs, ys, palette, run.index]);
  const bounded = xs.map((x, i): Point => [x, ys[i]]).filter(([, y]) => y > 0);
  const best = least(bounded, ([, y]) => y);
  const now: Point = [Number(algorithm?.values.step), run.result?.value ?? NaN];
  const pick = ([step]: Point): void => {
    if (step > 0) adjustProblem({ algorithm: { ...spec.algorithm, step: Number(step.toPrecision(3)) } });
  };
  return (
    <Pane
      title="Worst case against the step"
      caption="Short steps crawl and long ones overshoot. At a kink, one adversary gives way to another. Click to choose a step."
      wide={wide}
    >
      {best ? (
        <Plot
          x={{ domain: [0, Math.max(longest, 1.03 * now[0])], label: "step" }}
          y={{
            domain: [Math.min(best[1], now[1] || Infinity) / 2, Math.max(HEADROOM * bounded[0][1], 1.5 * now[1] || 0)],
            label: "worst case",
            log: true,
          }}
          grid
        >
          <Curves curves={curves} />
          <Marks run={run.index} now={now} best={best} />
          <Pointer describe={([step]) => `step ${shown(step, 3)}`} onPick={pick} />
        </Plot>
      ) : (
        <Blank>{xs.length === POINTS ? "No step has a bound." : "Solving…"}</Blank>
      )}
    </Pane>
  );
}
