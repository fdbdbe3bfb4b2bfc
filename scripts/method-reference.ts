/** The text of docs/methods.md, from the declarations of the methods and the presets. */

import { prepare } from "../core/experiment/prepare.ts";
import { methods } from "../core/methods/index.ts";
import type { Method } from "../core/methods/method.ts";
import { describeDomain, type Param, type Params } from "../core/params.ts";
import { presets } from "../core/problems/presets/index.ts";

export const REFERENCE = new URL("../docs/methods.md", import.meta.url);

const code = (value: unknown): string => `\`${typeof value === "string" ? value : JSON.stringify(value)}\``;
const quoted = (words: object = {}): string[] => Object.keys(words).map((word) => code(`"${word}"`));

function table(heading: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [heading, heading.map(() => "---"), ...rows].map(line).join("\n");
}

function accepted({ control }: Param): string {
  switch (control.type) {
    case "number":
      return [describeDomain(control) + (control.varies ? " (may vary with `k`)" : ""), ...quoted(control.words)].join(
        " or ",
      );
    case "flag":
      return "`true` or `false`";
    case "choice":
      return quoted(control.words).join(" or ");
    case "data":
      return "JSON";
  }
}

/** The defaults that a method works out from the problem, as they come out on a strongly convex quadratic. */
function tunedDefaults({ id }: Method): Record<string, unknown> {
  return prepare({ problem: { preset: "quadratic" }, runs: [{ method: id }] }).runs[0].defaults;
}

function paramTable(params: Params, tuned: Record<string, unknown>): string {
  const rows = Object.entries(params).map(([name, param]) => {
    const usual = tuned[name] ?? param.default;
    const symbol = param.symbol ? ` ($${param.symbol}$)` : "";
    return [code(name) + symbol, accepted(param), usual === undefined ? "" : code(usual), param.help];
  });
  return table(["Parameter", "Takes", "Default", "Meaning"], rows);
}

function description(method: Method, tuned: Record<string, unknown>): string[] {
  const { idea, source, needs, phases, params, metrics, stop, residual } = method;
  const tolerance = residual ? `, or once ${residual} is within ${stop.tolerance}` : "";
  return [
    idea + (source ? ` From ${source.authors}, "${source.title}".` : ""),
    `Needs ${needs.map((need) => need.name).join("; ") || "nothing"}. Unless told otherwise it stops after ${stop.iterations} iterations${tolerance}.`,
    Object.values(phases)
      .map(({ line }, i) => `${i + 1}. ${line}`)
      .join("\n"),
    paramTable(params, tuned),
    table(
      ["Metric", "Meaning"],
      Object.entries(metrics).map(([metric, meaning]) => [code(metric), meaning]),
    ),
  ];
}

function methodSection(method: Method): string[] {
  // The usual form is the last of `forms`. The method itself holds the parameters and metrics of them all.
  const usual = method.forms?.at(-1) ?? method;
  const others = [...(method.forms?.slice(0, -1) ?? []), ...(method.alsoAs ?? [])];
  return [
    `### ${method.name}: ${code(method.id)}`,
    others.length > 0
      ? "It has several forms, and the problem and the parameters pick one. The usual one comes first."
      : "",
    ...description(usual, tunedDefaults(method)),
    ...others.flatMap((form) => [
      `#### ${method.name}: ${form.form?.replace(/^./, (first) => first.toLowerCase()) ?? `on a problem of the kind ${code(form.kind)}`}`,
      ...description(form, {}),
    ]),
  ];
}

function presetTable(group: string): string {
  const rows = presets
    .filter((preset) => preset.group === group)
    .map(({ id, name, options, note }) => {
      const fields = Object.entries(options).map(([option, param]) => `${code(option)} (${param.default ?? "none"})`);
      return [code(id), name, fields.join(", "), note];
    });
  return table(["Preset", "Name", "Options (default)", "Note"], rows);
}

const distinct = (names: string[]): string[] => [...new Set(names)];

export function methodReference(): string {
  const blocks = [
    "# Methods and presets",
    "<!-- Made by `npm run docs` from the declarations in core/. Edit those, and not this file. -->",
    "A numeric parameter may also be a formula in `L` and `mu`, and `stop` overrides the stopping rules: see [Experiments](experiments.md). Where a default depends on the problem, the one shown is for a strongly convex objective; a permalink holds the one that was used.",
    ...distinct(methods.map(({ family }) => family)).flatMap((family) => [
      `## ${family}`,
      ...methods.filter((method) => method.family === family).flatMap(methodSection),
    ]),
    "## Presets",
    ...distinct(presets.map(({ group }) => group)).flatMap((group) => [`### ${group}`, presetTable(group)]),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
