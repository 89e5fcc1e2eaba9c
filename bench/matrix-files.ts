import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SymmetricMatrix } from '../src/engine/solver/matrix.js';

/** One raw array a file, so that both solvers read the very same numbers and stored pattern. */
export function writeProblem(folder: string, matrix: SymmetricMatrix, load: Float64Array): void {
  const { columnStart, rows, values, nodeStart } = matrix;
  for (const [name, array] of Object.entries({ columnStart, rows, values, nodeStart, load })) {
    writeFileSync(join(folder, name), array);
  }
}

export function readProblem(folder: string): { matrix: SymmetricMatrix; load: Float64Array } {
  const read = (name: string): ArrayBuffer => new Uint8Array(readFileSync(join(folder, name))).buffer;
  const load = new Float64Array(read('load'));
  const matrix = {
    size: load.length,
    columnStart: new Int32Array(read('columnStart')),
    rows: new Int32Array(read('rows')),
    values: new Float64Array(read('values')),
    nodeStart: new Int32Array(read('nodeStart')),
  };
  return { matrix, load };
}
