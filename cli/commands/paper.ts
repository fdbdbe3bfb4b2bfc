import { whenLoaded } from "../../core/loading.ts";
import { ExperimentError } from "../../core/refusal.ts";
import { unknownName } from "../../core/spelling.ts";
import { bibtexOf } from "../../core/tables/bibtex.ts";
import { layOut } from "../../core/tables/layout.ts";
import type { Paper, TableSpec } from "../../core/tables/paper.ts";
import { type Outcome, outcomeOf } from "../../core/tables/trial.ts";
import {
  comparedColumns,
  type Finding,
  judge,
  namesUsed,
  sentenceOf,
  tally,
  totalOf,
} from "../../core/tables/verdict.ts";
import { loadPaper } from "../../papers/index.ts";
import { defineCommand } from "../command.ts";
import { table as inColumns } from "../table.ts";
import type { Terminal } from "../terminal.ts";

async function recompute(paper: Paper, table: TableSpec, wanted: number, terminal: Terminal) {
  const size = Math.min(wanted, (table.sizes?.length ?? 1) - 1);
  const { rows, trials } = layOut(table, size);
  const outcomes = new Map<string, Outcome>();
  for (const { key, experiment } of trials) {
    terminal.progress(`${table.title}: ${outcomes.size} of ${trials.length} runs`);
    outcomes.set(key, await whenLoaded(() => outcomeOf(experiment)));
  }
  terminal.progress("");
  const findings = rows.map(({ cells }) =>
    cells.map((cell) => judge(cell, (key) => outcomes.get(key), paper.explanations)),
  );
  return { table, size: table.sizes?.[size].label, rows, findings };
}

type Recomputed = Awaited<ReturnType<typeof recompute>>;

function asText({ table, size, rows, findings }: Recomputed, { explanations }: Paper): string {
  const names = namesUsed(findings.flat());
  const compared = comparedColumns(table, rows);
  const grouped = table.groups ? [""] : [];
  const mark = ({ verdict, explanation }: Finding): string =>
    explanation
      ? `≠ [${names.indexOf(explanation.name) + 1}]`
      : verdict === "agrees"
        ? "="
        : verdict === "shown"
          ? ""
          : "≠ [?]";
  const line = (head: readonly string[], cells: string[][]): string[] => [
    ...head,
    ...cells.flatMap((cell, j) => (compared[j] ? cell : [cell[0]])),
  ];
  const lines = [
    line(
      [...grouped, ...table.head],
      table.columns.map(({ label }) => [label, "paper", ""]),
    ),
    ...rows.map(({ group = "", labels }, i) =>
      line(
        [...grouped.map(() => (group === rows[i - 1]?.group ? "" : group)), ...labels],
        findings[i].map((finding) => [finding.oursText, finding.publishedText, mark(finding)]),
      ),
    ),
  ];
  const { total } = table;
  if (total) {
    const totals = table.columns.map((_, j) => [
      ...totalOf(
        total,
        findings.map((row) => row[j]),
      ),
      "",
    ]);
    lines.push(
      line(
        [...grouped, ...table.head].map((_, i) => (i === 0 ? total.label : "")),
        totals,
      ),
    );
  }
  const notes = names.map((name, i) => `[${i + 1}] ${sentenceOf(explanations, name)}`);
  return [size ? `${table.title} (${size})` : table.title, inColumns(lines), tally(findings.flat()), ...notes].join(
    "\n",
  );
}

const asData = ({ table, size, rows, findings }: Recomputed, { explanations }: Paper) => ({
  id: table.id,
  title: table.title,
  size,
  columns: table.columns.map(({ label }) => label),
  rows: rows.map(({ group, labels }, i) => ({
    group,
    labels,
    cells: findings[i].map(({ ours, published, verdict, explanation, fault }) => ({
      value: ours,
      published,
      verdict,
      explanation: explanation && sentenceOf(explanations, explanation.name),
      fault,
    })),
  })),
});

export const paper = defineCommand({
  name: "paper",
  summary: "Recomputes a paper's tables, and sets the published numbers beside them.",
  argument: "ID",
  options: {
    table: { value: "ID", help: "only this table" },
    size: { value: "N", help: "0 for the quick size, 1 for the next, and so on; or full" },
    json: { help: "print them as JSON" },
    bibtex: { help: "print the paper's BibTeX entry, and compute nothing" },
  },
  async act({ argument, options }, terminal) {
    const name = argument.replace(/^.*#p=/, "");
    const page = await loadPaper(name);
    if (options.bibtex) return terminal.print(bibtexOf(name, page.citation));
    const { table: id, size = "0" } = options;
    if (!/^(\d+|full)$/.test(size)) throw new ExperimentError("--size", 'expected a whole number or "full"');
    const tables = page.tables.filter((table) => id === undefined || table.id === id);
    if (id !== undefined && tables.length === 0) {
      throw new ExperimentError(
        "--table",
        unknownName(
          "table",
          id,
          page.tables.map((table) => table.id),
        ),
      );
    }
    const work = (table: TableSpec) => recompute(page, table, size === "full" ? Infinity : Number(size), terminal);
    if (options.json) {
      const data = [];
      for (const table of tables) data.push(asData(await work(table), page));
      return terminal.printJson({ tables: data });
    }
    await terminal.print(`${page.citation.authors}, “${page.citation.title}”`);
    for (const table of tables) await terminal.print(`\n${asText(await work(table), page)}`);
  },
});
