/** One expression of a method's text, and where it stands, so that any later fault can point at its line and column. */
import { FormulaError, type Span } from "../formula/error.ts";
import { readFormula } from "../formula/reading.ts";
import { formulaScope, type Scope } from "../formula/scope.ts";
import { descendants, type Node, type NodeOf } from "../formula/tree.ts";
import { ExperimentError } from "../refusal.ts";
import { isOperation, OPERATIONS, signatureOf } from "./operations.ts";

export interface Place {
  readonly path: string;
  /** From 1, in a field that is a list of lines. */
  readonly line?: number;
  readonly text: string;
}

export interface Passage extends Place {
  readonly root: Node;
  readonly nodes: readonly Node[];
}

function located({ path, line }: Place, { message, start, end }: FormulaError): ExperimentError {
  return new ExperimentError(path, line === undefined ? message : `line ${line}, ${message}`, { start, end });
}

export const faultAt = (place: Place, span: Span, complaint: string): ExperimentError =>
  located(place, new FormulaError(place.text, span, complaint));

/** A name is a whole word here, and hides any built-in one. */
export function scopeWith(names: readonly string[], lists: ReadonlySet<string>): Scope {
  const plain = formulaScope(names, false);
  return {
    splitsWords: false,
    names: [...plain.names, ...Object.keys(OPERATIONS)],
    value: plain.value,
    isList: (word) => lists.has(word),
    callable(name) {
      if (name === "other") return { name, fewest: 1, most: 1 };
      if (!isOperation(name)) return plain.callable(name);
      const { takes, more, usage } = signatureOf(name);
      return { name, fewest: takes.length, most: more ? Infinity : takes.length, usage };
    },
  };
}

/** Reads the text from `from` on. Columns still count from its beginning. */
export function readPassage(place: Place, scope: Scope, from = 0): Passage {
  try {
    const root = readFormula(" ".repeat(from) + place.text.slice(from), scope);
    return { ...place, root, nodes: descendants(root) };
  } catch (error) {
    throw error instanceof FormulaError ? located(place, error) : error;
  }
}

export const callsIn = ({ nodes }: Passage): NodeOf<"call">[] => nodes.filter((node) => node.kind === "call");

export const namesIn = ({ nodes }: Passage): NodeOf<"constant">[] => nodes.filter((node) => node.kind === "constant");
