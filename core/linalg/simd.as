// AssemblyScript for simd-products.ts, blend.ts and simd-kernels.ts. The build compiles it.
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

// A strip is four rows of a matrix, interleaved, so that a pair of lanes holds two rows' sums. Each sum then adds its terms
// in the order of the JavaScript kernels, and has the same bits. `rows` is four rows that lie `width` apart.

@inline function addTerm(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

// out, as four rows `across` apart, = the products of the first `length` of `rows` with those of the strip.
function multiplyTile(out: usize, across: usize, strip: usize, rows: usize, width: usize, length: usize): void {
  let s0 = f64x2.splat(0), s1 = s0, s2 = s0, s3 = s0, t0 = s0, t1 = s0, t2 = s0, t3 = s0;
  const twice = 2 * width, thrice = 3 * width;
  for (const end = rows + length; rows < end; rows += 8, strip += 32) {
    const near = v128.load(strip), far = v128.load(strip, 16);
    let w = v128.load64_splat(rows);
    s0 = addTerm(s0, w, near); t0 = addTerm(t0, w, far);
    w = v128.load64_splat(rows + width);
    s1 = addTerm(s1, w, near); t1 = addTerm(t1, w, far);
    w = v128.load64_splat(rows + twice);
    s2 = addTerm(s2, w, near); t2 = addTerm(t2, w, far);
    w = v128.load64_splat(rows + thrice);
    s3 = addTerm(s3, w, near); t3 = addTerm(t3, w, far);
  }
  v128.store(out, s0); v128.store(out, t0, 16);
  v128.store(out += across, s1); v128.store(out, t1, 16);
  v128.store(out += across, s2); v128.store(out, t2, 16);
  v128.store(out += across, s3); v128.store(out, t3, 16);
}

// out, in rows `across` apart, = the rows from `rows` to `rowsEnd` times the transpose of those in the strips.
export function multiplyStrips(
  out: usize, across: usize, strips: usize, stripsEnd: usize, rows: usize, rowsEnd: usize, width: usize,
): void {
  for (; rows < rowsEnd; rows += 4 * width, out += 4 * across) {
    for (let strip = strips, at = out; strip < stripsEnd; strip += 4 * width, at += 32)
      multiplyTile(at, across, strip, rows, width, width);
  }
}

// Given the four rows of a Cholesky factor whose diagonal begins at `column`, finds those four columns in each strip.
// It uses the first 128 bytes of the memory.
export function eliminate(strip: usize, stripsEnd: usize, rows: usize, width: usize, column: usize): void {
  for (; strip < stripsEnd; strip += 4 * width) {
    multiplyTile(0, 32, strip, rows, width, column);
    const corner = strip + 4 * column;
    for (let j: usize = 0, row = rows + column; j < 32; j += 8, row += width) {
      let near = v128.load(4 * j), far = v128.load(4 * j, 16);
      for (let k: usize = 0; k < j; k += 8) {
        const w = v128.load64_splat(row + k);
        near = addTerm(near, w, v128.load(corner + 4 * k));
        far = addTerm(far, w, v128.load(corner + 4 * k, 16));
      }
      const pivot = v128.load64_splat(row + j), at = corner + 4 * j;
      v128.store(at, f64x2.div(f64x2.sub(v128.load(at), near), pivot));
      v128.store(at, f64x2.div(f64x2.sub(v128.load(at, 16), far), pivot), 16);
    }
  }
}
