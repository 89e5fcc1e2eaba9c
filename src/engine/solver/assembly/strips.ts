// Dense matrices are kept in strips of four rows. A strip holds its four numbers of each column side by side, which
// is the order that the product kernel reads, so nothing is ever repacked. A tile is four columns of a strip.
//
// A triangle's strip i has i + 1 tiles. An update is a triangle. A panel is the triangle of its pivots, followed by
// the strips of its border, each with one column a pivot.

export const COLUMN: usize = 32;
export const TILE: usize = 128;

export function stripsFor(rows: i32): i32 {
  return (rows + 3) >> 2;
}

export function triangleStrip(triangle: usize, strip: i32): usize {
  return triangle + <usize>strip * <usize>(strip + 1) * (TILE / 2);
}

export function panelStrip(panel: usize, pivots: i32, strip: i32): usize {
  const inTriangle = min(strip, stripsFor(pivots));
  return triangleStrip(panel, inTriangle) + <usize>(strip - inTriangle) * <usize>pivots * COLUMN;
}

/** The offset of a row within its strip. */
export function lane(row: i32): usize {
  return (<usize>(row & 3)) << 3;
}

export function addNumber(target: usize, value: f64): void {
  store<f64>(target, load<f64>(target) + value);
}

export function addPair(target: usize, pair: v128): void {
  v128.store(target, f64x2.add(v128.load(target), pair));
}
