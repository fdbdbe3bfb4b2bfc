import { counted } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import type { FeasibleSet, SetDraft } from "./set.ts";

/** A set whose field at `path` fixes the number of variables. `says` tells how, as in "has 3 entries". */
export function sized(dimension: number, path: string, says: string, build: () => FeasibleSet): SetDraft {
  return {
    dimension,
    bind(wanted, owner) {
      if (wanted !== dimension) throw mismatch(path, says, wanted, owner);
      return build();
    },
  };
}

export const mismatch = (path: string, says: string, wanted: number, owner = "the problem"): ExperimentError =>
  new ExperimentError(path, `${says}, but ${owner} has ${counted(wanted, "variable")}`);

export const hasEntries = (count: number): string => `has ${counted(count, "entry", "entries")}`;

export const makesMatrix = (rows: number, columns: number): string =>
  `a ${rows} by ${columns} matrix makes ${counted(rows * columns, "variable")}`;
