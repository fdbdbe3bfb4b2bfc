/** LIBSVM's sparse text: on each line a label, then index:value for each feature that is not 0. */
import { LIMITS } from "../limits.ts";
import { quote } from "../spelling.ts";
import { readings } from "./cells.ts";
import { ColumnReader } from "./column.ts";
import { type Column, type Reading, refusal } from "./table.ts";

const LINES_A_REPORT = 512;

/** Times of day look like index:value too, but then other cells have no colon, or the text has a header. */
export function isLibsvm(text: string): boolean {
  const lines = text
    .split("\n", 200)
    .map((line) => line.replace(/#.*/, "").trim().split(/\s+/))
    .filter((cells) => cells.length > 1);
  const paired = lines.filter(
    ([label, ...rest]) => !/[,;]/.test(label) && rest.every((cell) => /^(\d+|qid):[^:;]*$/.test(cell)),
  );
  return paired.length > 0 && 2 * paired.length >= lines.length;
}

export function* readLibsvm(text: string): Reading {
  const labels = new ColumnReader();
  const features: ({ at: number[]; values: number[] } | undefined)[] = [];
  const notes = new Set<string>();
  let rows = 0;
  for (let from = 0, line = 1; from < text.length; line++) {
    const found = text.indexOf("\n", from);
    const end = found < 0 ? text.length : found;
    const [label, ...pairs] = text.slice(from, end).replace(/#.*/, "").trim().split(/\s+/);
    from = end + 1;
    if (line % LINES_A_REPORT === 0) yield from / text.length;
    if (label === "") continue;
    if (label.includes(":")) throw refusal(`row ${line}, column 1: the label is missing; begin the row with it`);
    labels.add(label, line);
    for (const [k, pair] of pairs.entries()) {
      const fault = (reason: string): Error => refusal(`row ${line}, column ${k + 2}: ${quote(pair)} ${reason}`);
      if (pair.startsWith("qid:")) {
        notes.add("The query ids (qid) are skipped.");
        continue;
      }
      const [, digits, cell = ""] = /^(\d+):(.*)$/.exec(pair) ?? [];
      const [value] = readings(cell);
      if (Number.isNaN(value) || cell.includes(",")) throw fault("is not an index and a number; write it like 3:0.5");
      const index = Number(digits);
      if (index > LIMITS.variables) throw fault("is past the limit of a million variables");
      features[index] ??= { at: [], values: [] };
      const feature = features[index];
      if (feature.at.at(-1) === rows) throw fault("repeats an index of this row; keep one of the two");
      feature.at.push(rows);
      feature.values.push(value);
    }
    rows++;
  }
  if (features[0]) notes.add("The indices count from 0.");
  const columns: Column[] = [labels.finish("label", 1, new Set(), false, [])];
  const unused = { at: new Int32Array(0), values: new Float64Array(0) };
  for (let index = features[0] ? 0 : 1; index < features.length; index++) {
    const feature = features[index];
    const cells = feature ? { at: new Int32Array(feature.at), values: new Float64Array(feature.values) } : unused;
    columns.push({ name: `feature ${index}`, ...cells });
  }
  return { format: "LIBSVM", rows, columns, label: 0, notes: [...notes] };
}
