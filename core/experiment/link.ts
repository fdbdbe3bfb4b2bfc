/** Permalinks. An experiment travels in the fragment, so no server sees it. */
import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { base64 } from "../base64.ts";
import { ExperimentError } from "../refusal.ts";
import { parseDocument, refuseOversize } from "./document.ts";

const { atob, btoa } = base64;

/** Deflate shrinks by about 1000 times at most, so a piece this long cannot overshoot the size limit by much. */
const PIECE_BYTES = 1024;

export type Link = { readonly document: unknown } | { readonly galleryId: string };

/** `#e=` and the base64url of the raw-deflated JSON. */
export function fragmentOf(experiment: unknown): string {
  const packed = strFromU8(deflateSync(strToU8(JSON.stringify(experiment))), true);
  return `#e=${btoa(packed).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export const refuseOversizeLink = (bytes: number): void => refuseOversize(bytes, "what the link holds");

/** Raw inflation, which refuses to go past the size limit. */
export type Inflater = (packed: Uint8Array) => Uint8Array;

function inflateInPieces(packed: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((piece) => {
    size += piece.length;
    refuseOversizeLink(size);
    pieces.push(piece);
  });
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    stream.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
  }
  const whole = new Uint8Array(size);
  pieces.reduce((at, piece) => {
    whole.set(piece, at);
    return at + piece.length;
  }, 0);
  return whole;
}

function unpack(payload: string, inflate: Inflater): unknown {
  const damaged = new ExperimentError("", "the link is damaged or cut off; ask for it again, and copy all of it");
  let text: string;
  try {
    text = strFromU8(inflate(strToU8(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), true)));
  } catch (error) {
    throw error instanceof ExperimentError ? error : damaged;
  }
  try {
    return parseDocument(text);
  } catch {
    throw damaged;
  }
}

export const percentDecoded = (address: string): string =>
  address.replace(/%(?:25)*([0-7][0-9a-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/**
 * What an address or a bare fragment holds, or undefined if it has no `#e=` or `#g=`. It forgives what mail and chat
 * do to a link: line breaks, percent-encoding, and punctuation at the end.
 */
export function readLink(address: string, inflate: Inflater = inflateInPieces): Link | undefined {
  const decoded = percentDecoded(address);
  const found = /#([eg])=/.exec(decoded);
  if (!found) return undefined;
  const unwrapped = decoded.slice(found.index + found[0].length).replace(/[\s>]+/g, "");
  const payload = /^[\w+/-]*/.exec(unwrapped)?.[0] ?? "";
  return found[1] === "g" ? { galleryId: payload } : { document: unpack(payload, inflate) };
}
