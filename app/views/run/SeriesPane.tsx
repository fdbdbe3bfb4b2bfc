/** One of the numbers that the runs keep in their traces, on a log axis. */
import { type ReactNode, useMemo } from "react";
import { Select } from "../../controls/Select.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { usePaneSetting } from "../../state/lab.ts";
import type { Outcome } from "../../state/outcome.ts";
import { curveOf } from "./curves.ts";
import { History } from "./History.tsx";
import { axisFor } from "./measures.ts";

interface Series {
  readonly column: string;
  /** In the menu, and on the axis. */
  readonly name: string;
  readonly label: string;
  readonly caption: string;
}

interface Props {
  readonly outcome: Outcome;
  readonly title: string;
  readonly series: readonly Series[];
  /** Whether the iterations are on a log axis too, where a rate of 1/k is a straight line. */
  readonly logLog?: boolean;
  readonly low?: boolean;
}

export function SeriesPane({ outcome, title, series, logLog, low }: Props): ReactNode {
  const palette = usePalette();
  const [chosen, choose] = usePaneSetting<string>("series", "");
  const { column, label, caption } = series.find((each) => each.column === chosen) ?? series[0];
  const { curves, y } = useMemo(() => {
    const measured = outcome.runs
      .filter(({ trace }) => trace.columns[column])
      .map((run) => ({ run, ys: run.trace.columns[column] }));
    const axis = axisFor({ label, log: true }, measured);
    const lines = measured.map(({ run, ys }) => ({ ...curveOf(run, ys, axis.domain[0], palette), width: 1.4 }));
    return { curves: lines, y: axis };
  }, [outcome, column, label, palette]);
  const options = series.map((each) => [each.column, each.name] as const);
  return (
    <Pane
      title={title}
      caption={caption}
      low={low}
      tools={<Select name="Show" value={column} options={options} onChange={choose} />}
    >
      <History outcome={outcome} curves={curves} x={{ label: "iteration", whole: !logLog, log: logLog }} y={y} />
    </Pane>
  );
}
