// The library unpacks all of a workbook, and makes an object of each cell of every range that it meets.
import { unzipSync, zipSync } from 'fflate';
import { InputError } from '../../src/model/input-error.js';
import { requireSize, requireWithin } from '../../src/model/limits.js';

const WANTED = /^\/?xl\/((workbook|sharedStrings|styles|worksheets\/sheet\d+)\.xml|_rels\/workbook\.xml\.rels)$/;
/** Of a sheet: what holds no value, and may span whole columns or lie in a part that is left out. */
export const UNREAD_NODES = [
  'cols',
  'conditionalFormatting',
  'dataValidations',
  'drawing',
  'extLst',
  'hyperlinks',
  'picture',
  'tableParts',
];
const MERGED = /<mergeCell\s[^<>]*?ref=["']\$?([A-Z]+)\$?(\d+):\$?([A-Z]+)\$?(\d+)/g;
/** A row or a sheet is kept at its number in a list. No spreadsheet has ten million rows. */
const FAR_NUMBER = /\s(?:r|sheetId)=["'][A-Z]*\d{8}/;

export const VALUES_ALONE = 'Copy the values into a new workbook, or save it as CSV.';

export const damaged = (name: string, cause?: unknown): InputError =>
  new InputError(`${name}: this is not an xlsx workbook, or it is damaged. Save it again as .xlsx or CSV.`, { cause });

const columnOf = (letters: string): number => [...letters].reduce((sum, one) => 26 * sum + one.charCodeAt(0) - 64, 0);

function unzipped(bytes: Uint8Array, name: string): Record<string, Uint8Array> {
  let size = 0;
  try {
    return unzipSync(bytes, {
      filter: (entry) => {
        if (!WANTED.test(entry.name)) return false;
        size += entry.originalSize;
        requireSize('survey', size, name);
        return true;
      },
    });
  } catch (error) {
    throw error instanceof InputError ? error : damaged(name, error);
  }
}

/** The workbook with only the parts that hold its values, and without its named ranges. */
export function valueParts(bytes: Uint8Array, name: string): Uint8Array {
  const parts = unzipped(bytes, name);
  let [ranges, cells] = [0, 0];
  for (const [path, part] of Object.entries(parts)) {
    if (!/workbook\.xml$|worksheets/.test(path)) continue;
    const text = Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');
    if (FAR_NUMBER.test(text)) throw damaged(name);
    for (const [, left, top, right, bottom] of text.matchAll(MERGED)) {
      ranges++;
      cells += (Math.abs(columnOf(right) - columnOf(left)) + 1) * (Math.abs(Number(bottom) - Number(top)) + 1);
    }
    if (path.endsWith('workbook.xml'))
      parts[path] = Buffer.from(text.replace(/(<\/?)definedName/g, '$1unread'), 'latin1');
  }
  requireWithin('merged ranges', ranges, `${name}: the workbook has`, VALUES_ALONE);
  requireWithin('merged cells', cells, `${name}: the workbook has`, VALUES_ALONE);
  return zipSync(parts, { level: 0 });
}
