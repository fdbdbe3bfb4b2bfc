import { numberParam } from "../../params.ts";
import type { Method } from "../method.ts";
import { orList } from "./steps.ts";

/** Frank-Wolfe can be analysed only with steps that are fixed beforehand. */
export const frankWolfeAlgorithm: Method["algorithm"] = {
  classes: ["constrained"],
  params: {
    step: orList(
      numberParam({
        label: "Step",
        symbol: "t",
        help: "The share of the way to the vertex: a number, a formula in k, or a list.",
        least: 0,
        most: 1,
        varies: true,
        default: "2/(k+2)",
      }),
    ),
  },
};
