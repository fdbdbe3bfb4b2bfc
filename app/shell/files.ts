/** Experiments and results as files. */
import { decodeText, parseDocument, refuseOversize } from "../../core/experiment/document.ts";
import { fragmentOf } from "../../core/experiment/link.ts";
import { checkShape } from "../../core/experiment/schema.ts";
import { faultOf } from "../../workers/desk.ts";
import { visit } from "../state/address.ts";
import { notify, useLab } from "../state/lab.ts";

/** Saves `content` under the experiment's title, followed by `ending`. */
export function download(content: BlobPart, ending: string, type: string): void {
  const stem =
    useLab
      .getState()
      .experiment.title?.toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "experiment";
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(new Blob([content], { type })),
    download: stem + ending,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const downloadJson = (data: unknown, ending: string): void =>
  download(`${JSON.stringify(data, null, 2)}\n`, ending, "application/json");

export async function openFiles(files: readonly File[]): Promise<void> {
  const [file] = files;
  if (!file) return;
  try {
    refuseOversize(file.size, "the file");
    visit(fragmentOf(checkShape(parseDocument(decodeText(new Uint8Array(await file.arrayBuffer()))))));
  } catch (error) {
    notify(`${file.name} could not be opened: ${faultOf(error).message}`);
  }
}

export function acceptDroppedFiles(): void {
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openFiles([...event.dataTransfer.files]);
  });
}
