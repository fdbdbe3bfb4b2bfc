import type { Method } from "../method.ts";
import { catalystFrankWolfe } from "./catalyst.ts";
import { locallyAcceleratedInterior } from "./interior.ts";
import { locallyAcceleratedCg } from "./locally-accelerated.ts";
import { muAgdPlus } from "./mu-agd-plus.ts";

export const acceleratedCgMethods: readonly Method[] = [
  locallyAcceleratedCg,
  locallyAcceleratedInterior,
  muAgdPlus,
  catalystFrankWolfe,
];
