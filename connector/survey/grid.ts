/** A cell that holds no value that can be trusted, such as an error or a date. */
interface Spoilt {
  /** Completes "The cell …". */
  readonly fault: string;
  readonly cure: string;
}

/** A spreadsheet's number, with the unit that its format shows. */
interface Figure {
  readonly figure: number;
  readonly unit?: string;
  /** As a name would read, with the leading zeros that its format shows. */
  readonly text: string;
}

export type Cell = string | Figure | Spoilt;

export interface GridRow {
  readonly row: number;
  readonly cells: readonly Cell[];
  /** A quoted cell runs on over lines that read like rows of their own, as after a ditto mark. */
  readonly runsOn?: boolean;
}

/** A text file or one sheet of a workbook, without its empty rows. */
export interface Grid {
  readonly sheet?: string;
  /** Of a text file. */
  readonly delimiter?: string;
  /** All of it, where its encoding had to be guessed. */
  readonly guessedText?: string;
  readonly rows: readonly GridRow[];
}

export const isSpoilt = (cell: Cell | undefined): cell is Spoilt => typeof cell === 'object' && 'fault' in cell;

export function textOf(cell: Cell | undefined): string {
  if (cell === undefined || isSpoilt(cell)) return '';
  return typeof cell === 'string' ? cell : cell.text;
}

/** Without invisible characters, and with every kind of space as one plain space. */
export const tidy = (text: string): string =>
  text
    .normalize('NFC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

export const isFilled = ({ cells }: GridRow): boolean => cells.some((cell) => cell !== '');
