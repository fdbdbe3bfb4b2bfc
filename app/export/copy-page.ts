/**
 * A part of the page as plain SVG, in the window's coordinates: drawings stay vectors, text stays text, and canvases
 * become pictures. It needs no `foreignObject`, which only browsers can draw.
 */
import { copySvg } from "./copy-svg.ts";
import { copyText, textIn } from "./copy-text.ts";
import { plainColour, tag } from "./markup.ts";

/** Controls, and what is there for a screen reader or the pointer alone. */
const LEFT_OUT = ".pane-tools, .readout, .katex-mathml, .icon-button, .button, .link-button, .slider, dialog";
const SIDES = ["top", "right", "bottom", "left"] as const;

const placeOf = ({ x, y, width, height }: DOMRect) => ({ x, y, width, height });
const isClear = (colour: string): boolean => /^rgba\(.*, ?0\)$/.test(plainColour(colour));

function groundAndBorders(box: DOMRect, style: CSSStyleDeclaration): SVGElement[] {
  const radius = style.borderTopLeftRadius;
  const least = Math.min(box.width, box.height);
  const rx = Math.min(least / 2, Number.parseFloat(radius) * (radius.endsWith("%") ? least / 100 : 1));
  const shapes = isClear(style.backgroundColor)
    ? []
    : [tag("rect", { ...placeOf(box), rx, fill: plainColour(style.backgroundColor) })];
  const borders = SIDES.flatMap((side) => {
    const [width, colour, kind] = ["width", "color", "style"].map((of) =>
      style.getPropertyValue(`border-${side}-${of}`),
    );
    const thick = Number.parseFloat(width);
    if (!(thick > 0) || isClear(colour)) return [];
    const dash = kind === "solid" ? undefined : `${2 * thick} ${1.5 * thick}`;
    return {
      side,
      half: thick / 2,
      pen: { stroke: plainColour(colour), "stroke-width": thick, "stroke-dasharray": dash },
    };
  });
  if (borders.length === SIDES.length) {
    const [{ half, pen }] = borders;
    const inner = new DOMRect(box.x + half, box.y + half, box.width - 2 * half, box.height - 2 * half);
    return [...shapes, tag("rect", { ...placeOf(inner), rx, fill: "none", ...pen })];
  }
  for (const { side, half, pen } of borders) {
    const at = box[side] + (side === "top" || side === "left" ? half : -half);
    const level = side === "top" || side === "bottom";
    const ends = level
      ? { x1: box.left, x2: box.right, y1: at, y2: at }
      : { x1: at, x2: at, y1: box.top, y2: box.bottom };
    shapes.push(tag("line", { ...ends, ...pen }));
  }
  return shapes;
}

/** A frame that takes no room, drawn as a sharp shadow or an outline: it marks a cell of a table. */
function frameOf(box: DOMRect, style: CSSStyleDeclaration): SVGElement[] {
  const shadow = /^(.*\)) 0px 0px 0px ([\d.]+)px( inset)?$/.exec(style.boxShadow);
  if (!shadow && style.outlineStyle !== "solid") return [];
  const thick = Number.parseFloat(shadow?.[2] ?? style.outlineWidth);
  const out = thick / 2 + (shadow ? (shadow[3] ? -thick : 0) : Number.parseFloat(style.outlineOffset));
  const place = placeOf(new DOMRect(box.x - out, box.y - out, box.width + 2 * out, box.height + 2 * out));
  const pen = { stroke: plainColour(shadow?.[1] ?? style.outlineColor), "stroke-width": thick };
  return [tag("rect", { ...place, rx: Number.parseFloat(style.borderTopLeftRadius), fill: "none", ...pen })];
}

/** The ring of a handle, which is all that marks a start or a vertex. */
function ringOf(handle: Element, box: DOMRect): SVGElement {
  const style = getComputedStyle(handle, "::after");
  const inset = Number.parseFloat(style.left);
  const ring = new DOMRect(box.x + inset, box.y + inset, box.width - 2 * inset, box.height - 2 * inset);
  const shown = style.display !== "none" && style.visibility === "visible";
  return tag("g", { opacity: style.opacity }, ...(shown ? groundAndBorders(ring, style) : []));
}

function pictureOf(canvas: HTMLCanvasElement, box: DOMRect, style: CSSStyleDeclaration): SVGElement {
  const image = tag("image", {
    ...placeOf(box),
    preserveAspectRatio: style.objectFit === "contain" ? undefined : "none",
    style: style.imageRendering === "pixelated" ? "image-rendering:optimizeSpeed;image-rendering:pixelated" : undefined,
  });
  image.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", canvas.toDataURL());
  return image;
}

/** The number of an item in a list, which is no node of the page. */
function numberOf(item: Element, box: DOMRect, style: CSSStyleDeclaration): SVGElement[] {
  if (style.display !== "list-item" || style.listStyleType !== "decimal") return [];
  const number = [...(item.parentElement?.children ?? [])].indexOf(item) + 1;
  const line = new DOMRect(box.x - 4, box.y, 0, Number.parseFloat(style.lineHeight) || box.height);
  return [tag("g", { "text-anchor": "end" }, textIn(line, `${number}.`, style))];
}

function contentOf(element: Element, box: DOMRect, style: CSSStyleDeclaration): SVGElement[] {
  if (element instanceof HTMLCanvasElement) return [pictureOf(element, box, style)];
  if (element instanceof HTMLInputElement || element instanceof HTMLSelectElement) {
    const ticked = "checked" in element && element.type === "checkbox" ? (element.checked ? "☑" : "☐") : undefined;
    const text = "selectedOptions" in element ? element.selectedOptions[0]?.text : (ticked ?? element.value);
    const inner = new DOMRect(box.x + Number.parseFloat(style.paddingLeft), box.y, box.width, box.height);
    return [textIn(inner, text ?? "", style, false)];
  }
  return [...element.childNodes].flatMap((child) =>
    child instanceof Text ? copyText(child, style) : child instanceof Element ? copyElement(child) : [],
  );
}

export function copyElement(element: Element): SVGElement[] {
  const style = getComputedStyle(element);
  if (element.matches(LEFT_OUT) || style.display === "none" || style.visibility !== "visible") return [];
  const box = element.getBoundingClientRect();
  if (element instanceof SVGElement) {
    const copy = copySvg(element);
    const place = { ...placeOf(box), overflow: style.overflowX === "visible" ? "visible" : "hidden" };
    for (const [name, value] of Object.entries(place)) copy?.setAttribute(name, String(value));
    return copy ? [copy] : [];
  }
  if (element.matches(".handle")) return [ringOf(element, box)];
  let content = contentOf(element, box, style);
  if (style.overflowX !== "visible" && content.length > 0 && !(element instanceof HTMLCanvasElement)) {
    const viewBox = `${box.x} ${box.y} ${box.width} ${box.height}`;
    content = [tag("svg", { ...placeOf(box), viewBox }, ...content)];
  }
  const parts = [...groundAndBorders(box, style), ...frameOf(box, style), ...numberOf(element, box, style), ...content];
  return style.opacity === "1" ? parts : [tag("g", { opacity: style.opacity }, ...parts)];
}
