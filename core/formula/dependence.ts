import { children, type Node } from "./tree.ts";

/** What a part of a formula depends on. A set of running indices has one bit for each level of nested sums. */
export interface Dependence {
  readonly onVariables: boolean;
  readonly onNames: boolean;
  readonly hasSeries: boolean;
  readonly hasElements: boolean;
  readonly size: number;
  readonly indices: bigint;
  /** The indices that occur in the bounds of a sum or product. */
  readonly inBounds: bigint;
  /** The indices that occur in a condition which is known without x. */
  readonly inConditions: bigint;
  /** The indices that occur in the exponent of something that depends on x. */
  readonly inExponents: bigint;
  /** The indices in which the value is not known to be affine. */
  readonly curved: bigint;
  /** The indices in which some subscript is not known to be affine. */
  readonly inCurvedSubscripts: bigint;
}

const known = new WeakMap<Node, Dependence>();

export function dependence(node: Node): Dependence {
  let found = known.get(node);
  if (found === undefined) {
    found = gather(node);
    known.set(node, found);
  }
  return found;
}

export function varies(node: Node): boolean {
  return dependence(node).onVariables;
}

export function holds(indices: bigint, level: number): boolean {
  return ((indices >> BigInt(level)) & 1n) === 1n;
}

function gather(node: Node): Dependence {
  const all = {
    onVariables: node.kind === "variable" || node.kind === "element",
    onNames: node.kind === "constant" || node.kind === "dimension",
    hasSeries: node.kind === "series",
    hasElements: node.kind === "element",
    size: 1,
    indices: node.kind === "index" ? 1n << BigInt(node.level) : 0n,
    inBounds: 0n,
    inConditions: 0n,
    inExponents: 0n,
    curved: 0n,
    inCurvedSubscripts: 0n,
  };
  for (const child of children(node)) {
    const part = dependence(child);
    all.onVariables ||= part.onVariables;
    all.onNames ||= part.onNames;
    all.hasSeries ||= part.hasSeries;
    all.hasElements ||= part.hasElements;
    all.size += part.size;
    all.curved |= node.kind === "multiply" ? part.curved | (all.indices & part.indices) : part.curved;
    all.indices |= part.indices;
    all.inBounds |= part.inBounds;
    all.inConditions |= part.inConditions;
    all.inExponents |= part.inExponents;
    all.inCurvedSubscripts |= part.inCurvedSubscripts;
  }
  const affine = node.kind === "multiply" ? !node.parts.some((part) => part.inverse) : AFFINE_KINDS.has(node.kind);
  if (!affine) all.curved = all.indices;
  if (node.kind === "element") all.inCurvedSubscripts |= dependence(node.index).curved;
  if (node.kind === "power" && varies(node.base)) all.inExponents |= dependence(node.exponent).indices;
  if (node.kind === "branch" && !node.condition.sides.some(varies)) {
    for (const side of node.condition.sides) all.inConditions |= dependence(side).indices;
  }
  if (node.kind === "series") {
    all.inBounds |= dependence(node.from).indices | dependence(node.to).indices;
    const outer = (1n << BigInt(node.level)) - 1n;
    for (const set of INDEX_SETS) all[set] &= outer;
  }
  return all;
}

const AFFINE_KINDS = new Set(["index", "negate", "add"]);
const INDEX_SETS = ["indices", "inBounds", "inConditions", "inExponents", "curved", "inCurvedSubscripts"] as const;
