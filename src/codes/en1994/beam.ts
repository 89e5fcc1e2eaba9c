// A steel beam that is joined to a slab by headed studs, in sagging: 6.2 and 7.3.
import { boundsOf, type Polygon, rectangle } from '../../geometry/polygon.js';
import type { Computed } from '../../model/calculation.js';
import { computed } from '../../model/calculation.js';
import { step } from '../../model/si-steps.js';
import { areaMoments } from '../../sections/moments.js';
import { resistanceAboutAxis } from '../../sections/resistance.js';
import type { StrainPlane } from '../../sections/section.js';
import { MPA } from '../en1992/units.js';
import {
  COMPOSITE,
  type CompositeMaterials,
  concreteStrength,
  EA,
  plasticLaws,
  secantModulus,
  steelStrength,
  strengthSteps,
} from './materials.js';
import { type CompositeParts, solverSection } from './section.js';

/** Profiled sheeting. Its ribs are as deep as the beam's `gap`. */
export interface Deck {
  readonly pitch: number;
  /** Whether its ribs cross the beam. */
  readonly crosses: boolean;
}

export interface CompositeBeam {
  /** About its centroid. */
  readonly steel: Polygon;
  /** Le: between the points of no moment. */
  readonly span: number;
  /** The effective widths of the slab on either side of the beam's middle. */
  readonly sides: readonly [number, number];
  /** Of the concrete that counts, and from the top flange up to it: the depth of ribs or a haunch. */
  readonly thickness: number;
  readonly gap: number;
  readonly deck?: Deck;
  readonly materials: CompositeMaterials;
}

/** 5.4.1.2(5), with the studs taken as one row. */
export const effectiveSide = (span: number, available: number): number => Math.min(span / 8, available);

/** Figure 5.1: Le over the span, by how many of its ends hog. */
export const SAGGING_SHARES = [1, 0.85, 0.7] as const;

export const widthOf = ({ sides }: CompositeBeam): number => sides[0] + sides[1];
const soffitOf = ({ steel, gap }: CompositeBeam): number => boundsOf(steel.outline).max[1] + gap;
export const slabTop = (beam: CompositeBeam): number => soffitOf(beam) + beam.thickness;
const depthOf = (beam: CompositeBeam): number => slabTop(beam) - boundsOf(beam.steel.outline).min[1];

export const partsOf = (beam: CompositeBeam): CompositeParts => ({
  steel: beam.steel,
  concrete: [rectangle(widthOf(beam), beam.thickness, [0, soffitOf(beam) + beam.thickness / 2])],
  bars: [],
});

/** Mpl,Rd with full connection, or why 6.2.1.2 gives none. */
export function plasticMoment(beam: CompositeBeam): (Computed & { plane: StrainPlane }) | string {
  const { materials, thickness } = beam;
  const found = resistanceAboutAxis(solverSection(partsOf(beam), plasticLaws(materials)), 0, [0, 1]);
  if (!found) return 'no plastic resistance was found for it';
  const depth = slabTop(beam) - found.plane.strain / found.plane.curvature[1];
  const share = depth / depthOf(beam);
  const isStrong = materials.fy > 355 * MPA;
  if (isStrong && share > 0.4)
    return 'its steel is stronger than S355, and its neutral axis too deep for a plastic resistance';
  const beta = isStrong ? Math.min(1, 1 - 0.6 * (share - 0.15)) : 1;
  const steps = [
    step.length('beff', widthOf(beam), 'Σ min(Le/8, bi)'),
    step.length('hc', thickness),
    ...(beam.gap > 0 ? [step.length('hp', beam.gap, undefined, 'of ribs or a haunch, not counted')] : []),
    ...strengthSteps(materials, false),
    step.length('xpl', depth, '∫ σ dA = 0', 'from the top of the slab'),
    ...(isStrong ? [step.number('β', beta, undefined, 'Figure 6.3')] : []),
    step.moment('Mpl,Rd', beta * found.moment[1], `${isStrong ? 'β ' : ''}∫ σ z dA`),
  ];
  return { ...computed(`${COMPOSITE} 6.2.1.2`, steps), value: beta * found.moment[1], plane: found.plane };
}

/** Nc,f: the slab's force with full connection. */
export const fullSlabForce = (beam: CompositeBeam): number =>
  Math.min(
    areaMoments(beam.steel).area * steelStrength(beam.materials),
    widthOf(beam) * beam.thickness * concreteStrength(beam.materials),
  );

/** In steel, with the slab's modulus divided by `1 + creep`. `lever` runs from the slab's middle to the centroid. */
export function elasticSection(
  beam: CompositeBeam,
  creep: number,
): { inertia: number; ratio: number; slab: number; lever: number } {
  const { area, ixx } = areaMoments(beam.steel);
  const ratio = (EA / secantModulus(beam.materials.fck)) * (1 + creep);
  const [slab, apart] = [(widthOf(beam) * beam.thickness) / ratio, soffitOf(beam) + beam.thickness / 2];
  // Concrete under the neutral axis is cracked, so a deep slab counts only as far as it is compressed.
  const reach = apart + beam.thickness / 2;
  const perDepth = slab / beam.thickness;
  const depth = (Math.sqrt(area * area + 2 * perDepth * area * reach) - area) / perDepth;
  const inertia =
    depth < beam.thickness
      ? ixx + area * (reach - depth) ** 2 + (perDepth * depth ** 3) / 3
      : ixx + (slab * beam.thickness ** 2) / 12 + (area * slab * apart ** 2) / (area + slab);
  return { inertia, ratio, slab, lever: (area * apart) / (area + slab) };
}

/** Annex C, in a dry building. */
const SHRINKAGE = 325e-6;

/** Nothing up to a span of twenty times the whole depth: 7.3.1(8). */
export function shrinkageSag(beam: CompositeBeam, length: number, creep: number): number {
  if (length <= 20 * depthOf(beam)) return 0;
  const { inertia, slab, lever } = elasticSection(beam, 0.55 * creep);
  return (SHRINKAGE * slab * lever * length ** 2) / (8 * inertia);
}
