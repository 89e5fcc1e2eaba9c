import { z } from 'zod';
import { nameField, quantity } from '../fields.js';

const pair = (each: z.ZodNumber, description: string) => z.array(each).length(2).describe(description);
const plan = (description: string) => pair(quantity('x or y', 'm', -1000, 1000), `${description}: x and y, m`);
const place = z
  .union([nameField('The name of a point'), plan('A place')])
  .describe('The name of a point, or x and y in m');
const count = (description: string, least: number) => quantity(description, '', least, 100).int();
const angle = (description: string) => quantity(`${description}, anticlockwise from x`, '°', -360, 360);
const side = (description: string) => quantity(description, 'mm', 50, 10_000);
const list = <Item extends z.ZodType>(item: Item, description: string) => z.array(item).max(500).describe(description);

const points = {
  points: list(z.strictObject({ name: nameField('Its name'), at: plan('Its place') }), 'Single points').default([]),
  rows: list(
    z.strictObject({
      name: nameField('A gives the points A1, A2 and so on'),
      from: plan('The first'),
      to: plan('The last'),
      count: count('How many', 2),
    }),
    'Points at even steps along a line',
  ).default([]),
  meshes: list(
    z.strictObject({
      name: nameField('A gives the points A1-1, A2-1 and so on, counted along x and then along y'),
      origin: plan('The first'),
      step: plan('From one to the next'),
      counts: pair(count('How many', 1), 'Along x and y'),
      rotation: angle("Of the mesh's own x").default(0),
    }),
    'Points of a rectangular mesh',
  ).default([]),
  arcs: list(
    z.strictObject({
      name: nameField('A gives the points A1, A2 and so on'),
      centre: plan('The pole'),
      radius: quantity('From the pole', 'm', 0, 1000),
      from: angle('Of the first'),
      to: angle('Of the last').optional(),
      count: count('How many', 1).default(1),
    }),
    'Points in polar coordinates',
  ).default([]),
};

const beam = z.strictObject({
  name: nameField('Its name'),
  through: z.array(place).min(2).max(100).describe('Its start, any bends, and its end'),
  centre: plan('Makes it an arc about this, anticlockwise from each place to the next').optional(),
  chords: count('The straight pieces of each arc', 2).default(8),
  width: side('Of its section'),
  depth: side('Of its section'),
  load: quantity('Permanent, besides its weight and the slabs', 'kN/m', -1000, 1000).default(0),
  torque: quantity('Permanent, right-handed about its direction', 'kNm/m', -1000, 1000).default(0),
  hinges: z.enum(['none', 'start', 'end', 'both']).describe('The ends that pass no bending').default('none'),
  copies: z
    .strictObject({ count: count('How many, this one included', 1), step: plan('From one to the next') })
    .describe('Repeats it')
    .optional(),
});

const column = z.strictObject({
  name: nameField('The same on every floor that it carries'),
  at: z.array(place).min(1).max(20).describe('The places on beams that it holds, by rigid arms'),
  centre: plan('Of its section; the mean of its places when absent').optional(),
  size: pair(side('A side'), 'Along its own x and y, mm'),
  rotation: angle('Of its own x').default(0),
  pinned: z.boolean().describe('It is a prop that takes no moment').default(false),
});

const slabFields = {
  thickness: quantity('Of the slab', 'mm', 40, 1000),
  finishes: quantity('Permanent, besides its weight', 'kPa', 0, 100),
  imposed: quantity('Imposed load', 'kPa', 0, 100),
};

const floor = z.strictObject({
  name: nameField('Its name'),
  repeat: count('How many like floors stand on one another', 1).default(1),
  height: quantity('Of the columns under it', 'm', 0.5, 20),
  reduction: quantity('On all the imposed load that the columns under it carry', '', 0, 1).default(1),
  beams: list(beam, 'Whole beams, which are split where they cross and at columns').min(1),
  columns: list(column, 'Those under the floor. One that the floor above has, and this lacks, stands on a beam').min(1),
  slab: z.strictObject(slabFields).describe('Fills every panel; with none, the floor is beams alone').optional(),
  panels: list(
    z.strictObject({ at: plan('Any place inside it'), ...z.object(slabFields).partial().shape }),
    'Panels whose slab differs',
  ).default([]),
  openings: list(plan('Any place inside it'), 'Panels with no slab, such as shafts').default([]),
  loads: list(
    z.strictObject({
      at: place,
      force: quantity('Downwards', 'kN', -100_000, 100_000).default(0),
      moment: pair(quantity('About x or y', 'kNm', -100_000, 100_000), 'About x and y, kNm').default([0, 0]),
    }),
    'Permanent loads at places on beams',
  ).default([]),
});

export const fields = z.strictObject({
  modulus: quantity('Of elasticity', 'MPa', 1000, 250_000).default(30_000),
  poisson: quantity("Poisson's ratio", '', 0, 0.49).default(0.2),
  unitWeight: quantity('Of beams, slabs and columns', 'kN/m³', 0, 80).default(25),
  torsionFactor: quantity("The share of a beam's torsional stiffness that is kept", '', 0, 1).default(0.2),
  ...points,
  floors: z.array(floor).min(1).max(30).describe('From the top down'),
});

export type Input = z.output<typeof fields>;
export type FloorInput = Input['floors'][number];
export type Place = z.output<typeof place>;
export type Refuse = (path: (string | number)[], message: string) => void;
