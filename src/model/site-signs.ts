// Signs and flags that the model does not draw.
import { z } from 'zod';
import { within } from './number-field.js';

const point = z.array(z.number().min(-1e8).max(1e8)).length(3, 'A point is [x, y, z].');

const signSchema = z
  .strictObject({
    name: z.string().trim().min(1, 'It is empty.').describe('What it is'),
    kind: z
      .enum(['sign', 'fixed-flag', 'free-flag', 'triangular-flag'])
      .optional()
      .describe('A sign, unless this says otherwise; a triangular flag flies free'),
    at: point.describe("Its middle, or that of a free flag's edge at the pole: x, y and z in the model's metres"),
    width: within(0.01, 100, 'm').describe('Its width, m'),
    height: within(0.01, 100, 'm').describe('Its own height, m'),
    facing: within(-360, 360, '°')
      .optional()
      .describe("The way that either face looks, in degrees anticlockwise from the model's x axis"),
    mass: within(0.01, 10, 'kg/m²').optional().describe('The mass of the cloth of a free flag, kg/m²'),
    fixedAt: z
      .array(point)
      .min(1, 'The list is empty.')
      .max(50)
      .optional()
      .describe('The points where members hold it, if it does not touch them'),
    structuralFactor: within(0.7, 2).optional().describe("Its own cscd, in place of the site's"),
  })
  .superRefine(({ kind, facing, mass }, context) => {
    const refuse = (path: string[], message: string): void => context.addIssue({ code: 'custom', path, message });
    const isFree = kind === 'free-flag' || kind === 'triangular-flag';
    if (isFree && mass === undefined) refuse([], 'A free flag needs "mass".');
    if (isFree && facing !== undefined) refuse(['facing'], 'A free flag turns with the wind.');
    if (!isFree && facing === undefined) refuse([], 'A sign or a fixed flag needs "facing".');
    if (!isFree && mass !== undefined) refuse(['mass'], 'Only a free flag uses it. Give a weight under loads.extra.');
  });

/** As it is written: in metres and degrees, in the source's own coordinates. */
export type SiteSign = Readonly<z.infer<typeof signSchema>>;

export const signsSchema = z
  .array(signSchema)
  .max(200)
  .optional()
  .meta({ title: 'Signs and flags', description: 'Signs and flags whose wind the structure takes' });
