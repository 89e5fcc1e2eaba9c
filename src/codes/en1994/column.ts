// The simplified method for composite columns, 6.7.3. Every function takes a section from `countedSection`.
import { boundsOf } from '../../geometry/polygon.js';
import type { SteelProfile } from '../../geometry/steel-profile.js';
import { subtract2 } from '../../geometry/vector.js';
import type { Computed, Step } from '../../model/calculation.js';
import { computed } from '../../model/calculation.js';
import { step } from '../../model/si-steps.js';
import { MPA } from '../en1992/units.js';
import { type BucklingCurve, reductionFactor } from '../en1993/buckling-curves.js';
import {
  barStrength,
  COMPOSITE,
  type CompositeMaterials,
  concreteStrength,
  EA,
  ES,
  secantModulus,
  steelStrength,
  strengthSteps,
} from './materials.js';
import { areasOf, type ColumnSection, coversOf, inertiasOf } from './section.js';

export const SIMPLIFIED = `${COMPOSITE} 6.7.3`;
/** 6.7.1(2). A stronger concrete is counted as this. */
export const STRONGEST_CONCRETE = 50 * MPA;

/** 6.7.5.2(1): the bars of a casing, over its area. */
export const LEAST_CASING_BARS = 0.003;

export function squashLoad(section: ColumnSection, materials: CompositeMaterials): Computed {
  const { steel, concrete, bars } = areasOf(section);
  const Npl = steel * steelStrength(materials) + concrete * concreteStrength(materials) + bars * barStrength(materials);
  return computed(`${SIMPLIFIED}.2`, [
    step.area('Aa', steel, undefined, section.profile?.name),
    step.area('Ac', concrete, undefined, section.form === 'encased' ? 'within covers of 0.3 h and 0.4 b' : undefined),
    step.area('As', bars),
    ...strengthSteps(materials, bars > 0),
    step.force('Npl,Rd', Npl, 'Aa fyd + Ac α fcd + As fsd'),
  ]);
}

/** 6.7.3.2(6) to (8), of a filled round tube. The materials stay as they are where it gains nothing. */
export function withConfinement(
  section: ColumnSection,
  materials: CompositeMaterials,
  slenderness: number,
  eccentricity: number,
): CompositeMaterials {
  if (section.form !== 'filled' || section.profile?.shape !== 'tube' || slenderness > 0.5) return materials;
  const { h: d, tw: t } = section.profile;
  const x = (10 * eccentricity) / d;
  if (!(x < 1)) return materials;
  const ofSteel = Math.min(1, 0.25 * (3 + 2 * slenderness));
  const ofConcrete = Math.max(0, 4.9 - 18.5 * slenderness + 17 * slenderness ** 2);
  const concrete = 1 + (ofConcrete * (1 - x) * (t / d) * materials.fy) / materials.fck;
  const hooped = { ...materials, confined: { steel: ofSteel + (1 - ofSteel) * x, concrete } };
  return squashLoad(section, hooped).value > squashLoad(section, materials).value ? hooped : materials;
}

/** Table 6.5: the curve, and the length over the bow. An encased tube has no row, and takes the worst. */
function imperfectionOf(section: ColumnSection, along: number): readonly [BucklingCurve, number] {
  const { concrete, bars } = areasOf(section);
  if (section.form === 'filled') return bars <= 0.03 * concrete ? ['a', 300] : ['b', 200];
  return section.profile?.shape === 'I' && along === section.depthAlong ? ['b', 200] : ['c', 150];
}

/** One plane of bending of a column under one load. */
export interface ColumnPlane {
  /** The axis along which it deflects. */
  readonly along: number;
  readonly length: number;
  /** Positive. */
  readonly compression: number;
  /** The creep coefficient times the permanent share of the load. */
  readonly creep: number;
}

/** y is the profile's strong axis. */
export const axisName = ({ depthAlong }: ColumnSection, along: number): string => (along === depthAlong ? 'y' : 'z');

function stiffnesses(
  section: ColumnSection,
  { fck }: Pick<CompositeMaterials, 'fck'>,
  { along, creep }: Pick<ColumnPlane, 'along' | 'creep'>,
) {
  const { steel, concrete, bars } = inertiasOf(section, along);
  const Ec = secantModulus(fck) / (1 + creep);
  const axis = axisName(section, along);
  const steps = [
    step.inertia(`Ia,${axis}`, steel),
    step.inertia(`Ic,${axis}`, concrete),
    step.inertia(`Is,${axis}`, bars),
    step.number('φt NG/N', creep),
    step.stress('Ec,eff', Ec, 'Ecm / (1 + φt NG/N)'),
  ];
  const ofSteel = EA * steel + ES * bars;
  return { steps, effective: ofSteel + 0.6 * Ec * concrete, secondOrder: 0.9 * (ofSteel + 0.5 * Ec * concrete) };
}

/** χ Npl,Rd of 6.7.3.5. */
export function bucklingResistance(
  section: ColumnSection,
  materials: CompositeMaterials,
  plane: ColumnPlane,
): Computed & { slenderness: number } {
  const squash = squashLoad(section, materials);
  const NplRk = squashLoad(section, { ...materials, gammaM: 1, gammaC: 1, gammaS: 1, confined: undefined }).value;
  const { steps, effective } = stiffnesses(section, materials, plane);
  const Ncr = (Math.PI ** 2 * effective) / plane.length ** 2;
  const slenderness = Math.sqrt(NplRk / Ncr);
  const chi = reductionFactor(slenderness, imperfectionOf(section, plane.along)[0]);
  const resistance = computed(`${SIMPLIFIED}.5`, [
    step.length('L', plane.length),
    ...squash.steps,
    ...steps,
    step.stiffness('(EI)eff', effective, 'Ea Ia + Es Is + 0.6 Ec,eff Ic'),
    step.force('Ncr', Ncr, 'π² (EI)eff / L²'),
    step.force('Npl,Rk', NplRk, 'Aa fy + Ac α fck + As fsk'),
    step.number('λ', slenderness, '√(Npl,Rk / Ncr)'),
    ...chi.steps,
    step.force('Nb,Rd', chi.value * squash.value, 'χ Npl,Rd'),
  ]);
  return { ...resistance, slenderness };
}

/** The first-order moments of one plane. */
export interface PlaneMoments {
  /** A magnitude. */
  readonly largest: number;
  /** The smaller end moment over the larger, positive in single curvature. Absent with a load between the ends, or in sway. */
  readonly endRatio?: number;
}

interface AmplifiedMoments {
  readonly critical: number;
  /** Without the member's bow, and with it. Infinite at the critical load. */
  readonly straight: number;
  readonly bowed: number;
  readonly steps: readonly Step[];
}

/** 6.7.3.4. The moments are amplified however small the load, although the clause waives it under a tenth of Ncr,eff. */
export function amplifiedMoments(
  section: ColumnSection,
  materials: CompositeMaterials,
  plane: ColumnPlane,
  { largest, endRatio }: PlaneMoments,
): AmplifiedMoments {
  const { along, length, compression } = plane;
  const axis = axisName(section, along);
  const { steps, secondOrder } = stiffnesses(section, materials, plane);
  const critical = (Math.PI ** 2 * secondOrder) / length ** 2;
  const growth = compression < critical ? 1 / (1 - compression / critical) : Infinity;
  const beta = endRatio === undefined ? 1 : Math.max(0.44, 0.66 + 0.44 * endRatio);
  const k = Math.max(1, beta * growth);
  const [, slope] = imperfectionOf(section, along);
  return {
    critical,
    straight: k * largest,
    bowed: k * largest + (growth * compression * length) / slope,
    steps: [
      step.length(`L${axis}`, length),
      step.moment(`M${axis},1`, largest, undefined, 'first order'),
      ...steps,
      step.stiffness(`(EI)eff,II,${axis}`, secondOrder, '0.9 (Ea Ia + Es Is + 0.5 Ec,eff Ic)'),
      step.force(`Ncr,eff,${axis}`, critical, `π² (EI)eff,II,${axis} / L${axis}²`),
      step.number(`β${axis}`, beta, endRatio === undefined ? undefined : 'max(0.66 + 0.44 r, 0.44)', 'Table 6.4'),
      step.number(`k${axis}`, k, `β${axis} / (1 − N/Ncr,eff,${axis}) ≥ 1`),
      step.length(`e0,${axis}`, length / slope, `L${axis} / ${slope}`, 'Table 6.5'),
    ],
  };
}

/** αM of 6.7.3.6(1). */
export const momentShare = ({ fy }: CompositeMaterials): number => (fy <= 355 * MPA ? 0.9 : 0.8);

/** Table 6.3, and 6.7.5.1(2) for flanges under enough cover. */
function localBuckling(section: ColumnSection, { shape, h, b, tw, tf }: SteelProfile, fy: number): string | undefined {
  const epsilon = Math.sqrt((235 * MPA) / fy);
  const covers = coversOf(section);
  const isHeld = covers[section.depthAlong] > Math.max(0.04, b / 6) - 1e-4 && Math.min(...covers) > 0.04 - 1e-4;
  if (section.form === 'encased' && isHeld) return undefined;
  if (section.form === 'encased' && shape === 'I' && covers[1 - section.depthAlong] < -0.1 * b)
    return 'its concrete does not fill the space between its flanges';
  const [name, ratio, limit] =
    shape === 'tube'
      ? ['d/t', h / tw, 90 * epsilon ** 2]
      : shape === 'box'
        ? ['h/t', Math.max(h / tw, b / tf), 52 * epsilon]
        : ['b/tf', b / tf, 44 * epsilon];
  return ratio > limit
    ? `its steel may buckle locally: ${name} is ${ratio.toFixed(0)}, and Table 6.3 allows ${limit.toFixed(0)}`
    : undefined;
}

export const isDoublySymmetric = ({ profile }: ColumnSection): boolean =>
  profile !== undefined && !profile.lower && ['I', 'box', 'tube'].includes(profile.shape);

/** Why 6.7.1 or 6.7.3.1 does not cover the column, as the end of a sentence. `whole` has all its concrete. */
export function beyondScope(
  whole: ColumnSection,
  counted: ColumnSection,
  materials: CompositeMaterials,
  slenderness: number,
): string | undefined {
  if (!whole.profile || !isDoublySymmetric(whole))
    return 'its steel is no I or hollow section that is symmetric about both axes of the column';
  if (materials.fck < 20 * MPA) return 'its concrete is weaker than C20/25';
  const plain = { ...materials, confined: undefined };
  const delta = (areasOf(counted).steel * steelStrength(plain)) / squashLoad(counted, plain).value;
  if (delta < 0.2 || delta > 0.9)
    return `its steel carries ${Math.round(100 * delta)}% of the squash load, outside 20% to 90%, so that it is a column of ${delta < 0.2 ? 'concrete' : 'steel'}`;
  if (slenderness > 2) return `its relative slenderness is ${slenderness.toFixed(2)}, which is over 2`;
  const { min, max } = boundsOf([whole.steel, ...whole.concrete].flatMap(({ outline }) => outline));
  const [wide, deep] = subtract2(max, min);
  if (Math.max(wide / deep, deep / wide) > 5) return 'one of its sides is over five times the other';
  return localBuckling(whole, whole.profile, materials.fy);
}
