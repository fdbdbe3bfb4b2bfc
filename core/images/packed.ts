/** A picture inside an experiment: a byte for each level, in base64. */
import type * as z from "zod/mini";
import { base64 } from "../base64.ts";
import { fields, readAs, text, whole } from "../fields.ts";
import { dataParam, type Param } from "../params.ts";
import { ExperimentError } from "../refusal.ts";
import type { Picture } from "./picture.ts";

const packedFields = fields({ rows: whole(1), columns: whole(1), pixels: text });

export type PackedPicture = z.infer<typeof packedFields>;

export function pack({ rows, columns, levels }: Picture): PackedPicture {
  const bytes = Array.from(
    Uint8ClampedArray.from(levels, (level) => 255 * level),
    (byte) => String.fromCharCode(byte),
  );
  return { rows, columns, pixels: base64.btoa(bytes.join("")) };
}

function bytesOf(pixels: string, path: string): string {
  try {
    return base64.atob(pixels);
  } catch {
    throw new ExperimentError(path, "is not base64; choose the picture again");
  }
}

export function unpack({ rows, columns, pixels }: PackedPicture, path: string): Picture {
  const bytes = bytesOf(pixels, `${path}.pixels`);
  const channels = bytes.length / (rows * columns);
  if (channels !== 1 && channels !== 3) {
    const needed = `${rows * columns} in grey or ${3 * rows * columns} in colour`;
    throw new ExperimentError(
      `${path}.pixels`,
      `has ${bytes.length} bytes, but ${rows} by ${columns} pixels take ${needed}`,
    );
  }
  return { rows, columns, channels, levels: new Float64Array(bytes.length).map((_, at) => bytes.charCodeAt(at) / 255) };
}

export const pictureOption: Param<Picture | undefined> = {
  ...dataParam(packedFields, { label: "Picture", help: "Your own picture, in place of the generated one." }),
  read: (given, path) => unpack(readAs(packedFields, given, path), path),
};
