/** The type checker: what each part of an expression is, before anything is run. */
import { excerpt } from "../formula/error.ts";
import type { Node, NodeOf } from "../formula/tree.ts";
import { isOperation, type Kind, signatureOf } from "./operations.ts";
import { faultAt, type Passage } from "./passage.ts";

const NOUNS: Readonly<Record<Kind, string>> = {
  number: "a number",
  vector: "a vector",
  quantity: "a length, product or value",
  term: "a term of the problem",
  list: "a list",
};

const CURES: Readonly<Partial<Record<Kind, string>>> = {
  term: "; ask an oracle about it, as in grad(f, x) or value(f, x)",
  list: "; take one entry, as in s[k+1]",
  quantity: "; a measure may only add these up, with constant weights",
};

/** In a measure, lengths and values are unknowns. In a step they are plain numbers. */
export function kindOf(passage: Passage, kinds: ReadonlyMap<string, Kind>, measuring: boolean): Kind {
  const quoted = (node: Node): string => excerpt(passage.text, node);

  function expect(node: Node, ...wanted: Kind[]): Kind {
    const kind = visit(node);
    if (wanted.includes(kind)) return kind;
    const cure =
      kind === "number" && quoted(node) === '"0"' ? "; the zero vector is written zero" : (CURES[kind] ?? "");
    throw faultAt(passage, node, `${quoted(node)} is ${NOUNS[kind]}, and ${NOUNS[wanted[0]]} is needed here${cure}`);
  }

  const operand = (node: Node): Kind => expect(node, "number", "vector", "quantity");

  function alike([first, ...others]: readonly Node[]): Kind {
    const kind = operand(first);
    const rest = others.map((node) => (kind === "vector" ? expect(node, kind) : expect(node, "number", "quantity")));
    return rest.includes("quantity") ? "quantity" : kind;
  }

  function product({ parts }: NodeOf<"multiply">): Kind {
    let kind: Kind = "number";
    for (const { node, inverse } of parts) {
      if (inverse || kind !== "number") expect(node, "number");
      else kind = operand(node);
    }
    return kind;
  }

  function call(node: NodeOf<"call">): Kind {
    const { name, operands } = node;
    if ((name === "other" || name === "gap") && !measuring)
      throw faultAt(passage, node, `${name}(...) belongs in a measure, and not in the method itself`);
    if (name === "other") return operand(operands[0]);
    const { takes, gives } = isOperation(name)
      ? signatureOf(name)
      : { takes: (name === "entry" ? ["list", "number"] : ["number"]) as Kind[], gives: "number" as const };
    for (const [i, each] of operands.entries()) expect(each, takes[Math.min(i, takes.length - 1)]);
    return gives === "quantity" && !measuring ? "number" : gives;
  }

  function visit(node: Node): Kind {
    switch (node.kind) {
      case "constant": {
        const kind = kinds.get(node.name);
        if (kind) return kind;
        const cure =
          node.name === "xStar"
            ? "is known only to a measure"
            : "is read before it has a value; give it one in the set-up";
        throw faultAt(passage, node, `${quoted(node)} ${cure}`);
      }
      case "negate":
        return operand(node.operand);
      case "add":
        return alike(node.parts.map((part) => part.node));
      case "multiply":
        return product(node);
      case "power":
        expect(node.base, "number");
        return expect(node.exponent, "number");
      case "call":
        return call(node);
      case "branch":
        for (const side of node.condition.sides) expect(side, "number");
        return alike([node.whenTrue, node.whenFalse]);
      case "series":
        for (const part of [node.from, node.to, node.body]) expect(part, "number");
        return "number";
      default:
        return "number";
    }
  }

  return operand(passage.root);
}

export function expectKind(passage: Passage, found: Kind, wanted: Kind, subject: string): void {
  if (found !== wanted)
    throw faultAt(passage, passage.root, `this is ${NOUNS[found]}, and ${subject} ${NOUNS[wanted]}`);
}
