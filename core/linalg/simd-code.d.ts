/** WebAssembly in hexadecimal. The build compiles it from simd.as into simd-code.js; see scripts/kernels.ts. */
export const SIMD_CODE: string;
