import type { Preset } from "../preset.ts";
import { classroomPresets } from "./classroom.ts";
import { integerPresets } from "./integer.ts";

export const presets: readonly Preset[] = [...classroomPresets, ...integerPresets];
