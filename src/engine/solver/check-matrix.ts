import type { SymmetricMatrix } from './matrix.js';

/** The kernels trust their indices, so anything malformed has to stop here. */
export function checkMatrix(matrix: SymmetricMatrix): void {
  const { size, columnStart, rows, values, nodeStart } = matrix;
  if (columnStart.length !== size + 1 || !risesFromZero(columnStart)) {
    throw new RangeError(`columnStart must be ${size + 1} numbers that rise from 0`);
  }
  if (columnStart[size] > Math.min(rows.length, values.length)) {
    throw new RangeError(`rows and values must hold the ${columnStart[size]} entries that columnStart counts`);
  }
  if (!risesFromZero(nodeStart) || nodeStart.at(-1) !== size) {
    throw new RangeError(`nodeStart must rise from 0 to ${size}`);
  }
  for (let column = 0; column < size; column++) checkColumn(matrix, column);
}

function risesFromZero(starts: Int32Array): boolean {
  return starts[0] === 0 && starts.every((start, index) => index === 0 || start >= starts[index - 1]);
}

function checkColumn({ size, columnStart, rows, values }: SymmetricMatrix, column: number): void {
  let previous = column - 1;
  for (let entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
    const row = rows[entry];
    if (row <= previous || row >= size) {
      throw new RangeError(`Row ${row} of column ${column} is out of order or outside the lower triangle`);
    }
    if (!Number.isFinite(values[entry])) {
      throw new RangeError(`The matrix holds ${values[entry]} at row ${row}, column ${column}`);
    }
    previous = row;
  }
}
