// A composite beam over a support: its slab is cracked, and only the bars in it pull.
import { difference } from '../../geometry/clipping.js';
import { type Interval, lengthOf, middleOf } from '../../geometry/intervals.js';
import { rectangle } from '../../geometry/polygon.js';
import type { Computed } from '../../model/calculation.js';
import { computed } from '../../model/calculation.js';
import { step } from '../../model/si-steps.js';
import { areaMoments } from '../../sections/moments.js';
import { resistanceAboutAxis } from '../../sections/resistance.js';
import { makeSection } from '../../sections/section.js';
import { meanTensileStrength } from '../en1992/materials.js';
import { MPA } from '../en1992/units.js';
import { type CompositeBeam, slabTop, widthOf } from './beam.js';
import { barStrength, COMPOSITE, EA, plasticLaws, steelStrength } from './materials.js';
import { LEAST_CROSS_BARS } from './studs.js';

/** The share of its uncracked moment that a support keeps once its slab has cracked: line B of Figure 7.1. */
export const CRACKED_SHARE = 0.6;

/** From the top of the slab to the middle of its bars. */
export const barDepth = ({ thickness }: CompositeBeam): number => Math.min(0.05, thickness / 2);
export const barLevel = (beam: CompositeBeam): number => slabTop(beam) - barDepth(beam);

/** 5.5.1(5) for class 2 with kc = 1, and 7.4.1(4). */
export function leastBars(beam: CompositeBeam): number {
  const { fy, fck, fsk } = beam.materials;
  const ductile = ((fy / (235 * MPA)) * MPA * meanTensileStrength(fck / MPA)) / fsk;
  return Math.max(ductile, 0.004) * widthOf(beam) * beam.thickness;
}

/** How far an `area` of bars lifts the elastic neutral axis over the steel's centroid. */
export const axisShift = (beam: CompositeBeam, area: number): number =>
  (area * barLevel(beam)) / (area + areaMoments(beam.steel).area);

/** Of the steel and an `area` of bars. */
export const crackedInertia = (beam: CompositeBeam, area: number): number =>
  areaMoments(beam.steel).ixx + area * barLevel(beam) * (barLevel(beam) - axisShift(beam, area));

/** The flat part of a web, which is centred on the steel's centroid. */
interface FlatWeb {
  readonly c: number;
  readonly tw: number;
}

/** 5.5.2(3): a web of class 3 keeps 20 ε tw of its compressed part at either end. The levels of what it loses. */
function webHole({ materials }: CompositeBeam, area: number, { c, tw }: FlatWeb): Interval {
  const kept = 20 * Math.sqrt((235 * MPA) / materials.fy) * tw;
  const pulled = Math.max(0, 2 * kept - (area * barStrength(materials)) / (tw * steelStrength(materials)));
  return [kept - c / 2, c / 2 - pulled - kept];
}

/**
 * Mpl,Rd with an `area` of bars, as a magnitude. `slender` is a web that they put in class 3. Undefined where they are
 * too many for the steel to balance.
 */
export function hoggingMoment(beam: CompositeBeam, area: number, slender?: FlatWeb): Computed | undefined {
  const hole: Interval = slender ? webHole(beam, area, slender) : [0, 0];
  const lost = slender && lengthOf(hole) > 1e-4 ? [rectangle(2 * slender.tw, lengthOf(hole), [0, middleOf(hole)])] : [];
  const laws = plasticLaws(beam.materials);
  const section = makeSection(
    (lost.length > 0 ? difference([beam.steel], lost) : [beam.steel]).map((polygon) => ({ polygon, law: laws.steel })),
    [{ bars: [{ at: [0, barLevel(beam)], area }], law: laws.bars }],
  );
  const found = resistanceAboutAxis(section, 0, [0, -1]);
  if (!found) return undefined;
  const steps = [
    step.length('beff', widthOf(beam), 'Σ min(Le/8, bi)', 'over a support'),
    step.area('As', area),
    step.length('zs', barLevel(beam), undefined, "from the steel's centroid"),
    step.stress('fsd', barStrength(beam.materials)),
    ...(slender
      ? [step.length('hole', Math.max(0, lengthOf(hole)), undefined, 'left out of a class 3 web: 5.5.2(3)')]
      : []),
    step.moment('Mpl,Rd', -found.moment[1], '∫ σ z dA', 'in hogging'),
  ];
  return { ...computed(`${COMPOSITE} 6.2.1.2`, steps), value: -found.moment[1] };
}

/**
 * ks of 6.4.2(6): what the web and the cracked slab offer against turning, for each metre. The slab is taken as that of
 * an edge beam, with its least bars at mid-depth. `spacing` runs to the next beam.
 */
export function frameStiffness({ thickness }: CompositeBeam, tw: number, hs: number, spacing: number): number {
  const d = thickness / 2;
  const k1 = (2 * EA * LEAST_CROSS_BARS * thickness * 0.7 * d * 0.9 * d) / spacing;
  const k2 = (EA * tw ** 3) / (4 * (1 - 0.3 ** 2) * hs);
  return (k1 * k2) / (k1 + k2);
}

/** The critical moment with bars over that of the steel alone, for equal flanges `hs` apart. */
export function criticalGain(beam: CompositeBeam, area: number, hs: number): number {
  const { area: Aa, ixx, iyy } = areaMoments(beam.steel);
  const zs = barLevel(beam);
  const Iy = crackedInertia(beam, area);
  const e = ((Aa + area) * ixx) / (Aa * zs * area);
  return (hs * Iy) / ixx / ((hs ** 2 / 4 + (ixx + iyy) / Aa) / e + hs);
}
