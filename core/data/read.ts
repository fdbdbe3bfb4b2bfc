/** Reads a table in any of the formats, which its content tells apart. */
import { decodeText, refuseOversize } from "../experiment/document.ts";
import { NotLoaded, whenLoaded } from "../loading.ts";
import { rowsOf, SEPARATORS, separatorOf } from "./delimited.ts";
import { readGrid } from "./grid.ts";
import { isLibsvm, readLibsvm } from "./libsvm.ts";
import { type Reading, refusal, type Table } from "./table.ts";
import type { Sheet } from "./workbook.ts";

const begins = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);

const sheets = new WeakMap<Uint8Array, Sheet | Error>();

/** The library is asynchronous, so a sheet arrives as any part that is loaded on demand does. */
function sheetOf(bytes: Uint8Array): Sheet {
  const sheet = sheets.get(bytes);
  if (sheet instanceof Error) throw sheet;
  if (sheet) return sheet;
  throw new NotLoaded("the workbook", async () => {
    const { readWorkbook } = await import("./workbook.ts");
    sheets.set(bytes, await readWorkbook(bytes).catch((error: Error) => error));
  });
}

function* readText(bytes: Uint8Array, notes: string[]): Reading {
  const text = decodeText(bytes, (warning) => notes.push(`${warning[0].toUpperCase()}${warning.slice(1)}.`))
    .replace(/\r+\n|\r/g, "\n")
    .replace(/^\uFEFF+/, "")
    .replace(/^```\w*$/gm, "");
  if (text.includes("\0"))
    throw refusal("this is neither text nor an xlsx workbook; unpack it, or save the table as CSV");
  if (isLibsvm(text)) return yield* readLibsvm(text);
  const separator = separatorOf(text);
  return yield* readGrid(rowsOf(text, separator), `text split by ${SEPARATORS[separator]}`, separator);
}

export function* reading(bytes: Uint8Array): Reading {
  refuseOversize(bytes.length, "the file");
  if (begins(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw refusal("this is an old or password-protected Excel file; save it as plain xlsx or as CSV");
  }
  const sheet = begins(bytes, 0x50, 0x4b, 3, 4) ? sheetOf(bytes) : undefined;
  const notes = [...(sheet?.notes ?? [])];
  const table = yield* sheet ? readGrid(sheet.rows.values(), "an Excel workbook") : readText(bytes, notes);
  return { ...table, notes: [...notes, ...table.notes] };
}

export function readTable(bytes: Uint8Array): Promise<Table> {
  return whenLoaded(() => {
    const steps = reading(bytes);
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  });
}
