/** The site's `#catalogue`. It begins with what the opening page needs, and the rest is fetched when something asks for it. */
import { onDemand } from "../loading.ts";
import { twoStepMethods } from "../methods/two-step/index.ts";
import { classroomPresets } from "../problems/presets/classroom.ts";
import type * as Whole from "./whole.ts";

export let methods: typeof Whole.methods = twoStepMethods;
export let presets: typeof Whole.presets = classroomPresets.filter(({ id }) => id === "quadratic");
export let analysisOnly: typeof Whole.analysisOnly = [];

const whole = onDemand("The rest of the lab", async () => {
  const loaded = await import("./whole.ts");
  ({ methods, presets, analysisOnly } = loaded);
  return loaded;
});

export const needWhole: typeof Whole.needWhole = () => void whole();
