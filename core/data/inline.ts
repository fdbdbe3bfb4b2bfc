/** Puts the numbers of a data file in place of the `data` and `target` that name it in an experiment. */
import { isRecord, readAs, text } from "../fields.ts";
import { ExperimentError } from "../refusal.ts";
import { checkNumeric, classesOf, constantNotes, denseRows, matrixOf } from "./design.ts";
import type { Legend } from "./legend.ts";
import { readTable } from "./read.ts";
import { filled, findColumn, refusal, type Table, usualTarget } from "./table.ts";

type Fields = Record<string, unknown>;

/** The field that the target fills, in each kind or type that can take a file. */
export const TARGET_FIELDS = new Map<unknown, "b" | "y" | undefined>([
  ["least-squares", "b"],
  ["logistic", "y"],
  ["sigmoid-least-squares", "y"],
  ["dwd", "y"],
  ["log-utility", undefined],
  ["enclose", undefined],
]);
const KEEP_SPARSE: readonly unknown[] = ["least-squares", "logistic", "sigmoid-least-squares"];
const DEEPEST = 8;

function numbersFor(type: unknown, table: Table, named: number | undefined) {
  const field = TARGET_FIELDS.get(type);
  const place = named ?? (field ? usualTarget(table) : table.label);
  const features = table.columns.filter((_, j) => j !== place);
  if (features.length === 0) throw refusal("there is no column besides the target; add one for each feature");
  const notes = [...table.notes, ...checkNumeric(features), ...constantNotes(features, table.rows)];
  const matrix = (KEEP_SPARSE.includes(type) ? matrixOf : denseRows)(features, table.rows);
  if (!field || place === undefined) return { numbers: { [type === "enclose" ? "points" : "A"]: matrix }, notes };
  const target = table.columns[place];
  const legend: Legend = { features: features.map(({ name }) => name), target: target.name };
  if (field === "y") legend.classes = classesOf(target, table.rows);
  notes.push(...checkNumeric([target]));
  return { numbers: { A: matrix, [field]: [...filled(target, table.rows)] }, notes, legend };
}

/** `open` gives the bytes of a named file, and `tell` hears of whatever was skipped or inferred in it. */
export async function inlineData(
  document: unknown,
  open: (name: string) => Promise<Uint8Array>,
  tell: (note: string) => void,
): Promise<unknown> {
  const legends: Legend[] = [];

  async function withNumbers({ data, target, ...rest }: Fields, path: string): Promise<Fields> {
    const name = readAs(text, data, `${path}.data`);
    const wanted = target === undefined ? undefined : readAs(text, target, `${path}.target`);
    const twice = ["A", "b", "y", "points"].find((field) => field in rest);
    if (twice) throw new ExperimentError(`${path}.${twice}`, 'is also given by "data"; keep one of the two');
    try {
      const table = await readTable(await open(name));
      const place = wanted === undefined ? undefined : findColumn(table, wanted, `${path}.target`);
      const { numbers, notes, legend } = numbersFor(rest.type ?? rest.kind, table, place);
      for (const note of notes) tell(`${name}: ${note}`);
      if (legend) legends.push(legend);
      return { ...rest, ...numbers };
    } catch (error) {
      if (!(error instanceof ExperimentError) || error.path) throw error;
      throw new ExperimentError(`${path}.data`, `${name}: ${error.reason}`);
    }
  }

  async function visit(node: unknown, path: string, depth: number): Promise<unknown> {
    if (!isRecord(node) || depth > DEEPEST) return node;
    if ("data" in node && TARGET_FIELDS.has(node.type ?? node.kind)) return withNumbers(node, path);
    const copy = { ...node };
    for (const key of ["objective", "smooth", "first", "second"]) {
      if (key in node) copy[key] = await visit(node[key], `${path}.${key}`, depth + 1);
    }
    if (Array.isArray(node.terms)) {
      copy.terms = await Promise.all(node.terms.map((term, i) => visit(term, `${path}.terms.${i}`, depth + 1)));
    }
    return copy;
  }

  if (!isRecord(document) || !isRecord(document.problem)) return document;
  const { view = {} } = document;
  const problem = await visit(document.problem, "problem", 0);
  return {
    ...document,
    problem,
    ...(legends.length === 1 && isRecord(view) && { view: { data: legends[0], ...view } }),
  };
}
