import { strToU8, zipSync } from "fflate";

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** The least workbook with these rows. `padding` is a count of spaces, which inflate from almost nothing. */
export function workbookOf(rows: (string | number | null)[][], padding = 0) {
  const cell = (value: string | number | null, place: string) =>
    value === null
      ? ""
      : typeof value === "number"
        ? `<c r="${place}"><v>${value}</v></c>`
        : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const lines = rows.map(
    (row, i) => `<row r="${i + 1}">${row.map((value, j) => cell(value, `${"ABCDEF"[j]}${i + 1}`)).join("")}</row>`,
  );
  return zipSync(
    {
      "xl/workbook.xml": strToU8(
        `<workbook xmlns:r="${OFFICE}"><sheets><sheet name="Data" sheetId="1" r:id="r1"/></sheets></workbook>`,
      ),
      "xl/_rels/workbook.xml.rels": strToU8(
        `<Relationships><Relationship Id="r1" Type="${OFFICE}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
      ),
      "xl/worksheets/sheet1.xml": strToU8(`<worksheet><sheetData>${lines.join("")}</sheetData></worksheet>`),
      ...(padding > 0 && { "xl/padding.xml": new Uint8Array(padding).fill(32) }),
    },
    { level: 1 },
  );
}
