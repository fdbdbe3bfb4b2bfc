import { combine, norm, zeros } from "../../linalg/vector.ts";
import { cloud } from "../scene.ts";
import { populationMethod } from "./generations.ts";
import { drawUniform } from "./start.ts";

const INERTIA = 1 / (2 * Math.LN2);
const PULL = 0.5 + Math.LN2;
const INFORMED = 3;
const REBOUND = -0.5;
/** The best places are drawn only while there are few enough numbers in them. */
const MOST_DRAWN_ENTRIES = 2 ** 12;

export const particleSwarm = populationMethod({
  id: "particle-swarm",
  name: "Particle swarm",
  idea: "Particles fly on, pulled towards the best places that they and their informants have seen.",
  source: {
    authors: "Zambrano-Bigiarini, Clerc, Rojas",
    title: "Standard Particle Swarm Optimisation 2011 at CEC-2013",
  },
  phases: {
    select: {
      line: "Steer each $v$ towards the best places known, and move $x$ by $v$",
      words:
        "Each particle keeps some of its speed, and swerves towards its own best place (a ring) and its informants'.",
    },
  },
  usualSize: () => 40,
  leastSize: 2,
  strategy(population) {
    const { members, values, size, random, dimension, bounds } = population;
    const velocities = members.map((x) => {
      const aim = drawUniform(zeros(dimension), bounds, random);
      return combine(aim, 1, aim, -1, x);
    });
    const bests = members.map((x) => x.slice());
    const bestValues = zeros(size);
    const links = new Int32Array(INFORMED * size);
    const guides = new Int32Array(size);
    const pull = zeros(dimension);
    const swerve = zeros(dimension);
    let record = Infinity;
    let improved = false;
    return {
      open() {
        bestValues.set(values);
        record = values.reduce((least, value) => Math.min(least, value));
      },
      begin() {
        for (let particle = 0; particle < size; particle++) guides[particle] = particle;
        for (let link = 0; link < links.length; link++) {
          const informant = Math.floor(link / INFORMED);
          if (!improved) links[link] = population.pick(size, informant);
          if (bestValues[informant] < bestValues[guides[links[link]]]) guides[links[link]] = informant;
        }
        improved = false;
      },
      propose(particle, out) {
        const x = members[particle];
        const v = velocities[particle];
        const own = bests[particle];
        const guide = bests[guides[particle]];
        for (let i = 0; i < dimension; i++) {
          pull[i] = guide === own ? (PULL * (own[i] - x[i])) / 2 : (PULL * (own[i] + guide[i] - 2 * x[i])) / 3;
          swerve[i] = random.normal();
        }
        const reach = (random.uniform() * norm(pull)) / (norm(swerve) || 1);
        for (let i = 0; i < dimension; i++) {
          v[i] = INERTIA * v[i] + pull[i] + reach * swerve[i];
          out[i] = x[i] + v[i];
          if (out[i] < bounds.lower[i] || out[i] > bounds.upper[i]) v[i] *= REBOUND;
        }
        return x;
      },
      judge(particle, x, value) {
        population.replace(particle, x, value);
        if (value >= bestValues[particle]) return;
        bests[particle].set(x);
        bestValues[particle] = value;
        improved ||= value < record;
        record = Math.min(record, value);
      },
      marks: () => (size * dimension > MOST_DRAWN_ENTRIES ? [] : [cloud(bests, { hollow: true })]),
    };
  },
});
