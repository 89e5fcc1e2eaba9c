import { ascendingBy } from './counting.js';
import { childLists, type EliminationTree, NO_PARENT } from './elimination-tree.js';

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

// What things cost, in floating-point operations that take the same time.
const STORED_ENTRY_COST = 80;
const PASSED_ENTRY_COST = 25;
const FRONT_COST = 4000;

export function supernodes(tree: EliminationTree): Supernodes {
  const { order } = tree;
  const { owner, pivots } = amalgamate(tree);
  const { steps, frontOfStep } = postorder(tree.parent, owner);
  const frontOfNode = new Int32Array(order.length);
  for (let step = 0; step < order.length; step++) frontOfNode[order[step]] = frontOfStep[owner[step]];

  return {
    parent: steps.map((step) => (tree.parent[step] === NO_PARENT ? NO_PARENT : frontOfStep[owner[tree.parent[step]]])),
    nodes: ascendingBy(order.map((node) => frontOfNode[node])).map((step) => order[step]),
    frontOfNode,
    pivots: steps.map((step) => pivots[step]),
    border: steps.map((step) => tree.border[step]),
  };
}

/**
 * Merges a child into its parent where the zeros that this stores cost less than passing its update up. A step's
 * `owner` is the last step of its front, and that step's `pivots` are the whole front's.
 */
function amalgamate(tree: EliminationTree): { owner: Int32Array; pivots: Int32Array } {
  const { parent, border } = tree;
  const pivots = tree.pivots.slice();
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
  return { owner, pivots };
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
