import type { Given, Params, Values } from "../params.ts";
import type { AnalysisSpec } from "../problems/analysis.ts";
import type { Problem } from "../problems/index.ts";
import type { Algorithm, AlgorithmType } from "./algorithm.ts";
import type { Need } from "./needs.ts";
import type { Run, RunScope, Stop } from "./run.ts";
import type { Steps } from "./step.ts";

export interface Source {
  /** Family names, as in "Ma, Gao, Zhang, Zuo". */
  readonly authors: string;
  readonly title: string;
}

export interface PhaseDeclaration {
  /** Its line of pseudocode: words, with `$maths$`. */
  readonly line: string;
  /** Whether that line is a user's code, to be shown as it is. */
  readonly code?: boolean;
  /** One plain sentence on what happens, with `$maths$`. */
  readonly words: string;
  /** How long a step of this phase plays, in usual steps. */
  readonly beats?: number;
  /** Whether x leaps in this phase, so that no line should join it to the point before. */
  readonly leaps?: boolean;
}

/** A theorem's bound on f(x_k) - f*. */
export interface Bound {
  readonly label: string;
  at(k: number): number;
}

export type Interval = readonly [number, number];

type OfKind<Kind> = Extract<Problem, { kind: Kind }>;

/** A method: what it declares of itself, and its mathematics as a generator. */
export interface Method<
  Kind extends Problem["kind"] = Problem["kind"],
  P extends Params = Params,
  Phase extends string = string,
> {
  readonly id: string;
  readonly name: string;
  /** The heading that it is listed under. */
  readonly family: string;
  /** One sentence. */
  readonly idea: string;
  readonly source?: Source;
  readonly kind: Kind;
  /** The same method, with the same parameters, as it is on other kinds of problem. */
  readonly alsoAs?: readonly Method[];
  /** The variants that share its id, of which the first that `answers` is run. Made by `withForms`. */
  readonly forms?: readonly Method[];
  /** For such a variant: its own name among them, and whether it is the one for this problem and these parameters. */
  readonly form?: string;
  answers?(problem: OfKind<Kind>, given: Given): boolean;
  /** What it is as the subject of a question, if it can be analysed. */
  readonly algorithm?: Omit<AlgorithmType, "type" | "name">;
  /** For an analysis: the fields of the question that it reads, and what its `value` is, as in "rate $\\rho$". */
  readonly reads?: readonly (keyof AnalysisSpec)[];
  readonly answer?: string;
  /** For an analysis: the labels of the words that it takes as `measure` and as `initial`, if those are not the usual ones. */
  readonly measures?: Readonly<Record<string, string>>;
  readonly initials?: Readonly<Record<string, string>>;
  /** Whether it also takes an expression for either. */
  readonly typedMeasures?: boolean;
  readonly needs: readonly Need<OfKind<Kind>>[];
  readonly params: P;
  /** For a method that cannot run with none: the parameters that it is added with in the page. */
  readonly example?: Given;
  /** Named sets of parameters that the form offers. */
  readonly tunings?: Readonly<Record<string, Given>>;
  /** In the order of the pseudocode. */
  readonly phases: Readonly<Record<Phase, PhaseDeclaration>>;
  /** What each of `metrics` in its result means. */
  readonly metrics: Readonly<Record<string, string>>;
  /** The label of each number that it adds to the trace. */
  readonly series?: Readonly<Record<string, string>>;
  /** The rules that it stops by, unless the experiment gives others. */
  readonly stop: Stop;
  /** What `run.residual` is, as in "the gradient's length". Without it, `stop.tolerance` has no part. */
  readonly residual?: string;
  /** Whether it draws random numbers, so that its seed matters: always, or with some parameters. Ask `usesSeed`. */
  readonly random?: boolean | ((given: Given) => boolean);
  /** Whether it begins at a random point when the problem has a finite box and gives no start. */
  readonly drawsStart?: boolean;
  /** Whether it calls the set's linear oracle. It then starts at the oracle's answer to 0, and needs a set with no fault. */
  readonly usesOracle?: boolean;
  /** Whether it takes a set or an l1 term through its proximal map, and so fits a composite problem. */
  readonly proximal?: boolean;
  /** Whether it takes each term of a problem apart. It is then given the problem `byTerms`. */
  readonly byTerms?: boolean;
  /** Whether it can work on a set that is not convex. It then takes a start outside any set as it is. */
  readonly nonconvex?: boolean;
  /** Whether a budget of evaluations lifts its own limit on iterations. */
  readonly spendsBudget?: boolean;
  /** What a tick of the transport is called, if it is not an iteration. */
  readonly tick?: string;

  /** Why it cannot run with these parameters on this problem, to follow its name in a sentence. */
  misfit?(problem: OfKind<Kind>, given: Given, scope: RunScope, algorithm: Algorithm | undefined): string | undefined;
  /** Defaults that depend on the problem or on other parameters, as a user would write them. */
  defaults?(problem: OfKind<Kind>, given: Given, scope: RunScope, algorithm?: Algorithm): Given;
  /** The pseudocode as these parameters make it: a phase is reworded, or null if it never occurs. */
  pseudocode?(values: Values<P>): Partial<Record<NoInfer<Phase>, PhaseDeclaration | null>>;
  /** For each parameter, the values that its theory covers while the others stay as they are. Sliders shade these. */
  covered?(values: Values<P>, scope: RunScope, problem: OfKind<Kind>): Partial<Record<keyof P, Interval>>;
  /** For a method with both: the relaxation that is covered at this inertia, up to a constant factor. */
  relaxationShare?(inertia: number, values: Given): number;
  /** What the shading means, as in "stable on every quadratic". */
  readonly coverage?: string;
  bound?(problem: OfKind<Kind>, values: Values<P>, scope: RunScope): Bound | undefined;
  /** A theorem's bound, at iteration k, on the least `run.residual` so far. */
  gapBound?(problem: OfKind<Kind>, values: Values<P>, scope: RunScope): Bound["at"] | undefined;

  /** Works in place on `run.x`, and holds no stopping loop, timer or drawing. */
  iterate(run: Run<OfKind<Kind>>, values: Values<P>): Steps<NoInfer<Phase>>;
}

export const usesSeed = (method: Method | undefined, given: Given = {}): boolean =>
  typeof method?.random === "function" ? method.random(given) : method?.random === true;

/** Checks a declaration against its generator, and forgets the types that only those two need to agree on. */
export function defineMethod<Kind extends Problem["kind"], P extends Params, Phase extends string>(
  method: Method<Kind, P, Phase>,
): Method {
  return method as unknown as Method;
}

/** One id for several variants. It accepts the parameters of them all, and `usual` runs where no other `answers`. */
export function withForms(usual: Method, others: readonly Method[]): Method {
  const forms = [...others, usual];
  const merged = <Field extends "params" | "metrics">(field: Field): Method[Field] =>
    Object.assign({}, usual[field], ...forms.map((form) => form[field]));
  return { ...usual, forms, params: merged("params"), metrics: merged("metrics") };
}
