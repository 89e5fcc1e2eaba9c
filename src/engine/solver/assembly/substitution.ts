import { wordAt } from './job';
import { addPair, COLUMN, panelStrip, stripsFor, TILE, triangleStrip } from './strips';
import { eliminateTile, entry, lessProduct, negatedProducts } from './tiles';

// Four right-hand sides make a strip, with one column an equation.

let panel: usize = 0;
let vectors: usize = 0;
let vectorsEnd: usize = 0;
let stripBytes: usize = 0;
let scratch: usize = 0;

export function beginSubstitution(panelAt: usize, vectorsAt: usize, equations: i32, strips: i32, tile: usize): void {
  panel = panelAt;
  vectors = vectorsAt;
  stripBytes = <usize>equations * COLUMN;
  vectorsEnd = vectors + <usize>strips * stripBytes;
  scratch = tile;
}

export function forwardFront(firstPivot: i32, pivots: i32, borderRows: usize, border: i32): void {
  const pivotStrips = stripsFor(pivots);
  const own = <usize>firstPivot * COLUMN;
  for (let tile = 0; tile < pivotStrips; tile++) {
    for (let x = vectors; x < vectorsEnd; x += stripBytes) {
      eliminateTile(x + own, triangleStrip(panel, tile), tile, min(4, pivots - 4 * tile), scratch);
    }
  }
  for (let first = 0; first < border; first += 4) {
    const strip = panelStrip(panel, pivots, pivotStrips + (first >> 2));
    for (let x = vectors; x < vectorsEnd; x += stripBytes) {
      negatedProducts(scratch, x + own, strip, pivots, 1);
      for (let row = 0; row < min(4, border - first); row++) {
        const target = x + <usize>wordAt(borderRows, first + row) * COLUMN;
        addPair(target, v128.load(scratch + <usize>row * COLUMN));
        addPair(target + 16, v128.load(scratch + <usize>row * COLUMN, 16));
      }
    }
  }
}

export function backwardFront(firstPivot: i32, pivots: i32, borderRows: usize, border: i32): void {
  const pivotStrips = stripsFor(pivots);
  const own = <usize>firstPivot * COLUMN;
  for (let first = 0; first < border; first += 4) {
    const strip = panelStrip(panel, pivots, pivotStrips + (first >> 2));
    for (let x = vectors; x < vectorsEnd; x += stripBytes) {
      for (let row = 0; row < 4; row++) {
        if (first + row < border) setKnown(row, x + <usize>wordAt(borderRows, first + row) * COLUMN);
        else clearKnown(row);
      }
      subtractKnown(x + own, strip, pivots);
    }
  }
  for (let tile = pivotStrips - 1; tile >= 0; tile--) {
    const strip = triangleStrip(panel, tile);
    const offset = <usize>tile * TILE;
    for (let x = vectors; x < vectorsEnd; x += stripBytes) {
      solveTransposed(x + own + offset, strip + offset, min(4, pivots - 4 * tile));
      subtractKnown(x + own, strip, 4 * tile);
    }
  }
}

/** Solves for the unknowns of one diagonal tile, which are then the known ones. */
function solveTransposed(unknowns: usize, diagonal: usize, width: i32): void {
  for (let row = width; row < 4; row++) clearKnown(row);
  for (let column = width - 1; column >= 0; column--) {
    const target = unknowns + <usize>column * COLUMN;
    for (let half: usize = 0; half < COLUMN; half += 16) {
      let pair = v128.load(target + half);
      for (let row = column + 1; row < width; row++) {
        pair = lessProduct(pair, v128.load(unknowns + <usize>row * COLUMN + half), entry(diagonal, row, column));
      }
      v128.store(target + half, f64x2.mul(pair, v128.load64_splat(entry(diagonal, column, column))));
    }
    setKnown(column, target);
  }
}

/** The scratch tile holds the solutions at the four rows of a strip of the panel. */
function setKnown(row: i32, source: usize): void {
  v128.store(scratch + <usize>row * COLUMN, v128.load(source));
  v128.store(scratch + <usize>row * COLUMN, v128.load(source, 16), 16);
}

function clearKnown(row: i32): void {
  v128.store(scratch + <usize>row * COLUMN, f64x2.splat(0));
  v128.store(scratch + <usize>row * COLUMN, f64x2.splat(0), 16);
}

function subtractKnown(unknowns: usize, strip: usize, columns: i32): void {
  const end = <usize>columns * COLUMN;
  for (let half: usize = 0; half < COLUMN; half += 16) {
    const x0 = v128.load(scratch + half);
    const x1 = v128.load(scratch + half, 32);
    const x2 = v128.load(scratch + half, 64);
    const x3 = v128.load(scratch + half, 96);
    let target = unknowns + half;
    for (let column = strip; column !== strip + end; column += COLUMN) {
      const pair = lessProduct(lessProduct(v128.load(target), x0, column), x1, column + 8);
      v128.store(target, lessProduct(lessProduct(pair, x2, column + 16), x3, column + 24));
      target += COLUMN;
    }
  }
}
