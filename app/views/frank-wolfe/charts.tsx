/** Charts along the runs of this family. */
import { type ReactNode, useMemo } from "react";
import { Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { Outcome } from "../../state/outcome.ts";
import { curveOf, ITERATION } from "../run/curves.ts";
import { History } from "../run/History.tsx";
import { axisFor } from "../run/measures.ts";

interface Props {
  readonly outcome: Outcome;
  readonly low?: boolean;
  readonly wide?: boolean;
}

const leastSoFar = (values: Float64Array): Float64Array => {
  let least = Infinity;
  return values.map((value) => {
    if (value < least) least = value;
    return least;
  });
};

/** A theorem's bound this far above the first gap is left off the picture, which it would flatten. */
const LOOSEST = 1e4;

export function GapPane({ outcome, low, wide }: Props): ReactNode {
  const palette = usePalette();
  const free = !outcome.plan.problem.spec.set;
  const { curves, y } = useMemo(() => {
    const measured = outcome.runs
      .filter((run) => run.lastTick >= 0)
      .map((run) => ({ run, ys: leastSoFar(run.trace.columns.residual) }));
    const axis = axisFor({ label: free ? "least dual norm" : "least gap", log: true }, measured);
    const lines = measured.map(({ run, ys }) => curveOf(run, ys, axis.domain[0], palette));
    const bounded = measured.find(
      ({ run }) => (run.trace.columns.gapBound?.at(-1) ?? Infinity) < LOOSEST * axis.domain[1],
    )?.run;
    if (!bounded) return { curves: lines, y: axis };
    const { iteration: xs, gapBound: ys } = bounded.trace.columns;
    const top = Math.max(axis.domain[1], 3 * ys[ys.length - 1]);
    return {
      curves: [
        ...lines,
        { xs, ys, colour: palette.run(bounded.index), dash: [5, 5], width: 1.2, label: "proved bound" },
      ],
      y: { ...axis, domain: [axis.domain[0], top] as const },
    };
  }, [outcome, free, palette]);
  return (
    <Pane
      title={free ? "Gradient" : "Gap"}
      caption={
        free
          ? "The shortest gradient so far, in the dual norm."
          : "The least gap so far. For a convex $f$ it bounds the error."
      }
      low={low}
      wide={wide}
    >
      <History outcome={outcome} curves={curves} x={ITERATION} y={y} />
    </Pane>
  );
}

export const measuresCurvature = ({ runs }: Outcome): boolean =>
  runs.some(({ trace }) => trace.columns.curvature?.some(Number.isFinite));

export function CurvaturePane({ outcome, low, wide }: Props): ReactNode {
  const palette = usePalette();
  const L = outcome.plan.problem.curvature?.L;
  const { curves, y } = useMemo(() => {
    const measured = outcome.runs
      .filter(({ trace }) => trace.columns.curvature)
      .map((run) => ({ run, ys: run.trace.columns.curvature }));
    const axis = axisFor({ label: "accepted M", log: true }, measured);
    const lines = measured.map(({ run, ys }) => ({ ...curveOf(run, ys, axis.domain[0], palette), width: 1, dash: [] }));
    if (!L) return { curves: lines, y: axis };
    const end = Math.max(...lines.map(({ xs }) => xs[xs.length - 1]));
    return {
      curves: [
        ...lines,
        { xs: [0, end], ys: [L, L], colour: palette.ink, dash: [5, 5], width: 1.2, label: "global L" },
      ],
      y: { ...axis, domain: [axis.domain[0], Math.max(axis.domain[1], 2 * L)] as const },
    };
  }, [outcome, L, palette]);
  return (
    <Pane
      title="Curvature"
      caption="The $M$ that each step got by with. The lower it is, the longer the step."
      low={low}
      wide={wide}
    >
      <History outcome={outcome} curves={curves} x={ITERATION} y={y} />
    </Pane>
  );
}
