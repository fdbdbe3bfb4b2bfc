import type { Method } from "../method.ts";
import { fastGradient } from "./fast-gradient.ts";
import { gradientDescent } from "./gradient-descent.ts";
import { heavyBall } from "./heavy-ball.ts";
import { tripleMomentum } from "./triple-momentum.ts";

export const twoStepMethods: readonly Method[] = [gradientDescent, heavyBall, fastGradient, tripleMomentum];
