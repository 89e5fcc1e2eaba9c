// A sheet as plain data.

type Value = string | number | null | undefined;

export interface StyledCell {
  readonly value: Value;
  /** A spreadsheet's number format. */
  readonly format?: string;
  /** `#rrggbb`. */
  readonly fill?: string;
  readonly bold?: boolean;
  readonly wraps?: boolean;
}

export type Cell = Value | StyledCell;

export interface Sheet {
  readonly name: string;
  /** In characters. */
  readonly widths: readonly number[];
  /** The first row holds headings, which stay in view and carry the filters. */
  readonly isTable: boolean;
  readonly rows: readonly (readonly Cell[])[];
}

export type Column<Row> = readonly [heading: string, width: number, cell: (row: Row) => Cell, format?: string];

export const FORMATS = {
  /** A failure never reads 1.00. */
  ratio: '[>=1.005]0.00;[>1]0.0000;0.00',
  quantity: '[>=100]#,##0;[>=10]0.0;0.000',
  tenths: '#,##0.0',
  hundredths: '0.00',
  volume: '#,##0.000',
  error: '0.0E+00',
} as const;

export const styled = (cell: Cell): StyledCell => (typeof cell === 'object' && cell !== null ? cell : { value: cell });

export function tableSheet<Row>(name: string, rows: readonly Row[], columns: readonly Column<Row>[]): Sheet {
  const headings = columns.map(([value]) => ({ value, bold: true, wraps: true, fill: '#e6eff9' }));
  const cells = rows.map((row) =>
    columns.map(([, , cell, format]) => (format ? { ...styled(cell(row)), format } : cell(row))),
  );
  return { name, widths: columns.map(([, width]) => width), isTable: true, rows: [headings, ...cells] };
}
