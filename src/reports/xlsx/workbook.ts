import { createRequire } from 'node:module';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { Style, stream } from 'exceljs';
import type { Storey } from '../../model/building.js';
import type { Advance } from '../../model/progress.js';
import { remembered } from '../../model/remembered.js';
import type { Results } from '../../model/results.js';
import { printable } from '../format.js';
import { sheetsOf } from './sheets.js';
import { type Sheet, type StyledCell, styled } from './table.js';

type Writer = stream.xlsx.WorkbookWriter;
type Look = Omit<StyledCell, 'value'>;

/** Excel refuses a file with a longer cell. */
const LONGEST_TEXT = 32_767;

const LINE_HEIGHT = 15;
const TALLEST_ROW = 409;

/** A text cell is never worked out, but Excel reads it again as a formula after an edit unless its format is text. */
const LIKE_A_FORMULA = /^\s*[=+\-@]/;

/** Excel reads `_x0041_` as the letter A, unless the first underscore is itself written in that way. */
function cellText(text: string): string {
  const escaped = text.replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_');
  return printable(escaped.length > LONGEST_TEXT ? `${escaped.slice(0, LONGEST_TEXT - 1)}…` : escaped);
}

const argb = (colour: string): string => `FF${colour.slice(1).toUpperCase()}`;

function isDark(colour: string): boolean {
  const [red, green, blue] = Buffer.from(colour.slice(1), 'hex');
  return 0.3 * red + 0.59 * green + 0.11 * blue < 120;
}

function styleOf({ format, fill, bold, wraps }: Look): Partial<Style> {
  return {
    numFmt: format,
    font: { name: 'Calibri', size: 11, bold, color: { argb: fill && isDark(fill) ? 'FFFFFFFF' : 'FF000000' } },
    fill: fill ? { type: 'pattern', pattern: 'solid', fgColor: { argb: argb(fill) } } : undefined,
    alignment: wraps ? { wrapText: true, vertical: 'top', horizontal: 'left' } : undefined,
  };
}

/** Points. exceljs marks every row as of fixed height, so one with wrapped text would not grow by itself. */
function heightOf(cells: readonly StyledCell[], widths: readonly number[]): number {
  const lines = cells.map(({ value, wraps }, i) => (wraps ? Math.ceil(`${value}`.length / (0.9 * widths[i])) : 1));
  return Math.min(TALLEST_ROW, LINE_HEIGHT * Math.max(1, ...lines));
}

function writeSheet(writer: Writer, { name, widths, isTable, rows }: Sheet, advance?: Advance): void {
  // exceljs knows a style again only by its identity, and is slow to work out a new one.
  const sharedStyle = remembered((look: string) => styleOf(JSON.parse(look)));
  const sheet = writer.addWorksheet(name, { views: isTable ? [{ state: 'frozen', xSplit: 1, ySplit: 1 }] : [] });
  sheet.columns = widths.map((width) => ({ width }));
  if (isTable) sheet.autoFilter = { from: { row: 1, column: 1 }, to: { row: rows.length, column: widths.length } };
  const doing = `Writing the sheet "${name}"`;
  for (const [done, given] of rows.entries()) {
    advance?.(doing, done, rows.length);
    const cells = given.map(styled);
    const row = sheet.addRow([]);
    if (cells.some(({ wraps }) => wraps)) row.height = heightOf(cells, widths);
    cells.forEach(({ value, ...look }, column) => {
      const isText = typeof value === 'string';
      if (isText ? value === '' : !Number.isFinite(value)) return;
      const cell = row.getCell(column + 1);
      cell.value = isText ? cellText(value) : value;
      cell.style = sharedStyle(JSON.stringify(isText && LIKE_A_FORMULA.test(value) ? { ...look, format: '@' } : look));
    });
    row.commit();
  }
  sheet.commit();
}

/** The content of results.xlsx. */
export const resultsWorkbook = (results: Results, levels?: readonly Storey[], advance?: Advance): Promise<Uint8Array> =>
  workbookOf(sheetsOf(results, levels), advance);

export async function workbookOf(sheets: readonly Sheet[], advance?: Advance): Promise<Uint8Array> {
  // The streaming writer alone loads in a third of the time of the whole library.
  const WorkbookWriter: typeof stream.xlsx.WorkbookWriter = createRequire(import.meta.url)(
    'exceljs/lib/stream/xlsx/workbook-writer.js',
  );
  const output = new PassThrough();
  const writer = new WorkbookWriter({ stream: output, useStyles: true, useSharedStrings: true });
  writer.creator = 'Loadpath';
  writer.lastModifiedBy = 'Loadpath';
  for (const sheet of sheets) writeSheet(writer, sheet, advance);
  const [bytes] = await Promise.all([buffer(output), writer.commit()]);
  return bytes;
}
