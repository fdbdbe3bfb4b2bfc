/** The local and the global stage as a run's steps. */
import type { Family } from "../../analysis/design/family.ts";
import { type Evaluated, terrainOf } from "../../analysis/design/local.ts";
import { landscapeOf } from "../../analysis/design/relaxation.ts";
import type { Box } from "../../analysis/search/box.ts";
import { BranchAndBound, type Candidate } from "../../analysis/search/branch-and-bound.ts";
import { localSearch } from "../../analysis/search/trust-region.ts";
import { busy, iteration, phase, type Steps } from "../step.ts";
import type { Progress } from "./progress.ts";

export const STAGE_PHASES = {
  propose: {
    line: "Stage 2: propose a move",
    words:
      "The proof is linearised in the steps, and one more program finds the move within the radius that does best against every near-worst function.",
    beats: 0.4,
  },
  evaluate: {
    line: "Take it if it is better",
    words: "The true decrease is compared with the one that was promised.",
    beats: 0.4,
  },
  resize: {
    line: "Widen or narrow the radius",
    words: "A promise that was kept doubles the radius, and one that was broken halves it.",
    beats: 0.4,
  },
  select: {
    line: "Stage 3: take the lowest box",
    words: "If better steps exist, this is the likeliest place for them.",
    beats: 0.1,
  },
  bound: {
    line: "Bound it by one adversary",
    words: "The adversary changes with the steps in a straight line. No steps in the box can beat what it achieves.",
    beats: 0.1,
  },
  probe: {
    line: "Try its centre",
    words: "If the centre beats the best, stage 2 runs from there. This is how the search leaves a local minimum.",
    beats: 0.1,
  },
  prune: {
    line: "Discard it if it cannot win",
    words: "Nothing in this box is better by more than the tolerance.",
    beats: 0.2,
  },
  branch: { line: "Or halve its longest side", words: "A smaller box has a sharper bound.", beats: 0.2 },
} as const;

type Phase = keyof typeof STAGE_PHASES;

export function* descend(progress: Progress, family: Family, box: Box, start: Evaluated): Steps<Phase, Evaluated> {
  progress.stage = 2;
  const rounds = localSearch(terrainOf(family, box), start);
  for (let step = rounds.next(); ; step = rounds.next()) {
    if (step.done) return step.value;
    if (!step.value) {
      yield busy;
      continue;
    }
    const { phase: name, state, proposal, radius, ratio } = step.value;
    progress.record(state);
    yield (name === "resize" ? iteration : phase)(name, () => ({
      numbers: {
        "\\text{best}": progress.upperBound,
        "\\text{radius}": radius,
        "\\text{promised}": progress.unit * proposal.promised,
        ...(Number.isFinite(ratio) && { "\\text{share kept}": ratio }),
      },
    }));
  }
}

export function* searchBox(
  progress: Progress,
  family: Family,
  box: Box,
  start: Evaluated,
  limits: { readonly tolerance: number; readonly nodes: number },
): Steps<Phase, Candidate<readonly number[]>> {
  progress.stage = 3;
  const search = new BranchAndBound(
    landscapeOf(family, box, start.scales),
    [{ box, bound: 0 }],
    start,
    limits.tolerance,
  );
  for (const event of search.search(limits.nodes)) {
    if (!event) {
      yield busy;
      continue;
    }
    const { phase: name, node } = event;
    [progress.node, progress.nodes] = [{ ...node, pruned: name === "prune" }, search.nodes];
    progress.record(search.best, search.lower);
    yield (name === "prune" || name === "branch" ? iteration : phase)(name, () => ({
      numbers: {
        "\\text{from}": Float64Array.from(node.box.lower),
        "\\text{to}": Float64Array.from(node.box.upper),
        "\\text{its bound}": progress.unit * node.bound,
        "\\text{best}": progress.upperBound,
        "\\text{open boxes}": search.open.length,
      },
    }));
  }
  return search.best;
}
