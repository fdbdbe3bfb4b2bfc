// How much inertia a relaxed fixed-point iteration bears. The map is T = (1 - γ)I + γR with R a
// q-contraction (q = 1: nonexpansive), and only η = γ × relaxation matters. After Fierro, Maulén and
// Peypouquet, "Inertial Krasnoselskii-Mann Iterations", and Matsushita, "Convergence Analysis of an
// Alternated Inertial Three-Operator Splitting Algorithm".

/** Convergence is proven for any inertia below this, used at every step or at every second one. */
export function inertiaLimit(eta: number, alternate: boolean): number {
  if (!(eta > 0 && eta < 1)) return 0;
  if (alternate) return (1 - eta) / eta;
  return (2 * (1 - eta)) / (2 - eta + Math.sqrt(eta * (8 - 7 * eta)));
}

/** The least root of a x² - b x + c for b > 0 and c ≥ 0, in the form that survives a = 0. */
function leastRoot(a: number, b: number, c: number): number {
  return (2 * c) / (b + Math.sqrt(Math.max(0, b * b - 4 * a * c)));
}

/** The every-step limit for a q-contraction: the inertia in [0, 1] at which Ψ(η) vanishes. */
export function contractiveInertiaLimit(q: number, eta: number): number {
  if (!(eta > 0 && eta < 1)) return 0;
  const gain = (1 - q * q) * eta * eta;
  const linear = (2 - q * q) * eta;
  return leastRoot(gain - 2 * eta + 1, 2 - linear, gain - linear + 1);
}

/** The largest η that a given inertia allows: the least positive root of Ψ. */
export function etaLimit(q: number, inertia: number, alternate: boolean): number {
  if (alternate) return 1 / (1 + inertia);
  if (inertia >= 1) return 0;
  const square = inertia * inertia;
  return leastRoot((1 + square) * (1 - q * q), 2 * square + (1 - inertia) * (2 - q * q), (1 - inertia) ** 2);
}

/**
 * The energy with weight xi on the last move shrinks by the factor Q at each step. Q grows with xi,
 * so the best xi is the least that condition (22) admits. Undefined where there is no certificate.
 */
export function contractionOf(q: number, eta: number, inertia: number): { xi: number; Q: number } | undefined {
  if (!(q >= 0 && q < 1 && eta > 0 && eta <= 1 && inertia >= 0 && inertia < 1)) return undefined;
  const factor = (xi: number): number => (1 - eta + eta * q) ** 2 + xi * eta * (1 - eta) * (1 - q) ** 2;
  if (inertia === 0) return { xi: 0, Q: factor(0) };
  const excess = (xi: number): number =>
    factor(xi) * inertia * (1 + inertia) + xi * (1 / eta - 1) * (1 - inertia) * (inertia - factor(xi));
  // At q = 0 and η = 1 the excess is 0 for every inertia, but the bound needs Q above the inertia.
  if (excess(1) > 0 || factor(1) <= inertia) return undefined;
  let [low, high] = [0, 1];
  for (let halving = 0; halving < 60; halving++) {
    const middle = (low + high) / 2;
    if (excess(middle) > 0) low = middle;
    else high = middle;
  }
  return { xi: high, Q: factor(high) };
}

/** The relaxation that the earlier condition of Cui, Tang and Yang allows, for its constant s > 0. */
export function olderRelaxationLimit(inertia: number, s: number): number {
  const a = inertia;
  if (a >= 1) return 0;
  const d = 1 + (a * a * (1 + a) + a * s) / (1 - a * a);
  const m = a * (1 + a) + a * d + s;
  return Math.max(0, (d - a * m) / (d * (1 + m)));
}
