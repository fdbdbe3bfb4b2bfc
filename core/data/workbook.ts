/** Excel workbooks. This module and its library are loaded only when one is read. */
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { refuseOversize } from "../experiment/document.ts";
import { ExperimentError } from "../refusal.ts";
import { quote } from "../spelling.ts";
import type { Cell } from "./cells.ts";
import type { Row } from "./delimited.ts";
import { refuseFarCells } from "./sheet-extent.ts";
import { refusal } from "./table.ts";

export interface Sheet {
  readonly rows: readonly Row[];
  readonly notes: readonly string[];
}

/** Deflate expands at most a thousandfold, so a piece of this size cannot overshoot the limit by much. */
const PIECE = 2 ** 14;
const INFLATED = "what the workbook inflates to";

/** First by the sizes that the archive states, and then by counting, since those can be wrong. */
function refuseOverinflated(bytes: Uint8Array): void {
  let [stated, counted] = [0, 0];
  unzipSync(bytes, {
    filter({ originalSize }) {
      stated += originalSize;
      return false;
    },
  });
  refuseOversize(stated, INFLATED);
  const archive = new Unzip((file) => {
    file.ondata = (_, piece) => {
      counted += piece?.length ?? 0;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE) {
    archive.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    refuseOversize(counted, INFLATED);
  }
}

function cellOf(value: unknown): Cell {
  if (value instanceof Date) return value.toJSON() ?? "";
  return typeof value === "number" ? value : String(value ?? "").trim();
}

/** The first sheet that has a number, or failing that any cell. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet> {
  try {
    refuseOverinflated(bytes);
    refuseFarCells(bytes);
    const sheets = (await readXlsxFile(new Uint8Array(bytes).buffer)).filter(({ data }) => data.length > 0);
    const chosen =
      sheets.find(({ data }) => data.some((row) => row.some((cell) => typeof cell === "number"))) ?? sheets[0];
    const rows = (chosen?.data ?? []).map((cells, i, all) => ({
      number: i + 1,
      cells: cells.map(cellOf),
      share: i / all.length,
    }));
    return {
      rows,
      notes: sheets.length > 1 ? [`Of ${sheets.length} sheets, only ${quote(chosen.sheet)} is read.`] : [],
    };
  } catch (error) {
    if (error instanceof ExperimentError) throw error;
    throw refusal("this archive is not an xlsx workbook, or is damaged; save the table again as xlsx or CSV");
  }
}
