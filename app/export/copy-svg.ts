/** A drawing of the page, with what the stylesheets gave it written in. */
import { plainColour, tag } from "./markup.ts";

/** Written where they differ from the parent's. */
const INHERITED = [
  ...["fill", "fill-opacity", "fill-rule", "stroke", "stroke-opacity", "stroke-width", "stroke-dasharray"],
  ...["stroke-dashoffset", "stroke-linecap", "stroke-linejoin", "paint-order", "visibility", "text-anchor"],
  ...["dominant-baseline", "font-family", "font-size", "font-style", "font-weight"],
];
/** Written where they differ from these. */
const OWN = { opacity: "1", "stop-color": "rgb(0, 0, 0)", "stop-opacity": "1", "vector-effect": "none" };
const DROPPED = /^(class|style|role|tabindex|aria-.*|data-.*)$/;

export function copySvg(source: SVGElement, parent?: CSSStyleDeclaration): SVGElement | undefined {
  const style = getComputedStyle(source);
  if (style.display === "none" && source instanceof SVGGraphicsElement && source.localName !== "defs") return undefined;
  const copy = tag(source.localName);
  for (const { name, value } of source.attributes)
    if (!DROPPED.test(name) && !INHERITED.includes(name) && !(name in OWN)) copy.setAttribute(name, value);
  function write(name: string, usual: string | undefined): void {
    const value = style.getPropertyValue(name);
    if (value !== usual) copy.setAttribute(name, plainColour(value).replace(/^url\("[^#]*(#.*)"\)/, "url($1)"));
  }
  for (const name of INHERITED) write(name, parent?.getPropertyValue(name));
  for (const [name, usual] of Object.entries(OWN)) write(name, usual);
  for (const child of source.childNodes) {
    const inner = child instanceof SVGElement ? copySvg(child, style) : child instanceof Text && child.data;
    if (inner) copy.append(inner);
  }
  const haloed = source.localName === "text" && style.stroke !== "none" && style.paintOrder.startsWith("stroke");
  if (!haloed) return copy;
  // A program that ignores `paint-order` would draw the halo over the letters.
  const letters = copy.cloneNode(true) as SVGElement;
  letters.setAttribute("stroke", "none");
  copy.setAttribute("aria-hidden", "true");
  return tag("g", {}, copy, letters);
}
