import { type ReactNode, useMemo } from "react";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { type Answer, useFocus } from "../../state/outcome.ts";
import { History, type HistoryCurve } from "../run/History.tsx";
import { axisFor } from "../run/measures.ts";

interface Props {
  readonly outcome: Answer;
  readonly wide?: boolean;
}

/** The followed analysis closing in on its answer, from the series `lower` and `upper` of its trace. */
export function Bracket({ outcome, wide }: Props): ReactNode {
  const palette = usePalette();
  const run = useFocus(outcome);
  const { curves, y } = useMemo(() => {
    const { tick: xs, lower, upper } = run.trace.columns;
    const ends: HistoryCurve[] =
      lower && upper
        ? [
            { run, xs, ys: upper, colour: palette.run(run.index), label: "from above" },
            { xs, ys: lower, colour: palette.muted, dash: [5, 3], label: "from below" },
          ]
        : [];
    return {
      curves: ends,
      y: axisFor(
        { label: "answer", log: false },
        ends.map(({ ys }) => ({ run, ys: Float64Array.from(ys) })),
      ),
    };
  }, [run, palette]);
  return (
    <Pane
      title="Closing in"
      caption="The answer lies between the two lines, and each step brings them closer."
      wide={wide}
      low
    >
      {curves.length > 0 ? (
        <History outcome={outcome} curves={curves} x={{ label: "step", whole: true }} y={y} />
      ) : (
        <Blank>{run.result?.message ?? "Solving…"}</Blank>
      )}
    </Pane>
  );
}
