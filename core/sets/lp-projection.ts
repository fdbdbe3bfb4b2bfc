/** The nearest point of a p-norm's ball, for p between 1 and infinity. Its sizes y solve y + push y^(p - 1) = |x|. */
import type { Vector } from "../linalg/vector.ts";

const MOST_STEPS = 200;
/** Of a logarithm, and so a relative error. */
const SETTLED = 1e-15;

/** log y. The equation is convex in it, so Newton's steps from above never overshoot. */
function logSize(logTarget: number, logPush: number, p: number): number {
  let log = Math.min(logTarget, (logTarget - logPush) / (p - 1));
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const [own, pushed] = [Math.exp(log - logTarget), Math.exp(logPush + (p - 1) * log - logTarget)];
    const move = (own + pushed - 1) / (own + (p - 1) * pushed);
    if (!(move > SETTLED * (1 + Math.abs(log)))) break;
    log -= move;
  }
  return log;
}

/** For an x outside the ball about the origin. */
export function pullOntoBall(x: Vector, radius: number, p: number): void {
  const targets = x.map((entry) => Math.log(Math.abs(entry) / radius));
  const logs = targets.slice();
  let [low, high, logPush] = [-Infinity, Infinity, 0];
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    let [sum, slope] = [0, 0];
    for (let i = 0; i < x.length; i++) {
      if (targets[i] === -Infinity) continue;
      logs[i] = logSize(targets[i], logPush, p);
      const [power, pushed] = [Math.exp(p * logs[i]), Math.exp(logPush + (p - 1) * logs[i] - targets[i])];
      sum += power;
      slope += (power * pushed) / (Math.exp(logs[i] - targets[i]) + (p - 1) * pushed);
    }
    const excess = Math.log(sum) / p;
    if (!(Math.abs(excess) > SETTLED)) break;
    if (excess > 0) low = logPush;
    else high = logPush;
    const stride = Math.min(Math.abs((excess * sum) / slope) || Infinity, 4 + Math.abs(logPush));
    const newton = logPush + Math.sign(excess) * stride;
    if (newton === logPush || high - low <= SETTLED * Math.abs(logPush)) break;
    logPush = newton > low && newton < high ? newton : (low + high) / 2;
  }
  for (let i = 0; i < x.length; i++) x[i] = Math.sign(x[i]) * radius * Math.exp(logs[i]);
}
