import { latticeMethods } from "./lattice/index.ts";
import type { Method } from "./method.ts";
import { twoStepMethods } from "./two-step/index.ts";

export const methods: readonly Method[] = [...twoStepMethods, ...latticeMethods];

const byId = new Map(methods.map((method) => [method.id, method]));

export const findMethod = (id: string): Method | undefined => byId.get(id);
