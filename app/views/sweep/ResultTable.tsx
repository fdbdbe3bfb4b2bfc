import { min, range } from "d3";
import { type ReactNode, useMemo, useState } from "react";
import { placeOf } from "../../../core/sweep/axes.ts";
import { Scroller } from "../../controls/Scroller.tsx";
import { Select } from "../../controls/Select.tsx";
import { shown } from "../../plot/labels.ts";
import { Swatch } from "../../plot/Marker.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { openCell } from "../../sweep/edits.ts";
import { FATE, fieldName, isEffort, summarise, useField } from "../../sweep/fields.ts";
import { isProblemAxis, runName, valueName } from "../../sweep/layout.ts";
import { hover } from "../../sweep/state.ts";
import { solverOf } from "../../sweep/success.ts";
import { type PictureProps, useRulers } from "./picture.ts";

const ROWS_AT_ONCE = 120;

/** A row for each combination of the axes, and a column for each run. */
export function ResultTable({ swept, groups, menu }: PictureProps): ReactNode {
  const [field, setField, fields] = useField(swept);
  const [most, setMost] = useState(ROWS_AT_ONCE);
  const rulers = useRulers(swept, groups.axes);
  const { table, experiment } = swept;
  const runs = range(table.runs);
  const summaries = useMemo(
    () => range(swept.table.runs).map((run) => summarise(swept, groups, field, run)),
    [swept, groups, field],
  );
  const seeded = groups.offsets.length > 1;
  const judged = seeded || groups.axes.some(isProblemAxis);

  function row(group: number): ReactNode {
    const first = groups.firstCell(group);
    const cells = groups.offsets.map((offset) => first + offset).filter((cell) => table.done[cell]);
    const solved = solverOf(swept, cells);
    const entries = runs.map((run) => {
      const { fate, middle } = summaries[run];
      const successes = cells.filter((cell) => solved(cell, run)).length;
      const good = judged ? 2 * successes > cells.length : fate[group] === FATE.good;
      return {
        run,
        fate: fate[group],
        value: middle[group],
        successes,
        short: fate[group] <= FATE.bad || (isEffort(field) && !good),
      };
    });
    const best = min(entries, ({ value, short }) => (short ? undefined : value));
    return (
      <tr key={group} onPointerEnter={() => hover(first)}>
        {groups.axes.map((axis) => (
          <th key={axis.at} scope="row" data-at>
            {valueName(axis.valueAt(placeOf(axis, first)))}
          </th>
        ))}
        {entries.map(({ run, fate, value, successes, short }) => (
          <td key={run}>
            <button
              type="button"
              data-best={table.runs > 1 && !short && value === best}
              data-short={short}
              onFocus={() => hover(first)}
              onClick={() => openCell(swept, first, run)}
            >
              {fate > FATE.bad
                ? shown(isEffort(field) && value > 100 ? Math.round(value) : value)
                : (table.status(cells[0] ?? first, run) ?? "…")}
              {seeded && cells.length > 0 && <small>{`${successes}/${cells.length}`}</small>}
            </button>
          </td>
        ))}
      </tr>
    );
  }

  const lead = seeded
    ? `Median ${fieldName(field)} over the seeds, then how many of them reached the optimum.`
    : `The ${fieldName(field)} of each run.`;
  return (
    <Pane
      title="Table"
      caption={`${lead} Green is the least, and grey fell short. Click to open a run.`}
      wide
      tools={
        <>
          <Select name="Show" value={field} options={fields} onChange={setField} />
          {menu}
        </>
      }
    >
      <Scroller name="Cells" className="sweep-table" onPointerLeave={() => hover(undefined)}>
        <table aria-label="Cells">
          <thead>
            <tr>
              {rulers.map(({ axis, plot }) => (
                <th key={axis.at} scope="col" data-at>
                  {plot.label}
                </th>
              ))}
              {runs.map((run) => (
                <th key={run} scope="col">
                  <Swatch run={run} /> {runName(experiment, run)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{range(Math.min(most, groups.count)).map(row)}</tbody>
        </table>
        {most < groups.count && (
          <button type="button" className="link-button" onClick={() => setMost(most + ROWS_AT_ONCE)}>
            Show more of the {groups.count.toLocaleString("en")} rows
          </button>
        )}
      </Scroller>
    </Pane>
  );
}
