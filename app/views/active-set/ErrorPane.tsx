import { type ReactNode, useCallback, useMemo } from "react";
import { oracleLowerBound } from "../../../core/methods/accelerated-cg/bounds.ts";
import { WINNERS } from "../../../core/methods/accelerated-cg/scenes.ts";
import { Select } from "../../controls/Select.tsx";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { stroke } from "../../plot/polyline.ts";
import { setView, useLab } from "../../state/lab.ts";
import { type Outcome, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { AGAINST, AXIS_LABELS, useConvergenceCurves } from "../run/Convergence.tsx";
import { History, type HistoryCurve } from "../run/History.tsx";
import { isOracleTrap } from "./index.ts";
import { Key } from "./Key.tsx";
import { overlaysOf, restartRows } from "./overlays.ts";

const STRIP = 9;
const KEY_ROOM = 22;
/** Relative errors under this are rounding. The axis goes on a little below it, to leave room for the strip. */
const FLOOR = 1e-16;
/** With more restarts than this, each gets a tick and no line. */
const MOST_LINES = 12;

/** Along the foot of the plot, which point won each iteration; and a tick at each restart. */
function Winners({ run, xs }: { readonly run: RunOutcome; readonly xs: Float64Array }): ReactNode {
  const palette = usePalette();
  const colours = useMemo(() => [palette.run(run.index), palette.muted, palette.line], [palette, run.index]);
  const { columns } = run.trace;
  const draw = useCallback<Draw>(
    (context, { x, height }) => {
      for (let row = 1, from = 0; row < xs.length; row++) {
        if (columns.winner[row] === columns.winner[row + 1]) continue;
        context.fillStyle = colours[columns.winner[row]];
        context.fillRect(x(xs[from]), height - STRIP, x(xs[row]) - x(xs[from]), STRIP);
        from = row;
      }
      const rows = restartRows(columns);
      for (const top of rows.length > MOST_LINES ? [height - 2 * STRIP] : [0, height - 2 * STRIP]) {
        context.beginPath();
        for (const row of rows) context.rect(x(xs[row]), top, 0, height - STRIP - top);
        stroke(context, { colour: palette.ink, width: top ? 1.5 : 1, opacity: top ? 1 : 0.2 });
      }
    },
    [columns, xs, colours, palette],
  );
  const entries = WINNERS.map((name, i) => ({ sign: "▬", colour: colours[i], text: i === 0 ? `${name} won` : name }));
  return (
    <>
      <CanvasLayer draw={draw} />
      <Key
        entries={[
          ...entries.filter((_, i) => columns.winner.includes(i)),
          { sign: "|", colour: palette.ink, text: "restart" },
        ]}
        above
      />
    </>
  );
}

interface Props {
  readonly outcome: Outcome;
  readonly wide?: boolean;
  readonly low?: boolean;
}

/** The error as a share of the start's, with the theory of the focused run. */
export function ErrorPane({ outcome, wide, low }: Props): ReactNode {
  const palette = usePalette();
  const focus = useFocus(outcome);
  const against = useLab(({ view }) => view.against) ?? "iteration";
  const { lines, y: plain } = useConvergenceCurves(outcome, "gap", against);
  const { columns } = focus.trace;
  const { curves, domain } = useMemo(() => {
    const first = Math.max(...lines.map(({ ys }) => ys[0]));
    const lowest = Math.max(FLOOR, plain.domain[0] / first);
    const own = lines.find(({ run }) => run?.index === focus.index);
    const overlays = own ? overlaysOf(columns, own.ys) : [];
    if (columns.bound && !columns.hull) overlays.push({ label: "proved bound", ys: columns.bound });
    const dashed = { colour: palette.run(focus.index), dash: [5, 5], width: 1.2, xs: columns[against] };
    const drawn: HistoryCurve[] = [...lines, ...overlays.map((overlay) => ({ ...dashed, ...overlay }))];
    if (isOracleTrap(outcome) && against === "iteration") {
      const { dimension } = outcome.plan.problem;
      const last = Math.min(dimension - 1, Math.max(...lines.map(({ xs }) => xs[xs.length - 1])));
      const xs = Array.from({ length: last + 1 }, (_, k) => k);
      const ys = xs.map((k) => oracleLowerBound(dimension, k));
      drawn.push({
        ...dashed,
        xs,
        ys,
        colour: palette.ink,
        dash: [],
        width: 9,
        opacity: 0.2,
        label: "oracle lower bound",
      });
    }
    const shares = drawn.map((curve) => ({
      ...curve,
      ys: Float64Array.from(curve.ys, (value) => (curve.run ? Math.max(lowest, value / first) : value / first)),
    }));
    const top = plain.domain[1] / first;
    return { curves: shares, domain: [columns.winner ? lowest * (lowest / top) ** 0.07 : lowest, top] as const };
  }, [lines, plain, columns, focus.index, outcome, against, palette]);
  const reference = outcome.plan.problem.optimum ? "the optimum" : "the best value seen";
  return (
    <Pane
      title="Relative error"
      caption={`The height above ${reference}, as a share of the start's.${columns.winner ? " The strip shows which point won." : ""}`}
      wide={wide}
      low={low}
      tools={
        <Select
          name="Horizontal axis"
          value={against}
          options={AGAINST}
          onChange={(value) => setView({ against: value })}
        />
      }
    >
      {lines.length > 0 && plain.log ? (
        <History
          outcome={outcome}
          curves={curves}
          x={{ label: AXIS_LABELS[against], whole: against !== "seconds" }}
          y={{ label: "relative error", log: true, domain }}
          top={columns.winner && KEY_ROOM}
        >
          {columns.winner && <Winners run={focus} xs={columns[against]} />}
        </History>
      ) : (
        <Blank>No method could run on this problem. The results say why.</Blank>
      )}
    </Pane>
  );
}
