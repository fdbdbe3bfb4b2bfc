import { decodeText } from "../experiment/document.ts";

export const OPENING_BYTES = 512;

/** Tells a table from an experiment or a result, which is JSON, perhaps after a comment or in a Markdown fence. */
export const isTable = (bytes: Uint8Array): boolean =>
  !/^\s*(?:```\w*\s*)?(?:\{|\/[/*]|\[\s*[[{"\d\]]|$)/.test(decodeText(bytes.subarray(0, OPENING_BYTES)));
