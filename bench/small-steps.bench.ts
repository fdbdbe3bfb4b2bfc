/** The heavy ball in two variables, where a step is so cheap that the runner's own cost shows. */
import { againstLoop } from "./against-loop.ts";

/** So short that the run is still moving at its end, and the two can be told to agree. */
const STEP = 1e-6;
const MOMENTUM = 0.5;
const ITERATIONS = 2_000_000;

function byHand(): number[] {
  let x = -1.2;
  let y = 1;
  let moveX = 0;
  let moveY = 0;
  for (let k = 0; k < ITERATIONS; k++) {
    const valley = y - x * x;
    moveX = MOMENTUM * moveX - STEP * (-400 * x * valley - 2 * (1 - x));
    moveY = MOMENTUM * moveY - STEP * 200 * valley;
    x += moveX;
    y += moveY;
  }
  return [x, y];
}

await againstLoop(
  {
    problem: { kind: "minimize", objective: "100*(y - x^2)^2 + (1 - x)^2", start: [-1.2, 1] },
    runs: [{ method: "heavy-ball", params: { step: STEP, momentum: MOMENTUM } }],
    stop: { iterations: ITERATIONS, tolerance: 0 },
  },
  byHand,
);
