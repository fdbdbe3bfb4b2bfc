/** Browsers and Node both have these, though the language's own types do not. */
export const base64 = globalThis as unknown as Record<"atob" | "btoa", (text: string) => string>;
