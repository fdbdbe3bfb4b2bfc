/** The search for the best Lyapunov function of one method on one class. */
import type { Program } from "../../sdp/program.ts";
import { doubles } from "../arithmetic.ts";
import { Bisection, type Trials } from "../bisection.ts";
import { firstPassing } from "../margin.ts";
import { type Certificate, holdsExactly, holdsInDoubles, type Model, modelOf, type Question } from "./model.ts";
import { programOf } from "./program.ts";
import { degreeOf, quadraticRateOf } from "./scheme.ts";

export const RATE_TOLERANCE = 1e-6;

type Verdicts = Map<number, Certificate | undefined>;

const MOST_REMEMBERED = 64;
const remembered = new Map<string, Verdicts>();

/**
 * The trials made so far of this question, or of one that is the same in units of L = 1. A trial depends on nothing
 * else, so remembering it changes no result, and a new start or a replay needs no solving.
 */
function verdictsOn({ scheme, class: { L, mu }, restricted }: Question): Verdicts {
  const key = JSON.stringify([{ ...scheme, step: "step" in scheme && scheme.step * L }, mu / L, restricted]);
  const verdicts = remembered.get(key) ?? new Map();
  remembered.delete(key);
  remembered.set(key, verdicts);
  for (const oldest of remembered.keys()) {
    if (remembered.size <= MOST_REMEMBERED) break;
    remembered.delete(oldest);
  }
  return verdicts;
}

const exactVerdicts = new WeakMap<Certificate, { readonly question: string; readonly holds: boolean }>();

export class RateSearch {
  readonly question: Question;
  readonly quadraticRate: number;
  readonly bisection = new Bisection((rate) => this.attempt(rate));
  /** Whether the certificate has held in exact arithmetic. */
  verified = false;
  private readonly verdicts: Verdicts;
  /** A quadratic refutes any rate below this, with no solve. */
  private readonly floor: number;
  private model: Model | undefined = undefined;

  constructor(question: Question) {
    this.question = question;
    this.verdicts = verdictsOn(question);
    this.quadraticRate = quadraticRateOf(question.scheme, question.class);
    // Rounding moves a root of multiplicity m by about the m-th root of the machine's epsilon.
    this.floor = this.quadraticRate * (1 - 10 * Number.EPSILON ** (1 / Math.max(2, degreeOf(question.scheme) + 1)));
  }

  *narrow(tolerance: number): Trials {
    const { bisection } = this;
    yield* bisection.narrow(tolerance);
    // Whether the rate is below 1 is the whole answer, so that much is settled whatever the tolerance.
    for (let finer = tolerance / 2; bisection.rate === 1 && finer > Number.EPSILON; finer /= 2)
      yield* bisection.narrow(finer);
  }

  *verify(): Generator<undefined, void> {
    const { certificate } = this.bisection;
    if (!certificate) return;
    const question = JSON.stringify(this.question);
    const known = exactVerdicts.get(certificate);
    this.verified = known?.question === question ? known.holds : yield* holdsExactly(this.question, certificate);
    exactVerdicts.set(certificate, { question, holds: this.verified });
  }

  /** The model in doubles, all at once. */
  builtModel(): Model {
    const building = this.building();
    for (;;) {
      const { done, value } = building.next();
      if (done) return value;
    }
  }

  programAt(rate: number): Program {
    return programOf(this.builtModel(), rate).program;
  }

  private *building(): Generator<undefined, Model> {
    this.model ??= yield* modelOf(doubles, this.question);
    return this.model;
  }

  private *attempt(rate: number): Generator<undefined, Certificate | undefined> {
    if (rate < this.floor) return undefined;
    if (this.verdicts.has(rate)) return this.verdicts.get(rate);
    const model = yield* this.building();
    const { program, read } = programOf(model, rate);
    const found = yield* firstPassing(program, (y) => {
      const certificate = read(y);
      return holdsInDoubles(model, certificate) ? certificate : undefined;
    });
    this.verdicts.set(rate, found);
    return found;
  }
}
