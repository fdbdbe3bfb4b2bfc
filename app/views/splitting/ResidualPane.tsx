import { type ReactNode, useMemo } from "react";
import { distance } from "../../../core/linalg/vector.ts";
import { Select } from "../../controls/Select.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { rowAt } from "../../plot/polyline.ts";
import { usePaneSetting } from "../../state/lab.ts";
import { type Outcome, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { curveOf } from "../run/curves.ts";
import { History, type HistoryCurve } from "../run/History.tsx";
import { axisFor } from "../run/measures.ts";

interface Measure {
  readonly name: string;
  readonly caption: string;
  of(run: RunOutcome, outcome: Outcome): Float64Array | undefined;
  /** More curves for the run in focus, by their labels. */
  beside?(run: RunOutcome, outcome: Outcome): Record<string, Float64Array | undefined>;
  readonly logLog?: boolean;
}

const residualOf = ({ trace: { columns } }: RunOutcome): Float64Array => columns.fixedPointResidual ?? columns.residual;

function errorOf({ trace: { columns, points } }: RunOutcome, { plan }: Outcome): Float64Array | undefined {
  const solution = plan.problem.optimum?.points[0];
  if (!solution) return undefined;
  const size = solution.length;
  return columns.tick.map((tick) => distance(solution, points.x.subarray(size * Math.floor(rowAt(points.tick, tick)))));
}

const MEASURES: Record<string, Measure> = {
  residual: {
    name: "Residual",
    caption: "How far a step would still go. It is 0 exactly at a solution.",
    of: residualOf,
  },
  move: {
    name: "Last move",
    caption: "A short move can stop a run while its true error is still large.",
    of: ({ trace }) => trace.columns.move,
    beside: (run, outcome) => ({
      "true error": errorOf(run, outcome),
      tolerance: run.trace.columns.tick.map(() => run.plan.stop.tolerance),
    }),
    logLog: true,
  },
  scaled: {
    name: "k × residual²",
    caption: "It tends to 0, though it may rise on the way.",
    of: (run) => residualOf(run).map((value, row) => run.trace.columns.iteration[row] * value * value),
  },
  distance: {
    name: "Distance²",
    caption: "To a fixed point, in the norm of each method's proof.",
    of: ({ trace }) => trace.columns.distance,
  },
  ergodic: {
    name: "Averaged residual",
    caption: "The residual of the weighted averages falls like $1/k$. With Certify, its bound is drawn.",
    of: ({ trace }) => trace.columns.ergodic,
    beside: ({ trace: { columns } }) => ({ residual: columns.residual, "proved bound": columns.ergodicBound }),
    logLog: true,
  },
};

const AGAINST = [
  ["iteration", "by iteration"],
  ["products", "by products with K"],
] as const;

export function ResidualPane({ outcome, wide }: { readonly outcome: Outcome; readonly wide?: boolean }): ReactNode {
  const palette = usePalette();
  const focus = useFocus(outcome);
  const [chosen, choose] = usePaneSetting<string>("residual", "residual");
  const [wanted, setAgainst] = usePaneSetting<"iteration" | "products">("against", "iteration");
  const { options, name, curves, y, against, counts } = useMemo(() => {
    const runs = outcome.runs.filter((run) => run.lastTick >= 0);
    const offered = Object.entries(MEASURES).filter(([, { of }]) => runs.some((run) => of(run, outcome)));
    const [id, measure] = offered.find(([each]) => each === chosen) ?? ["residual", MEASURES.residual];
    const costs = runs.length > 0 && runs.every(({ trace }) => trace.columns.products);
    const axis = costs ? wanted : "iteration";
    const measured = runs.flatMap((run) => {
      const ys = measure.of(run, outcome);
      return ys ? [{ run, ys }] : [];
    });
    const others = Object.entries((focus.lastTick >= 0 && measure.beside?.(focus, outcome)) || {}).flatMap(
      ([label, ys]) => (ys?.some((value) => value > 0) ? [{ run: focus, ys, label }] : []),
    );
    const up = axisFor({ label: measure.name.toLowerCase(), log: true }, [...measured, ...others]);
    const lines: HistoryCurve[] = [
      ...measured.map(({ run, ys }) => ({ ...curveOf(run, ys, up.domain[0], palette), xs: run.trace.columns[axis] })),
      ...others.map(({ ys, label }, i) => ({
        xs: focus.trace.columns[axis],
        ys,
        label,
        colour: i === 0 ? palette.ink : palette.muted,
        width: 1.2,
        dash: i === 0 ? [] : [5, 5],
      })),
    ];
    return {
      options: offered.map(([each, { name: label }]) => [each, label] as const),
      name: id,
      curves: lines,
      y: up,
      against: axis,
      counts: costs,
    };
  }, [outcome, focus, chosen, wanted, palette]);
  const { caption, logLog } = MEASURES[name];
  return (
    <Pane
      title="Progress"
      caption={caption}
      wide={wide}
      low
      tools={
        <>
          {options.length > 1 && <Select name="Show" value={name} options={options} onChange={choose} />}
          {counts && <Select name="Cost" value={against} options={AGAINST} onChange={setAgainst} />}
        </>
      }
    >
      {curves.length > 0 ? (
        <History
          outcome={outcome}
          curves={curves}
          x={{ label: against === "products" ? "products with K" : "iteration", whole: !logLog, log: logLog }}
          y={y}
        />
      ) : (
        <Blank>No method could run on this problem. The results say why.</Blank>
      )}
    </Pane>
  );
}
