import { z } from 'zod';
import { flag, quantity } from '../fields.js';

const length = (description: string, least = 20, most = 5000) => quantity(description, 'mm', least, most);
const distance = (description: string) => length(description, 5, 500);
const loadLevel = quantity('The load in the fire over the strength, N*f/Nu; 0.7 when absent', '', 0, 1).optional();

const group = z.strictObject({
  area: quantity('Their area', 'mm²', 1, 1e6),
  strength: quantity('Their yield strength', 'MPa', 200, 2000).default(500),
  distance: distance('From the nearest heated face to their centres'),
});

const steel = {
  axisDistance: z
    .union(
      [distance('The mean'), z.array(group).min(1).max(200)],
      'It takes a distance from 5 to 500 mm, or a list of { area, distance }.',
    )
    .describe('From the nearest heated face to the centres of the main steel, mm, or groups of it to average'),
  tendons: flag('Whether that steel is tendons. Check bars and tendons apart'),
};

const voids = z
  .strictObject({
    effectiveThickness: length('The net area over the width'),
    thinnest: distance('The least concrete between voids, or between a void and a face'),
  })
  .describe('Of a hollow core')
  .optional();

const beam = z.strictObject({
  kind: z.literal('beam'),
  width: length('At the level of the bottom bars'),
  depth: length('Overall'),
  continuous: flag('Whether it is designed as continuous at one end or both'),
  underSlab: z.boolean().describe('Whether a slab protects its top. If not, give the axis distance of the worse face'),
  layers: quantity('The layers of bottom bars', '', 1, 10).int().default(1),
  cornerDistance: distance('From a side to the centre of a corner bar; the least axis distance when absent').optional(),
  ...steel,
});

const slab = z.strictObject({
  kind: z.literal('slab'),
  thickness: length('Overall'),
  support: z.enum(['simple', 'continuous', 'flat']).describe('On beams or walls, or flat on columns'),
  aspect: quantity('The longer span over the shorter, where all four edges are supported', '', 1, 100).optional(),
  continuousTop: quantity(
    'Of a flat slab: the top steel that runs through the span in the column strip',
    '%',
    0,
    100,
  ).optional(),
  voids,
  ribs: z
    .strictObject({
      twoWay: flag('Whether they run both ways'),
      width: length('Their width'),
      spacing: length('Between their centres'),
      topping: length('The thickness between them'),
      toppingAxisDistance: distance('From the soffit between them to the bars there'),
      cornerDistance: distance("From a rib's side to the centre of its corner bar"),
    })
    .describe('Of a ribbed slab')
    .optional(),
  topping: z
    .strictObject({
      material: z.enum(['concrete', 'lightweight', 'gypsum']).describe('Gypsum needs a wearing overlay'),
      thickness: length('Leave it out to find what is needed', 0, 300).default(0),
    })
    .describe('It counts for insulation alone')
    .optional(),
  ...steel,
});

const column = z.strictObject({
  kind: z.literal('column'),
  width: length('A side, or the diameter'),
  depth: length('The other side; the same when absent').optional(),
  bars: quantity('The number of bars', '', 4, 500).int(),
  barsOnAllFaces: flag('Whether bars lie along every face, and not only at its corners'),
  steelRatio: quantity('As over Ac', '%', 0, 10),
  clearLength: length('Lu', 300, 30_000),
  braced: z.boolean().describe('Whether the structure is braced'),
  effectiveLength: length('At normal temperature; Lu when absent and braced', 150, 60_000).optional(),
  eccentricity: length('Of the load in the fire', 0),
  loadLevel,
  oneSide: flag('Whether it lies in a wall of the same period, away from openings, as 5.6.3 describes'),
  ...steel,
});

const wall = z.strictObject({
  kind: z.literal('wall'),
  thickness: length('Overall'),
  height: length('Hw', 300, 30_000),
  length: length('Lw', 300, 200_000),
  effectiveHeight: length('Hwe, by 11.4; the height when absent', 100, 60_000).optional(),
  spans: z.enum(['vertical', 'horizontal', 'both']).describe('Which way it spans').default('vertical'),
  separating: flag('Whether it keeps a fire on one side. Otherwise both sides are heated'),
  unratedTop: z
    .enum(['one-side', 'both-sides'])
    .describe('Where what holds its top needs no fire resistance: from which sides it is held')
    .optional(),
  loadLevel,
  voids,
  recess: z
    .strictObject({ depth: length('The deepest', 1), area: quantity('The most in 5 m² of wall', 'mm²', 1, 1e7) })
    .describe('Recesses for services')
    .optional(),
  chase: z
    .strictObject({
      direction: z.enum(['vertical', 'horizontal']).describe('Which way it runs'),
      depth: length('Its depth', 1),
      width: length('Its width', 1),
      length: length('Its length', 1, 200_000),
      faceArea: quantity('Of all chases in 5 m² of wall', 'mm²', 1, 1e7),
    })
    .describe('The worst chase')
    .optional(),
  ...steel,
});

const member = z.discriminatedUnion('kind', [beam, slab, column, wall]).superRefine((given, context) => {
  const refuse = (path: string[], message: string): void => context.addIssue({ code: 'custom', path, message });
  if (given.kind === 'slab' && given.support === 'flat' && given.continuousTop === undefined)
    refuse(['continuousTop'], 'A flat slab needs it: 5.5.2(b) asks for 20%.');
  const room = 'thickness' in given ? given.thickness : Math.max(given.width, given.depth ?? 0) / 2;
  if (axisDistances(given).some((own) => own >= room)) refuse(['axisDistance'], 'It is too deep for this section.');
  if (!('thickness' in given)) return;
  const within = [
    ['voids', 'effectiveThickness', given.voids?.effectiveThickness],
    ['ribs', 'topping', given.kind === 'slab' ? given.ribs?.topping : 0],
    ['recess', 'depth', given.kind === 'wall' ? given.recess?.depth : 0],
    ['chase', 'depth', given.kind === 'wall' ? given.chase?.depth : 0],
  ] as const;
  for (const [part, field, value = 0] of within)
    if (value >= given.thickness) refuse([part, field], 'It must be less than the thickness.');
});

export const axisDistances = ({ axisDistance }: { axisDistance: number | { distance: number }[] }): number[] =>
  typeof axisDistance === 'number' ? [axisDistance] : axisDistance.map((own) => own.distance);

export const schema = z.strictObject({
  code: z.enum(['as3600']).describe('The code whose tables are used').optional(),
  required: quantity('The period required; without it the member is only rated', 'min', 1, 240).optional(),
  member: member.describe('A beam, a slab, a column or a wall'),
  insulation: z
    .strictObject({
      thickness: length('Leave it out to find what is needed', 0, 200).default(0),
      factor: quantity('From tests; 0.75 for vermiculite or perlite, when absent', '', 0.1, 2).optional(),
      sprayed: flag('Whether it is sprayed or trowelled'),
    })
    .describe('Insulation on every heated face')
    .optional(),
});

export type Input = z.output<typeof schema>;
