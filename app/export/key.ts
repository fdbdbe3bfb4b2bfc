import { runColour, runDash } from "../plot/palette.ts";
import { useOutcome } from "../state/outcome.ts";
import { measure } from "./copy-text.ts";
import { tag } from "./markup.ts";

const ROW = 19;
const LINE = 26;
const GAP = 6;
const SIZE = 12;

/** The runs by name, which on the page are in the results beside the figure. Its corner is at the origin. */
export function keyToRuns(width: number): { shape: SVGElement; height: number } {
  const runs = useOutcome.getState().outcome?.runs.filter(({ lastTick }) => lastTick >= 0) ?? [];
  const style = getComputedStyle(document.body);
  const shape = tag("g", { "font-family": style.fontFamily, "font-size": SIZE, fill: style.color });
  let [x, y] = [0, ROW / 2];
  for (const { index, plan } of runs) {
    const natural = measure(plan.name, `${SIZE}px ${style.fontFamily}`)?.width ?? 0;
    const length = Math.min(natural, width - LINE - GAP);
    if (x > 0 && x + LINE + GAP + length > width) [x, y] = [0, y + ROW];
    const stroke = style.getPropertyValue(runColour(index).slice("var(".length, -1));
    const dash = runDash(index).join(" ") || undefined;
    const fit = length < natural ? { textLength: length, lengthAdjust: "spacingAndGlyphs" } : {};
    shape.append(
      tag("line", { x1: x, x2: x + LINE, y1: y, y2: y, stroke, "stroke-width": 2.4, "stroke-dasharray": dash }),
      tag("text", { x: x + LINE + GAP, y: y + 0.35 * SIZE, ...fit }, plan.name),
    );
    x += LINE + length + 4 * GAP;
  }
  return { shape, height: y + ROW / 2 };
}
