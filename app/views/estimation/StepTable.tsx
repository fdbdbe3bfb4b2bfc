/** A method as its triangular table of steps, to edit. An edit turns the question into one about that table. */

import { type CSSProperties, type ReactNode, useEffect, useState } from "react";
import { lowered } from "../../../core/numerals.ts";
import type { AnalysisSpec } from "../../../core/problems/analysis.ts";
import { Lane } from "../../../workers/lane.ts";
import { TextInput } from "../../controls/TextInput.tsx";
import { shown } from "../../plot/labels.ts";
import { Pane } from "../../plot/Pane.tsx";
import { pictureEngine } from "../../state/engines.ts";
import { changed, edit, notify, useLab } from "../../state/lab.ts";
import type { RunOutcome } from "../../state/outcome.ts";
import { setPending } from "../../state/pending.ts";
import { MomentumSwitch } from "../design/MomentumSwitch.tsx";

type Rows = readonly (readonly number[])[];

/** With more rows than this the table's numbers cannot be read. */
export const MOST_ROWS = 24;
/** The share of the full colour, in percent, that the longest step gets, so that ink can still be read on it. */
const DEPTH = 45;

const question = (): AnalysisSpec => useLab.getState().experiment.problem as AnalysisSpec;

function askAbout(rows: Rows, run: number): void {
  const { runs, sweep } = useLab.getState().experiment;
  const axes = sweep?.axes.filter(({ at }) => !/^problem\.(algorithm|horizon)/.test(at));
  edit({
    problem: changed(question(), { algorithm: { type: "fixed-step", rows }, horizon: undefined }),
    runs: runs[run]?.method === "optimal-steps" ? runs.with(run, { method: "performance-estimation" }) : runs,
    sweep: axes?.length ? { axes } : undefined,
  });
}

/** Gives the way to replace the table by the best one with as many rows. */
function useOptimiser(run: number): (horizon: number) => void {
  const [lane] = useState(() => {
    const made: Lane<"preview"> = new Lane(pictureEngine, "preview", (busy) => setPending(made, busy));
    return made;
  });
  useEffect(() => () => lane.cancel(), [lane]);
  return (horizon) =>
    lane.request(
      // Only the steps are wanted here, so the search bounds no more than its first box.
      {
        problem: { ...question(), algorithm: undefined, horizon },
        runs: [{ method: "optimal-steps", params: { maxNodes: 1 } }],
      },
      {
        news(news) {
          if ("refusal" in news) return notify(news.refusal);
          const { metrics, message } = news.runs[0].result;
          return metrics.rows ? askAbout(metrics.rows as Rows, run) : notify(message);
        },
      },
    );
}

interface Props {
  readonly run: RunOutcome;
  readonly rows: Rows;
  readonly wide: boolean;
}

export function StepTable({ run, rows, wide }: Props): ReactNode {
  const optimise = useOptimiser(run.index);
  const count = rows.length;
  const longest = Math.max(...rows.flat().map(Math.abs)) || 1;
  const digits = count <= 6 ? 4 : count <= 9 ? 2 : 1;
  const value = run.result ? run.result.value : run.trace.columns.value?.at(-1);
  function type(i: number, k: number, text: string): boolean {
    const step = text.trim() === "" ? NaN : Number(text.replace("−", "-"));
    if (Number.isFinite(step)) askAbout(rows.with(i, rows[i].with(k, step)), run.index);
    return !Number.isFinite(step);
  }
  const tools = (
    <>
      <button
        type="button"
        className="button"
        disabled={count < 2}
        aria-label="Remove the last step"
        onClick={() => askAbout(rows.slice(0, -1), run.index)}
      >
        −
      </button>
      <button
        type="button"
        className="button"
        aria-label="Add a step"
        onClick={() => askAbout([...rows, [...rows.map(() => 0), 1]], run.index)}
      >
        +
      </button>
      {run.plan.method === "optimal-steps" ? (
        <MomentumSwitch momentum steps={count} />
      ) : (
        <button type="button" className="button" onClick={() => optimise(count)}>
          Optimise
        </button>
      )}
    </>
  );
  return (
    <Pane
      title="Design a method"
      caption="Each row is a step, and weighs the gradients so far in units of $1/L$. Type in any cell."
      tools={tools}
      wide={wide}
    >
      <div className="step-table" style={{ "--count": Math.max(1, count) } as CSSProperties}>
        {rows.map((row, i) => [
          <span key={`step ${i}`} style={{ gridArea: `${i + 1} / 1` }}>{`x${lowered(i + 1)}`}</span>,
          <span key={`gradient ${i}`} style={{ gridArea: `${count + 1} / ${i + 2}` }}>{`g${lowered(i)}`}</span>,
          ...row.map((step, k) => (
            <TextInput
              key={`${i} ${k}`}
              aria-label={`Step ${i + 1}, gradient ${k}`}
              title={String(step)}
              value={String(Number(step.toFixed(digits)))}
              onText={(text) => type(i, k, text)}
              style={{
                gridArea: `${i + 1} / ${k + 2}`,
                background: `color-mix(in srgb, var(--run-${step < 0 ? 1 : 0}) ${(DEPTH * Math.abs(step)) / longest}%, var(--surface))`,
              }}
            />
          )),
        ])}
        <output aria-label="Worst case of the table">
          worst case <strong>{value ? shown(value, 5) : run.result ? "no bound" : "…"}</strong>
          {value && value < 1 ? `1/${shown(1 / value, 4)}` : ""}
        </output>
      </div>
    </Pane>
  );
}
