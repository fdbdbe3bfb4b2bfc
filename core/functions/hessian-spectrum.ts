import { type Spectrum, type SymmetricMap, spectrum } from "../linalg/spectrum.ts";
import { scale, zeros } from "../linalg/vector.ts";

/** Past this the squares that a decomposition forms may overflow. */
const SQUARABLE = 1e100;

/** The ends of a Hessian's spectrum, whatever its scale. */
export function hessianSpectrum(size: number, times: SymmetricMap, cost?: number): Spectrum {
  const probe = zeros(size);
  times(
    probe.map((_, i) => Math.sin(i + 1)),
    probe,
  );
  const unit = probe.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  if (!(unit > SQUARABLE && unit < Infinity)) return spectrum(size, times, cost);
  const shrunk: SymmetricMap = (v, out) => {
    times(v, out);
    scale(out, 1 / unit);
  };
  const { least, greatest, settled } = spectrum(size, shrunk, cost);
  return { least: unit * least, greatest: unit * greatest, settled };
}
