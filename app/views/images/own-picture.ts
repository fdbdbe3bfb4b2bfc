/** A user's picture. The browser decodes it, and only a small copy is kept, in the experiment. */
import { pack } from "../../../core/images/packed.ts";
import { fitted, inChannels, type Picture, painted } from "../../../core/images/picture.ts";
import { findPreset } from "../../../core/problems/index.ts";
import { edit, notify, useLab } from "../../state/lab.ts";
import { setPending } from "../../state/pending.ts";
import { adjustProblem, pickPreset } from "../../state/problem-edits.ts";

/** Either takes 16 kB at most, which a link can carry, and is first restored at a `size` that takes a few seconds. */
const KEPT = {
  grey: { channels: 1, side: 128, size: 96 },
  colour: { channels: 3, side: 72, size: 48 },
} as const;

/** Undefined unless the browser can show it. An image element, unlike a bitmap, also reads SVG. */
async function decoded(file: Blob, side: number): Promise<Picture | undefined> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
    const whole = { rows: image.naturalHeight, columns: image.naturalWidth };
    const { rows, columns } = fitted(whole, Math.min(side, Math.max(whole.rows, whole.columns)));
    const context = Object.assign(document.createElement("canvas"), { width: columns, height: rows }).getContext("2d");
    if (!context) return undefined;
    Object.assign(context, { fillStyle: "white", imageSmoothingQuality: "high" }).fillRect(0, 0, columns, rows);
    context.drawImage(image, 0, 0, columns, rows);
    const { data } = context.getImageData(0, 0, columns, rows);
    return painted(
      { rows, columns, channels: 3 },
      (row, column, channel) => data[4 * (row * columns + column) + channel] / 255,
    );
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** The open problem's preset, if it takes a picture. */
function picturePreset(): string | undefined {
  const { problem } = useLab.getState().experiment;
  return "preset" in problem && "picture" in findPreset(problem.preset).options ? problem.preset : undefined;
}

const TABLE_OR_EXPERIMENT = /\.(json|csv|tsv|txt|dat|data|svm|libsvm|xlsx)$/i;

/** On a problem about a picture, a file of no other known use was meant as one. */
export const meantAsPicture = ({ name, type }: File): boolean =>
  type.startsWith("image/") || (picturePreset() !== undefined && type !== "" && !TABLE_OR_EXPERIMENT.test(name));

/** Puts the picture into the open problem if that takes one, and otherwise opens the deblurring problem with it. */
export async function bringPicture(file: File): Promise<void> {
  const preset = picturePreset();
  const { channels, side, size } = preset === "inpainting" ? KEPT.colour : KEPT.grey;
  setPending("files", true);
  const picture = await decoded(file, side);
  if (picture) {
    if (!preset) {
      pickPreset("tv-deblurring");
      edit({ runs: [...(findPreset("tv-deblurring").runs ?? [])], stop: undefined, sweep: undefined });
    }
    const swept = useLab.getState().experiment.sweep !== undefined;
    adjustProblem({ picture: pack(inChannels(picture, channels)), start: undefined, ...(!swept && { size }) });
  }
  notify(picture ? undefined : `${file.name} is not a picture that this browser can read. Try a PNG or a JPEG.`);
  setPending("files", false);
}
