import { basename } from 'node:path';
import { InputError } from '../../src/model/input-error.js';
import { requireSize } from '../../src/model/limits.js';
import { withCure } from '../../src/model/notes.js';
import { quoted, type Survey } from '../../src/model/survey.js';
import { guessedEncoding } from '../../src/model/text-encoding.js';
import { type Grid, textOf } from './grid.js';
import { findHeader } from './header.js';
import { type Contents, readTables } from './table.js';

const HEADERS =
  'A header needs the columns Piece, Item, and Measured or Deviation; or Piece and a column for each item; or X, Y and Z.';

const SAVE_AGAIN = 'Save it as "CSV UTF-8", or as .xlsx.';

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean => start.every((byte, i) => bytes[i] === byte);

/** By its content, whatever the file is called. */
async function gridsOf(bytes: Uint8Array, name: string): Promise<Grid[]> {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return (await import('./xlsx.js')).xlsxGrids(bytes, name);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError(`${name}: this is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.`);
  }
  return [(await import('./csv.js')).csvGrid(bytes, name)];
}

/** Refuses a file with no table. A row that cannot be read is one of the survey's problems. */
export async function readSurvey({ name, bytes }: { name: string; bytes: Uint8Array }): Promise<Survey> {
  requireSize('survey', bytes.length, name);
  const grids = (await gridsOf(bytes, name)).filter(({ rows }) => rows.length > 0);
  if (grids.length === 0) throw new InputError(`${name}: the file is empty.`);
  const doubts = guessedEncoding(basename(name), grids[0].guessedText ?? '', SAVE_AGAIN);
  const headers = grids.map(findHeader);
  if (!headers.some(Boolean)) {
    const { row, cells } = grids[0].rows.slice(0, 20).reduce((a, b) => (b.cells.length > a.cells.length ? b : a));
    const seen = quoted(cells.map(textOf).join(', '));
    const refusal = `${name}: no header is found; row ${row} reads ${seen}. ${HEADERS}`;
    throw new InputError([refusal, ...doubts.map(withCure)].join('\n'));
  }
  const contents: Contents = { readings: [], points: [], problems: [], unfilled: [] };
  for (const [i, grid] of grids.entries()) {
    const header = headers[i];
    if (header) readTables(grid, header, contents);
    else {
      const cause = 'The sheet has no header, and none of it is read.';
      contents.problems.push({ sheet: grid.sheet, row: grid.rows[0].row, cause, cure: HEADERS });
    }
  }
  if (Object.values(contents).every((list) => list.length === 0)) {
    throw new InputError(`${name}: the file has a header and no rows under it.`);
  }
  return { name, ...contents, ...(doubts.length > 0 && { doubts }) };
}
