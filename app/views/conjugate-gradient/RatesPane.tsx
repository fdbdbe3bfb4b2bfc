/** The rate a step against q: a band for each horizon, between the theorems and the floor. */
import { range } from "d3";
import { type ReactNode, useMemo } from "react";
import {
  closedForm,
  floorRate,
  polyakRate,
  type Regime,
  stepRate,
  widestRatio,
} from "../../../core/analysis/conjugate-gradient/guarantees.ts";
import { regimeOf, type Turning } from "../../../core/methods/conjugate-gradient/family.ts";
import { pixelsOf, useArea } from "../../plot/area.ts";
import { Bands } from "../../plot/Bands.tsx";
import { type Curve, Curves, marginForNames } from "../../plot/Curves.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { Answer, RunOutcome } from "../../state/outcome.ts";
import { useSteady } from "../run/slice.ts";
import { useRateBands } from "./use-rate-bands.ts";

const SAMPLED = [0.02, 0.06, 0.12, 0.2, 0.3, 0.4, 0.5];
const LAST = 0.5;
const FINE = range(1, 101).map((i) => (LAST * i) / 100);
/** Relative. A first ratio this near to Lemma 3.1's is taken to mean it, and then follows q along the chart. */
const WIDEST = 1e-3;

function Here({ run, q }: { readonly run: RunOutcome; readonly q: number }): ReactNode {
  const at = pixelsOf(useArea(), q, Number(run.result?.metrics.perStep ?? NaN));
  return <SvgLayer spill>{at && q <= LAST && <Marker run={run.index} at={at} />}</SvgLayer>;
}

export function RatesPane({ outcome, run }: { readonly outcome: Answer; readonly run: RunOutcome }): ReactNode {
  const palette = usePalette();
  const { algorithm, class: functions, horizon = 1 } = outcome.plan.problem;
  const here = functions.mu / functions.L;
  const { directionRatio, ...turning } = (algorithm?.values ?? {}) as unknown as Turning & { directionRatio: number };
  const follows = directionRatio > 1 && Math.abs(directionRatio / widestRatio(here) - 1) < WIDEST;
  const subject = useSteady({ turning, horizon, ratio: follows ? undefined : directionRatio });
  const questions = useMemo(
    () =>
      range(2, subject.horizon + 1).flatMap((steps) =>
        SAMPLED.map((mu) => ({
          kind: "analysis" as const,
          class: { type: "smooth-convex" as const, L: 1, mu },
          algorithm: { type: "nonlinear-cg", ...subject.turning, directionRatio: subject.ratio ?? widestRatio(mu) },
          horizon: steps,
          initial: "function-gap",
        })),
      ),
    [subject],
  );
  const rates = useRateBands(questions);
  const { bands, curves } = useMemo(() => {
    const regime = (q: number): Regime => regimeOf(subject.turning, q, subject.ratio ?? widestRatio(q));
    const bands = range(2, subject.horizon + 1).map((steps, n) => {
      // Every rate is 1 at q = 0.
      const points = [[0, 1, 1], ...SAMPLED.map((q, i) => [q, ...(rates.get(n * SAMPLED.length + i) ?? [])])];
      const [xs, low, high] = [0, 1, 2].map((k) => points.filter(({ length }) => length > 1).map((point) => point[k]));
      return { xs, low, high, steps, colour: palette.run(run.index + subject.horizon - steps) };
    });
    const known = (label: string, rate: (q: number) => number, colour: string, dash: number[]): Curve => ({
      xs: FINE,
      ys: FINE.map(rate),
      label,
      colour,
      dash,
      width: 1.2,
    });
    const curves: Curve[] = [
      ...bands.flatMap(({ xs, low, high, steps, colour }) => [
        { xs, ys: high, colour, width: 1.5, label: xs.length > 1 ? `N = ${steps}` : undefined },
        { xs, ys: low, colour, width: 0.8 },
      ]),
      known("steepest", (q) => stepRate(q, 1), palette.ink, [2, 3]),
      known("theorem", (q) => closedForm(regime(q), subject.horizon) ** (1 / subject.horizon), palette.muted, [7, 4]),
      known("floor", floorRate, palette.muted, []),
      ...(regime(1).formula === "polak-ribiere" ? [known("Polyak", polyakRate, palette.muted, [7, 4])] : []),
    ];
    return { bands, curves };
  }, [rates, subject, palette, run.index]);
  const room = marginForNames(curves);
  return (
    <Pane
      title="Rate against q"
      caption="Each thin band runs from a real function up to the best relaxed value found. No method gets below the floor."
    >
      <Plot
        x={{ domain: [0, LAST], label: "q = μ/L" }}
        y={{ domain: [0, 1], label: "share left by a step" }}
        margin={{ right: room }}
        grid
      >
        <Bands bands={bands} />
        <Curves curves={curves} room={room} />
        <Here run={run} q={here} />
      </Plot>
    </Pane>
  );
}
