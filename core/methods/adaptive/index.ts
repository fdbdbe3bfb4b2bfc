import type { Method } from "../method.ts";
import { adagrad } from "./adagrad.ts";
import { adam } from "./adam.ts";
import { rmsprop } from "./rmsprop.ts";

export const adaptiveMethods: readonly Method[] = [adam, adagrad, rmsprop];
