/** A splitting method on a class of problems, as three slots that each hold a class of convex functions. */
import { type Curvatures, SLOT_NAMES, SLOTS, type Slot, type TermClasses } from "../../problems/function-classes.ts";

export const SPLITTINGS = ["douglas-rachford", "three-operator", "forward-backward"] as const;

export type Splitting = (typeof SPLITTINGS)[number];

export const isSplitting = (type: unknown): type is Splitting => SPLITTINGS.includes(type as Splitting);

export type Slots = Partial<Record<Slot, Curvatures>>;

/** The terms in the order in which the method takes them. A missing one is the zero function. */
export interface Setting extends Readonly<Record<Slot, Curvatures>> {
  readonly type: Splitting;
}

export interface Tuning {
  readonly step: number;
  readonly relaxation: number;
}

/** A parameter that is left undefined is to be made the best. */
export type Request = Partial<Tuning>;

const ZERO: Curvatures = { mu: 0, L: 0 };

/** The slots of a class, or what it lacks to have them, to follow a method's name. */
export function slotsOf(terms: TermClasses): Slots | string {
  const slots: Slots = {};
  for (const [name, term] of Object.entries(terms)) {
    const slot = SLOTS.find((each) => SLOT_NAMES[each] === name);
    if (!slot) return "needs the terms to be named f, g and h, for the smooth, first and second one";
    if (term.type !== "convex" && term.type !== "smooth-convex")
      return `needs convex terms, and a ${term.type} class is not one`;
    slots[slot] = { mu: term.mu, L: term.L };
  }
  return slots;
}

/** Or why the method cannot take these terms, to follow an analysis's name. */
export function settingOf(type: Splitting, { smooth, first, second }: Slots): Setting | string {
  if (type === "douglas-rachford") {
    if (smooth && first && second) return "cannot put three terms into Douglas-Rachford; ask about three-operator";
    return { type, smooth: ZERO, first: first ?? smooth ?? ZERO, second: second ?? (first && smooth) ?? ZERO };
  }
  if (smooth?.L === Infinity) return "needs an L for the smooth term, whose gradient is taken";
  if (type === "three-operator") return { type, smooth: smooth ?? ZERO, first: first ?? ZERO, second: second ?? ZERO };
  if (first && second) return "cannot put two proximal terms into forward-backward; ask about three-operator";
  return { type, smooth: smooth ?? ZERO, first: ZERO, second: first ?? second ?? ZERO };
}

/** The map is averaged, and so converges on every problem of the class, for relaxations below this. */
export const relaxationLimit = ({ smooth }: Setting, step: number): number => 2 - (step * smooth.L) / 2;

/** The steps that are worth a look: two decades beyond the class's constants, and never past 4/L. */
export function stepRange(setting: Setting): [number, number] {
  const constants = SLOTS.flatMap((slot) => [setting[slot].mu, setting[slot].L]).filter((c) => c > 0 && c < Infinity);
  if (constants.length === 0) return [0.01, 100];
  return [0.01 / Math.max(...constants), Math.min(100 / Math.min(...constants), 4 / setting.smooth.L)];
}

export const logSpaced = ([from, to]: readonly [number, number], count: number): number[] =>
  Array.from({ length: count }, (_, i) => from * (to / from) ** (i / (count - 1)));
