/** How far a workbook's sheets reach. The library fills every gap, so one far cell could take all the memory there is. */
import { strFromU8, unzipSync } from "fflate";
import { LIMITS } from "../limits.ts";
import { quote } from "../spelling.ts";
import { refusal } from "./table.ts";

const TAG = /<(?:\w+:)?(c|row)(?=[\s/>])([^<>]*)>/g;
const PLACE = /\s(?:\w+:)?r\s*=\s*["']([^"']*)/;
const ADDRESS = { row: /^()(\d{1,7})$/, c: /^([A-Z]{1,3})(\d{1,7})$/ };

const columnOf = (letters: string): number =>
  [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);

/** The cells of the rectangle that holds its data, or if that is more, the places up to the end of each row. */
function extentOf(xml: string): number {
  let [row, column, height, width, passed] = [0, 0, 0, 0, 0];
  for (const [, tag, attributes] of xml.matchAll(TAG)) {
    const place = PLACE.exec(attributes)?.[1];
    const address = place === undefined ? undefined : ADDRESS[tag as keyof typeof ADDRESS].exec(place);
    if (address === null)
      throw refusal(
        `the workbook is damaged: ${quote(place)} is no place in a sheet; save the table again as xlsx or CSV`,
      );
    const [nextRow, nextColumn] = [
      Math.max(tag === "row" ? row + 1 : row, Number(address?.[2] ?? 0)),
      tag === "row" ? 0 : address ? columnOf(address[1]) : column + 1,
    ];
    passed += nextRow - row + Math.max(0, nextColumn - column);
    [row, column] = [nextRow, nextColumn];
    if (tag === "c" && !attributes.endsWith("/")) [height, width] = [row, Math.max(width, column)];
  }
  return Math.max(height * width, passed);
}

/** `bytes` must be known to inflate to a bearable size. */
export function refuseFarCells(bytes: Uint8Array): void {
  const parts = Object.values(unzipSync(bytes)).map((part) => strFromU8(part));
  const cells = parts.reduce((sum, xml) => sum + (xml.includes("sheetData") ? extentOf(xml) : 0), 0);
  if (cells > LIMITS.workbookCells)
    throw refusal(
      "the workbook is past the limit of 20 million cells, blank ones included; delete any stray cell far from the table, or save it as CSV",
    );
}
