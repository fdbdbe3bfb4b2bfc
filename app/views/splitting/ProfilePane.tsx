/** A long x as a curve: a function on its interval, a control in time, or entries in a row. */
import type { ReactNode } from "react";
import type { ProblemPlan } from "../../../core/experiment/plan.ts";
import { type Curve, Curves, marginForNames } from "../../plot/Curves.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { runDash, usePalette } from "../../plot/palette.ts";
import type { Outcome } from "../../state/outcome.ts";
import { useAnswers } from "../exterior/answers.ts";
import { Stems } from "../exterior/Stems.tsx";

function readingOf({
  composite,
  steering,
  dimension,
}: ProblemPlan):
  | { title: string; caption: string; names: [string, string]; span: readonly number[]; unit: number }
  | undefined {
  const span = composite?.spec.interval;
  if (steering)
    return {
      title: "The control",
      caption: "The thrust at each time. It must stay between −1 and 1.",
      names: ["time", "thrust u"],
      span: [0, steering.time],
      unit: 1,
    };
  return (
    span && {
      title: "The function",
      caption: "The iterate is a whole function of $t$.",
      names: ["t", "u(t)"],
      span,
      unit: Math.sqrt((span[1] - span[0]) / dimension),
    }
  );
}

/** It holds the ends of the runs, and widens for the moment only by doubling, so that it seldom moves. */
function rangeOf(settled: readonly ArrayLike<number>[], now: ArrayLike<number>): [number, number] {
  const ends = (rows: readonly ArrayLike<number>[]): number[] => {
    const all = rows.flatMap((row) => Array.from(row).filter((entry) => Math.abs(entry) < 1e12));
    return [all.reduce((a, b) => Math.min(a, b), 0), all.reduce((a, b) => Math.max(a, b), 0)];
  };
  let [low, high] = ends(settled);
  const [least, most] = ends([now]);
  if (low === high) high = 1;
  for (
    let pad = 0.15 * (high - low), first = true;
    first || least < low || most > high;
    pad = high - low, first = false
  ) {
    if (first || least < low) low -= pad;
    if (first || most > high) high += pad;
  }
  return [low, high];
}

export function ProfilePane({ outcome, wide }: { readonly outcome: Outcome; readonly wide?: boolean }): ReactNode {
  const palette = usePalette();
  const answers = useAnswers(outcome);
  const { problem } = outcome.plan;
  const { dimension, optimum } = problem;
  const reading = readingOf(problem);
  const unit = reading?.unit ?? 1;
  const scaled = (x: ArrayLike<number | null>): Float64Array => Float64Array.from(x, (entry) => (entry ?? NaN) / unit);
  const ends = outcome.runs.flatMap(({ result }) => (result && result.status !== "diverged" ? [scaled(result.x)] : []));
  const solution = optimum?.points[0] && scaled(optimum.points[0]);
  const domain = rangeOf(solution ? [solution] : ends, scaled(answers[0]?.x ?? []));
  if (!reading) {
    return (
      <Pane title="The entries" caption="The entries of $x$ at this step, for the run in focus." wide={wide}>
        <Plot x={{ domain: [0.5, dimension + 0.5], label: "entry", whole: true }} y={{ domain, label: "x" }} grid>
          {answers[0] && <Stems heights={answers[0].x} colourOf={() => palette.run(answers[0].run.index)} />}
        </Plot>
      </Pane>
    );
  }
  const [from, to] = reading.span;
  const xs = Float64Array.from({ length: dimension }, (_, i) => from + ((i + 0.5) * (to - from)) / dimension);
  const curves: Curve[] = [
    ...answers.map(({ run, x }) => ({
      xs,
      ys: scaled(x),
      colour: palette.run(run.index),
      dash: runDash(run.index),
      label: wide ? run.plan.name : undefined,
    })),
    ...(solution ? [{ xs, ys: solution, colour: palette.muted, width: 5, opacity: 0.4, label: "solution" }] : []),
  ];
  const room = marginForNames(curves);
  return (
    <Pane title={reading.title} caption={reading.caption} wide={wide}>
      <Plot
        x={{ domain: [from, to], label: reading.names[0] }}
        y={{ domain, label: reading.names[1] }}
        margin={{ right: room }}
        grid
      >
        <Curves curves={curves} room={room} />
      </Plot>
    </Pane>
  );
}
