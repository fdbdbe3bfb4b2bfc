import { globalMethods } from "./global/index.ts";
import { latticeMethods } from "./lattice/index.ts";
import type { Method } from "./method.ts";
import { quasiNewtonMethods } from "./quasi-newton/index.ts";
import { twoStepMethods } from "./two-step/index.ts";

export const methods: readonly Method[] = [
  ...twoStepMethods,
  ...quasiNewtonMethods,
  ...globalMethods,
  ...latticeMethods,
];

const byId = new Map(methods.map((method) => [method.id, method]));

export const findMethod = (id: string): Method | undefined => byId.get(id);
