/** Browsers and Node both have this timer, though the language's own types do not. */
const { performance } = globalThis as unknown as { performance: { now(): number } };

export const milliseconds = (): number => performance.now();
