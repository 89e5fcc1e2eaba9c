// What the calculators of pads and strips share of their input.
import { z } from 'zod';
import { GROUND_SETTINGS, HALF_SPACE_SETTINGS } from '../../model/ground-settings.js';
import { resolveSettings } from '../../model/settings-file.js';
import { SETTINGS } from '../../model/settings-table.js';
import { groundConflicts, isV220, NEEDS_V220 } from '../../model/soil-settings.js';
import { concreteFields, fibresField, KILO, quantity, settingsGroup } from '../fields.js';

/** Those that only a building has, or that the calculator asks for in its own way. */
const OF_A_RUN = [
  'ground.subgradeModulus',
  'ground.waterLevel',
  'ground.embedment',
  ...Object.keys(HALF_SPACE_SETTINGS),
];
const GROUND = Object.fromEntries(Object.entries(GROUND_SETTINGS).filter(([key]) => !OF_A_RUN.includes(key)));
const COMBINING = {
  'loads.category': SETTINGS['loads.category'],
  'loads.expression': SETTINGS['loads.expression'],
  'loads.consequenceClass': SETTINGS['loads.consequenceClass'],
};

export const side = (what: string): z.ZodNumber => quantity(what, 'mm', 100, 30_000);
export const shift = (what: string) => quantity(what, 'mm', -15_000, 15_000).default(0);
export const amount = (what: string, unit: string) => quantity(what, unit, -1e6, 1e6).default(0);

export const loadFields = {
  action: z
    .enum(['permanent', 'imposed', 'snow', 'wind', 'factored'])
    .describe('A characteristic action, or a whole combination that is factored already'),
  group: z
    .string()
    .max(40)
    .describe('Loads of one action and one group take turns, as winds from either side do')
    .optional(),
};

export const mesh = (what: string) =>
  z
    .strictObject({ diameter: quantity('Of the bars', 'mm', 8, 40), spacing: quantity('Of the bars', 'mm', 50, 400) })
    .describe(what);

export const legField = quantity(
  'Beyond a bend at each end, or 0; as far as needed if absent',
  'mm',
  0,
  5000,
).optional();

const { code, annex, concreteGrade, barStrength, exposure, aggregate, laws, durability } = concreteFields;

export const shapeFields = {
  thickness: quantity('Under the column or wall', 'mm', 150, 5000),
  edgeThickness: quantity('Where the top slopes down to the edges', 'mm', 150, 5000).optional(),
  ledge: quantity('Of level top round the column or wall, before the slope', 'mm', 0, 5000).default(50),
  depth: quantity('Of the underside, below the lowest ground or floor beside it', 'mm', 0, 20_000),
  waterDepth: quantity('Of the groundwater below that ground; at the underside if absent', 'mm', 0, 1e6).optional(),
};

export const SIDE_NAMES = ['minusX', 'plusX', 'minusY', 'plusY'] as const;

export const sideField = z
  .strictObject({
    depth: quantity('Of the underside, below the ground on this side', 'mm', 0, 20_000).optional(),
    fillWeight: quantity('Of the soil above the underside on this side', 'kN/m³', 11, 28).optional(),
    slope: quantity('Of the ground, falling away on this side', '°', 0, 45).optional(),
  })
  .describe('Where it differs from the rest');

type Side = z.output<typeof sideField> & { readonly edgeThickness?: number };

export const basisFields = {
  ground: settingsGroup(GROUND, "The soil and the method, as in a run's settings")
    .unwrap()
    .superRefine((ground, context) => {
      for (const [key, message] of groundConflicts(ground))
        context.addIssue({ code: 'custom', path: [key], input: ground[key], message });
    }),
  combining: settingsGroup(COMBINING, "How loads are combined, as under loads in a run's settings"),
  loadHeight: quantity('Of the loads above the underside; the top if absent', 'mm', 0, 20_000).optional(),
  weights: z
    .enum(['added', 'no-soil', 'in-loads'])
    .describe('Its own weight and the soil on it are added; or only its own; or the loads hold both')
    .default('added'),
  code,
  annex,
  concreteGrade,
  barStrength,
  exposure,
  aggregate,
  foundationCover: quantity('To the lowest bars', 'mm', ...SETTINGS['concrete.foundationCover'].range).optional(),
  laws,
  durability,
  fibres: fibresField,
  starters: z.boolean().describe('The bars into the column or wall are chosen and anchored too').default(false),
};

interface FootingLoad {
  readonly action: z.output<typeof loadFields.action>;
  readonly group?: string;
  /** Which of two columns it comes down, from 1. */
  readonly column: number;
  readonly down: number;
  readonly alongX: number;
  readonly alongY: number;
  readonly momentX: number;
  readonly momentY: number;
}

type Mesh = z.output<ReturnType<typeof mesh>>;

/** In the input's units. A strip is a pad a metre long. */
export interface FootingInput extends z.output<z.ZodObject<typeof shapeFields & typeof basisFields>> {
  readonly size: readonly [number, number];
  readonly continuous: boolean;
  readonly columns: readonly { width: number; length: number; x: number; y: number }[];
  readonly loads: readonly FootingLoad[];
  readonly bars?: { readonly x: Mesh; readonly y: Mesh; readonly top?: Mesh; readonly leg?: number };
  readonly padBars?: 'even' | 'banded';
  readonly sides?: Partial<Record<(typeof SIDE_NAMES)[number], Side>>;
  readonly links?: { readonly angle: number; readonly diameter?: number };
}

/** Every permutation of their factors is worked, and each further group doubles those. */
const MOST_GROUPS = 6;

type Fault = [isBroken: boolean, path: (string | number)[], message: string];

function sideFaults({ sides, depth, thickness, ground }: FootingInput): Fault[] {
  if (!sides) return [];
  const { soil, unitWeight, undrainedStrength, fillWeight } = ground;
  const usual = resolveSettings({ ground: { soil, unitWeight, undrainedStrength, fillWeight } }).ground;
  return SIDE_NAMES.flatMap((name): Fault[] => {
    const [own = {}, at] = [sides[name], (field: string) => ['sides', name, field]];
    const isLighter = (own.fillWeight ?? Infinity) * KILO < usual.fillWeight - 1;
    return [
      [(own.depth ?? depth) < depth, at('depth'), 'Give the least depth as depth, and the greater ones here.'],
      [isLighter, at('fillWeight'), 'Give the lightest as ground.fillWeight, and the heavier ones here.'],
      [Boolean(own.slope) && !isV220(ground.bearing), at('slope'), NEEDS_V220],
      [(own.edgeThickness ?? 0) > thickness, at('edgeThickness'), 'It must be no more than the thickness.'],
    ];
  });
}

/** Each by the path of the field to blame. `columnPath` is where a column is in the calculator's own input. */
export function footingFaults(input: FootingInput, columnPath: (k: number) => (string | number)[]) {
  const { size, columns, loads, thickness, edgeThickness = thickness } = input;
  const factored = loads.filter(({ action }) => action === 'factored').length;
  const groups = new Set(loads.flatMap(({ action, group }) => (action === 'factored' ? [] : `${action} ${group}`)));
  const isPlain = edgeThickness === thickness && input.code !== 'as3600';
  const faults: Fault[] = [
    ...sideFaults(input),
    [Boolean(input.links) && !isPlain, ['links'], 'They are for a flat pad, and not for AS 3600.'],
    [edgeThickness > thickness, ['edgeThickness'], 'It must be no more than the thickness.'],
    [groups.size > MOST_GROUPS, ['loads'], `They may form at most ${MOST_GROUPS} actions or groups.`],
    [factored > 0 && factored < loads.length, ['loads'], 'Give only factored loads, or none.'],
    ...columns.map(({ width, length, x, y }, k): (typeof faults)[number] => [
      Math.abs(x) + width / 2 > size[0] / 2 || Math.abs(y) + length / 2 > size[1] / 2,
      columnPath(k),
      'It must stand wholly on the footing.',
    ]),
    ...loads.map(({ column }, k): (typeof faults)[number] => [
      column > columns.length,
      ['loads', k, 'column'],
      'There is no such column.',
    ]),
  ];
  return faults.flatMap(([isBroken, path, message]) => (isBroken ? { code: 'custom' as const, path, message } : []));
}
