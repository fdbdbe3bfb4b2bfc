/** A number for a sentence or a table: a few significant digits, and words for what is not finite. */
export function numeral(value: number | null | undefined, digits = 4): string {
  if (value === null || value === undefined || Number.isNaN(value)) return "undefined";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e11) return String(value);
  if (size >= 1e-3 && size < 1e6)
    return String(Number(value.toPrecision(Math.max(digits, Math.ceil(Math.log10(size))))));
  return value
    .toExponential(Math.max(0, digits - 2))
    .replace(/(\.\d*?)0*e/, "$1e")
    .replace(".e", "e")
    .replace("e+", "e");
}

/** "(1, 2.5)", with the middle left out of a long one. */
export function tuple(values: ArrayLike<number | null>, digits = 4, most = 4): string {
  const head = Array.from({ length: Math.min(values.length, most) }, (_, i) => numeral(values[i], digits));
  if (values.length === 1) return head[0];
  if (values.length > most) head.splice(-1, 1, "…", numeral(values[values.length - 1], digits));
  return `(${head.join(", ")})`;
}

/** "1 step", "2,000 steps". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? noun : plural}`;
}

export const lowered = (count: number): string =>
  [...String(count)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join("");
