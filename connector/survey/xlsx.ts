import ExcelJS from 'exceljs';
import { requireWithin } from '../../src/model/limits.js';
import { type Cell, type Grid, type GridRow, isFilled, tidy } from './grid.js';
import { AS_TEXT } from './numbers.js';
import { unitOf } from './units.js';
import { damaged, UNREAD_NODES, VALUES_ALONE, valueParts } from './xlsx-parts.js';

/** The unit that a number's format shows after it. The library has dropped the backslashes of `0\"` and `0\ \m\m`. */
function unitShown(format: string): string | undefined {
  const [, after = ''] = /[0#?]([^0#?]*)$/.exec(format.split(';')[0].replace(/\[[^[\]]*\]|_./g, '')) ?? [];
  return unitOf(after.replace(/"([^"]*)"/g, '$1'))?.symbol;
}

function figureOf(value: number, format: string): Cell {
  const isPercent = /[0#]\s?%/.test(format);
  const figure = Number((isPercent ? 100 * value : value).toPrecision(15));
  const text = /^0+$/.test(format) && figure >= 0 ? String(figure).padStart(format.length, '0') : String(figure);
  return { figure, text, unit: unitShown(format) };
}

/** The number that a date is stored as: days from the workbook's first. */
function serialOf(date: Date, { workbook }: ExcelJS.Cell): number {
  const first = workbook.properties.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return Number(((date.getTime() - first) / 86_400_000).toFixed(7));
}

function cellOf(value: ExcelJS.CellValue, cell: ExcelJS.Cell): Cell {
  const format = cell.numFmt ?? '';
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return figureOf(value, format);
  if (typeof value !== 'object') return tidy(String(value));
  if (value instanceof Date) {
    // The library takes the m of a unit for a month.
    if (unitShown(format)) return figureOf(serialOf(value, cell), format);
    const day = Number.isNaN(value.getTime()) ? '' : ` ${value.toISOString().slice(0, 10)}`;
    return { fault: `holds the date${day}`, cure: AS_TEXT };
  }
  if ('error' in value) return { fault: `holds the error ${value.error}`, cure: 'Correct the cell.' };
  if ('richText' in value) return tidy(value.richText.map(({ text }) => text).join(''));
  return 'hyperlink' in value ? cellOf(value.text, cell) : '';
}

function contentOf(cell: ExcelJS.Cell): Cell {
  if (cell.type !== ExcelJS.ValueType.Formula) return cellOf(cell.value, cell);
  // `value` leaves out a result of zero.
  if (cell.result !== undefined) return cellOf(cell.result, cell);
  // A formula that gives empty text is stored like one that was never worked out.
  if (cell.formula.includes('""')) return '';
  return {
    fault: 'holds a formula with no stored result',
    cure: 'Open the file in a spreadsheet program, and save it.',
  };
}

function rowsOf(sheet: ExcelJS.Worksheet): GridRow[] {
  const rows: GridRow[] = [];
  sheet.eachRow((row, number) => {
    const cells = Array.from({ length: row.cellCount }, (_, i) => {
      const cell = row.findCell(i + 1);
      // Cells merged downward repeat their value, as a piece's name over its rows. Those merged across do not.
      return cell && cell.master.col === cell.col ? contentOf(cell.master) : '';
    });
    rows.push({ row: number, cells });
  });
  return rows.filter(isFilled);
}

/** Every sheet that holds anything. */
export async function xlsxGrids(bytes: Uint8Array, name: string): Promise<Grid[]> {
  const workbook = new ExcelJS.Workbook();
  await workbook.xlsx
    .load(new Uint8Array(valueParts(bytes, name)).buffer, { ignoreNodes: UNREAD_NODES })
    .catch((cause) => Promise.reject(damaged(name, cause)));
  if (workbook.worksheets.length === 0) throw damaged(name);
  let cells = 0;
  for (const sheet of workbook.worksheets) {
    sheet.eachRow(({ cellCount }) => {
      cells += cellCount;
      requireWithin('cells', cells, `${name}: the workbook has at least`, VALUES_ALONE);
    });
  }
  const grids = workbook.worksheets
    .map((sheet) => ({ sheet: sheet.name, rows: rowsOf(sheet) }))
    .filter(({ rows }) => rows.length > 0);
  return grids.length === 1 ? [{ rows: grids[0].rows }] : grids;
}
