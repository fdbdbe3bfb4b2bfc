import { populationMethod } from "./generations.ts";
import { between } from "./start.ts";

const RECALL = 0.95;
const ADJUST = 0.7;
/** As a share of the box's side. */
const BANDWIDTH = 1 / 200;
const NOBODY = -1;

export const harmonySearch = populationMethod({
  id: "harmony-search",
  name: "Harmony search",
  idea: "Builds each new point from the coordinates of good ones, slightly retuned.",
  source: { authors: "Geem, Kim, Loganathan", title: "A New Heuristic Optimization Algorithm: Harmony Search" },
  phases: {
    propose: {
      line: "Copy each coordinate from a random member, and nudge it",
      words: "The trials (rings) reuse the members' coordinates, so they line up in rows. A few coordinates are new.",
    },
    select: {
      line: "A trial that beats the worst member replaces it",
      words: "The worst members give way, and the population closes in on its best coordinates.",
    },
  },
  usualSize: () => 20,
  leastSize: 1,
  strategy(population) {
    const { members, values, size, random, dimension } = population;
    const { lower, upper } = population.bounds;
    let worst = 0;
    // A knock-out tournament with the members as its leaves, so that a replacement costs log N and not N.
    const leaves = 2 ** Math.ceil(Math.log2(size));
    const winners = Int32Array.from({ length: 2 * leaves }, (_, node) =>
      node - leaves < size ? node - leaves : NOBODY,
    );
    function play(node: number): void {
      const left = winners[2 * node];
      const right = winners[2 * node + 1];
      winners[node] = right !== NOBODY && values[right] > values[left] ? right : left;
    }
    return {
      open() {
        for (let node = leaves - 1; node > 0; node--) play(node);
        worst = winners[1];
      },
      propose(_, out) {
        for (let i = 0; i < dimension; i++) {
          if (random.uniform() < RECALL) {
            out[i] = members[random.index(size)][i];
            if (random.uniform() < ADJUST) out[i] += (random.uniform() - 0.5) * BANDWIDTH * (upper[i] - lower[i]);
          } else out[i] = between(lower[i], upper[i], random.uniform());
        }
        return undefined;
      },
      judge(_, x, value) {
        if (value >= values[worst]) return;
        population.replace(worst, x, value);
        for (let node = (leaves + worst) >> 1; node > 0; node >>= 1) play(node);
        if (values[winners[1]] > values[worst]) worst = winners[1];
      },
    };
  },
});
