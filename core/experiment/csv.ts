/** A spreadsheet would run text that begins with one of these as a formula. */
const FORMULA_START = /^[=+\-@\t\r]/;
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

function csvField(field: unknown): string {
  if (typeof field === "number") return Number.isFinite(field) ? String(field) : "";
  if (field === undefined || field === null) return "";
  const written = typeof field === "string" ? field : JSON.stringify(field);
  const text = FORMULA_START.test(written) ? `'${written}` : written;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * One record of a CSV file, without its line break. Numbers keep every digit, one that is not finite is left empty,
 * lists and objects become JSON, and text that looks like a formula gets an apostrophe before it.
 */
export const csvLine = (fields: readonly unknown[]): string => fields.map(csvField).join(",");
