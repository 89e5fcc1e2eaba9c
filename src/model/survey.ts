// A survey file as plain rows, in SI. Nothing here is matched to a model yet.
import type { Vec3 } from '../geometry/vector.js';
import type { Finding } from './notes.js';

/** Where something stands in its file. Rows count from 1, as an editor or a spreadsheet shows them. */
export interface SurveyRow {
  /** Of a workbook with several. */
  readonly sheet?: string;
  readonly row: number;
}

/** What a row calls its piece. Each is a different column, and any may be absent. */
export interface PieceNames {
  /** An id, a mark or a name. */
  readonly piece?: string;
  readonly id?: string;
  readonly mark?: string;
  readonly name?: string;
  readonly storey?: string;
}

export interface SurveyValue {
  readonly amount: number;
  /** Null where the file gives none, and the amount is then as typed. A slope counts as an angle. */
  readonly unit: 'm' | 'rad' | '' | null;
  /** As typed, with its unit. */
  readonly text: string;
}

/** At least one of `measured` and `deviation` is there. */
export interface SurveyReading extends SurveyRow {
  readonly names: PieceNames;
  readonly item: string;
  readonly place?: string;
  /** The neighbour at a joint or a bearing. */
  readonly other?: string;
  readonly measured?: SurveyValue;
  readonly deviation?: SurveyValue;
  readonly drawn?: SurveyValue;
}

export interface SurveyPoint extends SurveyRow {
  readonly names: PieceNames;
  readonly label?: string;
  /** In the source's own coordinates. */
  readonly at: Vec3;
  /** Where the point should be, if the file says. */
  readonly drawn?: Vec3;
}

/** Why a row, or a value in it, is not used. */
export interface SurveyProblem extends SurveyRow {
  /** A sentence. Rows with the same one are reported together. */
  readonly cause: string;
  readonly cure: string;
  readonly elements?: readonly string[];
}

export interface Survey {
  /** The file's name without its folder. */
  readonly name: string;
  readonly readings: readonly SurveyReading[];
  readonly points: readonly SurveyPoint[];
  readonly problems: readonly SurveyProblem[];
  /** Rows that name an item and give no value, as those of a blank sheet do. */
  readonly unfilled: readonly SurveyRow[];
  /** What in the file's writing may have been misread. */
  readonly doubts?: readonly Finding[];
}

/** One item to measure at one place, for a sheet that is still to be filled in. */
export interface BlankRow extends Omit<PieceNames, 'piece'> {
  readonly item: string;
  readonly description: string;
  readonly clause: string;
  readonly place?: string;
  readonly other?: string;
  /** m when absent. */
  readonly unit?: 'rad';
  readonly drawn?: number;
  readonly lower: number | null;
  readonly upper: number | null;
}

/** The kind of the findings on rows that are not used. */
export const UNUSED_ROWS = 'survey-rows-not-used';

/** Thrown for one row or cell, and caught there, so that the others are still read. */
export class RowFault extends Error {
  constructor(
    cause: string,
    readonly cure: string,
    readonly elements?: readonly string[],
  ) {
    super(cause);
  }
}

/** The result of `read`, or nothing and one more of the `problems`. */
export function attemptRow<T>({ sheet, row }: SurveyRow, problems: SurveyProblem[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RowFault)) throw error;
    problems.push({ sheet, row, cause: error.message, cure: error.cure, elements: error.elements });
    return undefined;
  }
}

const LONGEST_QUOTE = 60;

/** A user's text as a message shows it. */
export function quoted(text: string): string {
  const plain = text.replace(/\p{C}/gu, ' ');
  return `"${plain.length > LONGEST_QUOTE ? `${plain.slice(0, LONGEST_QUOTE)}…` : plain}"`;
}

/** Lower-case words with single spaces between them, so that case and punctuation do not matter. */
export const wordsOf = (text: string): string =>
  (
    text
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  ).join(' ');
