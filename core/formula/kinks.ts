import { children, type Node } from "./tree.ts";

const CORNERS = ["abs", "min", "max"];
const JUMPS = ["floor", "sign"];

const isAbove = (node: Node, least: number): boolean => node.kind === "number" && node.value > least;
const staysPositive = (node: Node): boolean =>
  node.kind === "add" && node.parts.some((part) => !part.inverse && isAbove(part.node, 0));

/** Whether the gradient may jump somewhere. A corner under a power above 1, as in max(0, x)^2, is taken as smoothed. */
export function isKinked(node: Node, smoothed = false): boolean {
  if (node.kind === "branch") return true;
  if (node.kind === "power") return isKinked(node.base, isAbove(node.exponent, 1)) || isKinked(node.exponent);
  if (node.kind === "call") {
    const corner = CORNERS.includes(node.name) || (node.name === "sqrt" && !staysPositive(node.operands[0]));
    if (JUMPS.includes(node.name) || (corner && !smoothed)) return true;
  }
  return node.kind !== "element" && children(node).some((child) => isKinked(child));
}
