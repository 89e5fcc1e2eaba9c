import { ascendingBy } from './counting.js';
import type { NodeGraph } from './node-graph.js';

export const NO_PARENT = -1;

/** Nodes gathered into fronts. Children come before their parent, and each subtree is one run of numbers. */
export interface Supernodes {
  readonly parent: Int32Array;
  /** The graph's nodes in their final order. */
  readonly nodes: Int32Array;
  readonly frontOfNode: Int32Array;
  /** The equations that each front eliminates, and the later ones that it updates. */
  readonly pivots: Int32Array;
  readonly border: Int32Array;
}

/** Indexed by elimination step. */
interface Tree {
  readonly parent: Int32Array;
  readonly pivots: Int32Array;
  readonly border: Int32Array;
}

// What things cost, in floating-point operations that take the same time.
const STORED_ENTRY_COST = 80;
const PASSED_ENTRY_COST = 25;
const FRONT_COST = 4000;

export function supernodes(graph: NodeGraph, order: Int32Array): Supernodes {
  const tree = eliminationTree(graph, order);
  const owner = amalgamate(tree);
  const { steps, frontOfStep } = postorder(tree.parent, owner);
  const frontOfNode = new Int32Array(graph.size);
  for (let step = 0; step < order.length; step++) frontOfNode[order[step]] = frontOfStep[owner[step]];

  return {
    parent: steps.map((step) => (tree.parent[step] === NO_PARENT ? NO_PARENT : frontOfStep[owner[tree.parent[step]]])),
    nodes: ascendingBy(order.map((node) => frontOfNode[node])).map((step) => order[step]),
    frontOfNode,
    pivots: steps.map((step) => tree.pivots[step]),
    border: steps.map((step) => tree.border[step]),
  };
}

/** Walks each row's subtree: Liu, SIAM J. Matrix Anal. Appl. 11 (1990) 134-172. */
function eliminationTree({ size, weight, neighbourStart, neighbours }: NodeGraph, order: Int32Array): Tree {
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
  return { parent, border, pivots: order.map((node) => weight[node]) };
}

/**
 * Merges a child into its parent where the zeros that this stores cost less than passing its update up. Returns
 * the last step of the front that each step ends in, and leaves the front's size in that step's `pivots`.
 */
function amalgamate({ parent, pivots, border }: Tree): Int32Array {
  const { firstChild, nextSibling } = childLists(parent, ascendingBy(border));
  const owner = parent.map((_, step) => step);
  for (let step = 0; step < parent.length; step++) {
    for (let child = firstChild[step]; child >= 0; child = nextSibling[child]) {
      const height = pivots[step] + border[step];
      const zeros = pivots[child] * (height - border[child]);
      const cost = zeros * (STORED_ENTRY_COST + pivots[child] + height + border[child]);
      if (cost > FRONT_COST + (PASSED_ENTRY_COST * border[child] ** 2) / 2) continue;
      pivots[step] += pivots[child];
      owner[child] = step;
    }
  }
  for (let step = parent.length - 1; step >= 0; step--) owner[step] = owner[owner[step]];
  return owner;
}

/** Numbers the fronts with the largest subtree first, so that few updates wait at any one time. */
function postorder(parent: Int32Array, owner: Int32Array): { steps: Int32Array; frontOfStep: Int32Array } {
  const frontParent = parent.map((above) => (above === NO_PARENT ? NO_PARENT : owner[above]));
  const tops = owner.filter((top, step) => top === step);
  const subtreeSize = new Int32Array(parent.length);
  for (const top of tops) {
    subtreeSize[top]++;
    if (frontParent[top] !== NO_PARENT) subtreeSize[frontParent[top]] += subtreeSize[top];
  }
  const steps = new Int32Array(tops.length);
  const frontOfStep = new Int32Array(parent.length);
  const nextFree = new Int32Array(parent.length);
  let nextFreeAtRoot = 0;
  // A parent's subtree is larger than its children's, so it has its run of numbers before they ask for theirs.
  for (const top of ascendingBy(subtreeSize).reverse().subarray(0, tops.length)) {
    const above = frontParent[top];
    nextFree[top] = above === NO_PARENT ? nextFreeAtRoot : nextFree[above];
    if (above === NO_PARENT) nextFreeAtRoot += subtreeSize[top];
    else nextFree[above] += subtreeSize[top];
    frontOfStep[top] = nextFree[top] + subtreeSize[top] - 1;
    steps[frontOfStep[top]] = top;
  }
  return { steps, frontOfStep };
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
