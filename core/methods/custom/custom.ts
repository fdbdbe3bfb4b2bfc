/** A typed method, run on a problem like any other. */

import { Machine } from "../../language/machine.ts";
import { type Line, passagesOf, questionsIn, readScript, type Script } from "../../language/script.ts";
import { distance, type Vector } from "../../linalg/vector.ts";
import type { Given } from "../../params.ts";
import { termsOf } from "../../problems/by-terms.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { ExperimentError } from "../../refusal.ts";
import { functionTerm, setTerm } from "../../splitting/term.ts";
import { needsDual, secondOf, type Term } from "../../splitting/terms.ts";
import { defineMethod, type PhaseDeclaration } from "../method.ts";
import { continuous, noConstraints } from "../needs.ts";
import type { Run } from "../run.ts";
import { arrow, type Mark, point, type Scene } from "../scene.ts";
import { NEEDS_DUAL } from "../splitting/family.ts";
import { iteration, phase, type Steps, started } from "../step.ts";
import { type Binding, type Concrete, ConcreteBackend, lackOfOracle } from "./concrete.ts";
import { bind, EXAMPLE, textOf, textParams } from "./params.ts";

const scriptOf = (given: Given): Script => readScript(textOf(given, "params"), "params");

/** On a plain problem f is the whole objective, even where a splitting method would take an l1 norm out of it. */
function bindingOf(problem: MinimizeProblem, more: Readonly<Record<string, string>> = {}): Binding {
  const { objective, set, dimension } = problem;
  const terms = termsOf(problem);
  const [smooth, first, second] =
    terms.smooth?.name === "objective"
      ? [functionTerm("objective", objective, dimension), set && setTerm("set", set, dimension)]
      : [terms.smooth, terms.first, secondOf(terms)];
  const inside = [first, second].find((term) => term?.set);
  const fields: Record<string, Term | undefined> = { smooth, objective: smooth, first, second, set: inside };
  const names = { f: "smooth", g: "first", h: "second", C: "set", ...more };
  return new Map(Object.entries(names).map(([name, field]) => [name, fields[field]]));
}

function misfit(problem: MinimizeProblem, given: Given): string | undefined {
  if (given.steps === undefined) return `needs its steps, such as ${JSON.stringify(EXAMPLE.steps)}`;
  if (termsOf(problem).smooth?.name !== "objective" && needsDual(termsOf(problem))) return NEEDS_DUAL;
  const binding = bindingOf(problem, given.bind as Record<string, string>);
  for (const passage of passagesOf(scriptOf(given))) {
    for (const { operation, term } of questionsIn(passage)) {
      const lack = binding.has(term)
        ? lackOfOracle(operation, binding.get(term))
        : "is no term of this problem; those are f, g, h and C, and bind gives them other names";
      const where = passage.line ? `line ${passage.line} of its ${passage.path.split(".")[1]}` : "its output";
      if (lack) return `asks for ${operation} in ${where}, but ${term} ${lack}`;
    }
  }
  return undefined;
}

const isPoint = ({ weight }: Concrete): boolean => Math.abs(weight) > 0.5;
const texName = (name: string): string => (name.length === 1 ? name : `\\mathit{${name.replaceAll("_", "\\_")}}`);

/** Every vector variable as a point or an arrow from x, with the move that this line made. */
function sceneOf({ variables }: Machine<Concrete>, { target }: Line, from: Vector): Scene {
  const marks: Mark[] = [];
  const numbers: Record<string, number | Vector> = {};
  for (const [label, value] of [...variables].sort(([a], [b]) => Number(b === target) - Number(a === target))) {
    if (typeof value === "number") continue;
    const tone = label === target ? "ink" : "muted";
    if (!isPoint(value))
      marks.push(
        arrow(
          from,
          from.map((entry, i) => entry + value.entries[i]),
          { label, tone: "gradient" },
        ),
      );
    else marks.push(point(value.entries, { label, tone, hollow: label !== target }));
    if (isPoint(value) && label === target) marks.push(arrow(from, value.entries, { tone }));
  }
  for (const [name, value] of variables) numbers[texName(name)] = typeof value === "number" ? value : value.entries;
  return { marks, numbers };
}

function* passes(run: Run, script: Script, binding: Binding): Steps {
  const backend = new ConcreteBackend(binding, run.x.length, run.objective, run.random);
  const machine = new Machine(script, backend, { entries: run.x.slice(), weight: 1 }, run.stop.iterations, run.scope);
  const { variables } = machine;
  const terms = termsOf(run.problem);
  function report(): void {
    if (machine.canRead(script.output)) run.x.set((machine.read(script.output) as Concrete).entries);
  }
  run.metrics = () => ({
    violation: [...binding.values()].some((term) => term?.set) ? terms.violation(run.x) : undefined,
  });
  for (const line of script.setup) machine.assign(line);
  report();
  yield started();
  while (true) {
    machine.beginPass(run.k);
    const before = new Map(variables);
    for (const [i, line] of script.steps.entries()) {
      const from = (variables.get("x") as Concrete).entries;
      machine.assign(line);
      const value = variables.get(line.target) as Concrete | number;
      if (typeof value === "number" ? !Number.isFinite(value) : !value.entries.every(Number.isFinite))
        return { status: "diverged", message: `${line.target} is not finite after line ${line.line}` };
      const scene = (): Scene => sceneOf(machine, line, from);
      if (i < script.steps.length - 1) {
        if (run.watched) yield phase(`line${i}`, scene);
        continue;
      }
      run.residual = 0;
      for (const [name, now] of variables) {
        const old = before.get(name) as Concrete | undefined;
        if (typeof now !== "number")
          run.residual = Math.max(run.residual, old ? distance(old.entries, now.entries) : Infinity);
      }
      report();
      yield iteration(`line${i}`, scene);
    }
  }
}

const phaseOf = ({ text, target }: Line): PhaseDeclaration => ({
  line: text.trim(),
  code: true,
  words: `This line gives $${texName(target)}$ its new value.`,
});

export const custom = defineMethod({
  id: "custom",
  name: "Your own method",
  family: "Your own",
  idea: "Type a method as a few assignments. The same text can be run, and its worst case found.",
  kind: "minimize",
  needs: [continuous, noConstraints],
  proximal: true,
  byTerms: true,
  params: { ...textParams, bind },
  example: EXAMPLE,
  algorithm: { params: textParams, example: EXAMPLE, typed: true },
  phases: { line0: { line: "Your lines, in order", words: "Each assignment takes effect at once." } } as Record<
    string,
    PhaseDeclaration
  >,
  pseudocode: (values) => Object.fromEntries(scriptOf(values).steps.map((line, i) => [`line${i}`, phaseOf(line)])),
  metrics: { violation: "with a set: the distance from x to it" },
  stop: { iterations: 100, tolerance: 1e-8 },
  residual: "the longest move of a vector in one pass",
  random: (given) => JSON.stringify(given).includes("inexact"),
  misfit,
  *iterate(run, values) {
    try {
      return yield* passes(run, scriptOf(values), bindingOf(run.problem, values.bind));
    } catch (error) {
      if (!(error instanceof ExperimentError)) throw error;
      return { status: "failed", message: `In its ${error.path.split(".")[1]}, ${error.reason}.` };
    }
  },
});
