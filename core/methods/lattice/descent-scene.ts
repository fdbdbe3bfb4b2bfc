import type { Vector } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import { arrow, type Mark, point, type Scene } from "../scene.ts";
import type { Height } from "./height.ts";
import { axisOf, type Direction, directionName, room } from "./route.ts";
import type { Walker } from "./walker.ts";

/** In more variables the neighbours would only pile up in the picture. */
const MOST_NEIGHBOURS = 4;

function stepped(x: Vector, ...directions: Direction[]): Vector {
  const to = x.slice();
  for (const direction of directions) if (direction !== 0) to[axisOf(direction)] += Math.sign(direction);
  return to;
}

/** Where the walker stood before its last search moved it. */
export const cameFrom = ({ x, heading, aside }: Walker): Vector => stepped(x, -heading, -aside);

export function neighbourMarks(x: Vector, { directions, box }: Walker): Mark[] {
  if (directions.length > MOST_NEIGHBOURS) return [];
  return directions
    .filter((direction) => room(x, direction, box) > 0)
    .map((direction) => point(stepped(x, direction), { hollow: true, tone: "muted" }));
}

export function heightNumbers(name: string, x: Vector, { value, violation }: Height): Scene["numbers"] {
  return { [name]: x, [`f(${name})`]: value, ...(violation > 0 && { [`\\text{violation at }${name}`]: violation }) };
}

/** The move that the walker has just made downhill. */
export function descentScene(walker: Walker): Scene {
  const { x, height, heading, aside } = walker;
  const from = cameFrom(walker);
  const way = `$${directionName(heading)}${aside === 0 ? "" : directionName(aside)}$`;
  const outcome =
    height.violation > 0
      ? `It still breaks the constraints, by ${numeral(height.violation)}, and reducing that comes before reducing $f$.`
      : `There $f$ is ${numeral(height.value).replace("-", "−")}.`;
  const choice = aside === 0 ? "The lowest neighbour lies along" : "No step along an axis is lower, but one along";
  return {
    marks: [...neighbourMarks(from, walker), arrow(from, x, { tone: "run" })],
    numbers: heightNumbers("x", x, height),
    words: `${choice} ${way}${aside === 0 ? "" : " is"}. ${outcome}`,
  };
}
