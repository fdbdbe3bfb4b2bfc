/** A pane as a file of its own. */
import { flushSync } from "react-dom";
import { useSharpness } from "../plot/sharpness.ts";
import { copyElement } from "./copy-page.ts";
import { fontRulesFor } from "./fonts.ts";
import { keyToRuns } from "./key.ts";
import { serialised, tag } from "./markup.ts";

/** Pixels to one of the page's: 288 to the inch. */
export const PRINT_SCALE = 3;
const MARGIN = 12;
/** In pixels. Much more would be beyond the largest canvas of some browsers. */
const MOST_UNSCROLLED = 3000;

export interface Figure {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

export interface Framing {
  readonly captioned: boolean;
  /** Of the canvases in it. */
  readonly scale: number;
}

export const panesOnShow = (): HTMLElement[] =>
  [...document.querySelectorAll<HTMLElement>("figure.pane")].filter((pane) => pane.offsetWidth > 0);

export const titleOf = (pane: HTMLElement): string => pane.querySelector("h2")?.textContent ?? "Figure";

function compose(pane: HTMLElement, captioned: boolean): SVGElement {
  const box = pane.getBoundingClientRect();
  const [title, caption, body] = ["figcaption h2", "figcaption > p", ".pane-body"].map((part) =>
    pane.querySelector(part),
  );
  const legend = pane.querySelector(".pane-tools > .hint");
  const below = (captioned ? caption : body)?.getBoundingClientRect();
  // What is left out, the tools or the caption, leaves no gap.
  const lift = Math.max(
    0,
    (below?.top ?? 0) - Math.max(...[title, legend].map((part) => part?.getBoundingClientRect().bottom ?? -Infinity)),
  );
  const moved = (up: number, ...parts: (Element | null)[]): SVGElement =>
    tag(
      "g",
      { transform: `translate(${-box.x},${-box.y - up})` },
      ...parts.flatMap((part) => (part ? copyElement(part) : [])),
    );
  const key = pane.dataset.keyed ? keyToRuns(box.width - 2 * MARGIN) : undefined;
  const [width, height] = [box.width, box.height - lift + (key ? key.height + MARGIN / 2 : 0)].map(Math.ceil);
  return tag(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}` },
    tag("title", {}, titleOf(pane)),
    tag("rect", { width, height, fill: getComputedStyle(document.body).backgroundColor }),
    moved(0, title, legend),
    moved(lift, captioned ? caption : null, body),
    key ? tag("g", { transform: `translate(${MARGIN},${box.height - lift})` }, key.shape) : "",
  );
}

/** Does `work` while the pane is large enough for what scrolls in it. The page is never painted in that state. */
function unscrolled<T>(pane: HTMLElement, work: () => T): T {
  const scrollers = [...pane.querySelectorAll(":is(div, ol, ul, section)")]
    .filter((part) => /auto|scroll/.test(getComputedStyle(part).overflow))
    .map((part) => ({ part, left: part.scrollLeft, top: part.scrollTop }));
  const hidden = (side: "Width" | "Height"): number =>
    Math.min(
      MOST_UNSCROLLED,
      Math.max(0, ...scrollers.map(({ part }) => part[`scroll${side}`] - part[`client${side}`])),
    );
  const [width, height] = [hidden("Width"), hidden("Height")];
  if (width + height === 0) return work();
  const { cssText } = pane.style;
  Object.assign(pane.style, { width: `${pane.offsetWidth + width}px`, height: `${pane.offsetHeight + height}px` });
  try {
    return work();
  } finally {
    pane.style.cssText = cssText;
    for (const { part, left, top } of scrollers) part.scrollTo(left, top);
  }
}

export async function figureOf(pane: HTMLElement, { captioned, scale }: Framing): Promise<Figure> {
  await document.fonts.ready;
  if (!pane.isConnected) throw new Error("it is no longer on the page.");
  let svg: SVGElement;
  try {
    flushSync(() => useSharpness.setState({ least: scale }));
    svg = unscrolled(pane, () => compose(pane, captioned));
  } finally {
    useSharpness.setState({ least: 0 });
  }
  svg.prepend(tag("style", {}, await fontRulesFor(svg)));
  return { svg: serialised(svg), width: Number(svg.getAttribute("width")), height: Number(svg.getAttribute("height")) };
}

export const addressOf = ({ svg }: Figure): string => URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));

export function sheetFor({ width, height }: Figure, scale: number): CanvasRenderingContext2D {
  const sheet = Object.assign(document.createElement("canvas"), { width: width * scale, height: height * scale });
  const context = sheet.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser would not make a picture so large.");
  return context;
}

/** Fills the sheet with the figure. */
export async function paint(figure: Figure, sheet: CanvasRenderingContext2D): Promise<void> {
  const image = Object.assign(new Image(), { src: addressOf(figure) });
  try {
    await image.decode();
    sheet.drawImage(image, 0, 0, sheet.canvas.width, sheet.canvas.height);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export async function pngOf(figure: Figure): Promise<Blob> {
  const sheet = sheetFor(figure, PRINT_SCALE);
  await paint(figure, sheet);
  const png = await new Promise<Blob | null>((resolve) => sheet.canvas.toBlob(resolve));
  if (!png) throw new Error("this browser would not make a picture so large.");
  return png;
}
