/** How methods and presets declare their parameters. Forms, sliders, validation and the reference all come from these. */
import type * as z from "zod/mini";
import { readAs } from "./fields.ts";
import { parseScalar } from "./formula/index.ts";
import { numeral } from "./numerals.ts";
import { ExperimentError, inField } from "./refusal.ts";
import { quote, unknownName } from "./spelling.ts";

/** What a parameter's formula may mention. Reading one of them may set off the work of finding it. */
export interface Scope {
  readonly L: number;
  readonly mu: number;
}

/** A parameter that varies with the iteration. */
export type Schedule = (k: number) => number;

/** The numbers that make sense. Anything else is refused. */
export interface Domain {
  readonly above?: number;
  readonly least?: number;
  readonly below?: number;
  readonly most?: number;
  readonly whole?: boolean;
}

interface Described {
  readonly label: string;
  /** The paper's symbol, in LaTeX. */
  readonly symbol?: string;
  /** One plain sentence. */
  readonly help: string;
  /** Folded away in the form until it is given. */
  readonly advanced?: boolean;
}

export interface NumberControl extends Domain {
  readonly type: "number";
  /** The slider's ends, as numbers or formulas in L and mu. Without them there is only a text box. */
  readonly range?: readonly [number | string, number | string];
  readonly scale?: "linear" | "log";
  /** Names that may stand in place of a number, each with its label. */
  readonly words?: Readonly<Record<string, string>>;
  /** Whether a formula may mention k. */
  readonly varies?: boolean;
}

export type Control =
  | NumberControl
  | { readonly type: "flag" }
  | { readonly type: "choice"; readonly words: Readonly<Record<string, string>> }
  | { readonly type: "data" };

export interface Param<T = unknown> extends Described {
  readonly control: Control;
  /** As a user would write it. A method may put another in its place that depends on the problem. */
  readonly default?: unknown;
  /** Refuses what can never be right, whatever the problem. `beside` are the other parameters, unchecked. */
  check(given: unknown, path: string, beside?: Given): void;
  read(given: unknown, path: string, scope: Scope): T;
}

export type Params = Readonly<Record<string, Param>>;
export type Given = Readonly<Record<string, unknown>>;
export type Values<P extends Params> = { readonly [K in keyof P]: P[K] extends Param<infer T> ? T : never };

/** "a whole number, 1 or more" */
export function describeDomain({ above, least, below, most, whole }: Domain): string {
  const ends = [
    above !== undefined && `above ${above}`,
    least !== undefined && `at least ${least}`,
    below !== undefined && `below ${below}`,
    most !== undefined && `at most ${most}`,
  ].filter(Boolean);
  const joint = ends.length === 0 ? "" : above === undefined ? " that is " : " ";
  return `a ${whole ? "whole " : ""}number${joint}${ends.join(" and ")}`;
}

function holds(domain: Domain, value: number): boolean {
  const { above = -Infinity, least = -Infinity, below = Infinity, most = Infinity } = domain;
  return (
    value > above && value >= least && value < below && value <= most && (!domain.whole || Number.isInteger(value))
  );
}

const NAMES = ["L", "mu", "k"];

/** A formula in L and mu as a number, or as a schedule if it mentions k. */
export function evaluateIn(text: string, scope: Scope): number | Schedule {
  const formula = parseScalar(text, NAMES);
  const { uses } = formula;
  const values = [uses.includes("L") ? scope.L : NaN, uses.includes("mu") ? scope.mu : NaN, 0];
  if (!uses.includes("k")) return formula.evaluate(values);
  return (k) => {
    values[2] = k;
    return formula.evaluate(values);
  };
}

type NumberOptions = Described & Omit<NumberControl, "type"> & { readonly default?: number | string };
type NumberValue<O extends NumberOptions> =
  number | (O extends { words: infer W } ? keyof W : never) | (O extends { varies: true } ? Schedule : never);

/** A number, a formula in L and mu, or one of `words`. */
export function numberParam<const O extends NumberOptions>(options: O): Param<NumberValue<O>> {
  const { label, symbol, help, advanced, default: usual, ...rest } = options;
  const control: NumberControl = { type: "number", ...rest };
  const words = Object.keys(control.words ?? {});

  function refuse(given: unknown, path: string, detail = ""): never {
    const wanted = [describeDomain(control), ...words.map(quote)].join(" or ");
    throw new ExperimentError(path, `expected ${wanted}, got ${quote(given)}${detail}`);
  }

  function check(given: unknown, path: string): void {
    if (typeof given === "number" && holds(control, given)) return;
    if (typeof given !== "string") refuse(given, path);
    if (words.includes(given)) return;
    // A lone word is a misspelt name far more often than it is a formula.
    if (/^[a-z-]{4,}$/i.test(given)) refuse(given, path);
    const { uses } = inField(path, () => parseScalar(given, NAMES));
    if (uses.includes("k") && !control.varies) refuse(given, path, "; this parameter cannot vary with k");
  }

  function read(given: unknown, path: string, scope: Scope): number | string | Schedule {
    if (typeof given !== "string") return given as number;
    if (words.includes(given)) return given;
    // The bounds of a sum are checked only as it is evaluated.
    const formula = inField(path, () => evaluateIn(given, scope));
    const value = typeof formula === "number" ? formula : (k: number) => inField(path, () => formula(k));
    const first = typeof value === "number" ? value : value(0);
    if (!holds(control, first)) {
      const found = Number.isNaN(first) ? "has no value" : `is ${numeral(first)}`;
      refuse(given, path, `, which ${found}${typeof value === "number" ? "" : " at k = 0"}`);
    }
    return value;
  }

  return { label, symbol, help, advanced, default: usual, control, check, read: read as Param<NumberValue<O>>["read"] };
}

export function flagParam(options: Described & { readonly default: boolean }): Param<boolean> {
  return {
    ...options,
    control: { type: "flag" },
    check(given, path) {
      if (typeof given !== "boolean") throw new ExperimentError(path, `expected true or false, got ${quote(given)}`);
    },
    read: (given) => given as boolean,
  };
}

export function choiceParam<const W extends string>(
  options: Described & { readonly words: Readonly<Record<W, string>>; readonly default?: NoInfer<W> },
): Param<W> {
  const { words, ...described } = options;
  return {
    ...described,
    control: { type: "choice", words },
    check(given, path) {
      if (typeof given === "string" && Object.hasOwn(words, given)) return;
      throw new ExperimentError(
        path,
        unknownName("choice", typeof given === "string" ? given : quote(given), Object.keys(words)),
      );
    },
    read: (given) => given as W,
  };
}

/** A list, a matrix or an object, which the form shows as JSON. */
export function dataParam<T>(schema: z.ZodMiniType<T>, options: Described & { readonly default?: T }): Param<T> {
  return {
    ...options,
    control: { type: "data" },
    check: (given, path) => void readAs(schema, given, path),
    read: (given) => given as T,
  };
}

/** Marks a parameter that has no default and may be left out. */
export const optional = <T>(param: Param<T>): Param<T | undefined> => param;

export function checkParams(params: Params, given: Given, path: string): void {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(params, name)) {
      throw new ExperimentError(`${path}.${name.slice(0, 60)}`, unknownName("parameter", name, Object.keys(params)));
    }
    if (value !== undefined) params[name].check(value, `${path}.${name}`, given);
  }
}

/** The values of parameters that `checkParams` has passed, with `defaults` and then the declared ones filling the gaps. */
export function readParams(params: Params, given: Given, defaults: Given, path: string, scope: Scope): Given {
  const values: Record<string, unknown> = {};
  for (const name in params) {
    const written = given[name] ?? defaults[name] ?? params[name].default;
    values[name] = written === undefined ? undefined : params[name].read(written, `${path}.${name}`, scope);
  }
  return values;
}
