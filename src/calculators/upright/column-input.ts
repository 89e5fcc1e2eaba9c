import { z } from 'zod';
import { quantity } from '../fields.js';
import { barRing, barRow, isSound, misfitOf, polygonOf, SIZES_OF, shape } from '../section/shape.js';
import {
  caseName,
  checkStoreys,
  complaining,
  lengthField,
  MOST_FORCE,
  signed,
  stackFields,
  storeyFields,
  sustainedShare,
  uprightFields,
} from './stack-input.js';

const compression = quantity('The axial force, positive in compression', 'kN', -MOST_FORCE, 10 * MOST_FORCE);

const moments = (side: string) =>
  z
    .strictObject({
      foot: signed('At the foot', 'kNm'),
      head: signed('At the head; the same sign as at the foot is single curvature', 'kNm'),
      between: signed('The greatest between them, where load acts there', 'kNm'),
    })
    .describe(`First-order moments, positive where they compress the ${side} side`)
    .optional();

const flexibility = (end: string) =>
  quantity(`(θ/M)(EI/l) at the ${end}: 0 is fixed; pinned when absent`, '', 0, 1000).optional();
const buckling = (axis: string) =>
  z
    .strictObject({
      sways: z.boolean().describe('Its head can move sideways').default(false),
      foot: flexibility('foot'),
      head: flexibility('head'),
      effectiveLength: lengthField('In place of what the ends give').optional(),
    })
    .describe(`With design loads: how it is held along ${axis}; by default braced and pinned`)
    .optional();

const serviceForces = (description: string) =>
  z
    .strictObject({ compression, moment: signed('Along y', 'kNm'), lateralMoment: signed('Along x', 'kNm') })
    .describe(description);

const fields = z.strictObject({
  shape,
  ...uprightFields,
  length: lengthField('With design loads: the clear length').optional(),
  buckling: buckling('y'),
  lateralBuckling: buckling('x'),
  loads: z
    .array(
      z.strictObject({
        name: caseName,
        compression,
        moment: moments('+y'),
        lateralMoment: moments('+x'),
        shear: signed('Along y; at least that of the end moments is taken', 'kN'),
        lateralShear: signed('Likewise along x', 'kN'),
        torsion: signed('The torque', 'kNm'),
        sustainedShare,
        permanentShare: quantity(
          'βd of AS 3600, G / (G + Q); by default 1.35 times the sustained share',
          '',
          0,
          1,
        ).optional(),
      }),
    )
    .min(1)
    .max(50)
    .describe('The design forces of one storey, for each combination')
    .optional(),
  service: z
    .strictObject({
      characteristic: serviceForces('Decides whether it cracks, and the stresses'),
      quasiPermanent: serviceForces('Decides the width of cracks'),
    })
    .describe('With design loads: the forces for cracks and stresses')
    .optional(),
  storeys: z
    .array(
      z.strictObject({
        ...storeyFields('kN', 'kN/m'),
        held: z.boolean().describe('The floor at its head holds it sideways, both ways').default(true),
        windForce: quantity('From the floor at its head, with the wind', 'kN', 0, 1e4).default(0),
      }),
    )
    .min(1)
    .max(3)
    .describe('In place of design loads: lowest first, with characteristic loads. To the right is +y')
    .optional(),
  ...stackFields,
  plain: z.boolean().describe('It is a pedestal with no bars, to AS 3600 15.3').default(false),
  bars: z.array(barRow).max(40).describe('Rows of bars to check; with none, they are chosen').optional(),
  barRing: barRing.describe('Bars on a circle, to check').optional(),
  ties: z
    .strictObject({
      diameter: quantity('The diameter', 'mm', 4, 25),
      spacing: quantity('The spacing', 'mm', 25, 1000),
      crossTies: quantity('In each set', '', 0, 50).int().default(0),
    })
    .describe('Round the given bars')
    .optional(),
});

const MOST_BARS = 200;

export const schema = fields.superRefine((input, context) => {
  const complain = complaining(context);
  checkStoreys(input, complain);
  const missing = SIZES_OF[input.shape.kind].filter((size) => input.shape[size] === undefined);
  for (const size of missing) complain(['shape', size], 'This shape needs it');
  const misfit = missing.length === 0 ? misfitOf(input.shape) : undefined;
  if (misfit) complain(['shape', misfit[0]], misfit[1]);
  if (missing.length === 0 && !misfit && !isSound(polygonOf(input.shape)))
    complain(['shape'], 'Its outline or a void crosses itself or another, or encloses nothing');
  if (input.loads && input.length === undefined) complain(['length'], 'Design loads need it');
  for (const key of ['length', 'buckling', 'lateralBuckling', 'service'] as const)
    if (input.storeys && input[key] !== undefined) complain([key], 'It goes with design loads, not with storeys');
  const count = (input.bars ?? []).reduce((sum, row) => sum + (row.count ?? 1), input.barRing?.count ?? 0);
  if (input.plain && (count > 0 || input.code !== 'as3600'))
    complain(['plain'], 'It goes with the code as3600, and with no bars');
  if (count > MOST_BARS) complain(['bars'], `It takes at most ${MOST_BARS} bars`);
  if (count > 0 !== Boolean(input.ties)) complain(['ties'], 'Give bars and ties together, or neither');
  if (input.storeys?.every(({ held }) => !held) && input.foot === 'pinned')
    complain(['foot'], 'A column that no floor holds must be fixed at its foot');
});

export type Input = z.output<typeof schema>;
