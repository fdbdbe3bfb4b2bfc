/** Every way to write a set in an experiment. A new type adds its fields to the list and its case to the switch. */
import type * as z from "zod/mini";
import { tagged } from "../fields.ts";
import { box, boxFields } from "./box.ts";
import type { SetDraft } from "./set.ts";

export const setField = tagged("type", "set type", [boxFields]);

export type SetSpec = z.infer<typeof setField>;

export function draftSet(spec: SetSpec, path: string): SetDraft {
  switch (spec.type) {
    case "box":
      return box(spec, path);
  }
}
