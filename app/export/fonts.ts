/** The site's fonts, for inside a file. Only the faces that its text needs are put in. */

const fetched = new Map<string, Promise<string>>();

async function asDataAddress(address: string): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(response.statusText);
  const bytes = new Uint8Array(await response.arrayBuffer());
  return `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

function covers(ranges: string, text: string): boolean {
  const points = Array.from(text, (letter) => letter.codePointAt(0) ?? 0);
  return (ranges || "U+0-10FFFF").split(",").some((range) => {
    const [low, high = low] = range
      .replace(/U\+/i, "")
      .split("-")
      .map((hex) => Number.parseInt(hex, 16));
    return points.some((point) => point >= low && point <= high);
  });
}

async function embedded({ style, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const source = /url\("?([^")]+)/.exec(style.getPropertyValue("src"))?.[1] ?? "";
  const address = new URL(source, parentStyleSheet?.href ?? location.href).href;
  if (!fetched.has(address))
    fetched.set(address, source.startsWith("data:") ? Promise.resolve(source) : asDataAddress(address));
  try {
    const traits = ["font-family", "font-style", "font-weight", "unicode-range"]
      .filter((name) => style.getPropertyValue(name))
      .map((name) => `${name}:${style.getPropertyValue(name)};`);
    return `@font-face{${traits.join("")}src:url(${await fetched.get(address)})}`;
  } catch {
    // The figure is still good in the reader's own font.
    fetched.delete(address);
    return "";
  }
}

export async function fontRulesFor(svg: SVGElement): Promise<string> {
  const uses = [...svg.querySelectorAll("text")].map((text) => {
    const read = (name: string): string => text.closest(`[${name}]`)?.getAttribute(name) ?? "";
    const bold = Number(read("font-weight")) > 500;
    return { family: read("font-family"), slant: read("font-style"), bold, text: text.textContent };
  });
  function isNeeded({ style }: CSSFontFaceRule): boolean {
    const read = (name: string): string => style.getPropertyValue(name).replaceAll('"', "");
    return uses.some(
      ({ family, slant, bold, text }) =>
        family.includes(read("font-family")) &&
        (read("font-style") !== "italic" || slant === "italic") &&
        (read("font-weight") !== "700" || bold) &&
        covers(read("unicode-range"), text),
    );
  }
  const faces = [...document.styleSheets]
    .filter(({ href }) => !href || href.startsWith(location.origin))
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule);
  return (await Promise.all(faces.filter(isNeeded).map(embedded))).join("\n");
}
