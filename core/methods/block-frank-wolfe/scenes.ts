/** What each phase of a block iteration shows. */
import { shifted, type Vector } from "../../linalg/vector.ts";
import { counted, numeral } from "../../numerals.ts";
import { arrow, type Mark, point, type Scene } from "../scene.ts";
import { phase, type Step, type Steps } from "../step.ts";
import type { Block } from "./block.ts";
import type { BlockStepper } from "./block-stepper.ts";

declare module "../scene.ts" {
  interface SceneDetails {
    /** The oracles' answers, for the active blocks, which count from 0. */
    vertices: readonly { readonly block: number; readonly at: Vector }[];
  }
}

const MOST_NAMED = 8;

/** The scenes of a stepper's phases, to be asked for in order within one iteration. */
function scenesOf(stepper: BlockStepper): Record<string, () => Scene> {
  const { segment, blocks, rule } = stepper;
  const { x } = segment;
  const numberOf = (block: Block): number => blocks.indexOf(block) + 1;
  const each = (name: "gap" | "step"): Vector => new Float64Array(stepper.active.map((block) => block[name]));
  const few = blocks.length <= MOST_NAMED;
  const vertices = () => (few ? stepper.active.map((b) => ({ block: numberOf(b) - 1, at: b.vertex.slice() })) : []);
  function alone(block: Block, to: Vector): Vector {
    const moved = x.slice();
    moved.set(to, block.place.offset);
    return moved;
  }
  const marksOf = (mark: (block: Block) => Mark): Mark[] => (few && x.length <= 3 ? stepper.active.map(mark) : []);
  let last: Pick<Scene, "marks" | "details"> & { from: Vector } = { from: x };

  return {
    select() {
      const { active } = stepper;
      const which =
        active.length > MOST_NAMED
          ? `${active.length} of the ${blocks.length} blocks move`
          : `${active.length === 1 ? "Block" : "Blocks"} ${active
              .map(numberOf)
              .sort((a, b) => a - b)
              .join(", ")} ${active.length === 1 ? "moves" : "move"}`;
      if (active.length === 0) return { words: "No block moves in this iteration." };
      return { words: active.length === blocks.length ? "Every block moves." : `${which}. No other oracle is called.` };
    },
    gradient: () => ({ numbers: { x_k: x, "f(x_k)": segment.value, g_k: segment.gradient } }),
    oracle() {
      stepper.askActive();
      return {
        marks: marksOf((block) => point(alone(block, block.vertex), { label: `v${numberOf(block)}`, tone: "ink" })),
        numbers: { "G^i": each("gap") },
        details: { vertices: vertices() },
      };
    },
    step() {
      const marks = marksOf((block) =>
        arrow(x, alone(block, shifted(block.segment.x, 1, block.move)), {
          label: `block ${numberOf(block)} alone`,
          tone: "run",
        }),
      );
      last = { from: x.slice(), marks, details: { vertices: vertices() } };
      const { curvature, trials = [] } = rule;
      return {
        marks,
        details: last.details,
        numbers: { "t^i": each("step"), ...(curvature !== undefined && { M: curvature }) },
        words:
          curvature === undefined
            ? undefined
            : `The whole move passes the test with $M$ = ${numeral(curvature, 3)}, after ${counted(trials.length - 1, "rejection")}.`,
      };
    },
    move() {
      const { from, marks = [], details } = last;
      return {
        marks: [...marks, arrow(from, x, { tone: "gradient", label: marks.length > 1 ? "together" : undefined })],
        details,
        numbers: { "x_{k+1}": x, "f(x_{k+1})": segment.value, "\\text{gap, last checked}": stepper.gap },
      };
    },
  };
}

/** The family's loop with these scenes in place of its own, and the choice of blocks shown before the gradient. */
export function* withBlockScenes<Phase extends string>(
  stepper: BlockStepper,
  loop: Steps<Phase>,
): Steps<Phase | "select"> {
  const scenes = scenesOf(stepper);
  const retold: Record<string, Step<Phase>> = {};
  for (let next = loop.next(); ; next = loop.next()) {
    if (next.done) return next.value;
    const name = next.value.phase ?? "start";
    if (name === "gradient") yield phase("select", scenes.select);
    retold[name] ??= { ...next.value, scene: scenes[name] };
    yield retold[name];
  }
}
