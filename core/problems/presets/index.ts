import type { Preset } from "../preset.ts";
import { classroomPresets } from "./classroom.ts";

export const presets: readonly Preset[] = [...classroomPresets];
