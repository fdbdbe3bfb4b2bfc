import { continuous, finiteBox, noConstraints } from "../needs.ts";

/** What the global methods share. None of them can tell that it has arrived, so they have no tolerance. */
export const globalFamily = {
  family: "Global search",
  kind: "minimize",
  needs: [continuous, noConstraints, finiteBox],
  stop: { iterations: 300, tolerance: 0 },
  spendsBudget: true,
  random: true,
  drawsStart: true,
} as const;
