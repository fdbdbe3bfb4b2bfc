import { ascending, bisectRight, max, min, quantileSorted, range } from "d3";
import { type ReactNode, useMemo } from "react";
import { findMethod } from "../../../core/methods/index.ts";
import type { History } from "../../../workers/jobs/sweep.ts";
import { Select } from "../../controls/Select.tsx";
import { pixelsOf, useArea } from "../../plot/area.ts";
import { Bands } from "../../plot/Bands.tsx";
import { Curves, marginForNames } from "../../plot/Curves.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { runColour, runDash, usePalette } from "../../plot/palette.ts";
import { usePaneSetting } from "../../state/lab.ts";
import { spreadOf } from "../../sweep/fields.ts";
import { runName } from "../../sweep/layout.ts";
import type { Swept } from "../../sweep/state.ts";
import type { PictureProps } from "./picture.ts";
import { padded } from "./SweepCurve.tsx";

const POINTS = 240;
const MOST_ESCAPES = 400;
const AGAINST = [
  ["cost", "by evaluations"],
  ["iteration", "by iteration"],
] as const;

interface ChartProps {
  readonly swept: Swept;
  readonly against: string;
  /** The trace's column, what to take from it, and what to call that. */
  readonly column: string;
  readonly less?: number;
  readonly label: string;
}

/** A dot wherever a random draw won its iteration. */
function Escapes({ swept, against, less = 0 }: ChartProps): ReactNode {
  const area = useArea();
  const dots = swept.histories.flatMap(({ run, columns }) =>
    range(columns.escape?.length ?? 0)
      .filter((row) => columns.escape[row] === 1)
      .map((row) => ({
        run,
        at: pixelsOf(area, columns[against][row], Math.max(columns.value[row] - less, area.y.domain()[0])),
      })),
  );
  return (
    <SvgLayer>
      {dots
        .slice(0, MOST_ESCAPES)
        .map(
          ({ run, at }, i) => at && <circle key={i} cx={at[0]} cy={at[1]} r={2} fill={runColour(run)} opacity={0.6} />,
        )}
    </SvgLayer>
  );
}

function Chart(props: ChartProps): ReactNode {
  const { swept, against, column, less = 0, label } = props;
  const palette = usePalette();
  const { series, y, end } = useMemo(() => {
    const traced = swept.histories.filter(({ columns }) => columns[column]);
    const longest = max(traced, ({ columns }) => columns[against].at(-1)) || 1;
    const xs = range(POINTS + 1).map((i) => (longest * i) / POINTS);
    // A run that has ended stays where it ended.
    const valueAt = ({ columns }: History, x: number): number =>
      columns[column][Math.max(0, bisectRight(columns[against], x) - 1)] - less;
    const runs = range(swept.table.runs).filter((run) => traced.some((history) => history.run === run));
    const bands = runs.map((run) => {
      const own = traced.filter((history) => history.run === run);
      const ranked = xs.map((x) =>
        own
          .map((history) => valueAt(history, x))
          .filter(Number.isFinite)
          .sort(ascending),
      );
      return [0.1, 0.5, 0.9].map((share) =>
        Float64Array.from(ranked, (values) => quantileSorted(values, share) ?? NaN),
      );
    });
    const axis = padded(spreadOf(bands.flat(), column === "value" ? "error" : column), label);
    const made = runs.map((run, i) => {
      const [low, ys, high] = bands[i].map((values) => values.map((value) => Math.max(value, axis.domain[0])));
      return { xs, low, ys, high, colour: palette.run(run), dash: runDash(run), label: runName(swept.experiment, run) };
    });
    return { series: made, y: axis, end: longest };
  }, [swept, against, column, less, label, palette]);
  const room = marginForNames(swept.experiment.runs.map((_, run) => ({ label: runName(swept.experiment, run) })));
  return (
    <Plot
      x={{ domain: [0, end], label: against === "cost" ? "evaluations" : "iteration", whole: true }}
      y={y}
      margin={{ right: room, left: 64 }}
      grid
    >
      <Bands bands={series} />
      {column === "value" && <Escapes {...props} />}
      <Curves curves={series} room={room} />
    </Plot>
  );
}

/** How each run goes, over many seeds. */
export function SeedBands({ swept, glance, menu }: PictureProps): ReactNode {
  const [chosen, setAgainst] = usePaneSetting<string>("against", "cost");
  const against = chosen === "iteration" ? chosen : "cost";
  const optimum = glance?.plan.problem.optimum?.value;
  const less = optimum ?? min(swept.histories, ({ columns }) => min(columns.value ?? [])) ?? 0;
  const sized = swept.experiment.runs.map(({ method }) => findMethod(method)?.series?.perturbationSize).find(Boolean);
  return (
    <>
      <Pane
        title="Band over seeds"
        caption={`The median of ${swept.table.finished} seeds, in a band that holds 8 in 10 of them.${sized ? " Dots are escapes." : ""}`}
        wide
        tools={
          <>
            <Select name="Horizontal axis" value={against} options={AGAINST} onChange={setAgainst} />
            {menu}
          </>
        }
      >
        <Chart
          swept={swept}
          against={against}
          column="value"
          less={less}
          label={optimum === undefined ? "f − best seen" : "f − f*"}
        />
      </Pane>
      {sized && (
        <Pane
          title="Size of the cloud"
          caption="Escapes dry up once the cloud is smaller than the way to the next basin."
          wide
          low
        >
          <Chart swept={swept} against={against} column="perturbationSize" label="σ" />
        </Pane>
      )}
    </>
  );
}
