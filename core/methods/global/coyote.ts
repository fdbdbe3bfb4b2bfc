import { type Vector, zeros } from "../../linalg/vector.ts";
import { populationMethod } from "./generations.ts";
import { between } from "./start.ts";

const PACK = 5;
const SWAP = 0.125;

export const coyote = populationMethod({
  id: "coyote",
  name: "Coyote optimization",
  idea: "Small packs each follow their own leader, raise pups, and now and then trade a member.",
  source: {
    authors: "Pierezan, Coelho",
    title: "Coyote Optimization Algorithm: A New Metaheuristic for Global Optimization Problems",
  },
  phases: {
    propose: {
      line: "Lean each $x$ towards its pack's best and median; breed a pup",
      words: "Each pack of five searches by itself, so the population covers many basins at once.",
    },
    select: {
      line: "Keep what is better; sometimes two coyotes swap packs",
      words: "A coyote moves if its trial is lower, and a pup replaces the oldest coyote that is worse than it.",
    },
  },
  usualSize: () => 100,
  leastSize: PACK,
  strategy(population) {
    const { members, values, size, random, dimension } = population;
    const { lower, upper } = population.bounds;
    // Coyotes left over from whole packs are shared out among them.
    const count = Math.floor(size / PACK);
    const packs = Array.from({ length: count }, (): number[] => []);
    for (let member = 0; member < size; member++) packs[member % count].push(member);
    const births = zeros(size);
    const leader = zeros(dimension);
    const median = zeros(dimension);
    const sorted = zeros(2 * PACK);
    let now = 0;
    /** Whose turn it is: a place in a pack, or the pack's length for its pup. */
    let packIndex = 0;
    let place = 0;

    function survey(pack: number[]): void {
      leader.set(members[pack.reduce((best, member) => (values[member] < values[best] ? member : best))]);
      for (let i = 0; i < dimension; i++) {
        for (let filled = 0; filled < pack.length; filled++) {
          const entry = members[pack[filled]][i];
          let at = filled;
          for (; at > 0 && sorted[at - 1] > entry; at--) sorted[at] = sorted[at - 1];
          sorted[at] = entry;
        }
        median[i] = (sorted[(pack.length - 1) >> 1] + sorted[pack.length >> 1]) / 2;
      }
    }

    function adopt(pack: number[], pup: Vector, value: number): void {
      let oldest = -1;
      for (const member of pack) {
        if (values[member] > value && (oldest < 0 || births[member] < births[oldest])) oldest = member;
      }
      if (oldest < 0) return;
      population.replace(oldest, pup, value);
      births[oldest] = now;
    }

    return {
      trials: size + count,
      begin(generation) {
        now = generation + 1;
        packIndex = 0;
      },
      propose(_, out) {
        const pack = packs[packIndex];
        if (place === 0) survey(pack);
        const first = population.pick(pack.length, place);
        const u = members[pack[first]];
        const v = members[pack[population.pick(pack.length, place, first)]];
        if (place === pack.length) {
          for (let i = 0; i < dimension; i++) {
            if (random.uniform() * dimension < 1) out[i] = between(lower[i], upper[i], random.uniform());
            else out[i] = random.uniform() < 0.5 ? u[i] : v[i];
          }
          return u;
        }
        const x = members[pack[place]];
        const toLeader = random.uniform();
        const toMedian = random.uniform();
        for (let i = 0; i < dimension; i++)
          out[i] = x[i] + toLeader * (leader[i] - u[i]) + toMedian * (median[i] - v[i]);
        return x;
      },
      judge(_, x, value) {
        const pack = packs[packIndex];
        if (place < pack.length) return population.keepIfBetter(pack[place++], x, value);
        adopt(pack, x, value);
        packIndex++;
        place = 0;
      },
      end() {
        if (count < 2 || random.uniform() >= SWAP) return undefined;
        const first = random.index(count);
        const [from, to] = [packs[first], packs[population.pick(count, first)]];
        const [i, j] = [random.index(from.length), random.index(to.length)];
        [from[i], to[j]] = [to[j], from[i]];
        return undefined;
      },
    };
  },
});
