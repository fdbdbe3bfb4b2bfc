import { twoStepMethod } from "./family.ts";
import { LINE_SEARCH, twoStepParams } from "./params.ts";

export const gradientDescent = twoStepMethod({
  id: "gradient-descent",
  name: "Gradient descent",
  idea: "Step straight downhill, again and again.",
  source: { authors: "Cauchy", title: "Méthode générale pour la résolution des systèmes d'équations simultanées" },
  params: twoStepParams({ [LINE_SEARCH]: "Exact line search" }, []),
  tuning: () => ({ step: "1/L", momentum: 0, extrapolation: 0 }),
  bound({ step, momentum, extrapolation }, { L, mu }, radius) {
    if (typeof step !== "number" || momentum !== 0 || extrapolation !== 0 || step * L >= 2) return undefined;
    const first = (L / 2) * radius ** 2;
    const rate = Math.max(Math.abs(1 - step * mu), Math.abs(1 - step * L));
    if (mu > 0) return { label: "linear rate", at: (k) => first * rate ** (2 * k) };
    // Drori and Teboulle's Theorem 1.
    return step * L <= 1 ? { label: "1/k rate", at: (k) => first / (2 * k * step * L + 1) } : undefined;
  },
});
