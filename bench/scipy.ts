import { spawnSync } from "node:child_process";

/** Debian's SciPy belongs to the system's Python, which need not be the first on the path. */
const PYTHONS = ["/usr/bin/python3", "python3"];

export const NO_SCIPY = "  No Python with SciPy was found, so there is no ratio. On Debian, install python3-scipy.";

export interface Peer {
  readonly seconds: number;
  readonly iterations: number;
  readonly value: number;
}

/** What a script prints, run on one thread. */
export function runScipy(script: string, numbers: readonly number[], input?: Float64Array): Peer | undefined {
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  for (const python of PYTHONS) {
    const { status, stdout } = spawnSync(python, [script, ...numbers.map(String)], { env, input, encoding: "utf8" });
    if (status === 0) return JSON.parse(stdout);
  }
  return undefined;
}
