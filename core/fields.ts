/** Building blocks for the schemas of the experiment format, with errors that name the field and the cure. */
import * as z from "zod/mini";
import { LIMITS } from "./limits.ts";
import { ExperimentError } from "./refusal.ts";
import { quote, unknownName } from "./spelling.ts";

type Issue = z.core.$ZodIssue;
type Shape = Record<string, z.ZodMiniType>;
type Fits = (entry: unknown) => boolean;

const SHORT_LIST = 20;

const expected = (what: string) => ({
  error: (issue: { input?: unknown }) => `expected ${what}, got ${quote(issue.input)}`,
});

export const text = z.string(expected("text"));
export const flag = z.boolean(expected("true or false"));
export const number = z.number(expected("a number"));
export const positive = z.number(expected("a number above 0")).check(z.gt(0, expected("a number above 0")));
export const nonNegative = z.number(expected("a number, 0 or more")).check(z.gte(0, expected("a number, 0 or more")));

export function whole(least: number): z.ZodMiniNumberFormat {
  const wanted = expected(`a whole number, ${least} or more`);
  return z.int(wanted).check(z.gte(least, wanted));
}

/** Zod reports every bad entry, which on a large table takes seconds and then overflows its stack. */
function upToFirstFault<T extends z.ZodMiniType>(list: z.ZodMiniArray<T>, fits: Fits): z.ZodMiniType<z.output<T>[]> {
  const cut = z.transform((entries: unknown) => {
    if (!Array.isArray(entries) || entries.length <= SHORT_LIST) return entries;
    const fault = entries.findIndex((entry) => !fits(entry));
    return fault < 0 ? entries : entries.slice(0, fault + 1);
  });
  return z.pipe(cut, list as z.ZodMiniType<z.output<T>[]>);
}

const accepts =
  (item: z.ZodMiniType): Fits =>
  (entry) =>
    item.safeParse(entry).success;

export function listOf<T extends z.ZodMiniType>(item: T, what: string): z.ZodMiniType<z.output<T>[]> {
  return upToFirstFault(z.array(item, expected(`a list of ${what}`)), accepts(item));
}

/** `fits` is a quicker test of one entry, for lists that can be long. */
export function filledListOf<T extends z.ZodMiniType>(
  item: T,
  what: string,
  fits: Fits = accepts(item),
): z.ZodMiniType<z.output<T>[]> {
  const list = z.array(item, expected(`a list of ${what}`)).check(z.minLength(1, expected(`one or more ${what}`)));
  return upToFirstFault(list, fits);
}

export const tooManyVariables = (count: unknown): string =>
  `${quote(count)} variables are past the limit of a million variables`;

export const dimension = z
  .number(expected("a whole number, 1 or more"))
  .check(z.lte(LIMITS.variables, { error: (issue) => tooManyVariables(issue.input), abort: true }), whole(1));
export const vector = filledListOf(number, "numbers", Number.isFinite);
export const matrix = filledListOf(
  vector,
  "rows",
  (row) => Array.isArray(row) && row.length > 0 && row.every(Number.isFinite),
);

/** A vector with an entry for each variable. One that is too long is refused before its entries are looked at. */
export const coordinates: z.ZodMiniType<number[]> = z.pipe(
  z.unknown().check(
    z.refine((given) => !Array.isArray(given) || given.length <= LIMITS.variables, {
      error: (issue) => tooManyVariables((issue.input as unknown[]).length),
    }),
  ),
  vector,
);

export function either<const T extends readonly z.ZodMiniType[]>(options: T, what: string): z.ZodMiniUnion<T> {
  return z.union(options, expected(what));
}

export function word<const T extends readonly string[]>(words: T): z.ZodMiniEnum<z.core.util.ToEnum<T[number]>> {
  return z.enum(words, expected(`one of ${words.map(quote).join(", ")}`));
}

export function recordOf<T extends z.ZodMiniType>(item: T, what: string): z.ZodMiniRecord<z.ZodMiniString<string>, T> {
  return z.record(text, item, expected(what));
}

/** An object with these fields and no others. */
export function fields<T extends Shape>(shape: T): z.ZodMiniObject<T, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? unknownName("field", issue.keys[0], Object.keys(shape))
        : `expected an object in { }, got ${quote(issue.input)}`,
  });
}

type Variant = z.ZodMiniObject<Shape, z.core.$strict>;

/** One of several objects, told apart by the field `tag`. */
export function tagged<const T extends readonly [Variant, ...Variant[]]>(
  tag: string,
  what: string,
  variants: T,
): z.ZodMiniDiscriminatedUnion<T> {
  return z.discriminatedUnion(tag, variants, {
    error: (issue) => {
      if (!isRecord(issue.input)) return `expected an object with a "${tag}", got ${quote(issue.input)}`;
      const known = variants.flatMap((variant) => [...(variant.shape[tag]._zod.values ?? [])].map(String));
      const given = issue.input[tag];
      if (typeof given === "string") return unknownName(what, given, known);
      return `expected one of ${known.map(quote).join(", ")}, got ${quote(given)}`;
    },
  });
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The issue that says most. A misspelt field explains a missing one, and a union speaks through the option that fits. */
function telling(issues: readonly Issue[]): { path: PropertyKey[]; message: string } {
  const first = issues[0];
  const misspelt = issues.find(
    (issue) => issue.code === "unrecognized_keys" && issue.path.every((key, i) => key === first.path[i]),
  );
  if (misspelt?.code === "unrecognized_keys") {
    return { path: [...misspelt.path, misspelt.keys[0].slice(0, 60)], message: misspelt.message };
  }
  if (first.code !== "invalid_union") return first;
  const fitting = first.errors.find(([issue]) => issue.code !== "invalid_type" || issue.path.length > 0);
  if (!fitting) return first;
  const inner = telling(fitting);
  return { path: [...first.path, ...inner.path], message: inner.message };
}

/** `value` as `schema` types it, or a refusal of the field at fault under `path`. */
export function readAs<T extends z.ZodMiniType>(schema: T, value: unknown, path: string): z.output<T> {
  const outcome = schema.safeParse(value);
  if (outcome.success) return outcome.data;
  const fault = telling(outcome.error.issues);
  throw new ExperimentError([...(path === "" ? [] : [path]), ...fault.path].join("."), fault.message);
}
