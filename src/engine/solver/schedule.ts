import { NO_PARENT } from './elimination-tree.js';
import { frontFlops, panelBytes, updateBytes } from './front-sizes.js';
import type { FrontTree } from './symbolic.js';

/** Who works on which front, and where its update waits for its parent. */
export interface Schedule {
  /** The first and last front of each subtree that one thread takes alone, largest first. */
  readonly subtrees: Int32Array;
  /** The fronts above those subtrees, which all threads work on together. */
  readonly trunk: Int32Array;
  /** In bytes, from the start of the thread's own area where `isPrivate` is 1, else of the common area. */
  readonly updateOffset: Float64Array;
  readonly isPrivate: Uint8Array;
  readonly privateBytes: number;
  readonly commonBytes: number;
  readonly privatePanelBytes: number;
}

/** More subtrees even out the threads' loads; fewer leave less to the trunk, where threads wait for each other. */
const SUBTREES_PER_THREAD = 8;

export function schedule(tree: FrontTree, threads: number): Schedule {
  const { trunk, subtrees } = splitTree(tree, threads);
  const updateOffset = new Float64Array(tree.parent.length);
  const isPrivate = new Uint8Array(tree.parent.length);
  const stack = updateStacker(tree, updateOffset);
  let commonBytes = stack(trunk);
  let privateBytes = 0;
  let privatePanelBytes = 0;
  for (const [first, root] of subtrees) {
    const fronts = Int32Array.from({ length: root + 1 - first }, (_, index) => first + index);
    privateBytes = Math.max(privateBytes, stack(fronts.subarray(0, -1)));
    for (const front of fronts) privatePanelBytes = Math.max(privatePanelBytes, panelBytes(tree, front));
    isPrivate.fill(1, first, root);
    updateOffset[root] = commonBytes;
    commonBytes += updateBytes(tree, root);
  }
  const ends = Int32Array.from(subtrees.flat());
  return { subtrees: ends, trunk, updateOffset, isPrivate, privateBytes, commonBytes, privatePanelBytes };
}

function splitTree(tree: FrontTree, threads: number): { trunk: Int32Array; subtrees: [number, number][] } {
  const { parent } = tree;
  const fronts = parent.map((_, front) => front);
  if (threads === 1) return { trunk: fronts, subtrees: [] };

  const work = new Float64Array(parent.length);
  const first = fronts.slice();
  let allWork = 0;
  for (const front of fronts) {
    work[front] += frontFlops(tree, front);
    allWork += frontFlops(tree, front);
    if (parent[front] === NO_PARENT) continue;
    work[parent[front]] += work[front];
    first[parent[front]] = Math.min(first[parent[front]], first[front]);
  }
  const inTrunk = (front: number): boolean => work[front] > allWork / (threads * SUBTREES_PER_THREAD);
  const roots = fronts.filter((front) => !inTrunk(front) && (parent[front] === NO_PARENT || inTrunk(parent[front])));
  roots.sort((a, b) => work[b] - work[a]);
  return { trunk: fronts.filter(inTrunk), subtrees: Array.from(roots, (root) => [first[root], root]) };
}

/**
 * Gives a function that places the updates of some fronts, taken in order, and returns the bytes that they need.
 * Levels of the tree alternate between two stacks that grow towards each other, so a front's update never lies on
 * its children's, and nothing has to be moved when they are freed.
 */
function updateStacker(tree: FrontTree, offset: Float64Array): (fronts: Int32Array) => number {
  const { parent } = tree;
  const side = new Uint8Array(parent.length);
  for (let front = parent.length - 1; front >= 0; front--) {
    if (parent[front] !== NO_PARENT) side[front] = 1 - side[parent[front]];
  }
  const childBytes = new Float64Array(parent.length);
  return (fronts) => {
    const height = [0, 0];
    let peak = 0;
    for (const front of fronts) {
      const bytes = updateBytes(tree, front);
      offset[front] = height[side[front]];
      height[side[front]] += bytes;
      peak = Math.max(peak, height[0] + height[1]);
      height[1 - side[front]] -= childBytes[front];
      if (parent[front] !== NO_PARENT) childBytes[parent[front]] += bytes;
    }
    for (const front of fronts) if (side[front] === 1) offset[front] = peak - offset[front] - updateBytes(tree, front);
    return peak;
  };
}
