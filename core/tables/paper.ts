/** A paper's page, as data. docs/paper-pages.md describes each field. */
import * as z from "zod/mini";
import type { Experiment } from "../experiment/experiment.ts";
import {
  either,
  fields,
  filledListOf,
  isRecord,
  listOf,
  nonNegative,
  readAs,
  recordOf,
  text,
  whole,
  word,
} from "../fields.ts";
import { sweepField } from "../sweep/axes.ts";

/** A number is exact, text that reads as a number is good to its last digit, and other text is a word. */
export type Printed = number | string | readonly Printed[];

const isPrinted = (given: unknown): boolean =>
  Array.isArray(given) ? given.every(isPrinted) : typeof given === "number" || typeof given === "string";

const printed = z.custom<Printed>(isPrinted, "expected a number, text, or a list of them");
const settings = recordOf(z.unknown(), 'paths with values, such as {"runs.0.params.step": 1}');
const why = either(
  [text, listOf(z.nullable(text), "names")],
  "names of explanations, or a list with some for each column",
);

const within = either(
  [
    z.literal(false),
    fields({ abs: z.optional(nonNegative), rel: z.optional(nonNegative), factor: z.optional(nonNegative) }),
  ],
  'false, or an object with "abs", "rel" or "factor"',
);

/** What a table, a size, a group, a row and a column can each say of the experiments in it. */
const layer = {
  set: z.optional(settings),
  seeds: z.optional(whole(1)),
  repeat: z.optional(either([z.literal("starts"), sweepField], '"starts", or a sweep')),
  start: z.optional(either([z.literal("optimum"), whole(1)], '"optimum", or the number of a start')),
  why: z.optional(why),
};

const column = fields({
  ...layer,
  label: text,
  run: z.optional(whole(0)),
  read: text,
  over: z.optional(word(["mean", "median", "min", "max", "sum", "deviation", "cost-of-solving"])),
  published: z.optional(text),
  within: z.optional(within),
  digits: z.optional(whole(1)),
});

const row = fields({
  ...layer,
  label: z.optional(either([text, listOf(text, "labels")], "a label, or one for each heading")),
  at: z.optional(listOf(z.unknown(), "values")),
  published: z.optional(listOf(z.nullable(printed), "published values")),
  within: z.optional(within),
  size: z.optional(whole(0)),
});

const group = fields({ ...layer, group: text, size: z.optional(whole(0)), rows: filledListOf(row, "rows") });

const table = fields({
  ...layer,
  id: text,
  title: text,
  note: text,
  experiment: z.custom<Experiment>(isRecord, "expected an experiment"),
  head: filledListOf(text, "headings"),
  vary: z.optional(listOf(text, "paths")),
  sizes: z.optional(filledListOf(fields({ ...layer, label: text }), "sizes")),
  columns: filledListOf(column, "columns"),
  rows: z.optional(filledListOf(row, "rows")),
  groups: z.optional(filledListOf(group, "groups")),
  total: z.optional(fields({ label: text, of: word(["sum", "finite"]) })),
});

const paper = fields({
  about: fields({ name: text, question: text, methods: listOf(text, "ids of methods") }),
  citation: fields({ authors: text, title: text, venue: z.optional(text), doi: z.optional(text) }),
  idea: text,
  findings: z.optional(text),
  experiments: listOf(text, "ids of gallery entries"),
  explanations: recordOf(
    either([text, fields({ when: text, text })], 'a sentence, or "when" and "text"'),
    "explanations",
  ),
  tables: listOf(table, "tables"),
});

export type Paper = z.infer<typeof paper>;
export type TableSpec = z.infer<typeof table>;
export type ColumnSpec = z.infer<typeof column>;
export type RowSpec = z.infer<typeof row>;
export type Layer = Pick<RowSpec, keyof typeof layer>;
export type Within = z.infer<typeof within>;

export const checkPaper = (document: unknown): Paper => readAs(paper, document, "");
