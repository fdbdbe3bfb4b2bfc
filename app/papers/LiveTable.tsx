import { memo, type ReactNode, useEffect, useMemo, useState } from "react";
import { counted } from "../../core/numerals.ts";
import { asSweep, type Cell, type Layout, layOut } from "../../core/tables/layout.ts";
import type { Paper, TableSpec } from "../../core/tables/paper.ts";
import { type Finding, judge, namesUsed, sentenceOf, tally } from "../../core/tables/verdict.ts";
import Markdown from "../controls/Markdown.tsx";
import { Scroller } from "../controls/Scroller.tsx";
import { Grid, Mark, Opener } from "./Grid.tsx";
import { enqueue, missing, outcomeAt, stop, useWork } from "./work.ts";

const Prose = memo(Markdown);

/** Kept apart from the components, so that Back finds each table at the size at which it was left. */
const chosenSizes = new WeakMap<TableSpec, number>();
const settled = new WeakMap<Cell, Finding>();

function findingOf(cell: Cell, { explanations }: Paper): Finding {
  const finding = settled.get(cell) ?? judge(cell, outcomeAt, explanations);
  if (finding.verdict !== "pending") settled.set(cell, finding);
  return finding;
}

function Progress({ layout, left }: { readonly layout: Layout; readonly left: number }): ReactNode {
  const queued = useWork(({ queue }) => queue.includes(layout));
  const all = layout.trials.length;
  return (
    <div className="table-progress">
      <button type="button" className="button" onClick={() => (queued ? stop(layout) : enqueue(layout))}>
        {queued ? "Stop" : "Continue"}
      </button>
      <progress aria-label="Runs done" value={all - left} max={all} />
      <span>{`${(all - left).toLocaleString("en")} of ${counted(all, "run")}`}</span>
    </div>
  );
}

export function LiveTable({ paper, table }: { readonly paper: Paper; readonly table: TableSpec }): ReactNode {
  const [size, setSize] = useState(chosenSizes.get(table) ?? 0);
  const layout = useMemo(() => layOut(table, size), [table, size]);
  const sweep = useMemo(() => asSweep(table, layout), [table, layout]);
  const fault = useWork((work) => (work.fault?.layout === layout ? work.fault.message : undefined));
  const left = useWork(() => missing(layout).length);
  useEffect(() => {
    chosenSizes.set(table, size);
    enqueue(layout);
    return () => stop(layout);
  }, [table, size, layout]);

  const findings = layout.rows.map(({ cells }) => cells.map((cell) => findingOf(cell, paper)));
  const all = findings.flat();
  const notes = namesUsed(all);
  const unexplained = all.some(({ verdict }) => verdict === "unexplained");
  return (
    <section className="live-table" aria-label={table.title}>
      <h3>{table.title}</h3>
      <div className="prose">
        <Prose text={table.note} />
      </div>
      <div className="table-tools">
        {table.sizes && (
          <fieldset className="sizes" aria-label="Size">
            {table.sizes.map(({ label }, i) => (
              <button key={label} type="button" aria-pressed={i === size} onClick={() => setSize(i)}>
                {label}
              </button>
            ))}
          </fieldset>
        )}
        {sweep && <Opener experiment={sweep}>Open the table as a sweep</Opener>}
      </div>
      <div className="table-tools">
        {left > 0 && <Progress layout={layout} left={left} />}
        <p className="tally" role="status" aria-busy={left > 0}>
          {tally(all)}
        </p>
      </div>
      {fault && (
        <p className="fault" role="alert">
          {fault}
        </p>
      )}
      <div className="table-and-notes">
        <Scroller name="Table" className="table-frame">
          <Grid table={table} rows={layout.rows} findings={findings} notes={notes} />
        </Scroller>
        <ul className="table-notes" aria-label="Why they differ">
          {notes.map((name, i) => (
            <li key={name}>
              <Mark verdict="explained" note={i + 1} />
              <Prose text={sentenceOf(paper.explanations, name)} />
            </li>
          ))}
          {unexplained && (
            <li>
              <Mark verdict="unexplained" />
              <p>These differ from the paper, and the reason is not known.</p>
            </li>
          )}
        </ul>
      </div>
    </section>
  );
}
