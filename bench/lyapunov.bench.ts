/** One rate of degree 1, with its bisection and exact check, beside solving each of its trials' programs to the end. */
import { multistep } from "../core/analysis/lyapunov/scheme.ts";
import { RATE_TOLERANCE, RateSearch } from "../core/analysis/lyapunov/search.ts";
import { solve } from "../core/sdp/solve.ts";
import { race, report } from "./measure.ts";

const TUNINGS = 6;
let nudges = 0;

/** Heavy balls and fast gradients. A `nudge` that is new keeps them from being remembered. */
function searches(nudge: number): RateSearch[] {
  return Array.from({ length: TUNINGS }, (_, i) => {
    const momentum = 0.3 + 0.05 * i + 1e-9 * nudge;
    const scheme = multistep(0.12, [-momentum], [-momentum * (i % 2)]);
    const search = new RateSearch({ scheme, class: { type: "smooth-convex", L: 10, mu: 1 }, restricted: false });
    for (const _ of search.narrow(RATE_TOLERANCE));
    for (const _ of search.verify());
    if (!search.verified) throw new Error("A certificate failed its exact check.");
    return search;
  });
}

const known = searches(0);

function solveEveryTrial(): void {
  for (const search of known)
    for (const { rate } of search.bisection.trials) solve(search.programAt(rate), { tolerance: 1e-11, valueScale: 1 });
}

const [fresh, again, plain] = await race<unknown>(
  () => searches(++nudges),
  () => searches(0),
  solveEveryTrial,
);
report("one rate", (1000 * fresh.seconds) / TUNINGS, "ms");
report("the same rate again", (1000 * again.seconds) / TUNINGS, "ms");
report("against solving every trial to the end", fresh.seconds / plain.seconds, "times", 1);
report("a remembered rate against a new one", again.seconds / fresh.seconds, "times", 0.05);
