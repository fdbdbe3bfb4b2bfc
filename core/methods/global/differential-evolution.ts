import { populationMethod } from "./generations.ts";

const CROSSOVER = 0.2;
const WEIGHT = { least: 0.2, spread: 0.6 };

export const differentialEvolution = populationMethod({
  id: "differential-evolution",
  name: "Differential evolution",
  idea: "Each member tries a step as long as the gap between two others, so the steps shrink as they gather.",
  source: {
    authors: "Storn, Price",
    title: "Differential Evolution: A Simple and Efficient Heuristic for Global Optimization over Continuous Spaces",
  },
  phases: {
    propose: {
      line: "Mix each $x$ with $u + F (v - w)$",
      words: "Each member takes some coordinates from a blend of three others. The rings are these trials.",
    },
    select: {
      line: "Keep each trial that beats its $x$",
      words: "A member moves to its trial only if that is lower, so the population drains into the basins.",
    },
  },
  usualSize: () => 50,
  leastSize: 4,
  strategy(population) {
    const { members, size, random, dimension } = population;
    return {
      propose(member, out) {
        const u = population.pick(size, member);
        const v = population.pick(size, member, u);
        const w = population.pick(size, member, u, v);
        const forced = random.index(dimension);
        for (let i = 0; i < dimension; i++) {
          out[i] =
            i === forced || random.uniform() < CROSSOVER
              ? members[u][i] + (WEIGHT.least + WEIGHT.spread * random.uniform()) * (members[v][i] - members[w][i])
              : members[member][i];
        }
        return members[member];
      },
      judge: (member, x, value) => population.keepIfBetter(member, x, value),
    };
  },
});
