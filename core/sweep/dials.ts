/** The short way to a cell's runs, for the commonest sweep: one whose axes are all at parameters, or in the problem. */
import type { RunSpec } from "../experiment/experiment.ts";
import { findMethod } from "../methods/index.ts";
import { checkParams, type Param } from "../params.ts";
import { type Axis, placeOf } from "./axes.ts";
import { refusalOr } from "./faults.ts";

interface Dial {
  readonly axis: Axis;
  readonly name: string;
  readonly param: Param;
  readonly path: string;
}

const AT_PARAMETER = /^runs\.(\d+|\*)\.params\.(\w+)$/;

/** One run, with a copy of its parameters that is set in place for each cell. Only what is set is checked again. */
export class DialledRun {
  private readonly spec: RunSpec;
  private readonly params: Record<string, unknown>;
  private readonly dials: readonly Dial[];

  constructor(spec: RunSpec, dials: readonly Dial[]) {
    this.params = { ...spec.params };
    this.spec = { ...spec, params: this.params };
    this.dials = dials;
  }

  /** It holds until the next call. */
  at(cell: number): RunSpec {
    for (const { axis, name, param, path } of this.dials) {
      const value = axis.valueAt(placeOf(axis, cell));
      param.check(value, path);
      this.params[name] = value;
    }
    return this.spec;
  }
}

/** Undefined where the long way is needed, which also finds the words for whatever is wrong. */
export function dialledRuns(runs: readonly RunSpec[], axes: readonly Axis[]): DialledRun[] | undefined {
  const dials: Dial[][] = runs.map(() => []);
  for (const axis of axes.filter(({ at }) => !/^problem(\.|$)/.test(at))) {
    const [, which, name] = AT_PARAMETER.exec(axis.at) ?? [];
    const indices = which === "*" ? [...runs.keys()] : [Number(which)];
    for (const i of indices) {
      const params = runs[i] && findMethod(runs[i].method)?.params;
      if (!params || !Object.hasOwn(params, name) || dials[i].some((dial) => dial.name === name)) return undefined;
      dials[i].push({ axis, name, param: params[name], path: `runs.${i}.params.${name}` });
    }
  }
  const sound = runs.every(({ method, params = {} }, i) => {
    const fixed = Object.entries(params).filter(([name]) => dials[i].every((dial) => dial.name !== name));
    return !(
      refusalOr(() => checkParams(findMethod(method)?.params ?? {}, Object.fromEntries(fixed), "")) instanceof Error
    );
  });
  return sound ? runs.map((spec, i) => new DialledRun(spec, dials[i])) : undefined;
}
