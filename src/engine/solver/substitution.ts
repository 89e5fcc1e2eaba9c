import { largest, panelBytes, STRIP_COLUMN_BYTES } from './front-sizes.js';
import { borderCount, type FrontTree, pivotCount, STRIP, stripsFor } from './symbolic.js';
import { instantiate } from './thread.js';
import { borrowMemory, kernelModule, Layout, returnMemory, writeWords } from './workspace.js';

interface SubstitutionOptions {
  /** Right-hand sides beyond this size take another pass over the factor. */
  readonly vectorBytes: number;
  readonly firstAddress: number;
}

/** Overwrites each of the vectors, laid end to end, with its solution. */
export function substitute(
  tree: FrontTree,
  panels: readonly Float64Array[],
  vectors: Float64Array,
  options: SubstitutionOptions,
): void {
  const size = tree.position.length;
  const lengthPerPass = size * STRIP * Math.max(1, Math.floor(options.vectorBytes / (size * STRIP_COLUMN_BYTES)));
  for (let first = 0; first < vectors.length; first += lengthPerPass) {
    substituteBlock(tree, panels, vectors.subarray(first, first + lengthPerPass), options.firstAddress);
  }
}

function substituteBlock(
  tree: FrontTree,
  panels: readonly Float64Array[],
  vectors: Float64Array,
  firstAddress: number,
): void {
  const { position, pivotStart, borderStart } = tree;
  const strips = stripsFor(vectors.length / position.length);
  const layout = new Layout(firstAddress);
  const rowsAt = layout.reserve(tree.borderRows.byteLength);
  const panelAt = layout.reserve(largest(tree, panelBytes));
  const scratchAt = layout.reserve(2 * STRIP * STRIP_COLUMN_BYTES);
  // The kernels read whole strips of rows, so a few rows past the last.
  const vectorsAt = layout.reserve((strips * position.length + STRIP) * STRIP_COLUMN_BYTES);
  const memory = borrowMemory(layout);
  writeWords(memory, rowsAt, tree.borderRows);
  const block = new Float64Array(memory.buffer, vectorsAt, strips * STRIP * position.length).fill(0);
  const panel = new Float64Array(memory.buffer, panelAt, (scratchAt - panelAt) / 8);
  const kernels = instantiate(kernelModule(), memory);
  kernels.beginSubstitution(panelAt, vectorsAt, position.length, strips, scratchAt);

  const sweep = (kernel: typeof kernels.forwardFront, front: number): void => {
    panel.set(panels[front]);
    kernel(pivotStart[front], pivotCount(tree, front), rowsAt + 4 * borderStart[front], borderCount(tree, front));
  };
  forEachLane(vectors, block, position.length, (vector, lane) => {
    for (let row = 0; row < vector.length; row++) lane[STRIP * position[row]] = vector[row];
  });
  for (let front = 0; front < panels.length; front++) sweep(kernels.forwardFront, front);
  for (let front = panels.length - 1; front >= 0; front--) sweep(kernels.backwardFront, front);
  forEachLane(vectors, block, position.length, (vector, lane) => {
    for (let row = 0; row < vector.length; row++) vector[row] = lane[STRIP * position[row]];
  });
  returnMemory(memory);
}

/** In the block, the vectors of each strip are interleaved: a vector's lane is every `STRIP`th number. */
function forEachLane(
  vectors: Float64Array,
  block: Float64Array,
  size: number,
  visit: (vector: Float64Array, lane: Float64Array) => void,
): void {
  for (let index = 0; index * size < vectors.length; index++) {
    const lane = index % STRIP;
    visit(vectors.subarray(index * size, (index + 1) * size), block.subarray((index - lane) * size + lane));
  }
}
