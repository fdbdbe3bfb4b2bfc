import { type ReactNode, useMemo } from "react";
import { type Curve, Curves } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { runDash, usePalette } from "../../plot/palette.ts";
import type { Answer, RunOutcome } from "../../state/outcome.ts";

/** The picture runs until the followed rate has shrunk the error by this much. */
const SHRINKAGE = 1e-4;
const FLOOR = 1e-7;
const STEPS = { fewest: 5, withoutRate: 40 };
const NAME_ROOM = 112;

const shownRate = (rate: number): string => shown(rate, Math.abs(1 - rate) < 1e-3 ? 7 : 4);

function captionOf(rate: number | null, quadratic: unknown): string {
  if (typeof quadratic !== "number") return "Up to a constant, the error falls at least this fast on every function.";
  if (quadratic >= 1) return "The method fails even on a quadratic of the class, so no proof can exist.";
  if (rate === null || rate >= 1)
    return "It converges on every quadratic, but no $V$ of this form shows it for all functions.";
  return rate - quadratic < 1e-3 * (1 - rate) + 2e-6
    ? "A quadratic is already this slow, so the proved rate cannot be improved."
    : "The true worst case lies between the proved rate and that of the slowest quadratic.";
}

/** What the rates mean for the error: each proved one, beside the lower bound from quadratics. */
export function Decay({ outcome, run }: { readonly outcome: Answer; readonly run: RunOutcome }): ReactNode {
  const palette = usePalette();
  const rate = run.result?.value ?? null;
  const quadratic = run.result?.metrics.quadraticRate;
  const pace = [rate, quadratic].find((each): each is number => typeof each === "number" && each > 0 && each < 1);
  const steps = pace ? Math.max(STEPS.fewest, Math.ceil(Math.log(SHRINKAGE) / Math.log(pace))) : STEPS.withoutRate;
  const curves = useMemo(() => {
    const xs = Array.from({ length: 201 }, (_, i) => (steps * i) / 200);
    const along = (each: number): Pick<Curve, "xs" | "ys"> => ({ xs, ys: xs.map((k) => each ** k) });
    const proved = outcome.runs.flatMap(({ result, index, plan }): Curve[] => {
      if (plan.method !== run.plan.method || typeof result?.value !== "number") return [];
      const name = result.value >= 1 ? "best V" : plan.values.restricted ? "restricted" : "proved";
      const label = `${name} ${shownRate(result.value)}`;
      return [{ ...along(result.value), colour: palette.run(index), dash: runDash(index), width: 2.6, label }];
    });
    if (typeof quadratic !== "number") return proved;
    const label = `quadratic ${shownRate(quadratic)}`;
    return [...proved, { ...along(quadratic), colour: palette.muted, dash: [5, 4], width: 1.5, label }];
  }, [outcome, run, quadratic, steps, palette]);
  const grows = curves.some(({ ys }) => ys[1] > 1);
  return (
    <Pane title="Proved rate and lower bound" caption={captionOf(rate, quadratic)}>
      {curves.length > 0 ? (
        <Plot
          x={{ domain: [0, steps], label: "step k", whole: true }}
          y={{ domain: [FLOOR, grows ? 1e3 : 1.5], label: "error ρᵏ", log: true }}
          margin={{ right: NAME_ROOM }}
          grid
        >
          <Curves curves={curves} room={NAME_ROOM} />
        </Plot>
      ) : (
        <Blank>{run.result ? "There is no rate to draw." : "Solving…"}</Blank>
      )}
    </Pane>
  );
}
