import { ofSum } from "../concordance/calculus.ts";
import { concordanceOf, modulusOf } from "../concordance/order.ts";
import { addScaled, zeros } from "../linalg/vector.ts";
import { ExperimentError } from "../refusal.ts";
import type { Curvature, FunctionDraft, Objective } from "./function.ts";
import { hessianOf } from "./hessian.ts";

function addCurvatures(a: Curvature | undefined, b: Curvature | undefined): Curvature | undefined {
  if (!a || !b) return undefined;
  const convex = a.convex && b.convex;
  return { L: a.L + b.L, mu: convex ? a.mu + b.mu : 0, convex };
}

export function sumOf(terms: readonly Objective[], dimension: number): Objective {
  const part = zeros(dimension);
  const modulus = (simplex?: number): number => terms.reduce((sum, term) => sum + modulusOf(term, simplex), 0);
  return {
    value: (x) => terms.reduce((sum, term) => sum + term.value(x), 0),
    gradient(x, out) {
      let sum = 0;
      out.fill(0);
      for (const term of terms) {
        sum += term.gradient(x, part);
        addScaled(out, 1, part);
      }
      return sum;
    },
    hessianTimes(x, v, out) {
      out.fill(0);
      for (const term of terms) {
        term.hessianTimes(x, v, part);
        addScaled(out, 1, part);
      }
    },
    hessian(x, out) {
      const each = zeros(out.length);
      out.fill(0);
      for (const term of terms) {
        hessianOf(term, x, each);
        addScaled(out, 1, each);
      }
    },
    parts: terms,
    modulus: (simplex) => (terms.every((term) => term.convex || term.curvature()?.convex) ? modulus(simplex) : 0),
    concordance: () => ofSum(terms.map(concordanceOf), modulus()),
    terms: terms.reduce((count, term) => count + term.terms, 0),
    convex: terms.every((term) => term.convex),
    quadratic: terms.every((term) => term.quadratic),
    curvature: () => terms.map((term) => term.curvature()).reduce(addCurvatures),
    latex: () => terms.map((term) => term.latex()).join(" + "),
  };
}

export function sum(terms: readonly FunctionDraft[], path: string): FunctionDraft {
  const dimension = terms.find((term) => term.dimension !== undefined)?.dimension;
  const odd = terms.findIndex((term) => (term.dimension ?? dimension) !== dimension);
  if (odd >= 0) {
    throw new ExperimentError(
      `${path}.terms.${odd}`,
      `has ${terms[odd].dimension} variables, but an earlier term has ${dimension}`,
    );
  }
  return {
    dimension,
    highestVariable: terms.reduce((highest, term) => Math.max(highest, term.highestVariable ?? 0), 0) || undefined,
    lettered: terms.some((term) => term.lettered),
    warnings: terms.flatMap((term) => term.warnings ?? []),
    bind: (size) =>
      sumOf(
        terms.map((term) => term.bind(size)),
        size,
      ),
  };
}
