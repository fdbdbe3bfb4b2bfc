// AssemblyScript for core/linalg/simd-products.ts and blend.ts; `npm run kernels` compiles it.
// Arguments are addresses and lengths in bytes. Rows come in fours, and columns in twos.

function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

// y = A x
export function multiply(a: usize, width: usize, x: usize, y: usize, height: usize): void {
  for (const end = y + height; y < end; y += 32, a += 4 * width) {
    const b = a + width, c = b + width, d = c + width;
    let s0 = f64x2.splat(0), s1 = s0, s2 = s0, s3 = s0;
    for (let j: usize = 0; j < width; j += 16) {
      const factor = v128.load(x + j);
      s0 = f64x2.add(s0, f64x2.mul(factor, v128.load(a + j)));
      s1 = f64x2.add(s1, f64x2.mul(factor, v128.load(b + j)));
      s2 = f64x2.add(s2, f64x2.mul(factor, v128.load(c + j)));
      s3 = f64x2.add(s3, f64x2.mul(factor, v128.load(d + j)));
    }
    store<f64>(y, total(s0));
    store<f64>(y, total(s1), 8);
    store<f64>(y, total(s2), 16);
    store<f64>(y, total(s3), 24);
  }
}

// x += A'y
export function combine(a: usize, width: usize, x: usize, y: usize, height: usize): void {
  for (const end = y + height; y < end; y += 32, a += 4 * width) {
    const b = a + width, c = b + width, d = c + width;
    const w0 = v128.load64_splat(y), w1 = v128.load64_splat(y, 8);
    const w2 = v128.load64_splat(y, 16), w3 = v128.load64_splat(y, 24);
    for (let j: usize = 0; j < width; j += 16) {
      let sum = f64x2.add(v128.load(x + j), f64x2.mul(w0, v128.load(a + j)));
      sum = f64x2.add(sum, f64x2.mul(w1, v128.load(b + j)));
      sum = f64x2.add(sum, f64x2.mul(w2, v128.load(c + j)));
      v128.store(x + j, f64x2.add(sum, f64x2.mul(w3, v128.load(d + j))));
    }
  }
}

// out = w_0 x + the sum of w_j times x shifted j strides each way. It writes up to seven numbers past `length`.
export function blend(out: usize, x: usize, length: usize, stride: usize, taps: usize): void {
  for (const end = out + length; out < end; out += 64, x += 64) {
    let w = v128.load64_splat(0);
    let s0 = f64x2.mul(w, v128.load(x)), s1 = f64x2.mul(w, v128.load(x, 16));
    let s2 = f64x2.mul(w, v128.load(x, 32)), s3 = f64x2.mul(w, v128.load(x, 48));
    for (let j: usize = 8, a = x - stride, b = x + stride; j < taps; j += 8, a -= stride, b += stride) {
      w = v128.load64_splat(j);
      s0 = f64x2.add(s0, f64x2.mul(w, f64x2.add(v128.load(a), v128.load(b))));
      s1 = f64x2.add(s1, f64x2.mul(w, f64x2.add(v128.load(a, 16), v128.load(b, 16))));
      s2 = f64x2.add(s2, f64x2.mul(w, f64x2.add(v128.load(a, 32), v128.load(b, 32))));
      s3 = f64x2.add(s3, f64x2.mul(w, f64x2.add(v128.load(a, 48), v128.load(b, 48))));
    }
    v128.store(out, s0);
    v128.store(out, s1, 16);
    v128.store(out, s2, 32);
    v128.store(out, s3, 48);
  }
}
