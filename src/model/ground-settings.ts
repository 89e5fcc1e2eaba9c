// The settings of the ground, and of how the building stands on it.
import type { Setting } from './setting.js';
import {
  BEARING_SETTINGS,
  type BearingMethod,
  BOLT_SETTINGS,
  type Drainage,
  isV220,
  STRENGTH_SETTINGS,
} from './soil-settings.js';
import { SOIL_NAMES, type Soil, type SoilName } from './soils.js';

export const SUPPORT_SETTINGS = {
  supports: {
    what: 'supports',
    description:
      'Whether bases are fixed, stand on independent springs, or settle one another on an elastic half-space',
    choices: ['fixed', 'springs', 'half-space'],
    default: 'springs',
  },
} as const satisfies Record<string, Setting>;

export type Supports = (typeof SUPPORT_SETTINGS.supports.choices)[number];

export const HALF_SPACE_SETTINGS = {
  'ground.modulus': {
    what: 'modulus of the soil',
    description: "For the half-space: the soil's Young's modulus under lasting load",
    unit: 'MPa',
    range: [0.3, 100_000],
    default: { from: 'ground.soil', example: 40 },
  },
  'ground.poisson': {
    what: "Poisson's ratio of the soil",
    description: "For the half-space: the soil's Poisson's ratio",
    unit: '',
    range: [0, 0.5],
    default: { from: 'ground.soil', example: 0.3 },
  },
  'ground.burial': {
    what: 'burial of the footings',
    description: 'For the half-space: the depth of the lowest base in intact soil; 0 suits pits that are filled again',
    unit: 'm',
    range: [0, 100],
    default: 0,
  },
  'ground.footingMesh': {
    what: 'mesh under rigid footings',
    description: "For the half-space: a converged mesh, or Ramalho's four-node footing, which is half again too stiff",
    choices: ['converged', 'four-node'],
    default: 'converged',
  },
  'ground.settlementLimit': {
    what: 'greatest settlement',
    description: 'For the half-space: the most that a base may settle',
    unit: 'mm',
    range: [5, 500],
    default: 50,
  },
  'ground.distortionLimit': {
    what: 'least ratio of distance to uneven settlement',
    description: 'For the half-space: two bases may settle unevenly by their distance over this number',
    unit: '',
    range: [100, 5000],
    default: 500,
  },
} as const satisfies Record<string, Setting>;

export const GROUND_SETTINGS = {
  'ground.soil': {
    what: 'soil',
    description: 'The soil under the bases, which gives the values that are not stated',
    choices: SOIL_NAMES,
    default: 'medium-sand',
  },
  'ground.allowablePressure': {
    what: 'allowable ground pressure',
    description:
      'The presumed bearing resistance, set against characteristic loads; leave it out to calculate one from the soil',
    unit: 'kPa',
    range: [20, 10_000],
    default: 200,
  },
  'ground.subgradeModulus': {
    what: 'subgrade modulus',
    description: 'The stiffness of the springs that stand for the ground',
    unit: 'MN/m³',
    range: [1, 900],
    default: 50,
  },
  'ground.friction': {
    what: 'friction on the ground',
    description: 'The coefficient of friction under a footing, tan δ, for sliding',
    unit: '',
    range: [0.1, 1],
    default: 0.5,
  },
  ...BEARING_SETTINGS,
  ...HALF_SPACE_SETTINGS,
} as const satisfies Record<string, Setting>;

/** In SI. */
export interface GroundSettings extends Soil {
  readonly soil: SoilName;
  readonly bearing: BearingMethod;
  /** Set against factored loads. */
  readonly designResistance: number;
  readonly resistanceBasis: 'gross' | 'net';
  /** In the source's own coordinates; null puts it at the underside of each base. */
  readonly waterLevel: number | null;
  /** Null finds it for each base. */
  readonly embedment: number | null;
  readonly attraction: number;
  readonly drainage: Drainage;
  readonly frictionFactor: number;
  readonly undrainedFactor: number;
  readonly weightFactor: number;
  readonly roughness: number;
  /** N for each metre of an edge. */
  readonly boltResistance: number;
  readonly boltInset: number;
  readonly boltShare: number;
  readonly boltDiameter: number;
  /** Each is chosen where it is null. */
  readonly boltSpacing: number | null;
  readonly boltLength: number | null;
  readonly boltBond: number;
  /** Of the soil above the undersides. */
  readonly fillWeight: number;
  readonly slope: number;
  /** Presumed bearing resistance, set against characteristic loads. */
  readonly allowablePressure: number;
  /** Winkler's. */
  readonly subgradeModulus: number;
  /** tan δ under a footing. */
  readonly friction: number;
  readonly modulus: number;
  readonly poisson: number;
  readonly burial: number;
  readonly footingMesh: 'converged' | 'four-node';
  readonly settlementLimit: number;
  readonly distortionLimit: number;
}

/** Whether the settings say what the soil is, by its name or by its strength. */
export const describesSoil = (given: readonly string[]): boolean =>
  ['ground.soil', 'ground.frictionAngle', 'ground.undrainedStrength'].some((key) => given.includes(key));

interface Grounded {
  readonly supports: Supports;
  readonly ground: GroundSettings;
  readonly given: readonly string[];
}

const isCalculated = ({ bearing }: GroundSettings): boolean => bearing !== 'presumed' && bearing !== 'given';

/** Whether sliding is resisted by the soil's own strength, and not by a coefficient of friction. */
export const slidesOnStrength = ({ ground, given }: Omit<Grounded, 'supports'>): boolean =>
  ground.soil !== 'rock' && (isCalculated(ground) || (describesSoil(given) && !given.includes('ground.friction')));

/** Whether each base is set against the soil and its water, and not only against a presumed pressure and a friction. */
export const readsSoil = (settings: Omit<Grounded, 'supports'>): boolean =>
  settings.ground.bearing !== 'presumed' || settings.ground.waterLevel !== null || slidesOnStrength(settings);

/** The keys that the footings of such a run do not read. */
export function idleGroundSettings(settings: Grounded): string[] {
  const { supports, ground } = settings;
  const unless = (isRead: boolean, ...keys: string[]): string[] => (isRead ? [] : keys);
  const onStrength = slidesOnStrength(settings);
  const isStated = resistanceKeysOf(ground).every((key) => key === 'ground.waterLevel' || settings.given.includes(key));
  return [
    'ground.attraction',
    'ground.fillWeight',
    ...unless(isV220(ground.bearing), 'ground.slope'),
    ...unless(supports === 'half-space' || !isStated, 'ground.soil'),
    ...unless(supports === 'half-space', ...Object.keys(HALF_SPACE_SETTINGS)),
    ...unless(supports === 'springs', 'ground.subgradeModulus'),
    ...unless(ground.bearing === 'presumed', 'ground.allowablePressure'),
    ...unless(ground.bearing === 'given', 'ground.designResistance', 'ground.resistanceBasis'),
    ...unless(!onStrength, 'ground.friction'),
    ...unless(ground.bearing === 'annex-d', 'ground.weightFactor'),
    ...unless(ground.soil === 'rock', 'ground.boltResistance'),
    ...unless(ground.boltResistance > 0, 'ground.boltInset', 'ground.boltShare', ...Object.keys(BOLT_SETTINGS)),
    ...unless(onStrength, ...Object.keys(STRENGTH_SETTINGS).filter((key) => key !== 'ground.unitWeight')),
    ...unless(
      ground.bearing !== 'presumed',
      'ground.bearing',
      'ground.unitWeight',
      'ground.waterLevel',
      'ground.embedment',
    ),
    ...unless(ground.drainage !== 'drained', 'ground.undrainedStrength', 'ground.undrainedFactor'),
    ...unless(ground.drainage !== 'undrained', 'ground.frictionAngle', 'ground.cohesion', 'ground.frictionFactor'),
  ];
}

export const strengthKeysOf = ({ drainage }: GroundSettings): string[] => [
  ...(drainage === 'undrained' ? [] : ['ground.frictionAngle']),
  ...(drainage === 'drained' ? [] : ['ground.undrainedStrength']),
];

/** The keys that must be given before the ground's resistance is more than a guess. */
export function resistanceKeysOf(ground: GroundSettings): string[] {
  if (ground.bearing === 'presumed') return ['ground.allowablePressure'];
  if (ground.bearing === 'given')
    return ['ground.designResistance', ...(ground.resistanceBasis === 'net' ? ['ground.unitWeight'] : [])];
  const water = ground.drainage === 'undrained' ? [] : ['ground.waterLevel'];
  return ['ground.unitWeight', ...strengthKeysOf(ground), ...water];
}

/** The key that says how stiff the ground is; none for fixed bases. */
export const stiffnessKeyOf = (supports: Supports): string[] =>
  ({ fixed: [], springs: ['ground.subgradeModulus'], 'half-space': ['ground.modulus'] })[supports];
