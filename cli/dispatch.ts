import { ExperimentError } from "../core/refusal.ts";
import { unknownName } from "../core/spelling.ts";
import { version } from "../package.json";
import { type Command, readArguments } from "./command.ts";
import { data } from "./commands/data.ts";
import { lesson } from "./commands/lesson.ts";
import { link } from "./commands/link.ts";
import { list } from "./commands/list.ts";
import { paper } from "./commands/paper.ts";
import { proof } from "./commands/proof.ts";
import { run } from "./commands/run.ts";
import { sdp } from "./commands/sdp.ts";
import { serve } from "./commands/serve.ts";
import { help } from "./help.ts";
import { type Streams, Terminal } from "./terminal.ts";

export const commands: readonly Command[] = [serve, run, paper, lesson, proof, sdp, data, link, list];

const EXIT = { ran: 0, broke: 1, refused: 2 } as const;

async function follow(args: string[], terminal: Terminal): Promise<void> {
  const [name, ...rest] = args.length === 0 || args[0].startsWith("-") ? [serve.name, ...args] : args;
  if (name === "help" || rest.includes("--help") || rest.includes("-h")) return terminal.print(help(commands));
  if (rest.includes("--version") || rest.includes("-v")) return terminal.print(version);
  const command = commands.find((candidate) => candidate.name === name);
  if (command) return command.act(readArguments(command, rest), terminal);
  const meant = /[./#]/.test(name) ? [run] : commands;
  const names = meant.map((known) => known.name);
  throw new ExperimentError("", `${unknownName("command", name, names)} (see descent-lab --help)`);
}

/** Does what the arguments ask, and gives the exit code. */
export async function dispatch(args: string[], streams: Streams): Promise<number> {
  const terminal = new Terminal(streams);
  try {
    await follow(args, terminal);
    return EXIT.ran;
  } catch (error) {
    terminal.tell(error instanceof Error ? error.message : String(error));
    return error instanceof ExperimentError ? EXIT.refused : EXIT.broke;
  }
}
