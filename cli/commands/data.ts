import { readTable } from "../../core/data/read.ts";
import { firstRows, refusal, refuseFaults } from "../../core/data/table.ts";
import { counted } from "../../core/numerals.ts";
import { defineCommand } from "../command.ts";
import { readBytes } from "../source.ts";
import { table } from "../table.ts";

const SHOWN = { rows: 10, columns: 20 };
/** A sparse file within the size limit can stand for far more zeros than a string holds. */
const MOST_CELLS = 2 ** 25;

export const data = defineCommand({
  name: "data",
  summary: "Shows how a data file is read: CSV, TSV, columns split by spaces, LIBSVM or xlsx.",
  argument: "FILE",
  options: { json: { help: "print the columns' names and every row as JSON" } },
  async act({ argument, options }, terminal) {
    const { format, rows, columns, notes } = await readTable(await readBytes(argument, terminal));
    refuseFaults(columns);
    for (const note of notes) terminal.tell(`note: ${note}`);
    const names = columns.map(({ name }) => name);
    if (options.json) {
      if (rows * columns.length > MOST_CELLS) throw refusal("--json: the table is past the limit of 33 million cells");
      return terminal.printJson({ columns: names, rows: firstRows(columns, rows) });
    }
    const shown = columns.slice(0, SHOWN.columns);
    const cells = firstRows(shown, Math.min(rows, SHOWN.rows)).map((row) => row.map(String));
    const numeric = shown.flatMap(({ words }, j) => (words ? [] : j));
    const cut =
      rows > SHOWN.rows || columns.length > SHOWN.columns ? "\n\nThis is its beginning; --json prints it all." : "";
    await terminal.print(
      `${counted(rows, "row")} and ${counted(columns.length, "column")}, read as ${format}.\n\n` +
        table([names.slice(0, SHOWN.columns), ...cells], numeric) +
        cut,
    );
  },
});
