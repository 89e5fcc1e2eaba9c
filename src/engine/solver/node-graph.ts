import { accumulate } from './counting.js';
import type { SymmetricMatrix } from './matrix.js';

/** Which nodes share a matrix entry. Nodes without equations are left out. */
export interface NodeGraph {
  readonly size: number;
  /** With the number of equations last. */
  readonly firstEquation: Int32Array;
  /** The number of equations of each node. */
  readonly weight: Int32Array;
  readonly neighbourStart: Int32Array;
  readonly neighbours: Int32Array;
}

export function nodeGraph(matrix: SymmetricMatrix): NodeGraph {
  const firstEquation = matrix.nodeStart.filter((start, node) => node === 0 || start > matrix.nodeStart[node - 1]);
  const size = firstEquation.length - 1;
  const weight = firstEquation.subarray(1).map((end, node) => end - firstEquation[node]);
  const ends = edgeEnds(matrix, firstEquation);

  const neighbourStart = new Int32Array(size + 1);
  for (let end = 0; end < ends.length; end++) neighbourStart[ends[end] + 1]++;
  accumulate(neighbourStart);
  const next = neighbourStart.slice();
  const neighbours = new Int32Array(ends.length);
  for (let end = 0; end < ends.length; end++) neighbours[next[ends[end]]++] = ends[end ^ 1];
  return { size, firstEquation, weight, neighbourStart, neighbours };
}

/** Each edge once, as two consecutive nodes. */
function edgeEnds({ size, columnStart, rows }: SymmetricMatrix, firstEquation: Int32Array): Int32Array {
  const nodes = firstEquation.length - 1;
  const nodeOf = new Int32Array(size);
  for (let node = 0; node < nodes; node++) nodeOf.fill(node, firstEquation[node], firstEquation[node + 1]);

  // Room for every entry is cheaper than a list that grows: pages that are never written cost nothing.
  const ends = new Int32Array(2 * columnStart[size]);
  let count = 0;
  const seenFrom = new Int32Array(nodes).fill(-1);
  for (let node = 0; node < nodes; node++) {
    seenFrom[node] = node;
    const end = columnStart[firstEquation[node + 1]];
    for (let entry = columnStart[firstEquation[node]]; entry < end; entry++) {
      const other = nodeOf[rows[entry]];
      if (seenFrom[other] === node) continue;
      seenFrom[other] = node;
      ends[count++] = node;
      ends[count++] = other;
    }
  }
  return ends.subarray(0, count);
}
