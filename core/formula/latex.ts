/** Prints a tree as a textbook would, with only the brackets that its reading needs. */
import { GREEK_NAMES, spellOut } from "./greek.ts";
import type { Chain, Node, NodeOf, Part, Sign } from "./tree.ts";

/** How tightly a piece holds together. An `open` one, such as a sum sign, swallows the factors after it. */
const BINDING = { terms: 0, signed: 1, open: 2, factors: 3, power: 4, atom: 5 } as const;

interface Piece {
  readonly latex: string;
  readonly binding: number;
}

const SIGNS: Readonly<Record<Sign, string>> = {
  "<": "<",
  "<=": "\\le",
  ">": ">",
  ">=": "\\ge",
  "=": "=",
  "!=": "\\ne",
};
const FENCES = new Map([
  ["abs", ["\\left|", "\\right|"]],
  ["floor", ["\\left\\lfloor ", "\\right\\rfloor "]],
  ["ceil", ["\\left\\lceil ", "\\right\\rceil "]],
  ["sqrt", ["\\sqrt{", "}"]],
  ["cbrt", ["\\sqrt[3]{", "}"]],
]);
/** These are also the functions that take their exponent before the operand, as in sin²(x). */
const TRIGONOMETRIC = new Set(["sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh"]);
const COMMANDS = new Map([
  ...[...TRIGONOMETRIC, "exp", "min", "max"].map((name) => [name, `\\${name}`] as const),
  ...["sin", "cos", "tan"].map((name) => [`a${name}`, `\\arc${name}`] as const),
  ["log", "\\ln"],
  ["log2", "\\log_{2}"],
  ["log10", "\\log_{10}"],
]);

const atom = (latex: string): Piece => ({ latex, binding: BINDING.atom });
const bracket = (latex: string): string =>
  /\\(frac|sum|prod|begin|left)|\^/.test(latex) ? `\\left(${latex}\\right)` : `(${latex})`;
const atLeast = (binding: number, piece: Piece): string =>
  piece.binding < binding ? bracket(piece.latex) : piece.latex;

function nameLatex(name: string): string {
  const word = (text: string): string => {
    if (GREEK_NAMES.has(text)) return `\\${text}`;
    return /^([A-Za-z]|\d+)$/.test(text) ? text : `\\mathit{${text.replace(/[^A-Za-z\d]/g, "\\_")}}`;
  };
  const spelt = spellOut(name);
  const [, stem, subscript] = /^([A-Za-z]+)(?:_|(?=\d))([A-Za-z\d]+)$/.exec(spelt) ?? [];
  return stem === undefined ? word(spelt) : `${word(stem)}_{${word(subscript)}}`;
}

function numberPiece({ value, symbol }: NodeOf<"number">): Piece {
  if (symbol) return atom(symbol === "pi" ? "\\pi" : "e");
  const [digits, exponent] = String(value).split("e");
  if (exponent === undefined) return atom(digits);
  const scale = `10^{${Number(exponent)}}`;
  return { latex: digits === "1" ? scale : `${digits} \\cdot ${scale}`, binding: BINDING.factors };
}

export class LatexPrinter {
  private readonly lettered: boolean;
  /** Inside an exponent or a subscript, a stacked fraction is too small to read. */
  private inScript = false;

  constructor(lettered: boolean) {
    this.lettered = lettered;
  }

  formula(node: Node): string {
    return this.piece(node).latex;
  }

  chain({ sides, signs }: Chain): string {
    return sides.map((side, at) => (at > 0 ? ` ${SIGNS[signs[at - 1].sign]} ` : "") + this.formula(side)).join("");
  }

  private script(node: Node): string {
    const outer = this.inScript;
    this.inScript = true;
    const latex = this.formula(node);
    this.inScript = outer;
    return latex;
  }

  private piece(node: Node): Piece {
    switch (node.kind) {
      case "number":
        return numberPiece(node);
      case "dimension":
        return atom("n");
      case "constant":
      case "index":
        return atom(nameLatex(node.name));
      case "variable":
        return atom(this.lettered ? "xyz"[node.position - 1] : `x_{${node.position}}`);
      case "element":
        return atom(`x_{${this.script(node.index)}}`);
      case "negate":
        return { latex: `-${atLeast(BINDING.open, this.piece(node.operand))}`, binding: BINDING.signed };
      case "add":
        return this.terms(node.parts);
      case "multiply":
        return this.quotient(node);
      case "power":
        return this.power(node);
      case "call":
        return this.call(node, "");
      case "series": {
        const range = `_{${nameLatex(node.name)}=${this.script(node.from)}}^{${this.script(node.to)}}`;
        const body = atLeast(BINDING.open, this.piece(node.body));
        return { latex: `\\${node.operator}${range} ${body}`, binding: BINDING.open };
      }
      case "branch": {
        const rows: string[] = [];
        let rest: Node = node;
        for (; rest.kind === "branch"; rest = rest.whenFalse) {
          rows.push(
            `${this.formula(rest.whenTrue)} & \\text{${rows.length > 0 ? "else if" : "if"} } ${this.chain(rest.condition)}`,
          );
        }
        rows.push(`${this.formula(rest)} & \\text{otherwise}`);
        return { latex: `\\begin{cases} ${rows.join(" \\\\ ")} \\end{cases}`, binding: BINDING.terms };
      }
    }
  }

  private terms(parts: readonly Part[]): Piece {
    const terms = parts.map(({ node, inverse }, at) =>
      at === 0
        ? atLeast(BINDING.signed, this.piece(node))
        : `${inverse ? "-" : "+"} ${atLeast(BINDING.open, this.piece(node))}`,
    );
    return { latex: terms.join(" "), binding: BINDING.terms };
  }

  /** `a*b/c*d` is the fraction ab/c and then d, so factors keep the order in which they were typed. */
  private quotient(node: NodeOf<"multiply">): Piece {
    const [first, ...others] = node.parts;
    if (first.node.kind === "negate") {
      const parts = [{ node: first.node.operand, inverse: false }, ...others];
      return this.piece({ ...first.node, operand: { ...node, parts } });
    }
    const groups: { above: Piece[]; below: Piece[] }[] = [];
    for (const { node: factor, inverse } of node.parts) {
      if (groups.length === 0 || (!inverse && groups[groups.length - 1].below.length > 0)) {
        groups.push({ above: [], below: [] });
      }
      groups[groups.length - 1][inverse ? "below" : "above"].push(this.piece(factor));
    }
    return product(groups.map(({ above, below }) => (below.length > 0 ? this.fraction(above, below) : product(above))));
  }

  private fraction(above: readonly Piece[], below: readonly Piece[]): Piece {
    const [top, bottom] = [product(above), product(below)];
    if (!this.inScript) return { latex: `\\frac{${top.latex}}{${bottom.latex}}`, binding: BINDING.power };
    return { latex: `${atLeast(BINDING.factors, top)}/${atLeast(BINDING.power, bottom)}`, binding: BINDING.open };
  }

  private power({ base, exponent }: NodeOf<"power">): Piece {
    const raised = `^{${this.script(exponent)}}`;
    if (base.kind === "call" && TRIGONOMETRIC.has(base.name) && exponent.kind === "number")
      return this.call(base, raised);
    return { latex: atLeast(BINDING.atom, this.piece(base)) + raised, binding: BINDING.power };
  }

  private call({ name, operands }: NodeOf<"call">, raised: string): Piece {
    const list = operands.map((operand) => this.formula(operand)).join(", ");
    const [open, close] = FENCES.get(name) ?? [];
    if (open) return { latex: open + list + close, binding: close === "}" ? BINDING.power : BINDING.atom };
    return {
      latex: (COMMANDS.get(name) ?? `\\operatorname{${name}}`) + raised + bracket(list),
      binding: BINDING.power,
    };
  }
}

function product(factors: readonly Piece[]): Piece {
  if (factors.length === 1) return factors[0];
  const last = factors.length - 1;
  const texts = factors.map((factor, at) => atLeast(at === last ? BINDING.open : BINDING.factors, factor));
  // Without a dot, a number would join what is before it, and x(2 + i) would pass for an entry of x.
  const needsDot = (at: number): boolean =>
    /^(\d|\\frac)/.test(texts[at]) || (texts[at - 1].endsWith("x") && /^(\\left)?\((?![^)]*[xyz])/.test(texts[at]));
  return {
    latex: texts.map((text, at) => (at === 0 ? "" : needsDot(at) ? " \\cdot " : " ") + text).join(""),
    binding: factors[last].binding === BINDING.open ? BINDING.open : BINDING.factors,
  };
}
