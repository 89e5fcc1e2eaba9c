// The ties of a column beside its floors and through them.
import type { BeamLimit } from '../../codes/beam-limit.js';
import type { Interval } from '../../geometry/intervals.js';
import { area, boundsOf, type Polygon } from '../../geometry/polygon.js';
import { subtract2, type Vec2 } from '../../geometry/vector.js';
import type { Check } from '../../model/check.js';
import { checksOfLimits } from '../beam/limits.js';
import type { DesignContext } from '../context.js';
import type { ColumnLift } from '../demands.js';
import type { BeamLinks } from '../member-bars.js';
import type { SectionBar } from './beam-faces.js';
import { totalArea } from './crossings.js';
import { gapToLink, type LinkSet, linkDensity, linksAlong, weakestLinks } from './drawn-links.js';
import { AT_END, type OpenEnds } from './open-ends.js';

interface TiedLift {
  readonly lift: Pick<ColumnLift, 'place' | 'joint'>;
  readonly section: Polygon;
  readonly bars: readonly SectionBar[];
  /** Through its joint: those whose legs run along the section's x, and along its y. */
  readonly inJoint?: readonly BeamLinks[];
  /** The most from one of its ends to a tie. */
  readonly first?: number;
}

/** m. A tie this near over a joint bounds its last gap, and a shallower joint has no room for one. */
const JUST_ABOVE = 0.1;

/** `highest` is as far as its bars go. Ties to each side of a joint do not stand for one within it. */
export function tiesThrough(sets: readonly LinkSet[], [from, to]: Interval, highest: number): BeamLinks {
  const below = sets.findLast(({ station }) => station <= from)?.station ?? from;
  const above = sets.find(({ station }) => station >= to && station < to + JUST_ABOVE)?.station;
  const range: Interval = [below, above ?? Math.max(from, Math.min(to, highest))];
  const isBare =
    Math.min(to, highest) - from > JUST_ABOVE && !sets.some(({ station }) => station > from && station < to);
  return { ...weakestLinks(linksAlong(sets, range)), ...(isBare && { legs: 0 }) };
}

/** An end that is cast into nothing has no floor to measure from. */
export function firstTie(sets: readonly LinkSet[], range: Interval, ends: OpenEnds): number | undefined {
  const held = range.filter((station, end) => !(Math.abs((ends[end] ?? Number.NaN) - station) < AT_END));
  return held.length > 0 && sets.length > 0 ? Math.max(...held.map((at) => gapToLink(sets, at))) : undefined;
}

function jointSteel({ lift, inJoint }: TiedLift, size: Vec2, { code, strengths }: DesignContext): BeamLimit[] {
  const { jointTies, jointClause: clause = '' } = code.compression.column;
  if (!jointTies || !inJoint || !lift.joint || lift.joint.enclosed) return [];
  return inJoint.map((ties, axis) => ({
    clause,
    symbol: `Asv/s,${'xy'[axis]}`,
    subject: `the steel of the ties along ${'xy'[axis]} through the floor at its head`,
    value: linkDensity(ties),
    bound: 'least',
    limit: jointTies(size[1 - axis], strengths),
    unit: 'm²/m',
  }));
}

function inFrame(tied: TiedLift, size: Vec2, { code, strengths }: DesignContext): BeamLimit[] {
  const { lift, section, bars, inJoint, first } = tied;
  const [rules, { tieSpacing, thinnestTie }] = [code.earthquake?.frame?.layout, code.compression.column];
  if (!rules) return [];
  const sizes = bars.map(({ diameter }) => diameter);
  const column = { strengths, steelRatio: totalArea(bars) / area(section) };
  const [widest, thinnest] = [
    tieSpacing(Math.min(...sizes), Math.min(...size), column),
    thinnestTie(Math.max(...sizes)),
  ];
  const { joint } = lift;
  return [
    ...(first === undefined ? [] : rules.firstTie(first, widest)),
    ...(joint && inJoint
      ? rules.jointTies({ ...weakestLinks(inJoint), widest, thinnest, crossed: joint.crossed })
      : []),
  ];
}

export function tieChecks(tied: TiedLift, context: DesignContext): Check[] {
  const { firstTie: rule } = context.code.compression.column;
  if (!rule) return [];
  const { min, max } = boundsOf(tied.section.outline);
  const [size, { first: value }, { place }] = [subtract2(max, min), tied, tied.lift];
  const subject = 'the distance from a floor or a footing to the nearest tie';
  const first: BeamLimit[] =
    value === undefined
      ? []
      : [{ clause: rule.clause, symbol: 'a', subject, value, bound: 'most', limit: rule.most, unit: 'm' }];
  return [
    ...checksOfLimits('first-link', place, first),
    ...checksOfLimits('joint-ties', place, jointSteel(tied, size, context)),
    ...checksOfLimits('earthquake-ties', place, inFrame(tied, size, context)),
  ];
}
