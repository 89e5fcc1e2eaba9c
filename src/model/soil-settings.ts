// The strength of the soil, the water in it, and how a base's bearing resistance is found.
import type { Setting } from './setting.js';
import { SOILS, type SoilName } from './soils.js';

export const CALCULATED_BEARING = ['annex-d', 'v220', 'v220-safety', 'v220-shape'] as const;
export type CalculatedBearing = (typeof CALCULATED_BEARING)[number];
const BEARING_METHODS = ['presumed', 'given', ...CALCULATED_BEARING] as const;
export type BearingMethod = (typeof BEARING_METHODS)[number];

const DRAINAGES = ['drained', 'undrained', 'both'] as const;
export type Drainage = (typeof DRAINAGES)[number];

export const STRENGTH_SETTINGS = {
  'ground.unitWeight': {
    what: 'unit weight of the soil',
    description: 'The weight of the soil under and beside the bases',
    unit: 'kN/m³',
    range: [11, 28],
    default: { from: 'ground.soil', example: 18 },
  },
  'ground.frictionAngle': {
    what: 'friction angle of the soil',
    description: 'The characteristic effective angle of friction',
    unit: '°',
    range: [10, 50],
    default: { from: 'ground.soil', example: 33 },
  },
  'ground.cohesion': {
    what: 'cohesion of the soil',
    description: 'The characteristic effective cohesion',
    unit: 'kPa',
    range: [0, 200],
    default: { from: 'ground.attraction', example: 0 },
  },
  'ground.attraction': {
    what: 'attraction of the soil',
    description: 'In place of the cohesion: that over the tangent of the friction angle',
    unit: 'kPa',
    range: [0, 300],
    default: 0,
  },
  'ground.undrainedStrength': {
    what: 'undrained strength of the soil',
    description: 'The characteristic undrained shear strength; 0 for a soil that drains freely',
    unit: 'kPa',
    range: [0, 1000],
    default: { from: 'ground.soil', example: 0 },
  },
  'ground.drainage': {
    what: 'drainage of the soil',
    description: 'The states that are checked: both for a soil with an undrained strength, and otherwise drained',
    choices: DRAINAGES,
    default: { from: 'ground.undrainedStrength', example: 'drained' },
  },
  'ground.frictionFactor': {
    what: 'partial factor on friction',
    description: 'The partial factor on the tangent of the friction angle, and on the cohesion',
    unit: '',
    range: [1, 2],
    default: 1.25,
  },
  'ground.undrainedFactor': {
    what: 'partial factor on undrained strength',
    description: 'The partial factor on the undrained shear strength',
    unit: '',
    range: [1, 2.5],
    default: 1.4,
  },
  'ground.weightFactor': {
    what: 'partial factor on the weight of the soil',
    description: 'For Annex D: the partial factor on the weight of the soil',
    unit: '',
    range: [1, 1.5],
    default: 1,
  },
  'ground.roughness': {
    what: 'roughness under the bases',
    description: "The greatest share of the soil's shear strength that the underside of a base may call on",
    unit: '',
    range: [0.5, 1],
    default: 0.9,
  },
} as const satisfies Record<string, Setting>;

export const BOLT_SETTINGS = {
  'ground.boltDiameter': {
    what: 'diameter of rock bolts',
    description: 'On rock: the diameter of the bolts, which are grouted ribbed bars of B500',
    unit: 'mm',
    range: [16, 50],
    default: 25,
  },
  'ground.boltSpacing': {
    what: 'spacing of rock bolts',
    description: 'On rock: the spacing of the bolts in a row; leave it out to have it chosen',
    unit: 'mm',
    range: [100, 3000],
    default: { from: 'ground.boltResistance', example: 1000 },
  },
  'ground.boltLength': {
    what: 'length of rock bolts',
    description: 'On rock: how far the bolts reach into sound rock; leave it out to have it chosen',
    unit: 'mm',
    range: [300, 30_000],
    default: { from: 'ground.boltResistance', example: 3000 },
  },
  'ground.boltBond': {
    what: 'bond of rock bolts',
    description: 'On rock: the design strength of the bond between the grout and the rock',
    unit: 'kPa',
    range: [50, 3000],
    default: 400,
  },
} as const satisfies Record<string, Setting>;

export const BEARING_SETTINGS = {
  'ground.bearing': {
    what: 'method for the bearing resistance',
    description:
      'A presumed pressure, a given design resistance, EN 1997-1 Annex D, or handbook V220 by pressure, by its safety factor, or with a shape factor on Nγ',
    choices: BEARING_METHODS,
    default: { from: 'ground.soil', example: 'presumed' },
  },
  'ground.designResistance': {
    what: 'design bearing resistance',
    description: 'A design bearing resistance, set against factored loads; on rock, the pressure that crushes it',
    unit: 'kPa',
    range: [20, 50_000],
    default: { from: 'ground.soil', example: 280 },
  },
  'ground.resistanceBasis': {
    what: 'basis of the design bearing resistance',
    description: 'Whether the given design resistance is the whole, or is net and gains the effective overburden',
    choices: ['gross', 'net'],
    default: 'gross',
  },
  'ground.waterLevel': {
    what: 'groundwater level',
    description: "The highest groundwater, in the model's own coordinates",
    unit: 'm',
    range: [-1000, 9000],
    default: { from: 'ground.embedment', example: -2 },
  },
  'ground.embedment': {
    what: 'depth of the bases',
    description: 'The depth of every underside below the lowest ground or floor beside it',
    unit: 'm',
    range: [0, 20],
    default: { from: 'site.groundLevel', example: 1 },
  },
  'ground.fillWeight': {
    what: 'unit weight of the fill on the bases',
    description: 'The weight of the soil above the undersides, where it is not that below them',
    unit: 'kN/m³',
    range: [11, 28],
    default: { from: 'ground.unitWeight', example: 18 },
  },
  'ground.slope': {
    what: 'slope of the ground beside the bases',
    description: 'For V220: the steepest that the ground falls away from a base',
    unit: '°',
    range: [0, 45],
    default: 0,
  },
  ...STRENGTH_SETTINGS,
  'ground.boltResistance': {
    what: 'resistance of rock bolts',
    description:
      'On rock: the design resistance of a row of bolts along each edge of every rigid pad and each side of every strip; 0 for none',
    unit: 'kN/m',
    range: [0, 10_000],
    default: 0,
  },
  'ground.boltInset': {
    what: 'place of rock bolts',
    description: 'On rock: the distance from an edge to its row of bolts',
    unit: 'mm',
    range: [50, 2000],
    default: 200,
  },
  'ground.boltShare': {
    what: 'greatest share of rock bolts',
    description: "On rock: the most of a base's stability that bolts may give; at 1 they may hold a net pull",
    unit: '',
    range: [0.1, 1],
    default: 0.5,
  },
  ...BOLT_SETTINGS,
} as const satisfies Record<string, Setting>;

/** What stands for a value that stays null, in a list of assumptions. */
export const ABSENT_GROUND: Readonly<Record<string, string>> = {
  'ground.waterLevel': 'at the underside of each base',
  'ground.boltSpacing': 'as close as their steel needs, and at most 1000 mm',
  'ground.boltLength': 'as long as each base needs',
  'ground.embedment':
    'to the ground level or the lowest floor; with no ground level or under a suspended ground floor, to the top of each base',
};

interface StatedGround {
  readonly soil?: SoilName;
  readonly bearing?: BearingMethod;
  readonly drainage?: Drainage;
  readonly cohesion?: number;
  readonly attraction?: number;
  readonly undrainedStrength?: number;
  readonly designResistance?: number;
  readonly boltResistance?: number;
  readonly slope?: number;
}

export const isV220 = (bearing?: unknown): boolean => String(bearing).startsWith('v220');
export const NEEDS_V220 = 'It needs a ground.bearing by handbook V220.';

/** The keys that cannot stand with the others, each with the cause. */
export function groundConflicts(ground: StatedGround): [key: keyof StatedGround, message: string][] {
  const { soil = 'medium-sand', bearing, drainage = 'drained' } = ground;
  const rules: [boolean, keyof StatedGround, string][] = [
    [ground.cohesion !== undefined && Boolean(ground.attraction), 'attraction', 'Give this or the cohesion.'],
    [
      drainage !== 'drained' && (ground.undrainedStrength ?? SOILS[soil].undrainedStrength) === 0,
      'drainage',
      'It needs a clay, or an undrainedStrength above 0.',
    ],
    [
      soil === 'rock' && CALCULATED_BEARING.some((method) => method === bearing),
      'bearing',
      'That method is for soil. On rock, give a designResistance.',
    ],
    [
      bearing === 'given' && soil !== 'rock' && ground.designResistance === undefined,
      'bearing',
      'It needs a designResistance.',
    ],
    [Boolean(ground.boltResistance) && soil !== 'rock', 'boltResistance', 'It needs the soil to be rock.'],
    [Boolean(ground.slope) && !isV220(bearing), 'slope', NEEDS_V220],
  ];
  return rules.flatMap(([isBroken, key, message]) => (isBroken ? [[key, message] as [typeof key, string]] : []));
}
