import type { SetDataSpec } from "../../core/problems/set-data.ts";
import { changed, useLab } from "../state/lab.ts";
import { adjustProblem } from "../state/problem-edits.ts";

type List = "boundary" | "interior";

const listOf = (list: List): object[] => (useLab.getState().experiment.problem as SetDataSpec)[list] ?? [];

export const changeDatum = (list: List, i: number, change: object): void =>
  adjustProblem({ [list]: listOf(list).map((datum, j) => (j === i ? changed(datum, change) : datum)) });

export const addDatum = (list: List, datum: object): void => adjustProblem({ [list]: [...listOf(list), datum] });

export const removeDatum = (list: List, i: number): void => adjustProblem({ [list]: listOf(list).toSpliced(i, 1) });
