/** A method's text as parameters, for a run and for a question alike. */
import { either, listOf, number, readAs, recordOf, text, word } from "../../fields.ts";
import { type MethodText, readScript } from "../../language/script.ts";
import { dataParam, type Given, optional, type Param } from "../../params.ts";

const LINES = listOf(text, "lines of text");
const CONSTANTS = recordOf(
  either([number, text, listOf(number, "numbers")], "a number, a formula or a list of numbers"),
  "an object of constants",
);

export const EXAMPLE = { constants: { h: 1 }, steps: ["x = x - h/L*grad(f, x)"] };

/** The text among these parameters. `path` is theirs. */
export const textOf = ({ steps, setup = [], constants = {}, output = "x" }: Given, path: string): MethodText => ({
  steps: readAs(LINES, steps, `${path}.steps`),
  setup: readAs(LINES, setup, `${path}.setup`),
  constants: readAs(CONSTANTS, constants, `${path}.constants`),
  output: readAs(text, output, `${path}.output`),
});

const lines = dataParam(LINES, { label: "Steps", help: "The lines of one pass, each as name = expression." });

/** The fields make sense only together, so this one checks them all. */
const steps: Param<string[]> = {
  ...lines,
  check(given, path, beside) {
    lines.check(given, path);
    const parent = path.slice(0, path.lastIndexOf("."));
    if (beside) readScript(textOf(beside, parent), parent);
  },
};

export const textParams = {
  steps,
  setup: optional(dataParam(LINES, { label: "Set-up", help: "Lines that run once, before the first pass." })),
  constants: optional(
    dataParam(CONSTANTS, { label: "Constants", help: "Numbers, lists, or formulas in k, N, L, mu and one another." }),
  ),
  output: dataParam(text, { label: "Output", help: "The point that is reported and measured.", default: "x" }),
};

export const bind = optional(
  dataParam(recordOf(word(["smooth", "first", "second", "objective", "set"]), "an object with a field for each name"), {
    label: "Names",
    help: 'More names for the terms of the problem, such as {"A": "second"}.',
    advanced: true,
  }),
);
