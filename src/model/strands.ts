// Prestressing strands as a person gives them.
import { z } from 'zod';
import { quantity } from './number-field.js';

/** Straight pretensioned strands at one level, in SI. */
export interface StrandRow {
  readonly count: number;
  readonly diameter: number;
  /** Of one. */
  readonly area: number;
  /** From the soffit to their centres. */
  readonly height: number;
  /** At the jack. */
  readonly stress: number;
}

/** mm² of seven-wire strand, by its diameter in mm. */
export const STRAND_AREAS: ReadonlyMap<number, number> = new Map([
  [6.9, 29],
  [9.3, 52],
  [9.6, 55],
  [12.5, 93],
  [12.7, 98.7],
  [12.9, 100],
  [15.2, 139],
  [15.3, 140],
  [15.7, 150],
]);

const row = z
  .strictObject({
    count: quantity('How many', '', 1, 100).int(),
    diameter: quantity('Of each', 'mm', 4, 20),
    area: quantity('Of each; by default that of seven-wire strand', 'mm²', 10, 300).optional(),
    height: quantity('From the soffit to their centres', 'mm', 10, 4000),
    stress: quantity('At the jack', 'MPa', 200, 2000),
  })
  .refine(({ diameter, area }) => area !== undefined || STRAND_AREAS.has(diameter), {
    error: `Give the area, or one of the diameters ${[...STRAND_AREAS.keys()].join(', ')}.`,
  })
  .refine(({ diameter, area = 0 }) => area <= 1.02 * (Math.PI / 4) * diameter ** 2, {
    error: 'The area is of one strand, and must fit within its diameter.',
  });

export const strandRows = z.array(row).min(1, 'The list is empty.').max(20, 'It takes at most 20 rows.');

export const resolveStrandRow = ({ count, diameter, area, height, stress }: z.output<typeof row>): StrandRow => ({
  count,
  diameter: diameter / 1e3,
  area: (area ?? STRAND_AREAS.get(diameter) ?? 0) / 1e6,
  height: height / 1e3,
  stress: stress * 1e6,
});

export const inMm = (length: number): number => Number((length * 1e3).toFixed(1));

/** Such as `6Ø12.5 at 35 mm, 1100 MPa`. */
export const describeStrands = (rows: readonly StrandRow[]): string =>
  rows
    .map(
      ({ count, diameter, height, stress }) =>
        `${count}Ø${inMm(diameter)} at ${inMm(height)} mm, ${Math.round(stress / 1e6)} MPa`,
    )
    .join(' + ');
