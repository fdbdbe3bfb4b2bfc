/** Input past one of these is refused at once, before any work is spent on it. */
export const LIMITS = {
  formulaCharacters: 100_000,
  formulaNesting: 200,
  formulaTerms: 10_000_000,
  /** Of a typed method: its lines and constants, the terms of the sums in one line, and the lines that one analysis follows. */
  methodLines: 200,
  methodTerms: 10_000,
  methodSteps: 20_000,
  documentBytes: 64 * 2 ** 20,
  documentNesting: 200,
  workbookCells: 20_000_000,
  variables: 1_000_000,
  sweepCells: 1_000_000,
  sweepAxes: 32,
  /** Of a question, and its reciprocal likewise. Bounds scale with its square, which must stay within double precision. */
  radius: 1e100,
  sdpBytes: 2 ** 30,
} as const;
