import { describe, expect, test } from "vitest";
import { readTable } from "./read.ts";
import { firstRows, refuseFaults } from "./table.ts";
import { workbookOf } from "./workbook.testing.ts";

async function read(file: string | Uint8Array) {
  const table = await readTable(typeof file === "string" ? Buffer.from(file) : file);
  refuseFaults(table.columns);
  return {
    names: table.columns.map(({ name }) => name),
    rows: firstRows(table.columns, table.rows),
    notes: table.notes.join(" "),
  };
}

const NAMES = ["größe", "cost", "y"];
const ROWS = [
  [1.5, 1234.5, -1],
  [-2.25, 20, 1],
  [0.125, 3000, 1],
];
const CLEAN = "größe,cost,y\n1.5,1234.5,-1\n-2.25,20,1\n0.125,3000,1\n";
const split = (mark: string) => CLEAN.replaceAll(",", mark);

describe("the same table", () => {
  test.each<[string, string | Uint8Array]>([
    ["clean", CLEAN],
    ["with a mark", `\uFEFF${CLEAN}`],
    ["in UTF-16", Buffer.from(`\uFEFF${split("\t")}`, "utf16le")],
    ["in UTF-16 without a mark", Buffer.from(CLEAN, "utf16le")],
    ["in big-endian UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le").swap16()],
    ["in Windows-1252", Buffer.from(CLEAN, "latin1")],
    ["with semicolons", split(";")],
    ["with tabs", split("\t")],
    ["with spaces", split("   ").replaceAll("\n", " \n  ")],
    ["with spaces after commas", split(", ")],
    ["with decimal commas", split(";").replaceAll(".", ",")],
    ["with decimal commas and spaces", split(" ").replaceAll(".", ",")],
    ["with quoted decimal commas", 'größe,cost,y\n"1,5","1234,5",-1\n"-2,25",20,1\n"0,125",3000,1'],
    ["with commas for thousands", CLEAN.replace("1234.5", '"1,234.5"').replace("3000", '"3,000"')],
    ["with points for thousands", "größe;cost;y\n1,5;1.234,5;-1\n-2,25;20;1\n0,125;3.000;1"],
    ["with spaces for thousands", split(";").replace("1234", "1\u202f234").replace("3000", "3 000")],
    ["with apostrophes for thousands", split(";").replace("1234", "1’234").replace("3000", "3'000")],
    ["with a Unicode minus", CLEAN.replaceAll("-", "−")],
    ["with exponents and plus signs", CLEAN.replace("3000", "+3E+03").replace("0.125", ".125")],
    ["all in quotes", CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ["with full-width digits", CLEAN.replace("1.5", "１．５")],
    ["in a Markdown fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ["with CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["with CR", CLEAN.replaceAll("\n", "\r")],
    ["under a title", `Survey of 2021, second wave\n\n${CLEAN}`],
    ["under a padded title", `Survey,,\nRows,3,\n,,\n${CLEAN}`],
    ["under a title of as many words", `Our own survey\n${split(" ")}`],
    ["with a row of units", CLEAN.replace("\n", "\n(m),(EUR),(-)\n")],
    ["with its header as a comment", `# ${split(" ")}`],
    ["with empty rows", `\n${CLEAN.replaceAll("\n", "\n\n,,\n")}`],
    ["with trailing separators", CLEAN.replaceAll("\n", ",\n")],
    ["as a workbook", workbookOf([["Survey"], [], NAMES, ...ROWS])],
    ["as a workbook from its second column", workbookOf([NAMES, ...ROWS].map((row) => [null, ...row]))],
  ])("%s", async (_, file) => {
    expect(await read(file)).toMatchObject({ names: NAMES, rows: ROWS });
  });

  test("with no header", async () => {
    const table = await read(CLEAN.slice(CLEAN.indexOf("\n")));
    expect(table).toEqual({
      names: ["column 1", "column 2", "column 3"],
      rows: ROWS,
      notes: expect.stringContaining("no header"),
    });
  });
});

test("what is skipped or inferred is told", async () => {
  expect((await read(`Survey\n${CLEAN}# end\n`)).notes).toMatch(/Row 1 .*"Survey".*1 row beginning with #/);
  expect(await read("a;b\n1,5;1.234\n")).toMatchObject({
    rows: [[1.5, 1234]],
    notes: expect.stringContaining("read as 1234"),
  });
});

test("text stays text, with its quotes, separators and line breaks", async () => {
  const { rows } = await read('name,x\n"Lee; ""Al"",\nJr",1.234\nNew York,2\n');
  expect(rows).toEqual([
    ['Lee; "Al",\nJr', 1.234],
    ["New York", 2],
  ]);
});

test("LIBSVM stays sparse", async () => {
  const text = "+1 1:0.5 3:-2 # first\r\n-1\r\n\r\n-1 2:1e2 \r\n";
  expect((await read(text)).rows).toEqual([
    [1, 0.5, 0, -2],
    [-1, 0, 0, 0],
    [-1, 0, 100, 0],
  ]);
  expect((await readTable(Buffer.from(text))).columns.map(({ values }) => values.length)).toEqual([3, 1, 1, 1]);
});

test.each<[string | Uint8Array, RegExp]>([
  ['a,b\n1,"1,234"\n', /row 2, column 2 \("b"\): "1,234" is ambiguous; write 1234 .* or 1,2340/],
  ["a;b\n1;1.234\n", /row 2, column 2 .*ambiguous/],
  ["a,b\n1,2\n3,1,234\n5,6\n7,8", /row 3, column 3: the row has 3 cells.*quotes/],
  ["a\n1,5\n2,25\n", /row 2, column 2: .*header in row 1 has 1/],
  ["a,b\n1,2\n\n3,\n5,6", /row 4, column 2 \("b"\): the value is missing; fill it in/],
  ["a,b\nNA,NA\n3,4\n5,6", /row 2, column 1 .*missing \("NA"\)/],
  [",2\n3,4\n5,6", /row 1, column 1 .*missing/],
  ["a,b\n1,2\n3,4x\n5,6", /row 3, column 2 \("b"\): "4x" is not a number/],
  ["a,b\n1,0x10\n3,4\n5,6", /row 2, column 2 .*not a number/],
  ["a,b\n1,2\n3,1e999\n5,6", /row 3, column 2 .*not a number/],
  ["a b c\n1 2 3\n4 5\n6 7 8\n1 2 3", /row 3, column 3: the row has 2 cells/],
  ['a,b\n1,2\n3,"4\n', /row 3, column 2: a quote is never closed/],
  ["1 1:2\n1 2:x\n", /row 2, column 2: "2:x"/],
  ["1 1:2 1:3\n", /row 1, column 3: .*repeats/],
  ["1 9999999:2\n", /million variables/],
  [
    workbookOf([
      ["a", "b"],
      [1, 2],
      [null, 4],
      [5, 6],
    ]),
    /row 3, column 1 .*missing/,
  ],
  [workbookOf([[1]]).subarray(0, 90), /damaged/],
  ["price\n1 234\n2 345\n", /row 2, column 2: .*header in row 1 has 1/],
  ["x,y\n1,foo\nbar,baz\n3,4\n5,6\n7,8", /row 3, column 1 .*"bar" is not a number/],
  ["", /empty/],
  ["a,b\n", /no row has a number/],
])("refusal %#", async (file, message) => {
  await expect(read(file)).rejects.toThrow(message);
});

test("the limit holds for a file, and for a workbook even if it understates its size", async () => {
  await expect(readTable(new Uint8Array(2 ** 26 + 1))).rejects.toThrow("64 MB");
  const workbook = Buffer.from(workbookOf([[1]], 2 ** 26));
  await expect(readTable(workbook)).rejects.toThrow(/inflates to is past the limit of 64 MB/);
  const understated = Buffer.from(workbook);
  understated.writeUInt32LE(100, understated.lastIndexOf("PK\x01\x02") + 24);
  await expect(readTable(understated)).rejects.toThrow("64 MB");
}, 30_000);
