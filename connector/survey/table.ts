import { groupBy } from '../../src/geometry/groups.js';
import {
  attemptRow,
  quoted,
  RowFault,
  type SurveyPoint,
  type SurveyProblem,
  type SurveyReading,
  type SurveyRow,
} from '../../src/model/survey.js';
import { type Cell, type Grid, type GridRow, textOf } from './grid.js';
import { type Column, type Header, headerAt, NAMING, type Role, wideItem } from './header.js';
import { decimalMarkOf } from './numbers.js';
import { Row } from './row.js';

export interface Contents {
  readonly readings: SurveyReading[];
  readonly points: SurveyPoint[];
  readonly problems: SurveyProblem[];
  readonly unfilled: SurveyRow[];
}

const NUMERIC: Readonly<Record<Header['layout'], readonly (Role | undefined)[]>> = {
  items: ['measured', 'deviation', 'drawn'],
  points: ['x', 'y', 'z', 'drawnX', 'drawnY', 'drawnZ'],
  // Without x and y, a height or a level is an item.
  wide: [undefined, 'z', 'drawnZ'],
};
const FOR_PEOPLE: readonly (Role | undefined)[] = ['aside', 'note', 'description'];
const WORDED: readonly (Role | undefined)[] = [...NAMING, 'storey', 'unit', 'item', 'place', 'other', 'label'];

const RUNS_ON = {
  cause: 'A quotation mark opens a cell that takes in the lines after it, so those are not read as rows.',
  cure: 'Close the quotation, or remove the mark.',
};

const ABOVE_HEADER = {
  cause: 'The row stands above the header, and is not read.',
  cure: 'If it is a reading, move it under a header. If it is a title, write it in one cell.',
};

/** A title may give a job's number after a label, but has no third cell. */
const readsLikeValues = ({ cells }: GridRow): boolean =>
  cells.filter((cell) => cell !== '').length > 2 && cells.some((cell) => /^[+-]?[\d.,]+ ?\D{0,2}$/.test(textOf(cell)));

const isNumeric = (header: Header, { role, title }: Column): boolean =>
  title !== '' && NUMERIC[header.layout].includes(role);

/** Reads a grid from its header down. A later header, as where two exports were joined, starts a new table. */
export function readTables(grid: Grid, first: Header, into: Contents): void {
  for (const { row } of grid.rows.filter((one) => one.row < first.row && readsLikeValues(one)))
    into.problems.push({ sheet: grid.sheet, row, ...ABOVE_HEADER });
  let header = first;
  let body: GridRow[] = [];
  for (let position = first.start; position < grid.rows.length; position++) {
    const hasNumber = grid.rows[position].cells.some((cell) => /^[+-]?\d/.test(textOf(cell)));
    const next = hasNumber ? undefined : headerAt(grid, position);
    if (!next) {
      body.push(grid.rows[position]);
      continue;
    }
    readTable(grid, header, body, into);
    [header, body, position] = [{ ...next, unit: first.unit }, [], next.start - 1];
  }
  readTable(grid, header, body, into);
}

function readTable(grid: Grid, header: Header, body: readonly GridRow[], into: Contents): void {
  const numeric = header.columns.filter((column) => isNumeric(header, column));
  const shown = decimalMarkOf(body.flatMap(({ cells }) => numeric.map(({ index }) => cells[index] ?? '')));
  const hasComma = body.some(({ cells }) => numeric.some(({ index }) => textOf(cells[index]).includes(',')));
  const mark = shown ?? (grid.delimiter === ',' && !hasComma ? '.' : undefined);
  for (const cause of unreadColumns(header, body)) {
    const cure = 'If it holds readings, head it as docs/sources.md shows. If not, head it "Note".';
    into.problems.push({ sheet: grid.sheet, row: header.row, cause, cure });
  }
  for (const { row, cells, runsOn } of body) {
    const where = grid.sheet === undefined ? { row } : { sheet: grid.sheet, row };
    if (runsOn) into.problems.push({ ...where, ...RUNS_ON });
    attemptRow(where, into.problems, () => {
      requireAligned(cells, header, grid.delimiter);
      const read = { items: readItem, points: readPoint, wide: readWide }[header.layout];
      const own = new Row(cells, header, mark);
      if (numeric.some((column) => column.role !== 'drawn' && own.has(column))) read(own, where, into, numeric);
      else if (cells.filter((cell) => cell !== '').length > 1 || header.layout === 'wide') into.unfilled.push(where);
      else throw new RowFault(`${quoted(cells.map(textOf).join(''))} is no reading.`, 'Put notes above the header.');
    });
  }
}

function unreadColumns(header: Header, body: readonly GridRow[]): string[] {
  return header.columns.flatMap((column) => {
    const { index, role, title } = column;
    if (FOR_PEOPLE.includes(role) || !body.some(({ cells }) => (cells[index] ?? '') !== '')) return [];
    if (title === '') return `Column ${index + 1} has no heading, and is not read.`;
    if (isNumeric(header, column) && header.layout !== 'points') return [];
    const first = header.columns.find((other) => other.role === role) === column;
    return first && (WORDED.includes(role) || isNumeric(header, column))
      ? []
      : `The column ${quoted(title)} is not read.`;
  });
}

/** A decimal comma that is not quoted splits its number, and shifts the cells after it. */
function requireAligned(cells: readonly Cell[], header: Header, delimiter: string | undefined): void {
  const { columns } = header;
  const isSplit = (column: Column): boolean => {
    const next = columns[column.index + 1];
    const isSpare = next !== undefined && (next.title === '' || next.role === 'note');
    const pair = `${textOf(cells[column.index])},${textOf(cells[column.index + 1])}`;
    return isSpare && isNumeric(header, column) && /^[+-]?\d+,\d+$/.test(pair);
  };
  const overflows = cells.slice(columns.length).some((cell) => cell !== '');
  if (delimiter === ',' && (overflows || columns.some(isSplit))) {
    const cure = 'Put a number or a name with a comma in quotes, or separate the cells with semicolons.';
    throw new RowFault('The row has more cells than the header, so a comma may have split a value.', cure);
  }
  if (overflows) throw new RowFault('The row has cells beyond the last heading.', 'Head that column, as "Note" if so.');
}

const identity = (row: Row): Pick<SurveyReading, 'names' | 'place' | 'other'> => ({
  names: row.names(),
  place: row.text('place'),
  other: row.text('other'),
});

/** Several columns of one kind are readings at several places. */
function readItem(row: Row, where: SurveyRow, into: Contents, columns: readonly Column[]): void {
  const item = row.text('item');
  if (!item) throw new RowFault('The row names no item.', 'Name the item in every row.');
  const filled = (role: Role): Column[] => columns.filter((column) => column.role === role && row.has(column));
  const [measured, deviation] = [filled('measured'), filled('deviation')];
  const common = { ...where, ...identity(row), item, drawn: row.value(row.column('drawn')) };
  for (let i = 0; i < Math.max(measured.length, deviation.length); i++) {
    into.readings.push({ ...common, measured: row.value(measured[i]), deviation: row.value(deviation[i]) });
  }
}

function readWide(row: Row, where: SurveyRow, into: Contents, columns: readonly Column[]): void {
  const filled = columns.filter((column) => row.has(column)).map((column) => ({ column, ...wideItem(column.title) }));
  for (const [item, group] of groupBy(filled, ({ item }) => item)) {
    const drawn = group.find(({ as }) => as === 'drawn')?.column;
    for (const { column, as } of group.filter(({ as }) => as !== 'drawn')) {
      attemptRow(where, into.problems, () =>
        into.readings.push({ ...where, ...identity(row), item, drawn: row.value(drawn), [as]: row.value(column) }),
      );
    }
  }
}

function readPoint(row: Row, where: SurveyRow, into: Contents): void {
  const at = row.point(['x', 'y', 'z']);
  const label = row.text('label') ?? row.text('place') ?? row.text('description');
  if (!at) into.unfilled.push(where);
  else into.points.push({ ...where, names: row.names(), label, at, drawn: row.point(['drawnX', 'drawnY', 'drawnZ']) });
}
