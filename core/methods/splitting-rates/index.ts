import type { Method } from "../method.ts";
import { contraction } from "./contraction-rate.ts";
import { inertial } from "./inertial-rate.ts";
import { sublinear } from "./sublinear-rate.ts";

export const splittingRateMethods: readonly Method[] = [contraction, sublinear, inertial];
