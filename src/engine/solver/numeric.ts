import { accumulate } from './counting.js';
import { childLists } from './elimination-tree.js';
import { largest, panelBytes, total } from './front-sizes.js';
import type { SymmetricMatrix } from './matrix.js';
import { type Schedule, schedule } from './schedule.js';
import { borderCount, type FrontTree, pivotCount } from './symbolic.js';
import { factorOnThreads } from './team.js';
import { factorShare, type Job, type Panels } from './thread.js';
import { borrowMemory, kernelModule, Layout, returnMemory, writeWords } from './workspace.js';

interface NumericOptions {
  readonly threads: number;
  readonly pivotTolerance: number;
  /** The factor is kept in blocks of this size, or of one panel where that is larger. */
  readonly blockBytes: number;
  /** Where the working memory starts: a multiple of 64. */
  readonly firstAddress: number;
}

interface NumericFactor {
  readonly panels: readonly Float64Array[];
  /** Each pivot over its original diagonal, in elimination order. */
  readonly pivotRatios: Float64Array;
}

// The sizes of the records in assembly/job.ts.
const JOB_BYTES = 256;
const FRONT_WORDS = 8;
const TILE_BYTES = 128;

export async function factorNumerically(
  matrix: SymmetricMatrix,
  tree: FrontTree,
  options: NumericOptions,
): Promise<NumericFactor> {
  const { prepare, collect } = factoring(matrix, tree, options);
  return collect(await factorOnThreads(options.threads, prepare));
}

export function factorOnThisThread(matrix: SymmetricMatrix, tree: FrontTree, options: NumericOptions): NumericFactor {
  const { prepare, collect } = factoring(matrix, tree, { ...options, threads: 1 });
  return collect([factorShare(prepare(), 0)]);
}

function factoring(matrix: SymmetricMatrix, tree: FrontTree, options: NumericOptions) {
  const plan = schedule(tree, options.threads);
  const layout = new Layout(options.firstAddress);
  const at = placeArrays(layout, matrix, tree, plan, options.threads);
  const memory = borrowMemory(layout);
  const prepare = (): Job => {
    writeJob(memory, at, plan, options);
    writeFronts(memory, at, tree, plan);
    writeMatrix(memory, at, matrix, tree.position);
    const blockLength = Math.min(options.blockBytes, total(tree, panelBytes)) / 8;
    return { module: kernelModule(), memory, address: at.job, blockLength };
  };
  const collect = (shares: readonly Panels[]): NumericFactor => {
    const pivotRatios = new Float64Array(memory.buffer, at.pivotRatios, matrix.size).slice();
    returnMemory(memory);

    const panels = new Array<Float64Array>(tree.parent.length);
    for (const share of shares) for (const [front, panel] of share) panels[front] = panel;
    return { panels, pivotRatios };
  };
  return { prepare, collect };
}

type Addresses = ReturnType<typeof placeArrays>;

function placeArrays(layout: Layout, matrix: SymmetricMatrix, tree: FrontTree, plan: Schedule, threads: number) {
  const entries = matrix.columnStart[matrix.size];
  const own = new Layout(TILE_BYTES);
  const ownRowMap = own.reserve(4 * matrix.size);
  const ownPanel = own.reserve(plan.privatePanelBytes);
  const ownUpdates = own.reserve(plan.privateBytes);
  return {
    job: layout.reserve(JOB_BYTES),
    fronts: layout.reserve(4 * FRONT_WORDS * tree.parent.length),
    subtrees: layout.reserve(plan.subtrees.byteLength),
    trunk: layout.reserve(plan.trunk.byteLength),
    borderRows: layout.reserve(tree.borderRows.byteLength),
    rowsInParent: layout.reserve(tree.rowsInParent.byteLength),
    columnStart: layout.reserve(4 * (matrix.size + 2)),
    rows: layout.reserve(4 * entries),
    values: layout.reserve(8 * entries),
    pivotRatios: layout.reserve(8 * matrix.size),
    trunkPanel: layout.reserve(largest(tree, panelBytes)),
    commonUpdates: layout.reserve(plan.commonBytes),
    threadAreas: layout.reserve(threads * own.end),
    threadAreaBytes: own.end,
    ownRowMap,
    ownPanel,
    ownUpdates,
  };
}

/** In the order of the fields of `Job` in assembly/job.ts. */
function writeJob(memory: WebAssembly.Memory, at: Addresses, plan: Schedule, options: NumericOptions): void {
  new Uint8Array(memory.buffer, at.job, JOB_BYTES).fill(0);
  new Float64Array(memory.buffer, at.job, 1)[0] = options.pivotTolerance;
  writeWords(memory, at.job + 8, [
    ...[options.threads, at.fronts, at.subtrees, plan.subtrees.length / 2, at.trunk, plan.trunk.length],
    ...[at.borderRows, at.rowsInParent, at.columnStart, at.rows, at.values, at.pivotRatios],
    ...[at.trunkPanel, at.threadAreas, at.threadAreaBytes, at.ownRowMap, at.ownPanel],
  ]);
  writeWords(memory, at.subtrees, plan.subtrees);
  writeWords(memory, at.trunk, plan.trunk);
}

/** In the order of the fields of `Front` in assembly/job.ts. */
function writeFronts(memory: WebAssembly.Memory, at: Addresses, tree: FrontTree, plan: Schedule): void {
  const fronts = tree.parent.map((_, front) => front);
  const { firstChild, nextSibling } = childLists(tree.parent, fronts);
  const records = new Uint32Array(memory.buffer, at.fronts, FRONT_WORDS * fronts.length);
  let word = 0;
  for (const front of fronts) {
    records[word++] = tree.pivotStart[front];
    records[word++] = pivotCount(tree, front);
    records[word++] = tree.borderStart[front];
    records[word++] = borderCount(tree, front);
    records[word++] = firstChild[front];
    records[word++] = nextSibling[front];
    records[word++] = plan.updateOffset[front] + (plan.isPrivate[front] ? at.ownUpdates : at.commonUpdates);
    records[word++] = plan.isPrivate[front];
  }
  writeWords(memory, at.borderRows, tree.borderRows);
  writeWords(memory, at.rowsInParent, tree.rowsInParent);
}

/** The lower triangle in elimination order. Within a column the rows are not sorted. */
function writeMatrix(memory: WebAssembly.Memory, at: Addresses, matrix: SymmetricMatrix, position: Int32Array): void {
  const { size, columnStart, rows, values } = matrix;
  // Counts go in two places late, so that filling the columns leaves their starts behind.
  const next = new Int32Array(memory.buffer, at.columnStart, size + 2).fill(0);
  for (let column = 0; column < size; column++) {
    const own = position[column];
    for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
      next[Math.min(own, position[rows[entry]]) + 2]++;
    }
  }
  accumulate(next);
  const newRows = new Int32Array(memory.buffer, at.rows, columnStart[size]);
  const newValues = new Float64Array(memory.buffer, at.values, columnStart[size]);
  for (let column = 0; column < size; column++) {
    const own = position[column];
    for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
      const other = position[rows[entry]];
      const place = next[Math.min(own, other) + 1]++;
      newRows[place] = Math.max(own, other);
      newValues[place] = values[entry];
    }
  }
}
