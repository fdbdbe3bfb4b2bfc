import { filledListOf, listOf, positive, readAs, whole } from "../../fields.ts";
import { counted } from "../../numerals.ts";
import { choiceParam, dataParam, type Given, numberParam, optional, type Param, type Values } from "../../params.ts";
import { curvatureParams } from "../curvature-params.ts";
import { backingParams, RULE_NAMES } from "../frank-wolfe/rules/index.ts";

export const SCHEDULE_NAMES = {
  full: "All blocks",
  cyclic: "In turn",
  permuted: "Shuffled",
  lazy: "Lazy",
  random: "Random",
} as const;

/** The active blocks of each iteration, numbered from 1. It repeats. */
export type BlockLists = readonly (readonly number[])[];

const blockNumbers = listOf(whole(1), "block numbers");
const blockLists = filledListOf(blockNumbers, "lists of block numbers");

const named = choiceParam({
  label: "Schedule",
  symbol: "I_k",
  help: 'Which blocks move in each iteration: "full", "cyclic", "permuted", "lazy", "random", or a list of lists of block numbers, which repeats.',
  words: SCHEDULE_NAMES,
  default: "full",
});

const schedule: Param<keyof typeof SCHEDULE_NAMES | BlockLists> = {
  ...named,
  control: { type: "data" },
  check: (given, path) => (Array.isArray(given) ? void readAs(blockLists, given, path) : named.check(given, path)),
};

export const blockParams = {
  schedule,
  period: optional(
    numberParam({
      label: "Period",
      symbol: "q",
      help: "The lazy schedule moves the expensive blocks once in this many iterations (5). The random one leaves no block idle for so long.",
      whole: true,
      least: 1,
      range: [1, 50],
      advanced: true,
    }),
  ),
  blockSize: optional(
    numberParam({
      label: "Blocks at once",
      symbol: "p",
      help: "How many blocks move together (1). In the lazy schedule, how many cheap ones move between full steps (all).",
      whole: true,
      least: 1,
      advanced: true,
    }),
  ),
  expensive: optional(
    dataParam(blockNumbers, {
      label: "Expensive blocks",
      help: "The numbers of the blocks that the lazy schedule spares. By default, the last.",
      advanced: true,
    }),
  ),
  step: choiceParam({
    label: "Step",
    help: "How each block's step is chosen. A line search can fail when several blocks move at once.",
    words: {
      short: RULE_NAMES.short,
      "interpolation-backtracking": RULE_NAMES.backtracking,
      "line-search": RULE_NAMES["line-search"],
    },
    default: "short",
    advanced: true,
  }),
  L: optional({
    ...curvatureParams.L,
    help: "The short step's curvature, that of the whole gradient, derived if you leave it out; and backtracking's first estimate (1).",
  }),
  blockL: optional(
    dataParam(filledListOf(positive, "numbers above 0"), {
      label: "L by block",
      help: "A curvature for each block, for the short step to use in place of L. It can fail when several blocks move at once.",
      advanced: true,
    }),
  ),
  ...backingParams,
};

export type BlockValues = Values<typeof blockParams>;

export const LAZY_PERIOD = 5;
export const FIRST_ESTIMATE = 1;

/** Why these parameters, which have passed their own checks, do not fit a set with `count` blocks. */
export function blockMisfit(count: number, given: Given): string | undefined {
  const { schedule: lists, expensive = [], blockSize, blockL } = given as Partial<BlockValues>;
  const has = `but the set has ${counted(count, "block")}`;
  const beyond = (numbers: readonly number[]): number | undefined => numbers.find((number) => number > count);
  const listed = typeof lists === "object" ? beyond(lists.flat()) : undefined;
  if (listed) return `has block ${listed} in its schedule, ${has}`;
  if (beyond(expensive)) return `has block ${beyond(expensive)} in expensive, ${has}`;
  if (blockSize && blockSize > count) return `has a blockSize of ${blockSize}, ${has}`;
  if (blockL && blockL.length !== count) return `has ${counted(blockL.length, "number")} in blockL, ${has}`;
  return undefined;
}
