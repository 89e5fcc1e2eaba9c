// The calculators of a pad and of a strip: their inputs and examples.
import { z } from 'zod';
import { SETTINGS } from '../../model/settings-table.js';
import type { Calculator } from '../calculator.js';
import { quantity } from '../fields.js';
import { footingAnswer } from './footing-answer.js';
import {
  amount,
  basisFields,
  type FootingInput,
  footingFaults,
  legField,
  loadFields,
  mesh,
  shapeFields,
  shift,
  side,
  sideField,
} from './footing-input.js';

const MOST_LOADS = 12;
const PAD_BARS = SETTINGS['detailing.padBars'];
const padFields = z.strictObject({
  width: side('Along x'),
  length: side('Along y'),
  ...shapeFields,
  columns: z
    .array(
      z.strictObject({
        width: side('Along x'),
        length: side('Along y'),
        x: shift("From the pad's centre"),
        y: shift("From the pad's centre"),
      }),
    )
    .min(1)
    .max(2)
    .describe('One column, or two in a row along x or y'),
  loads: z
    .array(
      z.strictObject({
        ...loadFields,
        column: quantity('The column that it comes down', '', 1, 2).int().default(1),
        down: amount('Downwards', 'kN'),
        alongX: amount('Along x', 'kN'),
        alongY: amount('Along y', 'kN'),
        momentX: amount('That presses the +x edge down', 'kNm'),
        momentY: amount('That presses the +y edge down', 'kNm'),
      }),
    )
    .min(1)
    .max(MOST_LOADS)
    .describe('From the columns'),
  bars: z
    .strictObject({
      x: mesh('The lowest, along x'),
      y: mesh('On those, along y'),
      top: mesh('Both ways at the top').optional(),
      leg: legField,
    })
    .describe('To be checked; they are chosen if absent')
    .optional(),
  sides: z
    .strictObject({ minusX: sideField, plusX: sideField, minusY: sideField, plusY: sideField })
    .partial()
    .describe('Where the ground differs from side to side')
    .optional(),
  links: z
    .strictObject({
      angle: quantity('90 for upright legs, and less for bent-up bars', '°', 30, 90).default(90),
      diameter: quantity('Chosen if absent', 'mm', 8, 32).optional(),
    })
    .describe('Steel against punching, which is chosen where the concrete needs it')
    .optional(),
  padBars: z.enum(PAD_BARS.choices).describe(PAD_BARS.description).optional(),
  ...basisFields,
});

const padOf = (input: z.output<typeof padFields>): FootingInput => ({
  ...input,
  size: [input.width, input.length],
  continuous: false,
});

const padSchema = padFields.superRefine((input, context) => {
  for (const fault of footingFaults(padOf(input), (k) => ['columns', k])) context.addIssue(fault);
});

export const padFooting: Calculator<typeof padSchema> = {
  name: 'pad-footing',
  summary: 'Bearing, sliding, overturning and bars of a pad under one or two columns, on soil or rock',
  schema: padSchema,
  example: {
    concreteGrade: 'C30/37',
    width: 2400,
    length: 2400,
    thickness: 550,
    depth: 1200,
    waterDepth: 6000,
    ground: { unitWeight: 19, frictionAngle: 35 },
    columns: [{ width: 400, length: 400 }],
    starters: true,
    loads: [
      { action: 'permanent', down: 800, momentX: 30 },
      { action: 'imposed', down: 350 },
      { action: 'wind', alongX: 60, momentX: 120 },
    ],
  },
  run: (input) => footingAnswer(padOf(input)),
};

const stripSide = sideField.extend({ edgeThickness: shapeFields.edgeThickness }).describe(sideField.description ?? '');

const stripFields = z.strictObject({
  width: side('Across the strip, along x'),
  ...shapeFields,
  wall: z
    .strictObject({ thickness: side('Of the wall'), x: shift("From the strip's centre") })
    .describe('What stands on it'),
  sides: z
    .strictObject({ minusX: stripSide, plusX: stripSide })
    .partial()
    .describe('Where the ground or the slope of the top differs from side to side')
    .optional(),
  loads: z
    .array(
      z.strictObject({
        ...loadFields,
        down: amount('Downwards', 'kN/m'),
        alongX: amount('Across the strip', 'kN/m'),
        momentX: amount('That presses the +x edge down', 'kNm/m'),
      }),
    )
    .min(1)
    .max(MOST_LOADS)
    .describe('From the wall'),
  bars: z
    .strictObject({
      x: mesh('The lowest, across the strip'),
      y: mesh('Along the strip'),
      top: mesh('Both ways at the top').optional(),
      leg: legField,
    })
    .describe('To be checked; they are chosen if absent')
    .optional(),
  ...basisFields,
});

const METRE = 1000;

const stripOf = ({ wall, loads, ...input }: z.output<typeof stripFields>): FootingInput => ({
  ...input,
  size: [input.width, METRE],
  continuous: true,
  columns: [{ width: wall.thickness, length: METRE, x: wall.x, y: 0 }],
  loads: loads.map((load) => ({ ...load, column: 1, alongY: 0, momentY: 0 })),
});

const stripSchema = stripFields.superRefine((input, context) => {
  for (const fault of footingFaults(stripOf(input), () => ['wall'])) context.addIssue(fault);
});

export const stripFooting: Calculator<typeof stripSchema> = {
  name: 'strip-footing',
  summary: 'Bearing, sliding, overturning and bars of a metre of strip under a wall, on soil or rock',
  schema: stripSchema,
  example: {
    concreteGrade: 'C30/37',
    width: 2000,
    thickness: 400,
    depth: 1000,
    waterDepth: 5000,
    ground: { unitWeight: 19, frictionAngle: 27, undrainedStrength: 50 },
    wall: { thickness: 250 },
    starters: true,
    loads: [
      { action: 'permanent', down: 110, alongX: 10 },
      { action: 'imposed', down: 40, momentX: 8 },
    ],
  },
  run: (input) => footingAnswer(stripOf(input)),
};
