/** What a method's text may call, beyond the functions of a formula. */

export type Kind = "number" | "vector" | "quantity" | "term" | "list";

interface Signature {
  readonly takes: readonly Kind[];
  /** Whether the last operand may be repeated. */
  readonly more?: boolean;
  readonly gives: Kind;
  readonly usage: string;
  readonly meaning: string;
}

const signature = (takes: Kind[], gives: Kind, usage: string, meaning: string): Signature => ({
  takes,
  gives,
  usage,
  meaning,
});

export const OPERATIONS = {
  grad: signature(["term", "vector"], "vector", "grad(f, x)", "the gradient"),
  subgrad: signature(["term", "vector"], "vector", "subgrad(f, x)", "any subgradient"),
  apply: signature(["term", "vector"], "vector", "apply(A, x)", "an operator's value"),
  prox: signature(["term", "vector", "number"], "vector", "prox(g, v, s)", "the proximal point, with step s"),
  resolvent: signature(["term", "vector", "number"], "vector", "resolvent(A, v, s)", "the y with y + s A(y) = v"),
  project: signature(["term", "vector"], "vector", "project(C, v)", "the nearest point of a set"),
  lmo: signature(["term", "vector"], "vector", "lmo(C, d)", "a point of the set that is lowest along d"),
  search: {
    ...signature(
      ["term", "vector", "vector"],
      "vector",
      "search(f, x, d)",
      "the lowest point from x along these directions",
    ),
    more: true,
  },
  inexact: signature(
    ["vector", "number"],
    "vector",
    "inexact(d, eps)",
    "d, with an error of up to eps times its length",
  ),
  norm2: signature(["vector"], "quantity", "norm2(d)", "the squared length"),
  dot: signature(["vector", "vector"], "quantity", "dot(d, e)", "the inner product"),
  value: signature(["term", "vector"], "quantity", "value(f, x)", "f(x); in a measure, less f(x*)"),
  gap: signature(["vector"], "quantity", "gap(x)", "in a measure: the whole objective above its least value"),
} satisfies Record<string, Signature>;

export type Operation = keyof typeof OPERATIONS;

export const isOperation = (name: string): name is Operation => Object.hasOwn(OPERATIONS, name);

export const signatureOf = (name: Operation): Signature => OPERATIONS[name];
