import { counted } from "../../core/numerals.ts";
import { readNumbers } from "../controls/numbers.ts";

/** Without `digits`, the text reads back as the very same points. */
export const writePoints = (points: readonly (readonly number[])[], digits?: number): string =>
  points.map((point) => point.map((entry) => Number(entry.toPrecision(digits))).join(", ")).join("\n");

/** One point to a line, or a list of lists in brackets; or what is wrong with them. */
export function readPoints(text: string): number[][] | string {
  const nested = /^\s*\[\s*\[(.*)\]\s*,?\s*\]\s*$/s.exec(text)?.[1].split(/\]\s*,?\s*\[/);
  const points: number[][] = [];
  for (const [i, line] of (nested ?? text.split("\n")).entries()) {
    if (line.trim() === "") continue;
    const point = readNumbers(line);
    if (typeof point === "string") return `Line ${i + 1}: ${point}`;
    const width = points[0]?.length ?? Math.max(1, point.length);
    if (point.length !== width)
      return `Line ${i + 1} has ${counted(point.length, "number")}, and should have ${width}.`;
    points.push(point);
  }
  return points.length > 0 ? points : "Type or paste some points, one to a line.";
}
