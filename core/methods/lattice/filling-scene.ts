/** The marks, numbers and words of each step of the filled-function method. */
import { counted, numeral, tuple } from "../../numerals.ts";
import { type Mark, path, point, type Scene } from "../scene.ts";
import { descentScene, heightNumbers, neighbourMarks } from "./descent-scene.ts";
import type { Filling, Minimiser, Walk } from "./filling.ts";
import { filled, isLower, squaredDistance } from "./height.ts";
import { directionName } from "./route.ts";
import type { Walker } from "./walker.ts";

const TONES = { going: "run", failed: "muted", escaped: "good" } as const;

function roundMarks({ centre, walks }: Filling): Mark[] {
  if (!centre) return [];
  const paths = walks.map(({ corners, outcome }) => path(corners, { tone: TONES[outcome], dashed: true }));
  return [...paths, point(centre.x, { label: "c", tone: "ink" })];
}

function walkWords({ direction, steps, outcome }: Walk, { height }: Filling, centre: Minimiser): string {
  const walk = `The walk along $${directionName(direction)}$`;
  if (outcome === "escaped") {
    return `${walk} falls into a pit after ${counted(steps, "step")}: this point is lower than $c$. Descent goes on from here.`;
  }
  if (outcome === "failed") return `${walk} dies in a corner after ${counted(steps, "step")}, having passed no pit.`;
  if (height.violation > centre.violation) {
    return `${walk} crosses infeasible ground. To $\\Psi$ that is just more hillside, sloping away from $c$.`;
  }
  return `${walk} ignores the ridges of $f$: until a neighbour is lower than $c$, $\\Psi$ only falls with distance.`;
}

function floodWords({ previous }: Filling, centre: Minimiser): string {
  if (centre.violation > 0) {
    return "$c$ is infeasible, so the water covers every point that breaks the constraints by less than $c$ does.";
  }
  const motion = !previous ? "Water rises" : "The water drops";
  return `${motion} to the level $f(c)$ = ${numeral(centre.value).replace("-", "−")}. Whatever lies under it is better than $c$.`;
}

function roundScene(filling: Filling, centre: Minimiser): Scene {
  const { stage, walker, height, walks } = filling;
  const level = heightNumbers("c", centre.x, centre);
  const walk = walks.at(-1);
  if (stage === "flood") return { numbers: level, words: floodWords(filling, centre) };
  if (stage === "morph" || !walk) return { numbers: { ...level, "\\Psi(c)": Math.PI } };
  const marks = [point(walker, { label: "x", tone: TONES[walk.outcome] })];
  const numbers = { ...heightNumbers("x", walker, height), "f(c)": centre.value };
  if (stage === "rescue") {
    const origin = walker.every((entry, i) => entry === centre.x[i]) ? "$c$ itself" : `the corner ${tuple(walker)}`;
    return { marks, numbers, words: `Every walk failed. Descend from ${origin}, now with diagonal steps too.` };
  }
  return {
    marks,
    numbers: { ...numbers, "\\Psi(x)": filled(height, squaredDistance(walker, centre.x), centre) },
    words: walkWords(walk, filling, centre),
  };
}

function ownScene(filling: Filling, walker: Walker, moved: boolean): Scene {
  const { stage, centre, height, minimisers } = filling;
  if (moved) {
    const scene = descentScene(walker);
    const above = centre && !isLower(height.value, height.violation, centre);
    return above ? { ...scene, numbers: { ...scene.numbers, "f(c)": centre.value } } : scene;
  }
  if (centre && stage !== "settle") return roundScene(filling, centre);
  const around = { marks: neighbourMarks(walker.x, walker), numbers: heightNumbers("x", walker.x, height) };
  if (stage === "start") return around;
  const words = `No neighbour is lower: this is local minimiser ${minimisers.at(-1)?.number}. Descent alone would stop here.`;
  return { ...around, words };
}

/** `moved` says whether this tick is a move downhill. */
export function fillingScene(filling: Filling, walker: Walker, moved: boolean): Scene {
  const own = ownScene(filling, walker, moved);
  return { ...own, marks: [...roundMarks(filling), ...(own.marks ?? [])], details: { filling } };
}
