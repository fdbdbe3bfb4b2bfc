/** What the sets that are not convex share. They are reached by projection alone. */
import { distance, type Vector } from "../linalg/vector.ts";
import type { FeasibleSet, SetFault } from "./set.ts";

const NO_ORACLE: SetFault = { status: "failed", message: "The set is not convex, and has no linear oracle." };

type Own = Omit<FeasibleSet, "nonconvex" | "lowest" | "diameter" | "fault">;

/** `emptiness` is a sentence on why the set has no point, if it has none. */
export function nonconvexSet(own: Own, emptiness?: () => string | undefined): FeasibleSet {
  return Object.assign(own, {
    nonconvex: true,
    lowest(): void {
      throw new Error(NO_ORACLE.message);
    },
    diameter: () => distance(own.bounds.lower, own.bounds.upper),
    fault(): SetFault {
      const message = emptiness?.();
      return message ? { status: "infeasible", message } : NO_ORACLE;
    },
  });
}

/** The violation of a limit on how many `sizes`, given largest first, are not 0, and of a bound on each. */
export const surplus = (sizes: Vector, count: number, bound: number): number =>
  Math.max(0, sizes[count] ?? 0, sizes[0] - bound);
