import { counted } from "../../numerals.ts";
import { defineMethod } from "../method.ts";
import { iteration, started } from "../step.ts";
import { descentScene, heightNumbers, neighbourMarks } from "./descent-scene.ts";
import { DESCEND, ending, latticeFamily, setOut, VIOLATION } from "./family.ts";

/** Algorithm 1 of the paper. */
export const discreteDescent = defineMethod({
  ...latticeFamily,
  id: "discrete-descent",
  name: "Discrete descent",
  idea: "Step to the lowest neighbour on the lattice, and stop at the first local minimum.",
  params: {},
  phases: { descend: DESCEND },
  metrics: { violation: VIOLATION },
  stop: { iterations: 1e7, tolerance: 0 },
  *iterate(run) {
    const walker = setOut(run);
    const moved = iteration("descend", () => descentScene(walker));
    run.metrics = () => ({ violation: run.violation });
    yield started(() => ({
      marks: neighbourMarks(walker.x, walker),
      numbers: heightNumbers("x", walker.x, walker.height),
    }));
    while (yield* walker.stepBelow(walker.height)) yield moved;
    return ending(run, `After ${counted(run.k, "move")}, no neighbour is lower: this is a local minimiser`);
  },
});
