import { COLUMN, TILE } from './strips';

/**
 * Writes −A Bᵀ to `tiles` tiles in a row, where A is the first `depth` columns of one strip and B those of `tiles`
 * strips laid end to end. Nearly all the arithmetic of the solver happens here.
 */
export function negatedProducts(target: usize, a: usize, b: usize, depth: i32, tiles: i32): void {
  const stripBytes = <usize>depth * COLUMN;
  const targetEnd = target + <usize>tiles * TILE;
  let right = b;
  for (let tile = target; tile !== targetEnd; tile += TILE) {
    let upper0 = f64x2.splat(0);
    let lower0 = upper0;
    let upper1 = upper0;
    let lower1 = upper0;
    let upper2 = upper0;
    let lower2 = upper0;
    let upper3 = upper0;
    let lower3 = upper0;
    const end = right + stripBytes;
    // Three columns a turn, since the core is short of issue slots. The exits also keep V8 from loading all three at
    // once, for which there are too few registers.
    for (let left = a; right !== end; left += 3 * COLUMN) {
      let upper = v128.load(left);
      let lower = v128.load(left, 16);
      let factor = v128.load64_splat(right);
      upper0 = f64x2.sub(upper0, f64x2.mul(upper, factor));
      lower0 = f64x2.sub(lower0, f64x2.mul(lower, factor));
      factor = v128.load64_splat(right, 8);
      upper1 = f64x2.sub(upper1, f64x2.mul(upper, factor));
      lower1 = f64x2.sub(lower1, f64x2.mul(lower, factor));
      factor = v128.load64_splat(right, 16);
      upper2 = f64x2.sub(upper2, f64x2.mul(upper, factor));
      lower2 = f64x2.sub(lower2, f64x2.mul(lower, factor));
      factor = v128.load64_splat(right, 24);
      upper3 = f64x2.sub(upper3, f64x2.mul(upper, factor));
      lower3 = f64x2.sub(lower3, f64x2.mul(lower, factor));
      right += COLUMN;
      if (right === end) break;
      upper = v128.load(left, 32);
      lower = v128.load(left, 48);
      factor = v128.load64_splat(right);
      upper0 = f64x2.sub(upper0, f64x2.mul(upper, factor));
      lower0 = f64x2.sub(lower0, f64x2.mul(lower, factor));
      factor = v128.load64_splat(right, 8);
      upper1 = f64x2.sub(upper1, f64x2.mul(upper, factor));
      lower1 = f64x2.sub(lower1, f64x2.mul(lower, factor));
      factor = v128.load64_splat(right, 16);
      upper2 = f64x2.sub(upper2, f64x2.mul(upper, factor));
      lower2 = f64x2.sub(lower2, f64x2.mul(lower, factor));
      factor = v128.load64_splat(right, 24);
      upper3 = f64x2.sub(upper3, f64x2.mul(upper, factor));
      lower3 = f64x2.sub(lower3, f64x2.mul(lower, factor));
      right += COLUMN;
      if (right === end) break;
      upper = v128.load(left, 64);
      lower = v128.load(left, 80);
      factor = v128.load64_splat(right);
      upper0 = f64x2.sub(upper0, f64x2.mul(upper, factor));
      lower0 = f64x2.sub(lower0, f64x2.mul(lower, factor));
      factor = v128.load64_splat(right, 8);
      upper1 = f64x2.sub(upper1, f64x2.mul(upper, factor));
      lower1 = f64x2.sub(lower1, f64x2.mul(lower, factor));
      factor = v128.load64_splat(right, 16);
      upper2 = f64x2.sub(upper2, f64x2.mul(upper, factor));
      lower2 = f64x2.sub(lower2, f64x2.mul(lower, factor));
      factor = v128.load64_splat(right, 24);
      upper3 = f64x2.sub(upper3, f64x2.mul(upper, factor));
      lower3 = f64x2.sub(lower3, f64x2.mul(lower, factor));
      right += COLUMN;
    }
    v128.store(tile, upper0);
    v128.store(tile, lower0, 16);
    v128.store(tile, upper1, 32);
    v128.store(tile, lower1, 48);
    v128.store(tile, upper2, 64);
    v128.store(tile, lower2, 80);
    v128.store(tile, upper3, 96);
    v128.store(tile, lower3, 112);
  }
}

/**
 * Finishes tile `index` of a strip whose earlier tiles are finished, given the finished strip `index` of the
 * triangle. Only `width` columns are written. The factor's diagonal is kept as reciprocals.
 */
export function eliminateTile(strip: usize, pivotStrip: usize, index: i32, width: i32, scratch: usize): void {
  negatedProducts(scratch, strip, pivotStrip, 4 * index, 1);
  const diagonal = pivotStrip + <usize>index * TILE;
  for (let half: usize = 0; half < COLUMN; half += 16) {
    const tile = strip + <usize>index * TILE + half;
    const sums = scratch + half;
    const x0 = f64x2.mul(f64x2.add(v128.load(tile), v128.load(sums)), v128.load64_splat(diagonal));
    v128.store(tile, x0);
    if (width === 1) continue;
    let x1 = lessProduct(f64x2.add(v128.load(tile, 32), v128.load(sums, 32)), x0, diagonal + 8);
    x1 = f64x2.mul(x1, v128.load64_splat(diagonal, 40));
    v128.store(tile, x1, 32);
    if (width === 2) continue;
    let x2 = lessProduct(f64x2.add(v128.load(tile, 64), v128.load(sums, 64)), x0, diagonal + 16);
    x2 = f64x2.mul(lessProduct(x2, x1, diagonal + 48), v128.load64_splat(diagonal, 80));
    v128.store(tile, x2, 64);
    if (width === 3) continue;
    let x3 = lessProduct(f64x2.add(v128.load(tile, 96), v128.load(sums, 96)), x0, diagonal + 24);
    x3 = lessProduct(lessProduct(x3, x1, diagonal + 56), x2, diagonal + 88);
    v128.store(tile, f64x2.mul(x3, v128.load64_splat(diagonal, 120)), 96);
  }
}

/** `from` less `pair` times the number at an address. */
export function lessProduct(from: v128, pair: v128, factor: usize): v128 {
  return f64x2.sub(from, f64x2.mul(pair, v128.load64_splat(factor)));
}

/** Finishes the last tile of the triangle's strip `index`. `ratios` holds the original diagonals until then. */
export function factorTile(strip: usize, index: i32, width: i32, ratios: usize, tolerance: f64, scratch: usize): void {
  negatedProducts(scratch, strip, strip, 4 * index, 1);
  const tile = strip + <usize>index * TILE;
  for (let column = 0; column < width; column++) {
    let reciprocal: f64 = 0;
    for (let row = column; row < width; row++) {
      let value = load<f64>(entry(tile, row, column)) + load<f64>(entry(scratch, row, column));
      for (let earlier = 0; earlier < column; earlier++) {
        value -= load<f64>(entry(tile, row, earlier)) * load<f64>(entry(tile, column, earlier));
      }
      if (row === column) reciprocal = 1 / sqrt(safePivot(value, ratios + <usize>column * 8, tolerance));
      store<f64>(entry(tile, row, column), row === column ? reciprocal : value * reciprocal);
    }
  }
}

export function entry(tile: usize, row: i32, column: i32): usize {
  return tile + <usize>column * COLUMN + <usize>row * 8;
}

function safePivot(pivot: f64, ratioAddress: usize, tolerance: f64): f64 {
  const diagonal = abs(load<f64>(ratioAddress));
  const ratio = diagonal > 0 ? pivot / diagonal : pivot - pivot;
  store<f64>(ratioAddress, ratio);
  if (ratio > tolerance) return pivot;
  const spring = diagonal > 0 ? diagonal : 1;
  // Only an indefinite matrix has a pivot so negative that the spring cannot lift it.
  return pivot > -0.5 * spring ? pivot + spring : spring - pivot;
}
