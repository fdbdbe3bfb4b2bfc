const pairs = (list: string): [string, string][] => list.split(" ").map((item) => [item[0], item.slice(1)]);

const NAME_OF_LETTER: ReadonlyMap<string, string> = new Map([
  ...pairs("αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho"),
  ...pairs("σsigma τtau υupsilon φphi χchi ψpsi ωomega"),
  ...pairs("ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega"),
]);

export const GREEK_LETTERS: string = [...NAME_OF_LETTER.keys()].join("");
export const GREEK_NAMES: ReadonlySet<string> = new Set(NAME_OF_LETTER.values());

/** The one spelling under which a name is looked up: `μ_1` and `mu_1` are the same. */
export function spellOut(name: string): string {
  if (/^\w*$/.test(name)) return name;
  return [...name.normalize("NFKC")].map((letter) => NAME_OF_LETTER.get(letter) ?? letter).join("");
}
