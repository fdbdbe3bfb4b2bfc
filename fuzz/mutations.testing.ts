/** Sound documents and texts, with a little damage done to them. */
import fc from "fast-check";
import { isRecord } from "../core/fields.ts";
import { LONG } from "./trial.testing.ts";

const NUMBERS = [0, -1, 1, 2, 3, 0.5, 1 - 1e-16, 5e-324, 1e-300, 1e-17, 1e9, 1e17, 2 ** 53 - 1, 1e155, 1e308, -1e308];
// Sizes that are large and yet allowed take seconds.
if (LONG) NUMBERS.push(30_000, 1e6);
const TEXTS = ["", " ", "1", "x", "1/0", "0/0", "-k", "1/k", "L", "mu", "1e999", "x9", "é\u0000\ud800", "runs.0"];
const KEYS = ["__proto__", "constructor", "toString", "length", "", "0", "a.b", "*", "type", "kind", "preset"];
const SHAPES = [null, true, false, [], {}, [[]], [0], [[0]], [null], [[1], [1, 2]], [1e308, -1e308], [{}], ["x"]];

type Holder = Record<string, unknown>;
type Place = [holder: Holder, key: string];

/** By path with the indices left out, so that a large matrix is picked no more often than a lone number. */
function placesOf(value: unknown, path = "", places = new Map<string, Place[]>()): Map<string, Place[]> {
  if (typeof value !== "object" || value === null) return places;
  for (const [key, inner] of Object.entries(value).slice(0, 30)) {
    const shape = `${path}.${Array.isArray(value) ? "" : key}`;
    places.set(shape, [...(places.get(shape) ?? []), [value as Holder, key]]);
    placesOf(inner, shape, places);
  }
  return places;
}

/** As JSON.parse does it, so that `__proto__` is a field like any other. */
const put = (holder: unknown, key: string, value: unknown) =>
  Object.defineProperty(holder, key, {
    value: structuredClone(value),
    enumerable: true,
    writable: true,
    configurable: true,
  });

const scaled = (value: unknown, factor: number): unknown =>
  typeof value === "number" ? value * factor : Array.isArray(value) ? value.map((v) => scaled(v, factor)) : value;

const pick = <T>(list: readonly T[], at: number): T => list[at % list.length];

/** One of `documents` with a field or two changed, removed, added, or taken from another of them. */
export function mutated<T>(documents: readonly T[]): fc.Arbitrary<T> {
  const donors = documents.flatMap((document) =>
    [...placesOf(document)].map(([path, [[holder, key]]]) => ({ path, key, value: holder[key] })),
  );
  const parentOf = (path: string) => path.slice(0, path.lastIndexOf("."));
  const change = fc.record({
    how: fc.constantFrom("extreme", "extreme", "extreme", "strange", "remove", "key", "swap", "swap", "graft"),
    where: fc.nat(),
    which: fc.nat(),
    number: fc.constantFrom(...NUMBERS),
    stranger: fc.constantFrom<unknown>(...NUMBERS, ...TEXTS, ...KEYS, ...SHAPES),
  });
  return fc.tuple(fc.nat(), fc.array(change, { minLength: 1, maxLength: 2 })).map(([at, changes]) => {
    const document = structuredClone(pick(documents, at));
    for (const { how, where, which, number, stranger } of changes) {
      const all = [...placesOf(document)];
      const numeric = all.filter(([, [[holder, key]]]) => typeof [holder[key]].flat(2)[0] === "number");
      const [path, places] = pick(how === "extreme" && numeric.length > 0 ? numeric : all, where);
      const [holder, key] = pick(places, which);
      if (how === "extreme") put(holder, key, Array.isArray(holder[key]) ? scaled(holder[key], number) : number);
      else if (how === "remove") Array.isArray(holder) ? holder.splice(Number(key), 1) : delete holder[key];
      else if (how === "strange") put(holder, key, stranger);
      else if (how === "key" && isRecord(holder)) put(holder, pick(KEYS, which), where % 2 ? holder[key] : stranger);
      else {
        const kin = donors.filter((d) => (how === "swap" ? d.path === path : parentOf(d.path) === parentOf(path)));
        const donor = pick(kin, which);
        if (donor) put(holder, Array.isArray(holder) ? key : donor.key, donor.value);
      }
    }
    return JSON.parse(JSON.stringify(document));
  });
}

const TOKEN = /[\p{L}_]+|\d+\.?\d*|./gsu;

/** One of `texts` with a few tokens replaced, dropped, repeated or joined by one of `pieces`. */
export function garbled(texts: readonly string[], pieces: readonly string[]): fc.Arbitrary<string> {
  const piece = fc.constantFrom("", ...pieces, ...NUMBERS.map(String), ...KEYS);
  const edit = fc.tuple(fc.nat(), fc.constantFrom("like", "like", "replace", "insert", "repeat", "cut"), piece);
  return fc.tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([text, edits]) => {
    const tokens: string[] = text.match(TOKEN) ?? [];
    for (const [where, how, given] of edits) {
      const at = where % (tokens.length + 1);
      const sort = /^-?\d/.test(given) ? /^\d/ : /^\p{L}/u;
      const alike = tokens.flatMap((token, i) => (sort.test(token) ? i : []));
      if (how === "like" && alike.length > 0) tokens[pick(alike, where)] = given;
      else if (how === "cut") tokens.splice(at, 1 + (where % 7));
      else if (how === "repeat")
        tokens.splice(
          at,
          0,
          tokens
            .slice(at, at + 1 + (where % 5))
            .join("")
            .repeat(where % 3 ? 1 : 300),
        );
      else tokens.splice(at, how === "replace" ? 1 : 0, given);
    }
    return tokens.join("");
  });
}

/** `bytes` with a few of them overwritten, and perhaps cut short. */
export const corrupted = (bytes: Uint8Array): fc.Arbitrary<number[]> =>
  fc
    .tuple(fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 }), fc.nat(4 * bytes.length))
    .map(([edits, end]) => {
      const copy = [...bytes];
      for (const [at, byte] of edits) copy[at % copy.length] = byte;
      return copy.slice(0, end);
    });
