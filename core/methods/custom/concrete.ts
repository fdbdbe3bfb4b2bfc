/** The interpreter's back end for a run: vectors of numbers, and the oracles of a problem's terms. */
import type { Backend, Call } from "../../language/machine.ts";
import type { Operation } from "../../language/operations.ts";
import { combine, dot, norm, shifted, type Vector, zeros } from "../../linalg/vector.ts";
import type { Random } from "../../random.ts";
import { proximalFor } from "../../splitting/term.ts";
import type { Term } from "../../splitting/terms.ts";
import type { CountedObjective } from "../run.ts";
import { lowestOnSpan } from "./span-search.ts";

export interface Concrete {
  readonly entries: Vector;
  /** 1 for a point, and 0 for a direction. */
  readonly weight: number;
}

/** By the names in the text. A term that is undefined is zero. */
export type Binding = ReadonlyMap<string, Term | undefined>;

/** Why this term cannot answer, to follow its name. */
export function lackOfOracle(operation: Operation, term: Term | undefined): string | undefined {
  if (operation === "lmo")
    return term?.set && !term.objective && !term.set.fault() ? undefined : "is not a bounded set";
  if (operation === "search") return term?.set ? "is not a smooth function" : undefined;
  const proximal = operation === "prox" || operation === "resolvent" || operation === "project";
  return proximal && term?.noProximal ? `has no proximal map: ${term.noProximal}` : undefined;
}

export class ConcreteBackend implements Backend<Concrete> {
  readonly zero: Concrete;
  /** Only the replay of a worst case reads it, and there it is the origin. */
  readonly optimum: Concrete;
  private readonly terms;
  private readonly random: Random;

  constructor(binding: Binding, dimension: number, counter: CountedObjective, random: Random) {
    this.zero = { entries: zeros(dimension), weight: 0 };
    this.optimum = { ...this.zero, weight: 1 };
    this.random = random;
    this.terms = new Map(
      [...binding].map(([name, term]) => [
        name,
        { term, counted: term?.objective && counter.part(term.objective), proximal: proximalFor(term) },
      ]),
    );
  }

  combine(s: number, a: Concrete, t: number, b: Concrete): Concrete {
    return {
      entries: combine(zeros(a.entries.length), s, a.entries, t, b.entries),
      weight: s * a.weight + t * b.weight,
    };
  }

  call({ operation, term: name, vectors, amount }: Call<Concrete>): Concrete | number {
    const [v, ...others] = vectors.map(({ entries }) => entries);
    const { term, counted, proximal } = this.terms.get(name) ?? {};
    const out = zeros(v.length);
    switch (operation) {
      case "grad":
      case "subgrad":
      case "apply":
        counted?.gradient(v, out);
        return { entries: out, weight: 0 };
      case "prox":
      case "resolvent":
      case "project":
        proximal?.(amount, v, out);
        return { entries: out, weight: 1 };
      case "lmo":
        term?.set?.lowest(v, out);
        return { entries: out, weight: 1 };
      case "search": {
        const hessianTimes = (x: Vector, along: Vector, image: Vector) =>
          term?.objective?.hessianTimes(x, along, image);
        return { entries: counted ? lowestOnSpan(counted, { hessianTimes }, v, others) : v, weight: 1 };
      }
      case "inexact": {
        const error = out.map(() => this.random.normal());
        return { entries: shifted(v, (amount * norm(v)) / norm(error), error), weight: 0 };
      }
      case "norm2":
      case "dot":
        return dot(v, others[0] ?? v);
      case "value":
        return counted?.value(v) ?? 0;
      case "gap":
        return [...this.terms.values()].reduce((sum, each) => sum + (each.term?.value(v) ?? 0), 0);
    }
  }
}
