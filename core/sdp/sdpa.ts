/** SDPA's sparse format, in which any of our programs can be handed to another solver. */
import { ExperimentError } from "../refusal.ts";
import { quote } from "../spelling.ts";
import { BlockBuilder, CONSTANT, excessOf, type Program } from "./program.ts";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i;

interface Line {
  readonly number: number;
  readonly words: readonly string[];
}

/** The lines that hold anything. Comments begin with " or *, and braces, brackets and commas are only decoration. */
function* linesOf(text: string): Generator<Line, undefined> {
  let number = 0;
  for (const line of text.replace(/^\uFEFF/, "").split(/\r\n|\r|\n/)) {
    number++;
    const words = line
      .replace(/["*].*/, "")
      .replaceAll("−", "-")
      .replace("=", " = ")
      .split(/[\s,{}()]+/)
      .filter(Boolean);
    if (words.length > 0) yield { number, words };
  }
  return undefined;
}

const fault = ({ number }: Pick<Line, "number">, reason: string): ExperimentError =>
  new ExperimentError("", `line ${number}: ${reason}`);

function numberIn(line: Line, place: number, what: string): number {
  const word = line.words[place];
  const value = NUMBER.test(word) ? Number(word.replace(/d/i, "e")) : NaN;
  if (!Number.isFinite(value)) throw fault(line, `expected ${what}, got ${quote(word)}`);
  return value;
}

function wholeIn(line: Line, place: number, what: string, least: number, most: number): number {
  const value = numberIn(line, place, what);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw fault(
    line,
    `expected ${what}, a whole number ${most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`}, got ${value}`,
  );
}

export function readSdpa(text: string): Program {
  const lines = linesOf(text);
  let line: Line = { number: 1, words: [] };
  /** A list may run over several lines. Words after its last number are a remark, as in "3 = mDIM". */
  function list(count: number, what: string, read: (place: number) => number): number[] {
    const values: number[] = [];
    while (values.length < count) {
      const next = lines.next().value;
      if (!next) throw fault(line, `the file ends where ${what} should be`);
      line = next;
      const taken = Math.min(line.words.length, count - values.length);
      for (let place = 0; place < taken; place++) values.push(read(place));
      if (NUMBER.test(line.words[taken] ?? ""))
        throw fault(line, `expected ${count} for ${what}, and there are more numbers than that`);
    }
    return values;
  }
  const count = (what: string): number => list(1, what, (place) => wholeIn(line, place, what, 1, Infinity))[0];

  const variables = count("the number of variables");
  const sizes = list(count("the number of blocks"), "the sizes of the blocks", (place) => {
    const size = numberIn(line, place, "a block's size");
    if (!Number.isInteger(size) || size === 0)
      throw fault(line, `expected a block's size, a whole number other than 0, got ${size}`);
    return size;
  });
  const excess = excessOf({
    variables,
    matrices: sizes.filter((size) => size > 0),
    inequalities: sizes.reduce((sum, size) => sum + Math.max(0, -size), 0),
  });
  if (excess) throw fault(line, excess);
  const costs = list(variables, "the costs", (place) => numberIn(line, place, "a cost"));

  const blocks = sizes.map((size) => new BlockBuilder(Math.abs(size), size < 0 || size === 1));
  const seen = blocks.map(() => new Map<number, number>());
  for (const entry of lines) {
    if (entry.words.length < 5 || NUMBER.test(entry.words[5] ?? "")) {
      throw fault(
        entry,
        `expected five numbers (matrix, block, row, column, value), got ${quote(entry.words.join(" "))}`,
      );
    }
    const matrix = wholeIn(entry, 0, "a matrix's number", 0, variables);
    const index = wholeIn(entry, 1, "a block's number", 1, blocks.length) - 1;
    const block = blocks[index];
    const [row, column] = [
      wholeIn(entry, 2, "a row", 1, block.size) - 1,
      wholeIn(entry, 3, "a column", 1, block.size) - 1,
    ];
    const value = numberIn(entry, 4, "a value");
    if (block.diagonal && row !== column)
      throw fault(entry, `block ${index + 1} is diagonal, so it has no entry (${row + 1}, ${column + 1})`);
    const key = (matrix * block.size + Math.min(row, column)) * block.size + Math.max(row, column);
    const earlier = seen[index].get(key);
    if (earlier)
      throw fault(
        entry,
        `this entry, or its mirror image, was already given on line ${earlier}; give one triangle, once`,
      );
    seen[index].set(key, entry.number);
    // SDPA subtracts its constant matrix.
    block.add(matrix === 0 ? CONSTANT : matrix - 1, row, column, matrix === 0 ? -value : value);
  }
  return { costs, blocks };
}

export function writeSdpa({ costs, blocks }: Program, comment: string): string {
  const lines = [
    `"${comment.replace(/\s+/g, " ")}`,
    costs.length,
    blocks.length,
    blocks.map(({ size, diagonal }) => (diagonal ? -size : size)).join(" "),
    costs.join(" "),
  ];
  for (const [index, { variables, rows, columns, values }] of blocks.entries()) {
    const sums = new Map<string, number>();
    for (const [e, value] of values.entries()) {
      const place = `${variables[e] + 1} ${index + 1} ${rows[e] + 1} ${columns[e] + 1}`;
      sums.set(place, (sums.get(place) ?? 0) + (variables[e] === CONSTANT ? -value : value));
    }
    for (const [place, sum] of sums) if (sum !== 0) lines.push(`${place} ${sum}`);
  }
  return `${lines.join("\n")}\n`;
}
