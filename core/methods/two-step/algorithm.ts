import { choiceParam, numberParam, optional, type Params } from "../../params.ts";

/** Parameters of a run that have no part in a question about it. */
const RUN_ONLY = ["noise", "certify"];

const restart = optional(
  numberParam({
    label: "Restart every",
    symbol: "R",
    help: "After this many steps the momentum is forgotten. Left out, it never is.",
    whole: true,
    least: 1,
    range: [1, 20],
    words: { best: "The best period" },
    advanced: true,
  }),
);

const sequence = choiceParam({
  label: "Sequence",
  help: "Whether the last iterate is measured, or the last point where a gradient is taken.",
  words: { main: "Iterates", auxiliary: "Gradient points" },
  default: "main",
  advanced: true,
});

/** A two-step method's parameters in a question, with the options that only an analysis has. */
export function questionParams(id: string, params: Params): Params {
  const shared = Object.entries(params).filter(([name]) => !RUN_ONLY.includes(name));
  return { ...Object.fromEntries(shared), restart, ...(id === "fast-gradient" && { sequence }) };
}
