import { type Command, spelt, usage } from "./command.ts";
import { table } from "./table.ts";

function described(command: Command): string {
  const options = Object.entries(command.options).map(([name, option]) => ["  ", spelt(name, option), option.help]);
  return `${usage(command)}\n    ${command.summary}\n${table(options)}`;
}

export function help(commands: readonly Command[]): string {
  return [
    "Descent Lab: run optimization methods, watch them step, and share them as links.",
    ...commands.map(described),
    "descent-lab --help | --version",
    [
      "SOURCE is an experiment file, - for standard input, a link, or a gallery id.",
      "The exit code is 0 when the work ran, whatever its status, and 2 for refused input.",
    ].join("\n"),
  ].join("\n\n");
}
