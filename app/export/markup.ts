/** SVG as elements and never as strings, so that text can only ever be text. */

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** What XML cannot hold: control characters, halves of surrogate pairs, and two non-characters. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function tag(name: string, attributes: Attributes = {}, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    element.setAttribute(key, typeof value === "number" ? String(Math.round(value * 100) / 100) : value);
  }
  for (const child of children) element.append(child);
  return element;
}

export const serialised = (svg: SVGElement): string => new XMLSerializer().serializeToString(svg).replace(NOT_XML, "");

/** A computed colour as `rgb` or `rgba`. Drawing programs do not read the `color(srgb …)` that a mix computes to. */
export function plainColour(colour: string): string {
  const parts = /^color\(srgb (.*)\)$/.exec(colour)?.[1].split(/[ /]+/);
  if (!parts) return colour;
  return `rgba(${parts.slice(0, 3).map((part) => Math.round(255 * Number(part)))},${parts[3] ?? 1})`;
}

export const fontOf = (style: CSSStyleDeclaration): Attributes => ({
  "font-family": style.fontFamily,
  "font-size": style.fontSize,
  "font-weight": style.fontWeight,
  "font-style": style.fontStyle,
});
