/** A lesson's address: `#l=ID` or `#lesson=` and the lesson itself, then `&step=`, and what the student has done there. */
import { fragmentOf, type Inflater, percentDecoded, readLink } from "../experiment/link.ts";
import { isRecord } from "../fields.ts";

export interface Place {
  /** `l=ID` or `lesson=PACKED`. */
  readonly source: string;
  /** From 0, though the address counts from 1. */
  readonly step: number;
  /** The choice that was predicted, from 0. */
  readonly answer?: number;
  readonly presenting?: boolean;
  /** The step's experiment, packed, if it has been edited. */
  readonly edited?: string;
}

export const isLesson = (document: unknown): boolean =>
  isRecord(document) && "steps" in document && !("problem" in document);

export const packed = (document: unknown): string => fragmentOf(document).slice("#e=".length);

export function unpacked(payload: string, inflate?: Inflater): unknown {
  const link = readLink(`#e=${payload}`, inflate);
  return link && "document" in link ? link.document : undefined;
}

export function fragmentAt({ source, step, answer, presenting, edited }: Place): string {
  const parts = [
    source,
    step > 0 && `step=${step + 1}`,
    answer !== undefined && `answer=${answer + 1}`,
    presenting && "present=1",
    edited && `e=${edited}`,
  ];
  return `#${parts.filter(Boolean).join("&")}`;
}

/** Undefined if the address is not a lesson's. It forgives what mail and chat do to a link. */
export function readPlace(address: string): Place | undefined {
  const text = percentDecoded(address)
    .replace(/[\s>]+/g, "")
    .replaceAll("&amp;", "&");
  const source = /#((?:l|lesson)=[\w-]*)/.exec(text)?.[1];
  if (source === undefined) return undefined;
  const field = (name: string): string | undefined => new RegExp(`&${name}=([\\w-]+)`).exec(text)?.[1];
  const index = (name: string): number | undefined =>
    /^[1-9]\d*$/.test(field(name) ?? "") ? Number(field(name)) - 1 : undefined;
  return {
    source,
    step: index("step") ?? 0,
    answer: index("answer"),
    presenting: field("present") === "1",
    edited: field("e"),
  };
}
