/** Turns typographic characters into their plain spellings, and remembers where each came from. */

export interface PlainText {
  readonly plain: string;
  /** For each unit of `plain`, where its source starts and ends in the typed text. */
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2061\u2066-\u2069\ufeff]/;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱʲᵏˣʸᶻᵃᵇᶜᵈᵉᵐᵖᵗᵀ]/;
const SUBSCRIPT = /[₀-₉₊₋₌₍₎ₐₑₓₖₗₘₙₚₛₜᵢⱼ]/;
const FRACTION = /[¼-¾⅐-⅞]/;

const REPLACEMENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "-": "−–—‐‑‒",
    "*": "×·⋅∙•∗✕\u2062",
    "/": "÷∕⁄",
    "<=": "≤⩽≦",
    ">=": "≥⩾≧",
    "!=": "≠",
    "|": "∣",
    "^": "ˆ",
  }).flatMap(([plain, letters]) => [...letters].map((letter) => [letter, plain] as const)),
);

function simplify(character: string): string {
  if (character < "\u0080") return character;
  const replacement = REPLACEMENTS.get(character);
  if (replacement !== undefined) return replacement;
  // Only letters, spaces and full-width forms are folded: folding ① or ™ would invent a meaning.
  if (!/[\p{L}\p{Nd}\s\uff01-\uff5e⁰-₎²³¹¼-¾⅐-⅞]/u.test(character)) return character;
  if (/[\p{Lm}ªº]/u.test(character) && !SUPERSCRIPT.test(character) && !SUBSCRIPT.test(character)) return character;
  return [...character.normalize("NFKC")].map((part) => REPLACEMENTS.get(part) ?? part).join("");
}

export function plainText(text: string): PlainText {
  const pieces: string[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  const append = (piece: string, start: number, end: number): void => {
    pieces.push(piece);
    for (let unit = 0; unit < piece.length; unit++) {
      starts.push(start);
      ends.push(end);
    }
  };
  let script = "";
  let end = 0;
  for (const character of text) {
    const start = end;
    end += character.length;
    if (INVISIBLE.test(character)) continue;
    const next = SUPERSCRIPT.test(character) ? "^{" : SUBSCRIPT.test(character) ? "_{" : "";
    if (next !== script) {
      if (script) append("}", start - 1, start);
      append(next, start, end);
      script = next;
    }
    // After a digit the fraction stays as it is, to be refused: 2½ is not a product.
    if (!FRACTION.test(character)) append(simplify(character), start, end);
    else append(/\d ?$/.test(pieces.slice(-2).join("")) ? character : `(${simplify(character)})`, start, end);
  }
  if (script) append("}", end - 1, end);
  return { plain: pieces.join(""), starts, ends };
}
