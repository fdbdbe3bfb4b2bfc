/** Experiments and results as files. */
import { refuseOversize } from "../../core/experiment/document.ts";
import { type Fault, faultOf } from "../../workers/desk.ts";
import { Lane } from "../../workers/lane.ts";
import { bringTable, holdsTable } from "../data/state.ts";
import { outgrowsLink, visitExperiment } from "../state/address.ts";
import { pictureEngine } from "../state/engines.ts";
import { notify, useLab } from "../state/lab.ts";
import { setPending } from "../state/pending.ts";
import { adoptCells } from "../sweep/state.ts";
import { bringPicture, meantAsPicture } from "../views/images/own-picture.ts";

export const slugOf = (title: string | undefined): string | undefined =>
  title
    ?.toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 60);

/** Saves `content` under a title, which is the experiment's unless one is given, followed by `ending`. */
export function download(
  content: BlobPart,
  ending: string,
  type: string,
  title = useLab.getState().experiment.title,
): void {
  saveFile(content, (slugOf(title) ?? "experiment") + ending, type);
}

export function saveFile(content: BlobPart, name: string, type: string): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(new Blob([content], { type })),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const downloadJson = (data: unknown, ending: string, title?: string): void =>
  download(`${JSON.stringify(data, null, outgrowsLink(data) ? 0 : 2)}\n`, ending, "application/json", title);

const reader = new Lane(pictureEngine, "files", (busy) => setPending("files", busy));

/** Opens an experiment, a lesson, a table to fit, a picture to restore, or the result files of a sweep as one map. */
export async function openFiles(chosen: readonly File[]): Promise<void> {
  if (chosen.length === 0) return;
  const refuse = ({ message }: Fault): void =>
    notify(`${chosen.length > 1 ? "The files" : chosen[0].name} could not be opened: ${message}`);
  try {
    if (meantAsPicture(chosen[0])) return await bringPicture(chosen[0]);
    if (chosen.length === 1 && (await holdsTable(chosen[0]))) return await bringTable(chosen[0], chosen[0].name);
    for (const { name, size } of chosen) refuseOversize(size, name);
    const files = await Promise.all(
      chosen.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    );
    reader.request(
      { files, open: useLab.getState().experiment },
      {
        news({ experiment, batch, warnings, lesson }) {
          if (lesson)
            return void import("../lessons/open.ts")
              .then(({ visitLesson }) => visitLesson(lesson))
              .catch((error) => refuse(faultOf(error)));
          visitExperiment(batch ? { ...experiment, view: { ...experiment.view, mode: "sweep" } } : experiment);
          if (batch) adoptCells(batch);
          if (warnings.length > 0) notify(warnings.join(" "));
        },
        fault: refuse,
      },
    );
  } catch (error) {
    refuse(faultOf(error));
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
