import type { Vector } from "../../linalg/vector.ts";
import { counted } from "../../numerals.ts";
import { flagParam } from "../../params.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { defineMethod } from "../method.ts";
import type { Run } from "../run.ts";
import type { Scene } from "../scene.ts";
import { iteration, move, type Steps, started } from "../step.ts";
import { DESCEND, ending, latticeFamily, setOut, VIOLATION } from "./family.ts";
import type { Minimiser, Stage } from "./filling.ts";
import { fillingScene } from "./filling-scene.ts";
import { heightAt, isLower } from "./height.ts";
import { Journal } from "./journal.ts";
import { type Leg, lengthOf, room, routeFrom } from "./route.ts";

/** The most ticks that the longest possible round of walks takes. In a larger box a tick is a stride of several steps. */
const TICKS_A_ROUND = 400;

function* fillBasins(run: Run<MinimizeProblem>, rescue: boolean): Steps<"descend" | "fill" | "walk" | "rescue"> {
  const walker = setOut(run);
  const { box, directions } = walker;
  const journal = new Journal(run.problem, walker);
  const span = box.upper.reduce((sum, high, i) => sum + high - box.lower[i], 0);
  const stride = Math.ceil((span * directions.length) / TICKS_A_ROUND);
  const scene =
    (stage: Stage, moved = false) =>
    (): Scene =>
      fillingScene(journal.filling(stage, moved), walker, moved);
  const descended = move("descend", scene("descend", true));
  const walked = move("walk", scene("walk"));
  const rescued = move("rescue", scene("rescue", true));

  /** Rolls down Psi, and says whether it fell into a pit. */
  function* walk(centre: Minimiser, route: readonly Leg[]): Steps<"walk", boolean> {
    const progress = journal.beginWalk(route);
    const end = lengthOf(route);
    walker.x.set(centre.x);
    for (const { direction, length } of route) {
      for (let left = length; left > 0; left--) {
        walker.step(direction);
        progress.steps++;
        if (progress.steps - progress.stepsBefore >= stride && progress.steps < end) {
          yield walked;
          progress.stepsBefore = progress.steps;
        }
        if (yield* walker.stepBelow(centre)) {
          progress.steps++;
          progress.pit = walker.x.slice();
          journal.escape();
          yield walked;
          return true;
        }
      }
    }
    progress.failed = true;
    yield walked;
    return false;
  }

  /** Not in the paper, whose tables do not reproduce without something of the kind. */
  function* descendDiagonally(centre: Minimiser, from: Vector): Steps<"rescue", boolean> {
    walker.jumpTo(from);
    yield move("rescue", scene("rescue"));
    while ((yield* walker.stepBelow(walker.height)) || (yield* walker.stepDiagonallyBelow(walker.height))) {
      yield rescued;
    }
    if (!isLower(walker.height.value, walker.height.violation, centre)) return false;
    journal.escape();
    return true;
  }

  function* leave(centre: Minimiser): Steps<"walk" | "rescue", boolean> {
    const origins = new Map([["centre", centre.x]]);
    for (const direction of directions) {
      if (room(centre.x, direction, box) === 0) continue;
      if (yield* walk(centre, routeFrom(centre.x, direction, box))) return true;
      if (rescue) origins.set(walker.x.join(), walker.x.slice());
    }
    if (rescue) for (const from of origins.values()) if (yield* descendDiagonally(centre, from)) return true;
    return false;
  }

  let firstMinimum: number | undefined;
  run.series.walker = () => {
    const { value, violation } = heightAt(run.problem, walker.x);
    return violation === 0 ? value : NaN;
  };
  run.metrics = () => ({
    violation: run.violation,
    firstMinimum: firstMinimum ?? NaN,
    escapes: Math.max(0, run.k - 1),
  });
  yield started(scene("start"));
  let centre: Minimiser;
  do {
    while (yield* walker.stepBelow(walker.height)) yield descended;
    centre = journal.settle();
    firstMinimum ??= centre.value;
    yield iteration("descend", scene("settle"));
    journal.fill(centre);
    yield move("fill", scene("flood"));
    yield move("fill", scene("morph"));
  } while (yield* leave(centre));
  const tried = rescue ? "neither a walk nor the rescue" : "no walk";
  return ending(run, `After ${counted(run.k, "local minimiser")}, ${tried} finds a lower point; one may still exist`);
}

/** Algorithm 2 of the paper. */
export const filledFunction = defineMethod({
  ...latticeFamily,
  id: "filled-function",
  name: "Filled function",
  idea: "Turn each local minimum into a hill whose only pits are the better points, and roll down it.",
  params: {
    rescue: flagParam({
      label: "Rescue",
      help: "When every walk fails, descend with diagonal steps from the minimiser and from the corners. Not in the paper.",
      default: false,
    }),
  },
  phases: {
    descend: { ...DESCEND, line: "Descend on $f$ to a local minimiser $c$" },
    fill: {
      line: "Fill to the level $f(c)$, and build $\\Psi$",
      words:
        "The dry land becomes one smooth hill, $\\Psi$, with its peak at $c$. What was under water becomes its pits.",
      beats: 14,
    },
    walk: {
      line: "Roll down $\\Psi$ from each $c \\pm e_i$; from a pit, descend again",
      words: "The walk runs away from $c$ until it falls into a pit or dies in a corner.",
      beats: 0.5,
      leaps: true,
    },
    rescue: {
      line: "If all fail, descend diagonally from $c$ and the corners",
      words: "Diagonal steps can follow a valley or a constraint that no axis follows.",
      leaps: true,
    },
  },
  pseudocode: ({ rescue }) => (rescue ? {} : { rescue: null }),
  metrics: {
    violation: VIOLATION,
    firstMinimum: "f after the first descent, where discrete descent stops.",
    escapes: "How many times the run got from one local minimiser to a lower one.",
  },
  series: { walker: "f at the moving point, where that is feasible" },
  stop: { iterations: 10_000, tolerance: 0 },
  tick: "step",
  iterate: (run, { rescue }) => fillBasins(run, rescue),
});
