import { Front, frontAt, Job, updateOf, wordAt } from './job';
import { addNumber, addPair, COLUMN, lane, panelStrip, stripsFor, triangleStrip } from './strips';

/** Adds the matrix's own entries to a panel, and notes its diagonal. */
export function addMatrixEntries(job: Job, front: Front, panel: usize, rowMap: usize): void {
  const pivots = front.pivots;
  for (let row = 0; row < pivots + front.border; row++) {
    const isPivot = row < pivots;
    const equation = isPivot ? front.firstPivot + row : wordAt(job.borderRows, front.borderStart + row - pivots);
    const inPanel = isPivot ? row : row - pivots + 4 * stripsFor(pivots);
    store<usize>(rowMap + <usize>equation * 4, panelStrip(panel, pivots, inPanel >> 2) + lane(inPanel));
  }
  const rows = job.rows;
  const values = job.values;
  for (let column = 0; column < pivots; column++) {
    const equation = front.firstPivot + column;
    let diagonal: f64 = 0;
    const end = wordAt(job.columnStart, equation + 1);
    for (let entry = wordAt(job.columnStart, equation); entry < end; entry++) {
      const row = wordAt(rows, entry);
      const value = load<f64>(values + <usize>entry * 8);
      addNumber(<usize>wordAt(rowMap, row) + <usize>column * COLUMN, value);
      if (row === equation) diagonal = value;
    }
    store<f64>(job.pivotRatios + <usize>equation * 8, diagonal);
  }
}

/**
 * Adds what the children's updates hold for the front's strips `from` up to `to`: to its panel, or to its own
 * update. Strips are counted from the top of the front in both cases.
 */
export function addChildren(
  job: Job,
  front: Front,
  target: usize,
  toPanel: bool,
  from: i32,
  to: i32,
  area: usize,
): void {
  const borderStrip = stripsFor(front.pivots);
  for (let index = front.firstChild; index >= 0; index = frontAt(job, index).nextSibling) {
    const child = frontAt(job, index);
    const update = updateOf(child, area);
    const places = job.rowsInParent + <usize>child.borderStart * 4;
    const inPanel = countBelow(places, child.border, front.pivots);
    const firstColumn = toPanel ? 0 : inPanel;
    const columnsEnd = toPanel ? inPanel : child.border;
    const end = countBelow(places, child.border, 4 * to);
    for (let row = countBelow(places, child.border, 4 * from); row < end; row++) {
      const place = wordAt(places, row);
      const source = triangleStrip(update, row >> 2) + lane(row);
      // Where column 0 of the front would be in this row.
      const origin = toPanel
        ? panelStrip(target, front.pivots, place >> 2) + lane(place)
        : triangleStrip(target, (place >> 2) - borderStrip) + lane(place) - <usize>borderStrip * 4 * COLUMN;
      const isPair = row + 1 < end && wordAt(places, row + 1) === place + 1 && (row & 3) < 3 && (place & 3) < 3;
      if (isPair) {
        // The second row is one longer, and the first has a spare place above the diagonal to match.
        row++;
        addRowPair(origin, source, places, firstColumn, min(columnsEnd, row + 1));
      } else {
        addRow(origin, source, places, firstColumn, min(columnsEnd, row + 1));
      }
    }
  }
}

function addRow(origin: usize, source: usize, places: usize, from: i32, to: i32): void {
  for (let column = from; column < to; column++) {
    addNumber(origin + <usize>wordAt(places, column) * COLUMN, load<f64>(source + <usize>column * COLUMN));
  }
}

function addRowPair(origin: usize, source: usize, places: usize, from: i32, to: i32): void {
  for (let column = from; column < to; column++) {
    addPair(origin + <usize>wordAt(places, column) * COLUMN, v128.load(source + <usize>column * COLUMN));
  }
}

function countBelow(ascending: usize, length: i32, limit: i32): i32 {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (wordAt(ascending, middle) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
