import { type Block, CONSTANT } from "./program.ts";

/**
 * The matrices F_i of one block, each kept as U + U' with U in as few rows as can easily be found. A matrix that is one
 * full row and column then costs as little as its rank of 2 deserves.
 */
export interface SparseTerms {
  /** The variable of each term, those with the most entries first. */
  readonly variables: Int32Array;
  /** Term t has the entries from `starts[t]` up to `starts[t + 1]`, row by row, in `rowCounts[t]` rows. */
  readonly starts: Int32Array;
  readonly rowCounts: Int32Array;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly weights: Float64Array;
  readonly constant: Float64Array;
}

export function sparseTerms(block: Block): SparseTerms {
  const { size } = block;
  const constant = new Float64Array(size * size);
  const merged = new Map<number, Map<number, number>>();
  for (let e = 0; e < block.values.length; e++) {
    const [variable, row, column] = [block.variables[e], block.rows[e], block.columns[e]];
    if (variable === CONSTANT) {
      constant[column * size + row] = constant[row * size + column] += block.values[e];
      continue;
    }
    const term = merged.get(variable) ?? new Map<number, number>();
    const at = Math.min(row, column) * size + Math.max(row, column);
    merged.set(variable, term.set(at, (term.get(at) ?? 0) + block.values[e]));
  }

  const ordered = [...merged].sort((a, b) => b[1].size - a[1].size || b[0] - a[0]);
  const total = ordered.reduce((sum, [, term]) => sum + term.size, 0);
  const terms = {
    variables: Int32Array.from(ordered, ([variable]) => variable),
    starts: new Int32Array(ordered.length + 1),
    rowCounts: new Int32Array(ordered.length),
    rows: new Int32Array(total),
    columns: new Int32Array(total),
    weights: new Float64Array(total),
    constant,
  };
  const degrees = new Int32Array(size);
  for (let t = 0, e = 0; t < ordered.length; t++) {
    const entries = [...ordered[t][1]].map(([at, value]) => ({ row: Math.floor(at / size), column: at % size, value }));
    for (const { row, column } of entries) [degrees[row], degrees[column]] = [degrees[row] + 1, degrees[column] + 1];
    for (const entry of entries) {
      if (degrees[entry.column] > degrees[entry.row]) [entry.row, entry.column] = [entry.column, entry.row];
    }
    for (const { row, column, value } of entries.sort((a, b) => a.row - b.row)) {
      if (e === terms.starts[t] || terms.rows[e - 1] !== row) terms.rowCounts[t]++;
      terms.rows[e] = row;
      terms.columns[e] = column;
      terms.weights[e++] = row === column ? value / 2 : value;
      degrees[row] = degrees[column] = 0;
    }
    terms.starts[t + 1] = e;
  }
  return terms;
}
