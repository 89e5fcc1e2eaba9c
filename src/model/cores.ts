// The cores of a hollow-core slab that is drawn solid.
import { z } from 'zod';
import { quantity } from './number-field.js';
import { inMm } from './strands.js';

/** Alike, elliptical and evenly spread, at mid-depth. m. */
export interface Cores {
  readonly count: number;
  readonly width: number;
  readonly height: number;
}

export const coresSchema = z.strictObject({
  count: quantity('How many', '', 3, 20).int(),
  width: quantity('Of each', 'mm', 40, 500),
  height: quantity('Of each; by default its width', 'mm', 40, 500).optional(),
});

export const resolveCores = ({ count, width, height = width }: z.output<typeof coresSchema>): Cores => ({
  count,
  width: width / 1e3,
  height: height / 1e3,
});

/** Such as `5 of 192 × 191 mm`. */
export const describeCores = ({ count, width, height }: Cores): string =>
  `${count} of ${inMm(width)} × ${inMm(height)} mm`;
