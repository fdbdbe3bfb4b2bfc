/** The page's text as SVG text, line by line where the browser put it. Typeset maths is such text too. */
import { fontOf, plainColour, tag } from "./markup.ts";

let ruler: CanvasRenderingContext2D | null | undefined;

export function measure(text: string, font: string): TextMetrics | undefined {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (ruler) ruler.font = font;
  return ruler?.measureText(text);
}

/** `text` in the middle of the height of `box`, from its left. */
export function textIn(box: DOMRect, text: string, style: CSSStyleDeclaration, fitted = true): SVGElement {
  const { fontBoundingBoxAscent: ascent = 0, fontBoundingBoxDescent: descent = 0 } =
    measure("", `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`) ?? {};
  // With its length given, a line keeps its place in a program that puts another font in.
  const length = fitted && text.length > 8 ? { textLength: box.width, lengthAdjust: "spacingAndGlyphs" } : {};
  const y = box.y + (box.height + ascent - descent) / 2;
  const shown = style.textTransform === "uppercase" ? text.toUpperCase() : text;
  return tag("text", { x: box.x, y, fill: plainColour(style.color), ...fontOf(style), ...length }, shown);
}

export function copyText(node: Text, style: CSSStyleDeclaration): SVGElement[] {
  const range = document.createRange();
  function boxOf(start: number, end: number): DOMRect {
    range.setStart(node, start);
    range.setEnd(node, end);
    return range.getBoundingClientRect();
  }
  const lines: { start: number; end: number; top: number }[] = [];
  for (const { 0: letter, index } of node.data.matchAll(/[^\s\u200b]/gu)) {
    const end = index + letter.length;
    const { top, height } = boxOf(index, end);
    if (height === 0) continue;
    const line = lines.at(-1);
    if (line && Math.abs(top - line.top) < height / 2) line.end = end;
    else lines.push({ start: index, end, top });
  }
  return lines.map(({ start, end }) => textIn(boxOf(start, end), node.data.slice(start, end), style));
}
