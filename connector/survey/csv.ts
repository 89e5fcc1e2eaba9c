import { CsvError, parse } from 'csv-parse/sync';
import { decodeLegacy, decodeUnicode } from '../../src/model/decode-text.js';
import { InputError } from '../../src/model/input-error.js';
import { type Grid, type GridRow, isFilled, tidy } from './grid.js';
import { findHeader } from './header.js';

const DELIMITERS = [',', ';', '\t', '|'];

/** A spreadsheet is told that a cell is text by an apostrophe before it, or by `="…"`. */
const unguarded = (text: string): string => text.replace(/(^|[; ])'(?=[ "]*[=+\-@])/g, '$1').replace(/^="(.*)"$/, '$1');

function rowsOf(text: string, delimiter: string): GridRow[] {
  // An inch mark is a quote inside a cell that is not quoted.
  const records: string[][] = parse(text, { delimiter, relax_quotes: true, relax_column_count: true, ltrim: true });
  const swallowedRow = new RegExp(`\\n.*[${delimiter}] ?[+-]?\\d`);
  return records
    .map((cells, i) => ({
      row: i + 1,
      cells: cells.map((cell) => unguarded(tidy(cell))),
      runsOn: cells.some((cell) => swallowedRow.test(cell)),
    }))
    .filter(isFilled);
}

/** The delimiter is the one that gives the fullest header. */
export function csvGrid(bytes: Uint8Array, name: string): Grid {
  const unicode = decodeUnicode(bytes);
  const text = (unicode ?? decodeLegacy(bytes)).replace(/\r\n?/g, '\n');
  if (text.includes('\0')) throw new InputError(`${name}: this is neither a CSV file nor an xlsx workbook.`);
  let unclosed: number | undefined;
  const grids = DELIMITERS.filter((delimiter, i) => i === 0 || text.includes(delimiter)).flatMap((delimiter) => {
    try {
      const grid = { delimiter, rows: rowsOf(text, delimiter) };
      return { grid, known: findHeader(grid)?.columns.filter(({ role }) => role).length ?? 0 };
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      unclosed = Number(error.records) + 1;
      return [];
    }
  });
  const [best] = grids.sort((a, b) => b.known - a.known);
  if (best && (best.known > 0 || unclosed === undefined))
    return unicode === undefined ? { ...best.grid, guessedText: text } : best.grid;
  throw new InputError(`${name}, row ${unclosed}: a cell opens with a quotation mark that is never closed.`);
}
