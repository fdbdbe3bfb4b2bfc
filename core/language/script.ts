/** A typed method, read and checked. Its text is parsed, and never evaluated as code. */
import { spellOut } from "../formula/greek.ts";
import type { Scope } from "../formula/scope.ts";
import { LIMITS } from "../limits.ts";
import { ExperimentError } from "../refusal.ts";
import { quote } from "../spelling.ts";
import { isOperation, type Kind, OPERATIONS, signatureOf } from "./operations.ts";
import { callsIn, faultAt, namesIn, type Passage, type Place, readPassage, scopeWith } from "./passage.ts";
import { expectKind, kindOf } from "./typing.ts";

export type Constant = number | string | readonly number[];

export interface MethodText {
  readonly steps: readonly string[];
  readonly setup?: readonly string[];
  readonly constants?: Readonly<Record<string, Constant>>;
  readonly output?: string;
}

export interface Line extends Passage {
  readonly target: string;
}

export interface Script {
  readonly constants: ReadonlyMap<string, number | readonly number[] | Passage>;
  readonly setup: readonly Line[];
  readonly steps: readonly Line[];
  readonly output: Passage;
  /** The kind of each name that has a value after the set-up, and after a pass. */
  readonly first: ReadonlyMap<string, Kind>;
  readonly last: ReadonlyMap<string, Kind>;
  readonly scope: Scope;
}

const NAME = String.raw`[\p{Ll}\p{Lu}][\p{Ll}\p{Lu}\d_]{0,63}`;
const TARGET = new RegExp(String.raw`^(\s*)(${NAME})\s*(?::?=|<-|←)`, "u");
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");
const ASKING = Object.entries(OPERATIONS).flatMap(([name, { takes }]) => (takes[0] === "term" ? name : []));
const TERM = new RegExp(String.raw`\b(?:${ASKING.join("|")})\s*\(\s*(${NAME})\s*,`, "gu");

const NUMBERS = ["k", "N", "L", "mu"];
const VECTORS = ["x", "x0", "zero"];
const FIXED = ["k", "N", "x0", "zero", "xStar", "other"];
const isReserved = (name: string): boolean => FIXED.includes(name) || isOperation(name);

/** The lines that are more than a comment, with the name that each assigns. */
function linesOf(texts: readonly string[], path: string): (Place & { target: string; from: number })[] {
  if (texts.length > LIMITS.methodLines)
    throw new ExperimentError(path, `has ${texts.length} lines, which is past the limit of ${LIMITS.methodLines}`);
  return texts.flatMap((whole, i) => {
    const place = { path: `${path}.${i}`, line: i + 1, text: whole.split("#", 1)[0] };
    const start = place.text.search(/\S/);
    if (start < 0) return [];
    const [head, , name] = TARGET.exec(place.text) ?? [];
    if (head) return { ...place, target: spellOut(name), from: head.length };
    const loop = /^\s*(for|while)\b/.test(place.text)
      ? "; the steps are repeated N times, and there is no other loop"
      : "";
    throw faultAt(
      place,
      { start, end: place.text.length },
      `expected name = expression, such as x = x - grad(f, x)/L${loop}`,
    );
  });
}

function refuseCycles(constants: Script["constants"]): void {
  const sound = new Set<string>();
  function visit(name: string, above: readonly string[]): void {
    const constant = constants.get(name);
    if (sound.has(name) || typeof constant !== "object" || !("root" in constant)) return;
    for (const node of namesIn(constant)) {
      if (node.name === name || above.includes(node.name))
        throw faultAt(constant, node, `${quote(node.name)} is defined through itself`);
      visit(node.name, [...above, name]);
    }
    sound.add(name);
  }
  for (const name of constants.keys()) visit(name, []);
}

function readConstants(
  given: readonly [string, Constant][],
  path: string,
  lists: Set<string>,
  kinds: Map<string, Kind>,
): Script["constants"] {
  const scope = scopeWith([...kinds.keys()], lists);
  const constants = new Map(
    given.map(([name, value]) => {
      if (typeof value !== "string") return [name, value as number | readonly number[] | Passage] as const;
      const passage = readPassage({ path: `${path}.${name}`, text: value }, scope);
      expectKind(passage, kindOf(passage, kinds, false), "number", "a constant is");
      return [name, passage] as const;
    }),
  );
  refuseCycles(constants);
  return constants;
}

/** `declared` are the problem's terms, where it names them. Any other name that an oracle is asked about is a term too. */
export function readScript(text: MethodText, path: string, declared: readonly string[] = []): Script {
  const given = Object.entries(text.constants ?? {}).map(([name, value]): [string, Constant] => [
    spellOut(name),
    value,
  ]);
  if (given.length > LIMITS.methodLines)
    throw new ExperimentError(`${path}.constants`, `has more than the limit of ${LIMITS.methodLines} constants`);
  for (const [name] of given) {
    if (WHOLE_NAME.test(name) && name !== "x" && !isReserved(name) && !declared.includes(name)) continue;
    throw new ExperimentError(
      `${path}.constants.${name.slice(0, 60)}`,
      `${quote(name)} cannot be a constant's name; choose another`,
    );
  }
  const lists = new Set(given.flatMap(([name, value]) => (typeof value === "object" ? name : [])));
  const kinds = new Map<string, Kind>(NUMBERS.map((name) => [name, "number"]));
  for (const [name] of given) kinds.set(name, lists.has(name) ? "list" : "number");
  const constants = readConstants(given, `${path}.constants`, lists, kinds);
  for (const name of VECTORS) kinds.set(name, "vector");

  const written = [linesOf(text.setup ?? [], `${path}.setup`), linesOf(text.steps, `${path}.steps`)];
  const last: Place = { path: `${path}.output`, text: text.output ?? "x" };
  const targets = new Set(written.flat().map(({ target }) => target));
  const asked = [...written.flat(), last].flatMap((place) =>
    [...place.text.matchAll(TERM)].map(([, name]) => spellOut(name)),
  );
  for (const name of [...declared, ...asked.filter((each) => !targets.has(each))])
    if (!kinds.has(name)) kinds.set(name, "term");
  const scope = scopeWith([...new Set([...kinds.keys(), ...targets, "xStar"])], lists);

  function readLine({ target, from, ...place }: (typeof written)[0][0]): Line {
    const role = constants.has(target)
      ? "a constant"
      : kinds.get(target) === "term"
        ? "a term"
        : isReserved(target) && "built in";
    if (role)
      throw faultAt(
        place,
        { start: place.text.search(/\S/), end: from - 1 },
        `${quote(target)} is ${role}, and cannot be assigned`,
      );
    const passage = readPassage(place, scope, from);
    const kind = kindOf(passage, kinds, false);
    expectKind(passage, kind, kinds.get(target) ?? kind, `${target} is`);
    kinds.set(target, kind);
    return { ...passage, target };
  }
  const setup = written[0].map(readLine);
  const first = new Map(kinds);
  const steps = written[1].map(readLine);
  if (steps.length === 0)
    throw new ExperimentError(`${path}.steps`, "has no lines; type one, such as x = x - grad(f, x)/L");
  const output = readPassage(last, scope);
  expectKind(output, kindOf(output, kinds, false), "vector", "the output is");
  return { constants, setup, steps, output, first, last: kinds, scope };
}

/** A measure, which may use the names in `known`. */
export function readMeasure({ scope }: Script, place: Place, known: ReadonlyMap<string, Kind>): Passage {
  const passage = readPassage(place, scope);
  expectKind(passage, kindOf(passage, new Map(known).set("xStar", "vector"), true), "quantity", "a measure is");
  return passage;
}

export const passagesOf = ({ setup, steps, output }: Script): Passage[] => [...setup, ...steps, output];

/** Each call of an oracle on a term. */
export function questionsIn(
  passage: Passage,
): { operation: keyof typeof OPERATIONS; term: string; start: number; end: number }[] {
  return callsIn(passage).flatMap(({ name, operands: [term], start, end }) =>
    isOperation(name) && signatureOf(name).takes[0] === "term" && term.kind === "constant"
      ? { operation: name, term: term.name, start, end }
      : [],
  );
}
