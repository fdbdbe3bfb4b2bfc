import { range } from "d3";
import type { ReactNode } from "react";
import type { Choices } from "../../core/data/models.ts";
import { firstRows, type Table } from "../../core/data/table.ts";
import { counted } from "../../core/numerals.ts";
import { Scroller } from "../controls/Scroller.tsx";
import { choose } from "./state.ts";

const SHOWN = { rows: 6, columns: 300 };

/** The table's first rows as they were read, with a tick for each feature. */
export function Preview({ table, choices }: { readonly table: Table; readonly choices: Choices }): ReactNode {
  const columns = table.columns.slice(0, SHOWN.columns);
  const places = range(columns.length);
  const rows = firstRows(columns, Math.min(table.rows, SHOWN.rows));
  const roleOf = (j: number): string =>
    j === choices.target && choices.model !== "enclose" ? "target" : choices.used[j] ? "feature" : "unused";
  const unused = table.columns.filter((_, j) => roleOf(j) === "unused").length;
  return (
    <>
      <Scroller name="First rows" className="data-preview">
        <table aria-label="Preview">
          <thead>
            <tr>
              {places.map((j) => (
                <th key={j} scope="col" data-role={roleOf(j)}>
                  {roleOf(j) === "target" ? (
                    `${columns[j].name} (target)`
                  ) : (
                    <label className="check">
                      <input
                        type="checkbox"
                        checked={choices.used[j]}
                        onChange={({ target }) => choose({ used: choices.used.with(j, target.checked) })}
                      />
                      {columns[j].name}
                    </label>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {range(rows.length).map((i) => (
              <tr key={i}>
                {places.map((j) => (
                  <td key={j} data-role={roleOf(j)}>
                    {Number.isNaN(rows[i][j]) ? "?" : rows[i][j]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p className="hint">
        The ticked columns are the features.
        {unused > 0 && ` ${counted(unused, "column is", "columns are")} left out.`}
        {table.columns.length > SHOWN.columns && ` Only the first ${SHOWN.columns} are shown.`}
      </p>
    </>
  );
}
