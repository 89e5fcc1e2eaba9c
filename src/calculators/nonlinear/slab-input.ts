import { z } from 'zod';
import { USUAL_CONCRETE } from '../../engine/nonlinear/layered-section.js';
import type { LayeredSlab } from '../../engine/nonlinear/layered-slab.js';
import type { Vec2 } from '../../geometry/vector.js';
import { DEGREES } from '../../model/setting.js';
import { coldWorked } from '../../sections/cold-worked.js';
import { elasticPlastic, prestrained } from '../../sections/laws.js';
import { KILO, MM, quantity } from '../fields.js';
import { MEGA, pair, scaled, solverField } from './shared.js';

const place = (description: string) => pair(quantity('x or y', 'mm', 0, 30_000), `${description}: x and y, mm`);
const edge = z.enum(['free', 'simple', 'clamped', 'mirror']);
const few = <Item extends z.ZodType>(item: Item, description: string) => z.array(item).max(40).describe(description);

const fields = z.strictObject({
  size: pair(quantity('A side', 'mm', 100, 30_000), 'Of the rectangle that is analysed, along x and y, mm'),
  thickness: quantity('Of the slab', 'mm', 20, 1500),
  edges: z
    .array(edge)
    .length(4)
    .describe(
      'At x = 0, at the far x, at y = 0 and at the far y. A simple edge cannot lift; a mirror is a line of symmetry',
    ),
  props: few(place('A prop'), 'Point supports, each taken at its nearest node').default([]),
  inPlane: z.enum(['sliding', 'held']).describe('Whether the supports keep the slab from spreading').default('sliding'),
  largeDeflection: z.boolean().describe('Whether deflection stretches the slab').default(true),
  concrete: z
    .strictObject({
      strength: quantity('Mean, in compression', 'MPa', 8, 130),
      tensileStrength: quantity('Mean', 'MPa', 0.1, 12),
      modulus: quantity('At the origin; 6600 √strength when absent', 'MPa', 5000, 80_000).optional(),
      poisson: quantity("Poisson's ratio", '', 0, 0.3).default(0.2),
      stiffening: quantity('The share of the tensile strength left between cracks', '', 0, 1).default(0.5),
      creep: quantity('The creep coefficient; 0 for the short term', '', 0, 8).default(0),
      shrinkage: quantity('Free shrinkage, which the bars resist', '‰', 0, 1.5).default(0),
    })
    .describe('Its mean properties'),
  steel: z
    .strictObject({
      strength: quantity('At yield', 'MPa', 150, 900),
      modulus: quantity('Of elasticity', 'MPa', 150_000, 230_000).default(210_000),
      hardening: quantity('The slope after yield', 'MPa', 0, 30_000).default(0),
      coldWorked: z.boolean().describe('Type B of NBR 6118:1978, with no sharp yield and no hardening').default(false),
      ultimateStrain: quantity('At which it breaks', '‰', 5, 200).default(25),
    })
    .describe('Of the bars'),
  bars: few(
    z.strictObject({
      area: quantity('Per width', 'mm²/m', 1, 30_000),
      depth: quantity('Below the top face', 'mm', 0, 1500),
      angle: quantity('From x', '°', -180, 180).default(0),
    }),
    'Layers of parallel bars, all over the slab',
  ),
  pressure: quantity('Downwards, with its own weight', 'kPa', 0, 1000).default(0),
  forces: few(
    z.strictObject({ at: place('Where'), force: quantity('Downwards', 'kN', 0, 20_000) }),
    'On the part that is analysed',
  ).default([]),
  lines: few(
    z.strictObject({
      x: quantity('Where it crosses the slab', 'mm', 0, 30_000),
      load: quantity('Downwards', 'kN/m', 0, 5000),
    }),
    'Line loads along y',
  ).default([]),
  gauge: place('Where the curve is read; the lowest point when absent').optional(),
  limit: quantity('Of the deflection; with none, it is not checked', 'mm', 0.01, 1000).optional(),
  cells: pair(quantity('How many', '', 1, 10).int(), 'Eight-node elements along x and y').default([3, 3]),
  layers: quantity('Of concrete', '', 4, 40).int().default(10),
  steps: quantity('Equal steps up to the load', '', 1, 50).int().default(8),
  toFailure: z.boolean().describe('Raises the load further, until the slab fails').default(false),
  finerMesh: z.boolean().describe('Solves a mesh half the size too. A deflection passes only with it').default(true),
  studies: z.boolean().describe('Also tries the other edges, and ±20% on each property of the concrete').default(false),
  solver: solverField('secant-newton', 'step', 300),
});

export type SlabInput = z.output<typeof fields>;

/** Whether the supports leave the slab no rigid motion w = a + b x + c y. */
function isSupported({ edges, props, size, cells }: SlabInput): boolean {
  const snapped = (at: Vec2, k: number): number => Math.round((2 * cells[k] * at[k]) / size[k]) / (2 * cells[k]);
  const rows = [
    ...props.map((at) => [1, snapped(at, 0), snapped(at, 1)]),
    ...edges.flatMap((own, e) => [
      ...(own === 'simple' || own === 'clamped' ? [0, 1].map((t) => (e < 2 ? [1, e % 2, t] : [1, t, e % 2])) : []),
      ...(own === 'clamped' || own === 'mirror' ? [e < 2 ? [0, 1, 0] : [0, 0, 1]] : []),
    ]),
  ];
  const [[a, b, c], [, d, e], [, , f]] = [0, 1, 2].map((i) =>
    [0, 1, 2].map((j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0)),
  );
  return a * (d * f - e * e) - b * (b * f - c * e) + c * (b * e - c * d) > 1e-9;
}

export const slabSchema = fields.superRefine((input, context) => {
  if (context.issues.length > 0) return;
  const refuse = (path: (string | number)[], message: string) => context.addIssue({ code: 'custom', path, message });
  const { size, bars, props, forces, lines, gauge } = input;
  const within = (at: Vec2, ...path: (string | number)[]): void => {
    if (at[0] > size[0] || at[1] > size[1]) refuse(path, 'It lies outside the slab.');
  };
  for (const [i, at] of props.entries()) within(at, 'props', i);
  for (const [i, { at }] of forces.entries()) within(at, 'forces', i, 'at');
  for (const [i, { x }] of lines.entries()) within([x, 0], 'lines', i, 'x');
  if (gauge) within(gauge, 'gauge');
  for (const [i, { depth }] of bars.entries())
    if (depth >= input.thickness) refuse(['bars', i, 'depth'], 'It lies below the slab.');
  if (!isSupported(input)) refuse(['edges'], 'With its props, they leave the slab free to drop or to tilt.');
  if (input.pressure === 0 && !forces.some(({ force }) => force) && !lines.some(({ load }) => load))
    refuse(['pressure'], 'Give a pressure, a force or a line load.');
});

/** MPa, by NBR 6118:1978. */
export const modulusOf = ({ concrete }: SlabInput): number => concrete.modulus ?? 6600 * Math.sqrt(concrete.strength);

export function slabOf(input: SlabInput): LayeredSlab {
  const { concrete, steel, thickness } = input;
  const curve = {
    modulus: MEGA * steel.modulus,
    strength: MEGA * steel.strength,
    hardening: MEGA * steel.hardening,
    ultimateStrain: steel.ultimateStrain / 1e3,
  };
  return {
    size: scaled(input.size, MM),
    cells: input.cells,
    layup: {
      thickness: MM * thickness,
      layers: input.layers,
      concrete: {
        modulus: (MEGA * modulusOf(input)) / (1 + concrete.creep),
        nu: concrete.poisson,
        strength: MEGA * concrete.strength,
        tensileStrength: MEGA * concrete.tensileStrength,
        stiffening: concrete.stiffening,
        openStrain: USUAL_CONCRETE.openStrain,
        crushingStrain: (1 + concrete.creep) * USUAL_CONCRETE.crushingStrain,
      },
      steel: prestrained((steel.coldWorked ? coldWorked : elasticPlastic)(curve), -concrete.shrinkage / 1e3),
      sheets: input.bars.map(({ area, depth, angle }) => ({
        thickness: area / MEGA,
        level: MM * (depth - thickness / 2),
        angle: DEGREES * angle,
      })),
    },
    edges: input.edges,
    props: input.props.map((at) => scaled(at, MM)),
    held: input.inPlane === 'held',
    largeDeflection: input.largeDeflection,
    pressure: KILO * input.pressure,
    forces: input.forces.map(({ at, force }) => ({ at: scaled(at, MM), force: KILO * force })),
    lines: input.lines.map(({ x, load }) => ({ x: MM * x, load: KILO * load })),
  };
}
