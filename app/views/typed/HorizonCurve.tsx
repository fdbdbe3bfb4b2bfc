/** The worst case against the number of passes, beside those of two classical methods. */
import { extent } from "d3";
import { type ReactNode, useMemo } from "react";
import type { QuestionPlan } from "../../../core/experiment/plan.ts";
import { type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { Curves, marginForNames } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { RunOutcome } from "../../state/outcome.ts";
import { adjustProblem } from "../../state/problem-edits.ts";
import { type CurveSweep, type Samples, useCurve } from "../proof/use-curve.ts";

const HORIZONS = [1, 2, 3, 4, 6, 8, 11, 15, 20];
/** A program with this many vectors takes a few tenths of a second. */
const MOST_VECTORS = 24;

export const ANALYSIS = [{ method: "performance-estimation" }];

/** The classical methods on the smooth term alone, where the question is one that they can answer. */
function ghostOf({ spec, terms }: QuestionPlan, type: string, values: readonly number[]): CurveSweep | undefined {
  const smooth = Object.values(terms).find((term) => term.type === "smooth-convex");
  if (!smooth || `${spec.measure}${spec.initial}`.includes("(") || spec.initial === "none") return undefined;
  const { L, mu } = smooth as { L: number; mu: number };
  const problem = { ...spec, class: { type: "smooth-convex" as const, L, mu }, algorithm: { type }, horizon: 1 };
  return { experiment: { problem, runs: ANALYSIS }, at: "problem.horizon", values };
}

/** Over the last stretch, where the first few passes no longer matter. */
function slopeOf({ xs, ys }: Samples): number {
  const [from, to] = [Math.max(0, xs.length - 3), xs.length - 1];
  return Math.log(ys[to] / ys[from]) / Math.log(xs[to] / xs[from]);
}

export function Now({ run, at }: { readonly run: number; readonly at: Point }): ReactNode {
  const pixels = pixelsOf(useArea(), ...at);
  return <SvgLayer>{pixels && <Marker run={run} at={pixels} />}</SvgLayer>;
}

export function HorizonCurve({
  question,
  run,
  perPass,
  wide,
}: {
  question: QuestionPlan;
  run: RunOutcome;
  perPass: number;
  wide: boolean;
}): ReactNode {
  const palette = usePalette();
  const { spec, horizon = 1 } = question;
  const lists = Object.values(spec.algorithm?.constants ?? {}).filter(Array.isArray);
  const longest = Math.min(Math.max(3, MOST_VECTORS / perPass), ...lists.map(({ length }) => length));
  const values = HORIZONS.filter((each) => each <= Math.max(1, longest));
  const own = useCurve({
    experiment: { problem: { ...spec, horizon: 1 }, runs: ANALYSIS },
    at: "problem.horizon",
    values,
  });
  const descent = useCurve(ghostOf(question, "gradient-descent", values));
  const fast = useCurve(ghostOf(question, "fast-gradient", values));
  const slope = slopeOf(own);
  const curves = useMemo(
    () =>
      [
        { ...own, colour: palette.run(run.index), label: "yours" },
        { ...descent, colour: palette.muted, label: "descent", dash: [5, 3], width: 1.2 },
        { ...fast, colour: palette.muted, label: "fast gradient", dash: [2, 3], width: 1.2 },
      ].filter(({ xs }) => xs.length > 0),
    [own, descent, fast, palette, run.index],
  );
  const now: Point = [horizon, run.result?.value ?? NaN];
  const [low, high] = extent([...curves.flatMap(({ ys }) => ys), now[1]].filter((value) => value > 0));
  const room = marginForNames(curves);
  const right = Math.max(2, horizon, ...values);
  return (
    <Pane
      title="Worst case against the passes"
      caption={`${Number.isFinite(slope) ? `At the right its slope is ${shown(slope, 2)}, as for $N^{${slope.toFixed(1)}}$. ` : ""}Click to choose $N$.`}
      wide={wide}
    >
      {low && high && own.ys.some((value) => value > 0) ? (
        <Plot
          x={{
            domain: [0.93, 1.07 * right],
            label: "passes N",
            log: true,
            ticks: [1, 2, 3, 5, 10, 20, 50].filter((at) => at <= right).map((at) => ({ at, text: String(at) })),
          }}
          y={{ domain: [low / 1.3, high * 1.3], label: "worst case", log: true }}
          margin={{ right: room }}
          grid
        >
          <Curves curves={curves} room={room} />
          <Now run={run.index} at={now} />
          <Pointer
            describe={([at]) => `N = ${Math.round(at)}`}
            onPick={([at]) => adjustProblem({ horizon: Math.max(1, Math.round(at)) })}
          />
        </Plot>
      ) : (
        <Blank>{own.xs.length < values.length ? "Solving…" : "No number of passes has a bound."}</Blank>
      )}
    </Pane>
  );
}
