import type { NodeGraph } from './node-graph.js';

export const NO_PARENT = -1;

/** Indexed by elimination step. */
export interface EliminationTree {
  /** The node that each step eliminates. */
  readonly order: Int32Array;
  readonly parent: Int32Array;
  /** The equations that each step eliminates, and the later ones that it updates. */
  readonly pivots: Int32Array;
  readonly border: Int32Array;
}

/** Walks each row's subtree: Liu, SIAM J. Matrix Anal. Appl. 11 (1990) 134-172. */
export function eliminationTree(
  { size, weight, neighbourStart, neighbours }: NodeGraph,
  order: Int32Array,
): EliminationTree {
  const stepOf = new Int32Array(size);
  for (let step = 0; step < size; step++) stepOf[order[step]] = step;
  const parent = new Int32Array(size).fill(NO_PARENT);
  const border = new Int32Array(size);
  const reachedBy = new Int32Array(size);
  for (let step = 0; step < size; step++) {
    const node = order[step];
    for (let at = neighbourStart[node]; at < neighbourStart[node + 1]; at++) {
      for (let below = stepOf[neighbours[at]]; below < step && reachedBy[below] !== step; below = parent[below]) {
        reachedBy[below] = step;
        border[below] += weight[node];
        if (parent[below] === NO_PARENT) parent[below] = step;
      }
    }
  }
  return { order, parent, border, pivots: order.map((node) => weight[node]) };
}

/** Linked lists that end in -1. Siblings come in the reverse of `order`. */
export function childLists(parent: Int32Array, order: Int32Array): { firstChild: Int32Array; nextSibling: Int32Array } {
  const firstChild = new Int32Array(parent.length).fill(-1);
  const nextSibling = new Int32Array(parent.length).fill(-1);
  for (const child of order) {
    if (parent[child] === NO_PARENT) continue;
    nextSibling[child] = firstChild[parent[child]];
    firstChild[parent[child]] = child;
  }
  return { firstChild, nextSibling };
}
