import { borderCount, type FrontTree, pivotCount, STRIP, stripsFor } from './symbolic.js';

export const STRIP_COLUMN_BYTES = STRIP * Float64Array.BYTES_PER_ELEMENT;

/** A front's columns of the factor, as the kernels store them. */
export function panelBytes(tree: FrontTree, front: number): number {
  const pivots = pivotCount(tree, front);
  return triangleBytes(pivots) + stripsFor(borderCount(tree, front)) * pivots * STRIP_COLUMN_BYTES;
}

export function updateBytes(tree: FrontTree, front: number): number {
  return triangleBytes(borderCount(tree, front));
}

function triangleBytes(rows: number): number {
  const strips = stripsFor(rows);
  return ((strips * (strips + 1)) / 2) * STRIP * STRIP_COLUMN_BYTES;
}

export function frontEntries(tree: FrontTree, front: number): number {
  const pivots = pivotCount(tree, front);
  return (pivots * (pivots + 1)) / 2 + pivots * borderCount(tree, front);
}

/** The sum of the squares of the columns' lengths. */
export function frontFlops(tree: FrontTree, front: number): number {
  const border = borderCount(tree, front);
  return sumOfSquares(pivotCount(tree, front) + border) - sumOfSquares(border);
}

function sumOfSquares(last: number): number {
  return (last * (last + 1) * (2 * last + 1)) / 6;
}

type FrontMeasure = (tree: FrontTree, front: number) => number;

export function total(tree: FrontTree, measure: FrontMeasure): number {
  return tree.parent.reduce((sum, _, front) => sum + measure(tree, front), 0);
}

export function largest(tree: FrontTree, measure: FrontMeasure): number {
  return tree.parent.reduce((most, _, front) => Math.max(most, measure(tree, front)), 0);
}
