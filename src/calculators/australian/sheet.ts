// What the calculators that only AS 3600 has share: the edition, loads, and conditions of use.
import { z } from 'zod';
import { cite } from '../../codes/as3600/working.js';
import { type Bound, leastSteps, shortfalls } from '../../codes/least-values.js';
import { EDITIONS } from '../../model/design-codes.js';
import { MM, quantity } from '../fields.js';
import { Worksheet } from '../worksheet.js';

export function australianSheet(): Worksheet {
  const sheet = new Worksheet();
  const { title, notice } = EDITIONS.as3600;
  Object.assign(sheet.values, { basis: title }, notice && { edition: notice });
  return sheet;
}

export const inMetres = <Key extends string>(lengths: Record<Key, number>): Record<Key, number> =>
  Object.fromEntries(Object.entries<number>(lengths).map(([key, value]) => [key, value * MM])) as Record<Key, number>;

export const codeField = z.enum(['as3600']).describe('The only code that has this method').optional();
export const classField = z.enum(['N', 'L']).describe('The ductility class of the main bars').default('N');
export const spanField = (description: string) => quantity(description, 'mm', 500, 30_000);

export const loadFields = (unit: string, most: number) => ({
  permanent: quantity("g, with the member's own weight", unit, 0.1, most),
  imposed: quantity('q', unit, 0, most),
});

/** The factors on g and q for strength, of AS/NZS 1170.0 4.2.2(a) and (b). */
export const STRENGTH_FACTORS = [
  [1.35, 0],
  [1.2, 1.5],
] as const;

export function designLoad(sheet: Worksheet, loads: { permanent: number; imposed: number }, unit: string): number {
  const value = Math.max(...STRENGTH_FACTORS.map(([onG, onQ]) => onG * loads.permanent + onQ * loads.imposed));
  sheet.list('load', [
    { symbol: 'Fd', formula: 'max(1.35 g, 1.2 g + 1.5 q)', value, unit, note: 'AS/NZS 1170.0 4.2.2' },
  ]);
  sheet.values.designLoad = value;
  return value;
}

/** Conditions that no figure shows, each as a phrase that fits "It needs …". */
type Statements = Readonly<Record<string, string>>;

export const statementsField = (statements: Statements) =>
  z
    .strictObject(
      Object.fromEntries(
        Object.entries(statements).map(([key, phrase]) => [
          key,
          z.boolean().describe(`Whether it has ${phrase}`).optional(),
        ]),
      ),
    )
    .describe('The conditions that no figure shows. One that is left out is assumed, and listed')
    .optional();

interface Conditions {
  readonly bounds?: readonly Bound[];
  readonly statements?: Statements;
  readonly stated?: Readonly<Record<string, boolean | undefined>>;
  /** Phrases for others that are broken. */
  readonly broken?: readonly (string | false)[];
}

/** Lists a method's conditions. Where one is broken the method gives no figure, and says why. */
export function applies(sheet: Worksheet, clause: string, conditions: Conditions, id = 'conditions'): boolean {
  const { bounds = [], statements = {}, stated = {}, broken = [] } = conditions;
  sheet.list(id, leastSteps(bounds));
  const rows = Object.entries(statements).map(([key, phrase]) => [
    phrase,
    stated[key] === undefined ? 'assumed' : stated[key] ? 'stated' : 'not met',
  ]);
  if (rows.length > 0) sheet.tables.push({ title: `Conditions of ${clause}`, columns: ['It needs', 'Basis'], rows });
  const unmet = [
    ...shortfalls(bounds),
    ...rows.flatMap(([phrase, basis]) => (basis === 'not met' ? `it needs ${phrase}` : [])),
    ...broken.filter(Boolean),
  ];
  if (unmet.length > 0) sheet.leaveOpen(id, cite(clause), `The method does not apply: ${unmet.join('; ')}.`);
  return unmet.length === 0;
}

export const UNIFORM_LOADS = 'loads that are essentially uniform';
export const OWN_MOMENTS = 'moments at its supports that come from its own loads alone';
