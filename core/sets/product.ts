import { type Vector, zeros } from "../linalg/vector.ts";
import { counted } from "../numerals.ts";
import { once } from "../once.ts";
import type { FeasibleSet, SetBlock, SetDraft } from "./set.ts";
import { partOf } from "./set.ts";
import { sized } from "./sizes.ts";

function productOf(blocks: readonly SetBlock[], dimension: number): FeasibleSet {
  const bounds = once(() => {
    const [lower, upper] = [zeros(dimension), zeros(dimension)];
    for (const { set, offset } of blocks) {
      lower.set(set.bounds.lower, offset);
      upper.set(set.bounds.upper, offset);
    }
    return { lower, upper };
  });
  /** An operation that the product has if `offered` says that its blocks do. */
  const blockwise = (name: "project" | "flatten", offered: boolean): ((x: Vector) => void) | undefined =>
    offered
      ? (x) => {
          for (const block of blocks) block.set[name]?.(partOf(x, block));
        }
      : undefined;
  return {
    type: "product",
    blocks,
    nonconvex: blocks.some(({ set }) => set.nonconvex),
    projectsSlowly: blocks.some(({ set }) => set.projectsSlowly),
    load() {
      for (const { set } of blocks) set.load?.();
    },
    get bounds() {
      return bounds();
    },
    violation: (x) => blocks.reduce((most, block) => Math.max(most, block.set.violation(partOf(x, block))), 0),
    project: blockwise(
      "project",
      blocks.every(({ set }) => set.project),
    ),
    flatten: blockwise(
      "flatten",
      blocks.some(({ set }) => set.flatten),
    ),
    lowest(g, out) {
      for (const block of blocks) block.set.lowest(partOf(g, block), partOf(out, block));
    },
    fault: once(() => {
      const faults = blocks.flatMap(({ set }, j) => {
        const fault = set.fault();
        return fault ? [{ ...fault, message: `Block ${j + 1}: ${fault.message}` }] : [];
      });
      return faults.find(({ status }) => status === "infeasible") ?? faults.at(0);
    }),
    diameter: () => Math.sqrt(blocks.reduce((sum, { set }) => sum + set.diameter() ** 2, 0)),
  };
}

export function product(factors: readonly { dimension: number; draft: SetDraft }[], path: string): SetDraft {
  const total = factors.reduce((sum, { dimension }) => sum + dimension, 0);
  return sized(total, `${path}.blocks`, `add up to ${counted(total, "variable")}`, () => {
    let end = 0;
    const blocks = factors.map(({ dimension, draft }) => {
      end += dimension;
      return { offset: end - dimension, dimension, set: draft.bind(dimension, "its block") };
    });
    return productOf(blocks, total);
  });
}
