import { z } from 'zod';
import { withUnit } from './setting.js';

/** The range should be wide enough for any building, and narrow enough to catch a value in another unit. */
export function within(least: number, most: number, unit = ''): z.ZodNumber {
  const error = `It must be from ${least} to ${withUnit(most, unit)}.`;
  return z.number().min(least, error).max(most, error);
}

export const quantity = (description: string, unit: string, least: number, most: number): z.ZodNumber =>
  within(least, most, unit).describe(unit ? `${description}, ${unit}` : description);
