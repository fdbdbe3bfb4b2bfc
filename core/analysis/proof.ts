import type { Program } from "../sdp/program.ts";

/** A proof written out for a reader. The page typesets it, and it exports as LaTeX and JSON. */
export interface Proof {
  /** What is proved, in a sentence or two with `$maths$`. It holds none of the user's text. */
  readonly claim: string;
  /** Each is a sentence with `$maths$`, then perhaps a displayed formula in LaTeX. */
  readonly steps: readonly { readonly words: string; readonly display?: string }[];
  /** How the certificate was checked apart from the solver, in a sentence. */
  readonly check: string;
  /** Whether that check was in exact arithmetic. */
  readonly exact: boolean;
  /** The certificate's numbers to full precision, with enough of the question for someone else to check them. */
  readonly certificate: Readonly<Record<string, unknown>>;
}

declare module "../methods/run.ts" {
  interface RunDetails {
    proof: Proof;
    /** The semidefinite program behind the result, to be exported. */
    program: Program;
  }
}

/** A number for a formula. */
export function texNumber(value: number, digits = 6): string {
  const [mantissa, exponent] = String(Number(value.toPrecision(digits))).split("e");
  return exponent === undefined ? mantissa : `${mantissa}\\cdot 10^{${Number(exponent)}}`;
}

export const texMatrix = (rows: readonly (readonly number[])[], digits = 4): string =>
  `\\begin{pmatrix}${rows.map((row) => row.map((entry) => texNumber(entry, digits)).join(" & ")).join(" \\\\ ")}\\end{pmatrix}`;

/** A document that compiles as it is. */
export function proofAsLatex({ claim, steps, check }: Proof): string {
  const escaped = (text: string): string => text.replace(/(?<!\\)%/g, "\\%");
  return [
    "\\documentclass{article}",
    "\\usepackage{amsmath,amssymb,amsthm}",
    "\\setcounter{MaxMatrixCols}{50}",
    "\\newtheorem*{claim}{Claim}",
    "\\begin{document}",
    `\\begin{claim}\n${escaped(claim)}\n\\end{claim}`,
    "\\begin{proof}",
    ...steps.map(({ words, display }) => `${escaped(words)}${display ? `\n\\[\n${display}\n\\]` : "\n"}`),
    "\\end{proof}",
    `\\noindent ${escaped(check)} The numbers here are rounded; the certificate's JSON has them in full.`,
    "\\end{document}\n",
  ].join("\n");
}
