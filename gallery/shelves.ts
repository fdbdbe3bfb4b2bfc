/** The gallery's shelves, in order. A shelf shows its `picks` first, and the rest on request. */
export const SHELVES = {
  "Start here": { about: "One of each thing that the lab does.", picks: [] },
  "Step size and momentum": {
    about: "The classical methods, and how they go wrong.",
    picks: ["four-methods", "rosenbrock", "heavy-ball-cycle", "nelder-mead"],
  },
  "Every choice at once": { about: "Sweeps: each cell of a map is a whole run.", picks: [] },
  Proofs: {
    about: "What a method is sure to do on every function of a class.",
    picks: ["lyapunov-proof", "adversary", "lyapunov-map", "invent-a-method"],
  },
  "Design a method": {
    about: "Type your own, or let the lab search for the best one.",
    picks: ["typed-line-by-line", "two-best-steps", "conjugate-cones", "set-through-data"],
  },
  "Newton and barriers": {
    about: "Second-order steps that are safe without a line search.",
    picks: ["damped-newton", "dikin-regions", "refusing-steps", "margins"],
  },
  "Frank-Wolfe": {
    about: "Keeping to a set by stepping towards its corners.",
    picks: ["dropping-an-atom", "unit-balls", "paint-a-schedule", "slanted-cylinder"],
  },
  "Sparse and low-rank": {
    about: "Sets that are not convex, approached from outside.",
    picks: ["crossing-a-gap", "which-axis", "best-subset", "filling-a-matrix"],
  },
  Splitting: {
    about: "Taking a hard sum one easy term at a time.",
    picks: ["reflect-reflect-average", "inertia-on-two-lines", "dr-rate-map", "minimum-fuel"],
  },
  "Images and sources": {
    about: "Pictures and point sources, restored as you watch.",
    picks: ["tv-deblurring", "inpainting", "point-sources", "stars-in-a-plane"],
  },
  "Global search": {
    about: "Getting out of the nearest valley, by chance or in a crowd.",
    picks: ["over-the-ridge", "populations", "cma-valley", "atoms"],
  },
  "Filling basins": {
    about: "Flooding a minimum to find a lower one, on a lattice.",
    picks: ["lattice-rastrigin", "forbidden-disc", "missed-pit", "lattice-basins"],
  },
} satisfies Record<string, { about: string; picks: string[] }>;

export type Shelf = keyof typeof SHELVES;

export const SHELF_NAMES = Object.keys(SHELVES) as Shelf[];
