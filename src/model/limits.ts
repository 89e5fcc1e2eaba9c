// How large a model may be. Each limit lies well above real projects, and is met before the work that it would cost.
import { InputError } from './input-error.js';

export const LIMITS = {
  elements: 500_000,
  triangles: 50_000_000,
  bars: 5_000_000,
  /** The solver's memory ends at 4 GiB. */
  'degrees of freedom': 3_000_000,
  /** Of all the tables of a Speckle bundle. */
  rows: 50_000_000,
  /** Of a workbook, with the empty ones before the last of each row. */
  cells: 20_000_000,
  'merged cells': 1_000_000,
  'merged ranges': 10_000,
} as const;

export const IN_PARTS = 'Export only its structure, or check it in parts.';

/** Unzipped. */
export const MEGABYTES = {
  /** Its text is held in one string, and Node's longest has 537 million characters. */
  model: 500,
  /** The tables of a bundle, or the joined lists of a graph. */
  version: 2000,
  survey: 200,
  /** Settings, an annex, or the input of a calculator. */
  input: 25,
  /** Of a run, which `diff` reads as one text. */
  'file of results': 500,
  /** Any other that is read as text. */
  file: 500,
} as const;

export type Sized = keyof typeof MEGABYTES;

const SIZE_CURES: Readonly<Record<Sized, string>> = {
  model: IN_PARTS,
  version: IN_PARTS,
  survey: 'Divide it among several files.',
  input: 'Is it the file that you meant?',
  'file of results': 'Compare the sheets "Elements" of the two runs\' results.xlsx instead.',
  file: 'Is it the file that you meant?',
};

const counted = (count: number): string => Math.round(count).toLocaleString('en');

/** `has` starts the message, as in "a.ifc: the model has". */
export function requireWithin(what: keyof typeof LIMITS, count: number, has: string, cure: string): void {
  if (count <= LIMITS[what]) return;
  throw new InputError(`${has} ${counted(count)} ${what}; the limit is ${counted(LIMITS[what])}. ${cure}`);
}

export function requireSize(what: Sized, bytes: number, name: string): void {
  const [megabytes, most] = [Math.ceil(bytes / 1e6), MEGABYTES[what]];
  if (megabytes <= most) return;
  const size = `the ${what} takes ${counted(megabytes)} megabytes`;
  throw new InputError(`${name}: ${size}; the limit is ${counted(most)}. ${SIZE_CURES[what]}`);
}
