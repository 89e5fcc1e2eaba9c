// Links or bent-up bars round a column of a flat pad, where its concrete alone would be punched.
import type { PunchingSlab } from '../../codes/punching-rules.js';
import { lengthOfCurve } from '../../geometry/curves.js';
import { remembered } from '../../model/remembered.js';
import { millimetres } from '../../model/units.js';
import { barArea, countLabel } from '../bars.js';
import { roundedDown, roundedUp } from '../detailing/shapes.js';
import type { PadRings } from '../member-bars.js';
import type { Supply } from '../slab/mesh.js';
import { fewestLegs } from '../slab/punching-head.js';
import { concreteVerdict, RING_STEP, type Verdict, verdictOn, worstVerdict } from '../slab/punching-resistance.js';
import type { StressedPerimeter } from '../slab/punching-stress.js';
import { RINGS } from '../slab/punching-target.js';
import { linkDiameters } from '../slab/shear.js';
import { isBentUp, type LinkSite, linkBars, linkSite, ringPlaces } from './link-shapes.js';
import type { Pad } from './pad.js';
import { type LoadedArea, perimetersAt } from './punching.js';

/** In effective depths. The cones in a footing are steep, so the first ring is as near as the rules allow and the next close behind. */
export const [FIRST_RING, RING_SPACING] = [0.3, 0.5];
/** m. Between the legs of the first ring. */
const CLOSEST_LEGS = 0.1;
/** A thicker leg is taken before a ring has this many times the legs that their spacing asks for. */
const MORE_LEGS = 1.5;
const BENT_DIAMETERS = [0.012, 0.016, 0.02];
/** On each side of the column, in one row. */
const BENT_BARS = [2, 3, 4, 5, 6];
/** Only a single row may be flatter (EN 1992-1-1 9.4.3(4)). */
export const FLATTEST_ROWS = Math.PI / 4;

/** What each choice of `detailing.padLinks` allows. */
export const PAD_LINKS = { upright: { angle: Math.PI / 2 }, 'bent-up': { angle: FLATTEST_ROWS }, none: undefined };

export interface PadLinks {
  readonly at: LinkSite;
  readonly rings: PadRings;
  /** The worst perimeter within the basic one. */
  readonly inner: Verdict;
  /** That beyond the last ring. Absent where it lies off the pad. */
  readonly outer?: Verdict;
}

/** A column that may have links, with its perimeters out to the basic one. */
interface Head {
  readonly at: LinkSite;
  readonly control: readonly StressedPerimeter[];
  /** At so many metres from the face. */
  perimeterAt(place: number): readonly StressedPerimeter[];
  /** From the face: no ring lies further out, m. */
  readonly reach: number;
}

export const takesLinks = ({ demand, context, thickness }: Pad): boolean =>
  !demand.tiers &&
  !demand.continuous &&
  !context.code.punching.strips &&
  thickness > context.code.detailing.thinnestSlabWithLinks - 1e-6;

/** Such as `2 rings of 14Ø12 legs at 250 mm, from 150 mm off the column`. */
export function linksLabel(rings: PadRings): string {
  const { count, legs, diameter, ringSpacing, first, angle = 0 } = rings;
  const [row, form] = isBentUp(rings)
    ? ['row', `legs of bars bent up at ${Math.round((angle * 180) / Math.PI)}°`]
    : ['ring', 'legs'];
  const pitch = count > 1 ? ` at ${millimetres(ringSpacing)} mm` : '';
  const rows = `${count} ${row}${count > 1 ? 's' : ''} of ${countLabel(legs, diameter)}`;
  return `${rows} ${form}${pitch}, from ${millimetres(first)} mm off the column`;
}

type Pattern = Omit<PadRings, 'legs' | 'diameter'>;

/** Each with the rings that its cone crosses. One that ends at the foot of a ring just misses it, and may be the worst. */
function crossedPerimeters({ at, control, perimeterAt }: Head, pattern: Pattern): StressedPerimeter[] {
  const [places, d] = [ringPlaces(pattern), at.slab.effectiveDepth];
  const last = control[control.length - 1].distance * d;
  return [...control, ...places.filter((place) => place < last).flatMap(perimeterAt)].map((perimeter) => ({
    ...perimeter,
    ringsCrossed: places.filter((place) => place < perimeter.distance * d - 1e-6).length,
  }));
}

/** It gains nothing from being near to the column. */
function outerVerdict({ at, perimeterAt }: Head, pattern: Pattern, slab: PunchingSlab): Verdict | undefined {
  const rules = at.context.code.punching;
  const last = ringPlaces(pattern)[pattern.count - 1] - (pattern.drawnIn ?? 0);
  const [perimeter] = perimeterAt(last + rules.rings.lastToOuter * slab.effectiveDepth);
  return perimeter && verdictOn(perimeter, rules.withoutLinks(slab, rules.controlDistance));
}

function judged(head: Head, rings: PadRings, slab: PunchingSlab): PadLinks {
  const { at } = head;
  const steel = { ...rings, ringArea: rings.legs * barArea(rings.diameter) };
  const verdicts = crossedPerimeters(head, rings).map((perimeter) =>
    perimeter.ringsCrossed === 0
      ? concreteVerdict([perimeter], slab, at.context)
      : verdictOn(perimeter, at.context.code.punching.withLinks(slab, steel, perimeter), steel),
  );
  return { at, rings, inner: worstVerdict(verdicts), outer: outerVerdict(head, rings, slab) };
}

export const linksVerdict = ({ inner, outer }: PadLinks): Verdict => worstVerdict(outer ? [inner, outer] : [inner]);

function ringArea(head: Head, pattern: Pattern, slab: PunchingSlab, supply: Supply): number {
  if (supply === 'most') return Infinity;
  const rules = head.at.context.code.punching;
  const areas = crossedPerimeters(head, pattern)
    .filter((at) => at.ringsCrossed !== 0 && at.stress > rules.withoutLinks(slab, at.distance).value)
    .map((at) => rules.ringAreaFor(slab, at.stress, pattern.ringSpacing, at, pattern.angle));
  return Math.max(0, ...areas);
}

/** The fewest rings after which the concrete holds, or all that fit. Undefined where two do not. */
function patternOf(head: Head, slab: PunchingSlab, supply: Supply, angle?: number): Pattern | undefined {
  const d = slab.effectiveDepth;
  const [first, ringSpacing] = [roundedUp(FIRST_RING * d, RING_STEP), roundedDown(RING_SPACING * d, RING_STEP)];
  const most = Math.min(Math.floor((head.reach - first) / ringSpacing) + 1, RINGS.most);
  const patterns = Array.from({ length: most }, (_, i) => ({ first, ringSpacing, angle, count: i + 1 }))
    .slice(RINGS.fewest - 1)
    .filter((own) => lengthOfCurve(head.at.stresses.curveAt?.(ringPlaces(own)[own.count - 1] / d) ?? []) > d);
  const holds = (own: Pattern): boolean => (outerVerdict(head, own, slab)?.utilization ?? 0) <= 1;
  return (supply === 'needed' && patterns.find(holds)) || patterns.at(-1);
}

/** Every ring has as many as the one that needs most. */
export function fewestIn(at: LinkSite, pattern: Pattern, diameter: number): number {
  const ringed = { ...at, firstRing: pattern.first / at.slab.effectiveDepth };
  return Math.max(...ringPlaces(pattern).map((_, ring) => fewestLegs(ringed, { ...pattern, diameter }, ring)));
}

function uprightRings(head: Head, slab: PunchingSlab, supply: Supply): PadRings | undefined {
  const { at } = head;
  const pattern = patternOf(head, slab, supply);
  if (!pattern) return undefined;
  const needed = ringArea(head, pattern, slab, supply);
  const most = Math.floor(lengthOfCurve(at.stresses.curveAt?.(FIRST_RING) ?? []) / CLOSEST_LEGS);
  const given = at.pad.demand.links?.diameter;
  const options = (given ? [given] : linkDiameters(at.pad.thickness)).map((diameter) => {
    const legs = Math.max(fewestIn(at, pattern, diameter), Math.min(Math.ceil(needed / barArea(diameter)), most));
    return { ...pattern, diameter, legs };
  });
  const usual = Math.min(MORE_LEGS * fewestIn(at, pattern, Infinity), most);
  return options.find(({ legs, diameter }) => legs <= usual && legs * barArea(diameter) >= needed) ?? options.at(-1);
}

/** The lightest that fit and hold: in one row where that is enough. */
function bentRows(head: Head, slab: PunchingSlab, angle: number): PadRings | undefined {
  const { at } = head;
  const rows = patternOf(head, slab, 'needed', Math.max(angle, FLATTEST_ROWS));
  if (!rows || at.pad.demand.pair) return undefined;
  const countedSpacing = at.context.code.punching.singleRowSpacing * slab.effectiveDepth;
  const given = at.pad.demand.links?.diameter;
  return [{ ...rows, angle, count: 1, ringSpacing: countedSpacing }, rows]
    .flatMap((pattern) => {
      const needed = ringArea(head, pattern, slab, 'needed');
      return (given ? [given] : BENT_DIAMETERS)
        .flatMap((diameter) => BENT_BARS.map((bars) => ({ ...pattern, diameter, legs: 4 * bars })))
        .filter(({ legs, diameter }) => legs * barArea(diameter) >= needed && legs >= fewestIn(at, pattern, diameter))
        .sort((a, b) => a.legs * a.diameter ** 2 - b.legs * b.diameter ** 2);
    })
    .find((rings) => linksVerdict(judged(head, rings, slab)).utilization <= 1 && linkBars(at, rings).length > 0);
}

/**
 * For any bending steel: the links that are given, or those that are chosen where the concrete needs them. Bars that
 * cannot be bent up give way to upright legs.
 */
export function linksRound(pad: Pad, area: LoadedArea, control: readonly StressedPerimeter[], effectiveDepth: number) {
  const headOf = remembered((_: 'once'): Head | undefined => {
    const at = area.crushes && takesLinks(pad) ? linkSite(pad, area.site, effectiveDepth) : undefined;
    const perimeterAt = remembered((place: number) => perimetersAt(pad, area, effectiveDepth, place / effectiveDepth));
    // Two columns each have half of the gap between them.
    const reach = Math.min(area.range[1] / 2 - CLOSEST_LEGS, Math.max(...pad.wings.map(({ overhang }) => overhang)));
    return at && { at, control, perimeterAt, reach };
  });
  return (slab: PunchingSlab, steel: Supply | PadRings): PadLinks | undefined => {
    if (steel === 'needed' && concreteVerdict(control, slab, pad.context).utilization <= 1) return undefined;
    const head = headOf('once');
    if (!head) return undefined;
    if (typeof steel === 'object') return judged(head, steel, slab);
    const asked = pad.demand.links;
    const bent = steel === 'needed' && asked && isBentUp(asked) ? bentRows(head, slab, asked.angle) : undefined;
    const rings = bent ?? uprightRings(head, slab, steel);
    const lightest = rings && judged(head, rings, slab);
    if (!lightest || steel === 'most' || linksVerdict(lightest).utilization <= 1) return lightest;
    // Further rings help where the first have no room for more legs.
    const most = uprightRings(head, slab, 'most');
    const heaviest = most && judged(head, most, slab);
    return heaviest && linksVerdict(heaviest).utilization < linksVerdict(lightest).utilization ? heaviest : lightest;
  };
}
