import type { Given, Params } from "../params.ts";
import type { ClassSpec, TermClasses } from "../problems/function-classes.ts";
import type { Method } from "./method.ts";
import type { RunScope } from "./run.ts";

/** A method as the subject of a question: its id as `type`, with its parameters. */
export interface AlgorithmType {
  readonly type: string;
  readonly name: string;
  /** What its questions range over, if that is not one smooth function. */
  readonly about?: "terms" | "map";
  /** The classes for which the page offers it, if `about` does not settle that. */
  readonly classes?: readonly ClassSpec["type"][];
  /** Whether it is a user's text, which can be about any terms. */
  readonly typed?: boolean;
  readonly params: Params;
  /** The defaults as a user would write them, or why there are none, to follow its name in a sentence. */
  defaults?(given: Given, scope: RunScope, terms?: TermClasses): Given | string;
  readonly covered?: Method["covered"];
  /** The parameters to begin with when it is picked in the page. */
  readonly example?: Given;
  /** The fields that a question about it begins with, where the usual ones would not do. */
  readonly question?: { readonly horizon: number; readonly initial: string };
}

/** The algorithm of a question, read. */
export interface Algorithm {
  readonly type: string;
  readonly name: string;
  readonly given: Given;
  readonly defaults: Given;
  /** As in a run: steps are absolute, and one that varies is a function of k. Empty if there is a misfit. */
  readonly values: Given;
  readonly misfit: string | undefined;
}
