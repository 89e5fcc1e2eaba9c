// The ready model of a rectangular cap, from the load of its column.
import { z } from 'zod';
import type { DesignContext } from '../../design/context.js';
import type { PileCap } from '../../design/strut-and-tie/cap-truss.js';
import { designPileCap } from '../../design/strut-and-tie/pile-cap.js';
import { rectangle } from '../../geometry/polygon.js';
import { GIVEN } from '../connections/answer.js';
import { KILO, MM, quantity } from '../fields.js';
import { bars, size } from './fields.js';

const sides = (description: string) =>
  z.array(size('A side')).length(2).describe(`${description}: along x and along y`);
const offset = quantity("From the column's centre", 'mm', -15_000, 15_000);

export const pileCap = z.strictObject({
  size: sides('Of the cap, which is centred on the column'),
  height: size('From the top to the heads of the piles'),
  tieLevel: size('From the heads up to the centre of the bars'),
  column: sides('Of the column'),
  piles: z.array(z.array(offset).length(2)).min(2).max(16).describe('Their centres'),
  pileSize: size('A diameter, or a side'),
  squarePiles: z.boolean().default(false),
  reaction: quantity('The greatest design force in a pile, which every pile is given', 'kN', 1, 100_000),
  shear: quantity('The sideways force on one pile', 'kN', 0, 100_000).default(0),
  bars: bars.pick({ count: true, diameter: true }).describe('Of every tie; chosen when absent').optional(),
});

export function pileCapOf(input: z.output<typeof pileCap>, serviceShare: number, context: DesignContext) {
  const cap: PileCap = {
    outline: rectangle(input.size[0] * MM, input.size[1] * MM),
    height: input.height * MM,
    tieLevel: input.tieLevel * MM,
    cover: context.cover(0.02, { inGround: true }),
    column: [input.column[0] * MM, input.column[1] * MM],
    piles: input.piles.map(([x, y]) => [x * MM, y * MM]),
    pileSize: input.pileSize * MM,
    squarePiles: input.squarePiles,
    bars: input.bars && { ...input.bars, diameter: input.bars.diameter * MM },
  };
  const loading = {
    combination: GIVEN,
    greatest: input.reaction * KILO,
    least: 0,
    shear: input.shear * KILO,
    serviceShare,
  };
  const side = rectangle(input.size[0] * MM, cap.height, [0, cap.height / 2 - cap.tieLevel]);
  return { ...designPileCap(cap, [loading], context), plan: cap.outline, side };
}
