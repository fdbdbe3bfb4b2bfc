/** Each question's worst case against the number that matters most to it. */

import { range } from "d3";
import type { ReactNode } from "react";
import type { QuestionPlan } from "../../../core/experiment/plan.ts";
import type { SetClass } from "../../../core/problems/set-classes.ts";
import { brief } from "../../controls/numbers.ts";
import { Select } from "../../controls/Select.tsx";
import { shown } from "../../plot/labels.ts";
import { Pane } from "../../plot/Pane.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { usePaneSetting } from "../../state/lab.ts";
import { adjustProblem } from "../../state/problem-edits.ts";
import { BandChart, type Reference } from "./BandChart.tsx";
import { Settings } from "./Settings.tsx";
import { useBrackets } from "./use-brackets.ts";

export interface ChartProps {
  readonly question: QuestionPlan;
  readonly run: number;
}

const QUICK = { maxNodes: 1, localStarts: 1, localSolves: 12 };
/** Longer horizons would take many seconds to draw. */
const HORIZONS = { least: 4, most: 8 };
const STEPS = { label: "steps N", whole: true };

function horizonsOf({ spec, horizon = 0 }: QuestionPlan): number[] {
  const listed = Object.values(spec.algorithm ?? {}).find(Array.isArray);
  return range(1, 1 + Math.min(HORIZONS.most, listed?.length ?? Math.max(HORIZONS.least, horizon)));
}

/** The bounds that were known before: of Jaggi and of Lan, and for steps 4/(k+4) the (5.4) and (5.5) of the paper. */
function baselines({ spec, terms, class: { L, mu } }: QuestionPlan, horizons: number[]): Reference[] {
  const { diameter, strongConvexity: alpha } = terms.C as SetClass;
  const unit = L * Math.min(diameter, 2 / alpha) ** 2;
  const step = String(spec.algorithm?.step ?? "2/(k+2)").replaceAll(" ", "");
  const line = (label: string, at: (steps: number) => number): Reference => ({ label, ys: horizons.map(at) });
  const faster = (steps: number): number => ((128 * L * L) / (alpha * alpha * mu) + 8 * unit) / (steps + 2) ** 2;
  const depth = (spec.class.type === "constrained" && spec.class.depth) || 0;
  const deep = (steps: number): number => ((128 * unit ** 3) / (L * mu * depth ** 4) + 8 * unit) / (steps + 2) ** 2;
  return [
    ...(step === "4/(k+4)" && depth * mu > 0 ? [line("(5.5), past its burn-in", deep)] : []),
    line("Jaggi", (steps) => (2 * unit) / (steps + 2)),
    line("Lan", (steps) => unit / (4 * steps)),
    ...(step === "4/(k+4)" && alpha * mu > 0 ? [line("(5.4)", faster)] : []),
  ];
}

function HorizonBand({ question, run }: ChartProps): ReactNode {
  const horizons = horizonsOf(question);
  const metric = useBrackets(
    horizons.map((horizon) => ({ ...question.spec, horizon })),
    QUICK,
  );
  const ofFunction = question.spec.class.type === "constrained";
  return (
    <BandChart
      xs={horizons}
      lower={metric("lowerBound")}
      upper={metric("upperBound")}
      references={ofFunction ? baselines(question, horizons) : []}
      x={STEPS}
      y={{ label: "worst case", log: ofFunction }}
      run={run}
    />
  );
}

const CAPTIONS = {
  own: "From a quick search. Jaggi's bound is for 2/(k+2), and no method beats Lan's on all sets.",
  all: "Log-log, for $N$ = 1 to 4: the best values of a quick search, and their slopes from 2 to 4. A steeper line is a faster rate.",
};

export function FrankWolfeChart(props: ChartProps): ReactNode {
  const [which, choose] = usePaneSetting<keyof typeof CAPTIONS>("settings", "own");
  return (
    <Pane
      title="Worst case against N"
      caption={CAPTIONS[which]}
      wide={which === "all"}
      tools={
        <Select
          name="Classes"
          value={which}
          options={[
            ["own", "This class"],
            ["all", "All 24 settings"],
          ]}
          onChange={choose}
        />
      }
    >
      {which === "all" ? <Settings {...props} /> : <HorizonBand {...props} />}
    </Pane>
  );
}

export function HorizonChart(props: ChartProps): ReactNode {
  return (
    <Pane
      title="Worst case against N"
      caption="The truth lies in the band. Its upper edge is from the first box alone."
    >
      <HorizonBand {...props} />
    </Pane>
  );
}

function StepChart({
  question: {
    spec,
    class: { L },
  },
  run,
}: ChartProps): ReactNode {
  const steps = range(1, 20).map((i) => i / (10 * L));
  const metric = useBrackets(
    steps.map((step) => ({ ...spec, algorithm: { ...spec.algorithm, step } })),
    { ...QUICK, localSolves: 25 },
  );
  const references = [
    { label: "ball-pen", ys: metric("ballPen") },
    { label: "ball-Huber", ys: metric("ballHuber") },
  ];
  return (
    <Pane
      title="Worst case against the step"
      caption="Near the best step, a function worse than both closed forms appears. Click to choose a step."
    >
      <BandChart
        xs={steps}
        lower={metric("lowerBound")}
        references={references}
        x={{ label: "step" }}
        y={{ label: "f − f*" }}
        run={run}
      >
        <Pointer
          describe={([step]) => `step ${shown(step, 3)}`}
          onPick={([step]) => adjustProblem({ algorithm: { ...spec.algorithm, step: brief(step) } })}
        />
      </BandChart>
    </Pane>
  );
}

export function EpismoothChart(props: ChartProps): ReactNode {
  const { spec, horizon = Infinity } = props.question;
  const isSteady =
    !spec.algorithm?.rows && !Array.isArray(spec.algorithm?.step) && !/\bk\b/.test(String(spec.algorithm?.step));
  return isSteady && horizon <= HORIZONS.least ? <StepChart {...props} /> : <HorizonChart {...props} />;
}

/** Figure 5, from Theorem 4.1. */
export function DepthChart({ question: { terms, radius }, run }: ChartProps): ReactNode {
  // From the deep end, so that the names stand where the curves differ.
  const depths = range(200, 3, -1).map((i) => (radius * i) / 400);
  const times = (beta: number): number[] =>
    depths.map((depth) => {
      const ball = Math.max(depth, 1 / beta);
      return Math.floor(((radius + ball - depth) / ball) ** 2);
    });
  const own = (terms.C as SetClass).smoothness;
  const others = [Infinity, 16 / radius, 2 / radius].filter((beta) => beta !== own);
  const references = others.map((beta) => ({
    label: beta < Infinity ? `β = ${shown(beta)}` : "any set",
    ys: times(beta),
  }));
  return (
    <Pane
      title="Steps against the depth"
      caption="With the best step. On a smooth set even a shallow point is enough, since a whole ball lies beside it."
    >
      <BandChart
        xs={depths}
        lower={times(own)}
        upper={times(own)}
        references={references}
        x={{ label: "depth δ" }}
        y={{ label: "steps", log: true }}
        run={run}
      />
    </Pane>
  );
}
