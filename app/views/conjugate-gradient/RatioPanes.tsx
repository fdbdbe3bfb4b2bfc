/** The lemmas on the direction ratio, beside the scan that checks them. */
import { type ReactNode, useMemo } from "react";
import type { RatioCheck } from "../../../core/analysis/conjugate-gradient/account.ts";
import { useArea } from "../../plot/area.ts";
import { Curves } from "../../plot/Curves.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import { type Answer, useFocus } from "../../state/outcome.ts";
import { useSettled } from "../../state/use-settled.ts";

const MOST_DOTS = 60;

function Dots({ ys }: { readonly ys: readonly number[] }): ReactNode {
  const { x, y } = useArea();
  const stride = Math.ceil(ys.length / MOST_DOTS);
  return (
    <SvgLayer spill>
      {ys.map(
        (ratio, k) =>
          k % stride === 0 && <circle key={k} cx={x(k)} cy={y(ratio)} r={4} fill="none" stroke="var(--ink)" />,
      )}
    </SvgLayer>
  );
}

function Check({ check, run }: { readonly check: RatioCheck; readonly run: number }): ReactNode {
  const palette = usePalette();
  const { proved, scanned, last } = check;
  const { growth, scan } = useMemo(() => {
    const colour = palette.run(run);
    const ends = last ? [last.steps[0], last.steps[last.steps.length - 1]] : [];
    return {
      growth: [{ xs: proved.map((_, k) => k), ys: proved, colour }],
      scan: last && [
        { xs: ends, ys: ends.map(() => proved[proved.length - 1]), colour, dash: [7, 4], label: "lemma" },
        { xs: last.steps, ys: last.ratios, colour: palette.ink },
      ],
    };
  }, [proved, last, palette, run]);
  const y = { domain: [0, 1.12 * Math.max(...proved)] as const, label: "|d|² / |g|²" };
  return (
    <>
      <Pane
        title="How far a direction can lean"
        caption="The line is the lemma's bound. Each ring is the worst that a scan of that step found."
        wide
      >
        <Plot x={{ domain: [0, Math.max(1, proved.length - 1)], label: "step", whole: true }} y={y} grid>
          <Curves curves={growth} />
          <Dots ys={scanned} />
        </Plot>
      </Pane>
      <Pane
        title="The last step, scanned"
        caption="The largest next ratio for each length that an exact search can have. The top touches the lemma."
        wide
      >
        {scan ? (
          <Plot
            x={{ domain: [0, 1.05 * scan[0].xs[1]], label: "step length γL" }}
            y={{ ...y, domain: [0.95 * Math.min(...scan[1].ys), 1.05 * scan[0].ys[0]] }}
            grid
          >
            <Curves curves={scan} />
          </Plot>
        ) : (
          <Blank>There is nothing to scan: the last direction is not made from the one before.</Blank>
        )}
      </Pane>
    </>
  );
}

export default function RatioPanes({ outcome }: { readonly outcome: Answer }): ReactNode {
  const { details, result, index } = useFocus(useSettled(outcome));
  if (details?.ratioCheck) return <Check check={details.ratioCheck} run={index} />;
  return (
    <Pane title="How far a direction can lean" caption="The lemma's bound, beside a scan of each step." wide>
      <Blank>{result?.message ?? "Scanning…"}</Blank>
    </Pane>
  );
}
