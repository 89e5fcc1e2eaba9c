// The storeys of a column or of a metre of wall, with what bears on them.
import { z } from 'zod';
import { COLUMN_SETTINGS } from '../../model/concrete-settings.js';
import { SETTINGS } from '../../model/settings-table.js';
import { axleField, fillFields, slopeFault, slopeField } from '../earth/fill-input.js';
import { concreteFields, quantity } from '../fields.js';

const method = COLUMN_SETTINGS['concrete.secondOrder'];
const { deflectionLimit: _, addedDeflectionLimit: __, ...materials } = concreteFields;

export const uprightFields = {
  ...materials,
  secondOrder: z.enum(method.choices).describe(method.description).default(method.default),
  barsDisplaceConcrete: z.boolean().describe('The concrete where the bars lie is deducted').default(true),
  creep: quantity('The final creep coefficient; by default that of Annex B', '', 0, 6).optional(),
};

export const caseName = z.string().min(1).max(60).describe('What the results call it').optional();
/** 1 / 1.35: all of the load is permanent. */
export const sustainedShare = quantity('Quasi-permanent over design load, for creep', '', 0, 1).default(0.74);
/** In whatever unit a force or a moment is given. */
export const MOST_FORCE = 1e5;
export const signed = (description: string, unit: string) =>
  quantity(description, unit, -MOST_FORCE, MOST_FORCE).default(0);
export const lengthField = (description: string) => quantity(description, 'mm', 200, 60_000);
const offset = (description: string) => quantity(description, 'mm', -3000, 3000).default(0);

const floorSide = (side: string, spread: string) =>
  z
    .strictObject({
      span: lengthField('To its next support'),
      permanent: quantity('Its permanent load, with its own weight', spread, 0, 2000),
      imposed: quantity('Its imposed load', spread, 0, 2000).default(0),
      eccentricity: quantity("Where it rests on a bearing: from the upright's middle", 'mm', 0, 3000).optional(),
      depth: quantity('Where it is cast with the upright: its depth', 'mm', 60, 3000).optional(),
      width: quantity("Of a cast beam; by default the column's, or a metre", 'mm', 60, 10_000).optional(),
      farEnd: z.enum(['fixed', 'partly', 'pinned']).describe('Of a cast one: 4, 3.5 or 3 EI/l').default('pinned'),
    })
    .refine(({ eccentricity, depth }) => (eccentricity === undefined) !== (depth === undefined), {
      error: 'Give either the eccentricity of its bearing, or its depth if it is cast with the upright',
    })
    .describe(`What spans from the head of the storey to the ${side}`)
    .optional();

/** `force` is the unit of a point load, and `spread` that of a load along a span. */
export const storeyFields = (force: string, spread: string) => ({
  height: lengthField('Between the middles of its floors'),
  left: floorSide('left', spread),
  right: floorSide('right', spread),
  pointLoads: z
    .array(
      z.strictObject({
        height: quantity("Above the storey's foot; by default at its head", 'mm', 1, 60_000).optional(),
        permanent: quantity('Downwards', force, 0, 1e5).default(0),
        imposed: quantity('Downwards', force, 0, 1e5).default(0),
        eccentricity: offset('To the right'),
        lateralEccentricity: offset('Of a column: along x'),
        horizontal: quantity('An imposed force that acts either way', force, 0, 1e4).default(0),
      }),
    )
    .max(6)
    .describe('On corbels, or from above')
    .optional(),
  wind: quantity('Even, on the storey; it acts either way, on all storeys at once', spread, 0, 200).default(0),
});

export const stackFields = {
  foot: z.enum(['pinned', 'fixed']).describe('With storeys: how the lowest stands').default('pinned'),
  ownWeight: z.boolean().describe("With storeys: whether the upright's own weight is added").default(true),
  category: z
    .enum(SETTINGS['loads.category'].choices)
    .describe('With storeys: the category of use, for the factors ψ')
    .default(SETTINGS['loads.category'].default),
};

export const earth = z
  .strictObject({
    height: lengthField("Of the ground at the wall, above the wall's foot"),
    friction: quantity("The fill's angle of friction", '°', 10, 50),
    weight: quantity("The fill's weight", 'kN/m³', 2, 30).default(19),
    surcharge: quantity('Imposed load on the ground', 'kPa', 0, 200).default(0),
    factor: quantity("The load factor on the fill's weight; by default that of permanent load", '', 1, 2).optional(),
    slope: slopeField,
    waterHeight: quantity("Of the groundwater, above the wall's foot", 'mm', 0, 60_000).optional(),
    axle: axleField,
    minimum: quantity('The least pressure of the fill, as from compaction', 'kPa', 0, 100).default(0),
    overconsolidation: fillFields.overconsolidation,
    coefficient: quantity('K0, in place of the calculated one', '', 0.1, 3).optional(),
  })
  .superRefine((fill, context) => {
    const complain = complaining(context);
    const slope = slopeFault(fill, fill.slope, fill.axle, 1);
    if (slope) complain(['slope'], slope);
    if ((fill.waterHeight ?? 0) > fill.height) complain(['waterHeight'], 'It must not stand above the ground');
    if (fill.waterHeight && fill.weight <= 10) complain(['weight'], 'Under water it must be heavier than water');
  })
  .describe('With storeys: drained fill against the left face, at rest');

type Plain<Fields extends z.ZodRawShape> = z.output<z.ZodObject<Fields>>;

export type Storey = Plain<ReturnType<typeof storeyFields>> & { readonly held?: boolean; readonly windForce?: number };
export type FloorSide = NonNullable<Storey['left']>;

export interface StackInput extends Plain<typeof stackFields> {
  readonly storeys: readonly Storey[];
  readonly earth?: z.output<typeof earth>;
  /** mm: the level at which a floor props the lowest storey, and the depth of the footing under its foot. */
  readonly floor?: { readonly height: number; readonly footing: number };
}

type Complain = (path: (string | number)[], message: string) => void;

export const complaining =
  (context: z.RefinementCtx): Complain =>
  (path, message) =>
    context.addIssue({ code: 'custom', path, message });

export function checkStoreys(
  input: { readonly storeys?: readonly Storey[]; readonly loads?: unknown },
  complain: Complain,
) {
  if (!input.storeys === !input.loads)
    complain(['loads'], 'Give either design loads, or storeys with what bears on them');
  for (const [i, { height, pointLoads = [] }] of (input.storeys ?? []).entries()) {
    for (const [k, load] of pointLoads.entries())
      if ((load.height ?? 0) > height) complain(['storeys', i, 'pointLoads', k, 'height'], 'It lies above its storey');
  }
}
