import { under } from "../../core/lessons/lesson.ts";
import { packed } from "../../core/lessons/link.ts";
import { type Rehearsal, rehearse } from "../../core/lessons/rehearse.ts";
import { numeral } from "../../core/numerals.ts";
import { readLesson } from "../../lessons/index.ts";
import { defineCommand } from "../command.ts";
import { readLessonSource } from "../source.ts";
import { table } from "../table.ts";
import { DEFAULT_BASE, readBase } from "./link.ts";

function rowsOf({ title, runs, challenge }: Rehearsal, step: number): string[][] {
  const task = challenge ? (challenge.solution ? "met by its solution" : "no solution given") : "";
  return runs.map(({ label, method, status, iterations, value }, i) => [
    i === 0 ? `${step + 1}. ${title}` : "",
    label ?? method,
    status,
    String(iterations),
    value === null ? "" : numeral(value, 4),
    i === 0 ? task : "",
  ]);
}

export const lesson = defineCommand({
  name: "lesson",
  summary: "Checks a lesson (a file, a link or an id): runs each step, and tries each challenge with its solution.",
  argument: "LESSON",
  options: {
    json: { help: "print every step's results as JSON" },
    link: { help: "print the lesson's link instead" },
    base: { value: "URL", help: `where the lab is served, for the link (${DEFAULT_BASE})` },
  },
  async act({ argument, options }, terminal) {
    const base = readBase(options.base ?? DEFAULT_BASE);
    const document = await readLessonSource(argument, terminal);
    const { title, steps: given } = await readLesson(document);
    const steps: Rehearsal[] = [];
    for (const [i, step] of given.entries()) steps.push(await under(`steps.${i}`, () => rehearse(step)));
    if (options.link) return terminal.print(`${base}#lesson=${packed(document)}`);
    if (options.json) return terminal.print(JSON.stringify({ title, steps }));
    await terminal.print(
      table([["step", "run", "status", "iterations", "value", "challenge"], ...steps.flatMap(rowsOf)], [3, 4]),
    );
  },
});
