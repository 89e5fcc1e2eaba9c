import { stringify } from 'csv-stringify/sync';
import type { Building } from '../src/model/building.js';
import { InputError } from '../src/model/input-error.js';
import type { Settings } from '../src/model/settings.js';
import { blankSurvey } from '../src/pipeline/blank-survey.js';
import { surveySheet } from '../src/reports/xlsx/survey-sheet.js';
import { styled } from '../src/reports/xlsx/table.js';
import { workbookOf } from '../src/reports/xlsx/workbook.js';

/** The content of a survey sheet with every item of every piece, and no values. */
export async function blankSurveyFile(
  building: Building,
  settings: Settings,
  format: 'csv' | 'xlsx',
): Promise<string | Uint8Array> {
  const rows = blankSurvey(building, settings);
  if (rows.length === 0) {
    const names = building.sources.map(({ name }) => name).join(', ');
    throw new InputError(`${names}: no element has a tolerance schedule, so there is nothing to survey.`);
  }
  const sheet = surveySheet(rows);
  if (format === 'xlsx') return workbookOf([sheet]);
  const records = sheet.rows.map((cells) => cells.map((cell) => styled(cell).value));
  // The library would guard a negative number as it does a formula. A spreadsheet may also start a cell at a semicolon.
  const string = (text: string): string => text.replace(/(^|[;\t\r\n])(?=[\s"]{0,255}[=+\-@])/g, "$1'");
  return stringify(records, { bom: true, record_delimiter: 'windows', cast: { string } });
}
