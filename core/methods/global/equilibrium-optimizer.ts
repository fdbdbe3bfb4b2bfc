import { addScaled, zeros } from "../../linalg/vector.ts";
import { point } from "../scene.ts";
import { populationMethod } from "./generations.ts";

const LEADERS = 4;
const EXPLORATION = 2;

export const equilibriumOptimizer = populationMethod({
  id: "equilibrium-optimizer",
  name: "Equilibrium optimizer",
  idea: "Members settle towards a pool of the best four, with swings that die down as the budget runs out.",
  source: {
    authors: "Faramarzi, Heidarinejad, Stephens, Mirjalili",
    title: "Equilibrium optimizer: A novel optimization algorithm",
  },
  phases: {
    propose: {
      line: "Try $e + (x - e) E + q (e - \\lambda x) E (1 - E)/\\lambda$",
      words:
        "Each member swings about a point $e$ of the pool. The last term depends on where the origin is, and favours it.",
    },
    select: {
      line: "Keep each trial that beats its $x$",
      words: "A member moves only if its trial is lower. The best four and their mean are the next pool.",
    },
  },
  usualSize: () => 30,
  leastSize: LEADERS,
  strategy(population) {
    const { members, size, random, dimension } = population;
    const order = members.map((_, member) => member);
    const pool = Array.from({ length: LEADERS + 1 }, () => zeros(dimension));
    let time = 1;
    return {
      begin(generation, { iterations, evaluations = Infinity }) {
        const spent = Math.min(1, generation / Math.max(1, Math.min(iterations, Math.ceil(evaluations / size) - 1)));
        time = (1 - spent) ** spent;
        population.rank(order);
        pool[LEADERS].fill(0);
        for (let place = 0; place < LEADERS; place++) {
          pool[place].set(members[order[place]]);
          addScaled(pool[LEADERS], 1 / LEADERS, pool[place]);
        }
      },
      propose(member, out) {
        const x = members[member];
        const e = pool[random.index(pool.length)];
        const q = random.uniform() < 0.5 ? random.uniform() / 2 : 0;
        for (let i = 0; i < dimension; i++) {
          const rate = 1 - random.uniform();
          const swing = (random.uniform() < 0.5 ? EXPLORATION : -EXPLORATION) * Math.expm1(-rate * time);
          out[i] = e[i] + (x[i] - e[i]) * swing + (q * (e[i] - rate * x[i]) * swing * (1 - swing)) / rate;
        }
        return x;
      },
      judge: (member, x, value) => population.keepIfBetter(member, x, value),
      marks: () => pool.map((e, place) => point(e, { tone: "ink", label: place === LEADERS ? "pool" : undefined })),
    };
  },
});
