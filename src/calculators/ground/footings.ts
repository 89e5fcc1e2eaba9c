// The calculators of a pad and of a strip. Both go through the design that a run makes of a rigid pad.
import { z } from 'zod';
import type { DesignContext } from '../../design/context.js';
import { workPad } from '../../design/footing/design-pad.js';
import { isRigid } from '../../design/footing/pad.js';
import { asLoaded } from '../../design/footing/pad-ground.js';
import type { PadBars, WallMesh } from '../../design/member-bars.js';
import type { Calculated } from '../../model/calculated.js';
import { notChecked } from '../../model/check.js';
import { SETTINGS } from '../../model/settings-table.js';
import { type Calculator, stepsOf } from '../calculator.js';
import { KILO, MM, quantity } from '../fields.js';
import { assumedGround } from './assumed.js';
import { barsAnswer } from './footing-bars.js';
import { footingContext, footingDemand } from './footing-demand.js';
import { padPlan, pressureCharts } from './footing-figures.js';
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
const FLEXIBLE =
  'It reaches four thicknesses or more from its load, so the pressure under it is no plane. Make it thicker.';
const NO_SERVICE = 'Factored loads do not tell the loads in service.';

function givenBars({ bars, links }: FootingInput, { cover }: DesignContext): PadBars | undefined {
  const stacked = (...meshes: NonNullable<FootingInput['bars']>['x'][]): [WallMesh, WallMesh] => {
    const [x, y] = meshes.map(({ diameter, spacing }) => ({ diameter: diameter * MM, spacing: spacing * MM }));
    const outer = cover(x.diameter, { slab: true, inGround: true });
    return [
      { ...x, axisDistance: outer + x.diameter / 2 },
      { ...y, axisDistance: outer + x.diameter + y.diameter / 2 },
    ];
  };
  return (
    bars && {
      form: 'pad',
      bottom: stacked(bars.x, bars.y),
      top: bars.top && stacked(bars.top, bars.top),
      rings: links && 'needed',
    }
  );
}

function answer(input: FootingInput): Calculated {
  const context = footingContext(input);
  const demand = footingDemand(input, context);
  const design = workPad(demand, context, givenBars(input, context));
  const { checks: made, reinforcement, drawings, worked } = design;
  const ofBars = barsAnswer(input, design);
  const loaded = asLoaded(demand, context);
  const { code, settings } = context;
  const unloaded = demand.characteristic.length === 0;
  const isPresumed = settings.ground.bearing === 'presumed';
  const checks = [
    ...made.map((check) =>
      unloaded && isPresumed && check.id === 'ground-pressure' && check.status === 'not-checked'
        ? { ...check, reason: `${NO_SERVICE} Give ground.designResistance, or the soil.` }
        : check,
    ),
    ...ofBars.checks,
    ...(unloaded ? [notChecked('crack-width', code.title, NO_SERVICE)] : []),
    ...(isRigid(input.continuous ? { ...demand, size: [demand.size[0], 0] } : demand)
      ? []
      : [notChecked('rigidity', code.title, FLEXIBLE)]),
  ];
  const ground = checks.find(({ id }) => id === 'ground-pressure');
  const loadings = [...loaded.ultimate, ...(loaded.equilibrium ?? []), ...loaded.characteristic];
  const shown = loadings.find(({ combination }) => combination === ground?.combination) ?? loadings[0];
  const inKPa = (value?: number | null) => (ground?.unit === 'Pa' && typeof value === 'number' ? value / KILO : null);
  const per = input.continuous ? '/m' : '';
  const forces = loaded.ultimate.map(({ combination, force, push = [0, 0], moment }) => [
    combination,
    force / KILO,
    Math.hypot(...push) / KILO,
    ...moment.slice(0, input.continuous ? 1 : 2).map((part) => (force > 0 ? part / force / MM : null)),
  ]);
  const assumed = assumedGround(
    context.settings,
    input.waterDepth === undefined ? [['groundwater', 'at the underside']] : [],
  );
  return {
    values: {
      method: settings.ground.bearing,
      combinations: loaded.ultimate.length,
      pressure: inKPa(ground?.demand),
      resistance: inKPa(ground?.capacity),
      ...(ground?.unit === '' && { safetyFactor: ground.capacity }),
      peakPressure: worked ? Math.max(...worked.pad.pressures.map(({ peak }) => peak)) / KILO : null,
      bars: reinforcement?.summary ?? null,
      steelMass: reinforcement?.mass ?? null,
    },
    units: `kPa, and kg${per} of steel`,
    tables: [
      {
        title: 'On the ground, in the ultimate combinations',
        columns: ['Combination', `V, kN${per}`, `H, kN${per}`, 'ex, mm', ...(input.continuous ? [] : ['ey, mm'])],
        rows: forces,
      },
      ...ofBars.tables,
      ...assumed,
    ],
    drawings: [
      ...(drawings?.() ?? []),
      ...(input.continuous ? [] : [padPlan(loaded, shown, worked?.mats.bottom.punched)]),
    ],
    charts: pressureCharts(loaded, shown),
    checks: checks.map((check) =>
      input.continuous ? { ...check, location: check.location?.replace('column', 'wall') } : check,
    ),
    steps: checks.flatMap(({ id, steps }) => stepsOf(id, steps)),
  };
}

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
  run: (input) => answer(padOf(input)),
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
  run: (input) => answer(stripOf(input)),
};
