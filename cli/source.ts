/** From a command's SOURCE to the document that it names. */
import { createReadStream, existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { getSystemErrorMap } from "node:util";
import { inflateRawSync } from "node:zlib";
import { inlineData } from "../core/data/inline.ts";
import { decodeText, parseDocument, refuseOversize } from "../core/experiment/document.ts";
import { readLink, refuseOversizeLink } from "../core/experiment/link.ts";
import { readPlace } from "../core/lessons/link.ts";
import { LIMITS } from "../core/limits.ts";
import { ExperimentError } from "../core/refusal.ts";
import { nearest, quote } from "../core/spelling.ts";
import { gallery, galleryExperiment } from "../gallery/index.ts";
import { lessonDocument, lessons } from "../lessons/index.ts";
import type { Terminal } from "./terminal.ts";

/** A pipe tells no size beforehand, so it is refused as soon as it has given too much. */
async function readAll(stream: AsyncIterable<Uint8Array>, what: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      size += chunk.length;
      refuseOversize(size, what);
      chunks.push(chunk);
    }
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    throw cause ? new ExperimentError("", `cannot read ${what}: ${cause}`) : error;
  }
  return Buffer.concat(chunks);
}

function readFile(path: string): Promise<Uint8Array> {
  const what = `the file ${JSON.stringify(path)}`;
  const stats = statSync(path);
  if (stats.isDirectory()) throw new ExperimentError("", `${JSON.stringify(path)} is a folder; name a file`);
  refuseOversize(stats.size, what);
  return readAll(createReadStream(path), what);
}

/** Node's own reaches the size limit several times sooner than the portable one, and so refuses well within a second. */
function inflate(packed: Uint8Array): Uint8Array {
  try {
    return inflateRawSync(packed, { maxOutputLength: LIMITS.documentBytes, chunkSize: 2 ** 20 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") refuseOversizeLink(Infinity);
    throw error;
  }
}

function followLink(address: string): unknown {
  if (readPlace(address)) throw new ExperimentError("", "this link is a lesson's; use descent-lab lesson");
  const link = readLink(address, inflate);
  if (!link) throw new ExperimentError("", `the link ${quote(address)} has no #e= or #g=; copy all of it, in quotes`);
  return "document" in link ? link.document : galleryExperiment(link.galleryId);
}

const LINK = /^\s*<?(?:(?:https?|file):\/\/|\S*#[eg]=)/;

/** A file may hold a link, as one too long for a command line must be given. */
async function readContents(source: string, terminal: Terminal): Promise<unknown> {
  const text = decodeText(await readBytes(source, terminal), (warning) => terminal.tell(`warning: ${warning}`));
  if (!/^\s*[{/]/.test(text) && LINK.test(text)) return followLink(text);
  return inlineData(
    parseDocument(text),
    (name) => readBytes(resolve(dirname(source), name), terminal),
    (note) => terminal.tell(`note: ${note}`),
  );
}

/** The contents of a file, or of standard input for `-`. */
export function readBytes(source: string, terminal: Terminal): Promise<Uint8Array> {
  if (source === "-") return readAll(terminal.streams.input(), "the input");
  if (!existsSync(source)) throw new ExperimentError("", `there is no file ${JSON.stringify(source)}`);
  return readFile(source);
}

/** The document of a lesson, from a file, a link or an id. */
export async function readLessonSource(source: string, terminal: Terminal): Promise<unknown> {
  const isId = lessons.some(({ id }) => id === source) && !statSync(source, { throwIfNoEntry: false })?.isFile();
  const onDisk = !isId && (source === "-" || existsSync(source));
  const text = onDisk
    ? decodeText(await readBytes(source, terminal), (warning) => terminal.tell(`warning: ${warning}`))
    : source;
  const place = /^\s*[{/]/.test(text) ? undefined : readPlace(text);
  if (place) return lessonDocument(place.source, inflate);
  if (onDisk) return parseDocument(text);
  if (/^[\w-]+$/.test(source)) return lessonDocument(`l=${source}`);
  throw new ExperimentError("", `${quote(source)} is neither a file nor a lesson's link`);
}

export async function readSource(source: string, terminal: Terminal): Promise<unknown> {
  const ids = gallery.map(({ id }) => id);
  // A folder that happens to share an entry's id must not hide the entry.
  const onDisk = existsSync(source) && !(ids.includes(source) && statSync(source).isDirectory());
  if (source === "-" || onDisk) return readContents(source, terminal);
  if (LINK.test(source)) return followLink(source);
  if (ids.includes(source)) return galleryExperiment(source);
  if (/[./\\]/.test(source)) throw new ExperimentError("", `there is no file ${JSON.stringify(source)}`);
  throw new ExperimentError(
    "",
    `${quote(source)} is neither a file nor a gallery entry; did you mean "${nearest(source, ids)}"?`,
  );
}
