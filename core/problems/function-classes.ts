/** The classes that a question can be about. The conditions of a lone function are in `analysis/interpolation.ts`. */
import * as z from "zod/mini";
import { fields, nonNegative, positive, recordOf, tagged, word } from "../fields.ts";
import { numeral } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import { convexSetField, readSetClass, type SetClass } from "./set-classes.ts";

const mu = z.optional(nonNegative);
/** A bound on the length of every gradient. */
const M = z.optional(positive);
const smoothConvex = fields({ type: z.literal("smooth-convex"), L: positive, mu, M });
const sectorBounded = fields({ type: z.literal("sector-bounded"), L: positive, mu });
const convex = fields({ type: z.literal("convex"), mu, M });
const lipschitzMap = fields({
  type: z.literal("lipschitz-map"),
  L: z.optional(nonNegative),
  averagedness: z.optional(positive),
});
const TERM_FIELDS = [
  smoothConvex,
  convex,
  fields({ type: z.literal("smooth-nonconvex"), L: positive }),
  fields({ type: z.literal("quadratic"), L: positive, mu }),
  fields({ type: z.literal("quadratic-growth"), L: positive }),
  fields({ type: z.literal("restricted-secant"), L: positive, mu }),
  convexSetField,
  fields({ type: z.literal("monotone"), L: z.optional(positive), mu }),
  fields({ type: z.literal("cocoercive"), beta: positive, mu }),
  lipschitzMap,
] as const;
const termField = tagged("type", "class", TERM_FIELDS);
const slotField = z.optional(fields({ mu, L: z.optional(nonNegative) }));

export const classField = tagged("type", "class", [
  ...TERM_FIELDS,
  sectorBounded,
  fields({ type: z.literal("weakly-convex"), rho: z.optional(positive), M: positive }),
  fields({ type: z.literal("epismooth"), L: positive }),
  fields({
    type: z.literal("constrained"),
    objective: smoothConvex,
    set: convexSetField,
    optimum: z.optional(word(["anywhere", "boundary", "inside"])),
    depth: z.optional(nonNegative),
  }),
  fields({ type: z.literal("feasibility"), set: convexSetField, depth: z.optional(nonNegative) }),
  fields({ type: z.literal("composite"), smooth: slotField, first: slotField, second: slotField }),
  fields({ type: z.literal("terms"), terms: recordOf(termField, "an object with a class for each term's name") }),
]);

export type ClassSpec = z.infer<typeof classField>;
export type CompositeClassSpec = Extract<ClassSpec, { type: "composite" }>;

/** The curvature lies between mu and L, which is infinite for a function that need not be smooth. */
export interface Curvatures {
  readonly mu: number;
  readonly L: number;
}

export interface FunctionClass extends Curvatures {
  readonly type: "smooth-convex" | "sector-bounded";
  /** No gradient is longer than this. */
  readonly M?: number;
}

/** T = (1 - averagedness) I + averagedness R, where R is L-Lipschitz. */
export interface MapClass {
  readonly type: "lipschitz-map";
  readonly L: number;
  readonly averagedness: number;
}

/** The other classes that two curvatures describe. For `smooth-nonconvex`, mu is -L. */
export interface CurvedClass extends Curvatures {
  readonly type:
    | "convex"
    | "smooth-nonconvex"
    | "quadratic"
    | "quadratic-growth"
    | "restricted-secant"
    | "monotone"
    | "epismooth";
  readonly M?: number;
}

export type TermClass =
  | FunctionClass
  | CurvedClass
  | MapClass
  | SetClass
  | { readonly type: "cocoercive"; readonly beta: number; readonly mu: number }
  | { readonly type: "weakly-convex"; readonly rho: number; readonly M: number };

export type TermSpec = z.infer<typeof termField>;

/** By name. A class that is written bare is the one term f. */
export type TermClasses = Readonly<Record<string, TermClass>>;

/** The names that the slots of a composite class go by. */
export const SLOT_NAMES = { smooth: "f", first: "g", second: "h" } as const;

export type Slot = keyof typeof SLOT_NAMES;

export const SLOTS = Object.keys(SLOT_NAMES) as Slot[];

export const CLASS_NAMES: Readonly<Record<ClassSpec["type"], string>> = {
  "smooth-convex": "Smooth and convex",
  "sector-bounded": "Gradient in a sector",
  "smooth-nonconvex": "Smooth, not convex",
  "weakly-convex": "Weakly convex",
  convex: "Convex",
  quadratic: "Quadratic",
  "quadratic-growth": "Quadratic growth",
  "restricted-secant": "Restricted secant",
  epismooth: "Epismooth",
  "convex-set": "A convex set",
  monotone: "A monotone operator",
  cocoercive: "A cocoercive operator",
  "lipschitz-map": "An averaged map",
  composite: "A sum of convex terms",
  constrained: "A function on a set",
  feasibility: "Sets to find a point in",
  terms: "Named terms",
};

function readCurvatures({ L = Infinity, mu = 0 }: Partial<Curvatures>, path: string): Curvatures {
  if (mu > L) throw new ExperimentError(`${path}.mu`, `mu (${numeral(mu)}) cannot be above L (${numeral(L)})`);
  return { L, mu };
}

type LoneSpec = Exclude<ClassSpec, { type: "terms" | "composite" | "constrained" | "feasibility" }>;

function readTerm(spec: LoneSpec, path: string): TermClass {
  switch (spec.type) {
    case "lipschitz-map": {
      const { type, L = 1, averagedness = 1 } = spec;
      if (averagedness > 1)
        throw new ExperimentError(
          `${path}.averagedness`,
          `expected a number above 0 and at most 1, got ${averagedness}`,
        );
      return { type, L, averagedness };
    }
    case "convex-set":
      return readSetClass(spec, path);
    case "cocoercive":
      return { ...spec, mu: readCurvatures({ L: 1 / spec.beta, mu: spec.mu }, path).mu };
    case "weakly-convex":
      return { ...spec, rho: spec.rho ?? 1 };
    case "smooth-nonconvex":
      return { ...spec, mu: -spec.L };
    default:
      return { ...spec, ...readCurvatures(spec, path) };
  }
}

export function readClass(spec: ClassSpec, path: string): TermClasses {
  if (spec.type === "terms") {
    return Object.fromEntries(
      Object.entries(spec.terms).map(([name, term]) => [name, readTerm(term, `${path}.terms.${name.slice(0, 60)}`)]),
    );
  }
  if (spec.type === "feasibility") return { C: readSetClass(spec.set, `${path}.set`) };
  if (spec.type === "constrained")
    return { f: readTerm(spec.objective, `${path}.objective`), C: readSetClass(spec.set, `${path}.set`) };
  if (spec.type !== "composite") return { f: readTerm(spec, path) };
  const terms: Record<string, TermClass> = {};
  for (const slot of SLOTS) {
    const term = spec[slot];
    if (!term) continue;
    const type = term.L === undefined ? "convex" : "smooth-convex";
    terms[SLOT_NAMES[slot]] = { type, ...readCurvatures(term, `${path}.${slot}`) };
  }
  return terms;
}

const isSmooth = (term: TermClass | undefined): term is FunctionClass =>
  (term?.type === "smooth-convex" || term?.type === "sector-bounded") && term.L > 0;

export const isLoneFunction = (terms: TermClasses): boolean =>
  Object.keys(terms).length === 1 && isSmooth(Object.values(terms)[0]);

const hasL = (term: TermClass | undefined): term is CurvedClass =>
  term !== undefined && term.type !== "lipschitz-map" && "L" in term && term.L > 0 && term.L < Infinity;

/** What L and mu mean in a formula: those of the earliest term that has an L, or 1 and 0 if there is none. */
export function leadingClass(terms: TermClasses): FunctionClass {
  const term = [terms.f, terms.g, terms.h, ...Object.values(terms)].find(hasL) as TermClass | undefined;
  if (isSmooth(term)) return term;
  return hasL(term)
    ? { type: "smooth-convex", L: term.L, mu: Math.max(0, term.mu) }
    : { type: "smooth-convex", L: 1, mu: 0 };
}

export function loneMap(terms: TermClasses): MapClass | undefined {
  const [term, other] = Object.values(terms);
  return !other && term?.type === "lipschitz-map" ? term : undefined;
}
