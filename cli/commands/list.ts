import { methods } from "../../core/methods/index.ts";
import type { Params } from "../../core/params.ts";
import { presets } from "../../core/problems/presets/index.ts";
import { gallery } from "../../gallery/index.ts";
import { papers } from "../../papers/index.ts";
import { defineCommand } from "../command.ts";
import { table } from "../table.ts";

const summarised = (params: Params) =>
  Object.fromEntries(
    Object.entries(params).map(([name, param]) => [name, { help: param.help, default: param.default }]),
  );

/** Only what is named here is promised to scripts, so a declaration is never printed whole. */
const catalogue = () => ({
  methods: methods.map(({ id, name, idea, kind, params }) => ({ id, name, idea, kind, params: summarised(params) })),
  presets: presets.map(({ id, name, note, options }) => ({ id, name, note, options: summarised(options) })),
  gallery: gallery.map(({ id, experiment, question }) => ({ id, title: experiment.title, question })),
  papers: papers.map(({ id, name, question }) => ({ id, name, question })),
});

const section = (heading: string, rows: string[][]): string => `${heading}\n${table(rows.map((row) => ["", ...row]))}`;

export const list = defineCommand({
  name: "list",
  summary: "Lists the methods, the preset problems, the gallery and the papers.",
  options: { json: { help: "print them as JSON, with their parameters" } },
  act({ options }, terminal) {
    const all = catalogue();
    if (options.json) return terminal.printJson(all);
    const sections = Object.entries({
      Methods: all.methods.map(({ id, idea }) => [id, idea]),
      Presets: all.presets.map(({ id, name }) => [id, name]),
      Gallery: all.gallery.map(({ id, title }) => [id, title]),
      Papers: all.papers.map(({ id, name }) => [id, name]),
    });
    return terminal.print(sections.map(([heading, rows]) => section(heading, rows)).join("\n\n"));
  },
});
