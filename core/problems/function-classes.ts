/** The classes that a question can be about. The conditions of a lone function are in `analysis/interpolation.ts`. */
import * as z from "zod/mini";
import { fields, nonNegative, positive, recordOf, tagged } from "../fields.ts";
import { numeral } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";

const mu = z.optional(nonNegative);
const smoothConvex = fields({ type: z.literal("smooth-convex"), L: positive, mu });
const sectorBounded = fields({ type: z.literal("sector-bounded"), L: positive, mu });
const convex = fields({ type: z.literal("convex"), mu });
const lipschitzMap = fields({
  type: z.literal("lipschitz-map"),
  L: z.optional(nonNegative),
  averagedness: z.optional(positive),
});
const termField = tagged("type", "class", [smoothConvex, convex, lipschitzMap]);
const slotField = z.optional(fields({ mu, L: z.optional(nonNegative) }));

export const classField = tagged("type", "class", [
  smoothConvex,
  sectorBounded,
  lipschitzMap,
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
}

/** T = (1 - averagedness) I + averagedness R, where R is L-Lipschitz. */
export interface MapClass {
  readonly type: "lipschitz-map";
  readonly L: number;
  readonly averagedness: number;
}

export type TermClass = FunctionClass | (Curvatures & { readonly type: "convex" }) | MapClass;

/** By name. A class that is written bare is the one term f. */
export type TermClasses = Readonly<Record<string, TermClass>>;

/** The names that the slots of a composite class go by. */
export const SLOT_NAMES = { smooth: "f", first: "g", second: "h" } as const;

export type Slot = keyof typeof SLOT_NAMES;

export const SLOTS = Object.keys(SLOT_NAMES) as Slot[];

export const CLASS_NAMES: Readonly<Record<Exclude<ClassSpec["type"], "terms">, string>> = {
  "smooth-convex": "Smooth and convex",
  "sector-bounded": "Gradient in a sector",
  composite: "A sum of convex terms",
  "lipschitz-map": "An averaged map",
};

function readCurvatures({ L = Infinity, mu = 0 }: Partial<Curvatures>, path: string): Curvatures {
  if (mu > L) throw new ExperimentError(`${path}.mu`, `mu (${numeral(mu)}) cannot be above L (${numeral(L)})`);
  return { L, mu };
}

function readTerm(spec: z.infer<typeof termField | typeof sectorBounded>, path: string): TermClass {
  if (spec.type !== "lipschitz-map") return { type: spec.type, ...readCurvatures(spec, path) };
  const { type, L = 1, averagedness = 1 } = spec;
  if (averagedness > 1)
    throw new ExperimentError(`${path}.averagedness`, `expected a number above 0 and at most 1, got ${averagedness}`);
  return { type, L, averagedness };
}

export function readClass(spec: ClassSpec, path: string): TermClasses {
  if (spec.type === "terms") {
    return Object.fromEntries(
      Object.entries(spec.terms).map(([name, term]) => [name, readTerm(term, `${path}.terms.${name.slice(0, 60)}`)]),
    );
  }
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

/** What L and mu mean in a formula: those of the earliest smooth term, or 1 and 0 if there is none. */
export const leadingClass = (terms: TermClasses): FunctionClass =>
  [terms.f, terms.g, terms.h, ...Object.values(terms)].find(isSmooth) ?? { type: "smooth-convex", L: 1, mu: 0 };

export function loneMap(terms: TermClasses): MapClass | undefined {
  const [term, other] = Object.values(terms);
  return !other && term?.type === "lipschitz-map" ? term : undefined;
}
