/** How a command declares itself. Parsing, refusals and the help text all come from the declaration. */
import { parseArgs } from "node:util";
import { ExperimentError } from "../core/refusal.ts";
import { quote, unknownName } from "../core/spelling.ts";
import type { Terminal } from "./terminal.ts";

export interface Option {
  /** What its value is called, as in `--port N`. Without one it is a switch. */
  readonly value?: string;
  readonly help: string;
}

type Options = Readonly<Record<string, Option>>;
type Values<O extends Options> = {
  readonly [K in keyof O]?: O[K] extends { value: string } ? string : true;
};

export interface Command<O extends Options = Options> {
  readonly name: string;
  readonly summary: string;
  /** What its one argument is called, if it takes one. */
  readonly argument?: string;
  readonly options: O;
  act(given: { argument: string; options: Values<O> }, terminal: Terminal): Promise<void>;
}

export const defineCommand = <const O extends Options>(command: Command<O>): Command => command as unknown as Command;

export const spelt = (name: string, { value }: Option): string => (value ? `--${name} ${value}` : `--${name}`);

export function usage({ name, argument, options }: Command): string {
  const flags = Object.entries(options).map(([flag, option]) => `[${spelt(flag, option)}]`);
  return ["descent-lab", name, ...(argument ? [argument] : []), ...flags].join(" ");
}

export function readArguments(command: Command, args: string[]): Parameters<Command["act"]>[0] {
  const refusal = (reason: string) => new ExperimentError("", `${reason} (usage: ${usage(command)})`);
  const types = Object.entries(command.options).map(([name, { value }]) => [
    name,
    { type: value ? "string" : "boolean" },
  ]);
  const { values, positionals, tokens } = parseArgs({
    args,
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(command.options, token.name)) {
      const known = [...Object.keys(command.options), "help"].map((name) => `--${name}`);
      throw refusal(unknownName("option", token.rawName, known));
    }
    const wanted = command.options[token.name].value;
    if (wanted && (!token.value || token.value.startsWith("--"))) throw refusal(`${token.rawName} needs a value`);
    if (!wanted && token.value !== undefined) throw refusal(`${token.rawName} takes no value`);
  }
  const count = command.argument ? 1 : 0;
  if (positionals.length < count) throw refusal(`${command.argument} is missing`);
  if (positionals.length > count) throw refusal(`unexpected argument ${quote(positionals[count])}`);
  return { argument: positionals[0] ?? "", options: values as Values<Options> };
}
