import { defaultsOf, withDefaults } from "../../core/experiment/defaults.ts";
import { fragmentOf } from "../../core/experiment/link.ts";
import { prepare } from "../../core/experiment/prepare.ts";
import { whenLoaded } from "../../core/loading.ts";
import { ExperimentError } from "../../core/refusal.ts";
import { quote } from "../../core/spelling.ts";
import { hasSweep, Sweep } from "../../core/sweep/sweep.ts";
import { defineCommand } from "../command.ts";
import { readSource } from "../source.ts";
import { DEFAULT_HOST, DEFAULT_PORT } from "./serve.ts";

export const DEFAULT_BASE = `http://${DEFAULT_HOST}:${DEFAULT_PORT}/`;

export function readBase(given: string): string {
  if (!/^(https?|file):\/\//i.test(given) || !URL.canParse(given)) {
    throw new ExperimentError("--base", `expected an address such as https://example.org/lab/, got ${quote(given)}`);
  }
  return new URL(given).href.replace(/#.*/, "");
}

export const link = defineCommand({
  name: "link",
  summary: "Prints an experiment's permalink, with its defaults written out.",
  argument: "SOURCE",
  options: { base: { value: "URL", help: `where the lab is served (${DEFAULT_BASE})` } },
  async act({ argument, options }, terminal) {
    const base = readBase(options.base ?? DEFAULT_BASE);
    const document = await readSource(argument, terminal);
    const prepared = await whenLoaded(() => prepare(document));
    await whenLoaded(() => hasSweep(prepared.experiment) && new Sweep(prepared.experiment));
    await terminal.print(base + fragmentOf(withDefaults(prepared.experiment, defaultsOf(prepared))));
  },
});
