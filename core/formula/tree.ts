/** The tree that a formula is read into. Sums and products are flat lists, so only nesting makes it deep. */
import type { Span } from "./error.ts";

export type Sign = "<" | "<=" | ">" | ">=" | "=" | "!=";

/** `sides[0] signs[0] sides[1] ...`, which holds when each comparison does. */
export interface Chain {
  readonly sides: readonly Node[];
  readonly signs: readonly (Span & { readonly sign: Sign })[];
}

/** A term that is subtracted, or a factor that divides, is `inverse`. The first of a list never is. */
export interface Part {
  readonly node: Node;
  readonly inverse: boolean;
}

export type Shape =
  | { kind: "number"; value: number; symbol?: "pi" | "e" }
  | { kind: "dimension" }
  | { kind: "constant"; name: string; slot: number }
  | { kind: "index"; name: string; level: number }
  | { kind: "variable"; position: number; lettered: boolean }
  | { kind: "element"; index: Node }
  | { kind: "negate"; operand: Node }
  | { kind: "add"; parts: readonly Part[] }
  | { kind: "multiply"; parts: readonly Part[] }
  | { kind: "power"; base: Node; exponent: Node }
  | { kind: "call"; name: string; operands: readonly Node[] }
  | { kind: "series"; operator: "sum" | "prod"; name: string; level: number; from: Node; to: Node; body: Node }
  | { kind: "branch"; condition: Chain; whenTrue: Node; whenFalse: Node };

export type Node = Span & Readonly<Shape>;
export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

export function children(node: Node): readonly Node[] {
  switch (node.kind) {
    case "element":
      return [node.index];
    case "negate":
      return [node.operand];
    case "add":
    case "multiply":
      return node.parts.map((part) => part.node);
    case "power":
      return [node.base, node.exponent];
    case "call":
      return node.operands;
    case "series":
      return [node.from, node.to, node.body];
    case "branch":
      return [...node.condition.sides, node.whenTrue, node.whenFalse];
    default:
      return [];
  }
}

/** Every node, parents first and left to right. */
export function descendants(root: Node): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    found.push(node);
    for (const child of children(node)) visit(child);
  };
  visit(root);
  return found;
}

export function combine(kind: "add" | "multiply", left: Node, right: Node, inverse: boolean, span: Span): Node {
  const parts = [
    { node: left, inverse: false },
    { node: right, inverse },
  ];
  return { kind, parts, start: span.start, end: span.end };
}

export function numberAt(value: number, { start, end }: Span): Node {
  return { kind: "number", value, start, end };
}
