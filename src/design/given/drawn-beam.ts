// A beam with the bars that are drawn in it: each stretch is checked with those that are anchored there.
import { groupBy } from '../../geometry/groups.js';
import { type Interval, lengthOf, midpoints, spacedOut } from '../../geometry/intervals.js';
import { boundsOf, contains, type Polygon } from '../../geometry/polygon.js';
import { clamp, distance } from '../../geometry/vector.js';
import { capitalised } from '../../model/capitalised.js';
import type { SectionDrawing } from '../../model/drawing.js';
import { barArea } from '../bars.js';
import { FACES, type Face, senseOf } from '../beam/reinforced-section.js';
import { linksLabel } from '../beam/truss.js';
import type { DesignContext } from '../context.js';
import type { BeamDemand, BeamSpan } from '../demands.js';
import { metres } from '../forces/analysed.js';
import type { BeamBars, BeamLinks, SpanBars } from '../member-bars.js';
import type { BeamStations } from './beam-ends.js';
import { byFace, faceOf, type SectionBar, sideBarsOf } from './beam-faces.js';
import {
  anchored,
  type Bond,
  bondOf,
  type Crossing,
  crossingsOf,
  distinct,
  HAIR,
  type LocalBar,
  type Run,
  runsAlong,
  totalArea,
  weakPlaces,
} from './crossings.js';
import { tieTrials } from './deep-beam-ties.js';
import { drawnFlangeBars } from './drawn-flange.js';
import {
  isClosed,
  leanestLinks,
  linkedLength,
  linkRuns,
  linkSets,
  linksAlong,
  linksAt,
  weakestLinks,
} from './drawn-links.js';
import { barsLabel, type Given, type Lacking, type Trial } from './given.js';
import { lyingChecks } from './lying-checks.js';
import { isRaisedIn, withRaised } from './raised-bars.js';
import { forcesAt, partOf, placesIn, type SpanPlace, towardsLessShear, WELL_BENT } from './span-parts.js';

/** A cage has main bars and links over this share of the length. */
const CAGED = 0.6;
/** m. By which a bar that is cut to a round length may stop short. */
const SETTING_OUT = 0.02;
/** Of its area: more than a crank's slope takes from a bar. */
const CRANKED = 0.03;
/** These are about a whole span. Every other check is made place by place. */
const OF_THE_SPAN = [
  'deflection',
  'added-deflection',
  'imposed-deflection',
  'detailing',
  'detail',
  'lateral-buckling',
  'buckling',
  'deep-beam',
];

interface Cut extends SpanPlace {
  readonly station: number;
  readonly drawn: Record<Face | 'side', SectionBar[]>;
  /** As much of each as is anchored. */
  readonly held: Cut['drawn'];
  readonly bars: SpanBars;
  /** Some bars are cranked or lapped there, and so out of their rows. */
  readonly atLap: boolean;
}

const cageOf = (section: Polygon, bars: Cut['drawn'], links: BeamLinks): SpanBars => ({
  bottom: faceOf(section, 'bottom', bars.bottom),
  top: faceOf(section, 'top', bars.top),
  sideBars: sideBarsOf(section, bars.side),
  links,
});

const captionOf = ({ bottom, top, side }: Cut['drawn'], links: BeamLinks): string =>
  [
    `${barsLabel(bottom)} bottom`,
    `${barsLabel(top)} top`,
    ...(side.length > 0 ? [`${barsLabel(side)} in the sides`] : []),
    linksLabel(links),
  ].join(', ');

/** The bars that stand for a span as a whole. */
function typicalBars(span: BeamSpan, cuts: readonly Cut[]): Cut['drawn'] {
  const sizeOf = ({ drawn, atLap }: Cut, face: Face | 'side'): number =>
    totalArea(drawn[face]) * (atLap ? 1 + CRANKED : 1);
  const fewest = (among: readonly Cut[], face: Face | 'side') =>
    among.reduce((a, b) => (sizeOf(b, face) < sizeOf(a, face) ? b : a)).drawn[face];
  const moments = FACES.map((face) => cuts.map((cut) => senseOf(face) * forcesAt(span.characteristic, cut).moment));
  const middle = cuts[cuts.length >> 1];
  const [bottom, top] = FACES.map((face, i) => {
    const peak = Math.max(...moments[i]);
    return fewest(peak > 0 ? cuts.filter((_, k) => moments[i][k] >= WELL_BENT * peak) : [middle], face);
  });
  return { bottom, top, side: middle.drawn.side };
}

/** Two bars that touch in a lap are one bar of the section: the thicker, the further from the `middle`, or the one that goes on. */
function lapsOnce(crossings: readonly Crossing[], bond: Bond, middle: number): Crossing[] {
  const endsBy = (own: Crossing, next: Crossing): boolean =>
    own.bar !== next.bar &&
    own.ahead + next.behind < 2 * bond(own).lap &&
    own.ahead < next.ahead - HAIR &&
    next.behind < own.behind - HAIR &&
    distance(own.at, next.at) < 0.75 * (own.diameter + next.diameter);
  const yieldsTo = (own: Crossing, other: Crossing): boolean => {
    const ends = endsBy(own, other);
    if (!ends && !endsBy(other, own)) return false;
    const lead = [other.diameter - own.diameter, Math.abs(other.at[2] - middle) - Math.abs(own.at[2] - middle)];
    return (lead.find((by) => Math.abs(by) >= HAIR) ?? Number(ends)) > 0;
  };
  return crossings.filter((own) => !crossings.some((other) => yieldsTo(own, other)));
}

/** No bar can be in the cover at a bare end, or straight in its bend. The forces there go to the bars just inside. */
function barredStretch(
  { length, inGround }: BeamDemand,
  { bare, mitres }: BeamStations,
  runs: readonly Run[],
  context: DesignContext,
): Interval {
  const thickest = Math.max(0, ...runs.map(({ bar }) => bar.diameter));
  const bend = context.code.anchorage.mandrel(thickest) / 2 + thickest;
  const [first, last] = mitres.map((mitre) =>
    Math.min(mitre + context.cover(thickest, { inGround }) + bend + 2 * thickest + SETTING_OUT, length / 2),
  );
  return [bare[0] ? first : -Infinity, bare[1] ? length - last : Infinity];
}

export function drawnBeam(
  bars: readonly LocalBar[],
  demand: BeamDemand,
  stations: BeamStations,
  context: DesignContext,
): Given<BeamDemand, BeamBars> | Lacking {
  const { ranges, stepped } = stations;
  const { section, spans } = demand;
  const { min, max } = boundsOf(section.outline);
  const depth = max[1] - min[1];
  const runs = runsAlong(bars, 0);
  const sets = linkSets(bars, section, 2);
  const bond = bondOf(context, depth, (at) => at[2] - min[1]);
  const crossingsAt = (station: number) =>
    crossingsOf(runs, 0, station).filter(({ at }) => contains(section, [at[1], at[2]]));
  const faces = (crossings: readonly Crossing[], isRaised: (bar: LocalBar) => boolean): Cut['drawn'] => {
    const flat = crossings.map(({ at, diameter, area }): SectionBar => ({ at: [at[1], at[2]], diameter, area }));
    return withRaised(byFace(section, flat), section, (own) => isRaised(crossings[flat.indexOf(own)].bar));
  };

  const total = (measure: (range: Interval) => number): number =>
    ranges.reduce((sum, range) => sum + measure(range), 0);
  const barred = total(
    (range) => (lengthOf(range) * midpoints(range, 10).filter((at) => crossingsAt(at).length > 0).length) / 10,
  );
  if (!(barred > CAGED * total(lengthOf))) return { lacking: 'main bars do not run along most of it' };
  if (!(total((range) => linkedLength(sets, range, Math.max(2 * depth, 0.6))) > (CAGED / 2) * total(lengthOf)))
    return { lacking: 'most of it has no links' };

  const changes = weakPlaces(
    runs.filter(({ from }) => contains(section, [from[1], from[2]])),
    bond,
  );
  const barredWithin = barredStretch(
    demand,
    stations,
    runs.filter(({ from }) => contains(section, [from[1], from[2]])),
    context,
  );
  const { curtailment } = context.code.beams;
  const linkReach = (curtailment?.linkReach ?? 0) * depth;
  const parts = spans.map((span, i) => {
    const range = ranges[i];
    const isRaised = isRaisedIn(range, [stepped[0] && i === 0, stepped[1] && i === spans.length - 1]);
    const flangeBarsAt = drawnFlangeBars(bars, section, span, range, context);
    const key = (station: number): string => JSON.stringify(linksAt(sets, range, station));
    const zones = sets.flatMap(({ station }) =>
      key(station - HAIR) === key(station + HAIR) ? [] : [station - HAIR, station + HAIR],
    );
    const added = spacedOut(
      [...changes, ...zones, ...(linkReach ? zones.flatMap((at) => [at - linkReach, at + linkReach]) : [])].sort(
        (a, b) => a - b,
      ),
      HAIR / 2,
    ).map((station) => station - range[0]);
    const cuts = placesIn(span, added).map((place): Cut => {
      const station = clamp(range[0] + place.position, range[0] + 1e-6, range[1] - 1e-6);
      const crossings = crossingsAt(clamp(station, ...barredWithin));
      const onward = linkReach && linkReach * towardsLessShear(span, place.position, linkReach);
      const links = leanestLinks(sets, range, station, station + onward);
      const held = faces(anchored(crossings, bond, context), isRaised);
      const cage = cageOf(section, held, links);
      const apart = distinct(crossings);
      const once = lapsOnce(apart, bond, (min[1] + max[1]) / 2);
      return {
        ...place,
        atLap: once.length < apart.length || once.some(({ area, diameter }) => area < 0.9999 * barArea(diameter)),
        station,
        drawn: faces(once, isRaised),
        held,
        bars: { ...cage, flangeBars: flangeBarsAt(station) },
      };
    });
    return { span, cuts, typical: typicalBars(span, cuts), links: weakestLinks(linksAlong(sets, range)) };
  });

  const sectionAt = (span: BeamSpan, { drawn, bars: { links }, position, station }: Cut): SectionDrawing => ({
    type: 'section',
    title: `${capitalised(span.place)}: as drawn, ${metres(position)} along it`,
    caption: `${captionOf(drawn, links)}.`,
    concrete: section,
    bars: Object.values(drawn).flatMap((some) => some.map(({ at, diameter }) => ({ at, diameter }))),
    runs: linkRuns(sets, station),
  });
  const whole: Trial<BeamDemand, BeamBars> = {
    demand,
    bars: { form: 'beam', spans: parts.map(({ typical, links }) => cageOf(section, typical, links)) },
    keeps: (id) => OF_THE_SPAN.includes(id),
    sections: () => parts.slice(0, 3).map(({ span, cuts }) => sectionAt(span, cuts[cuts.length >> 1])),
  };
  const effectiveDepthOf = (cage: SpanBars): number =>
    depth - Math.max(...FACES.flatMap((face) => cage[face].rows.map((row) => row.depth)));
  const { longestShift, reliefEndsWithin } = context.code.beams;
  const stretches = parts.flatMap(({ span, cuts }) =>
    [...groupBy(cuts, (cut) => JSON.stringify(cut.bars)).values()].map(
      (alike): Trial<BeamDemand, BeamBars> => ({
        demand: {
          ...demand,
          spans: [
            partOf(
              span,
              alike,
              effectiveDepthOf(alike[0].bars),
              longestShift && longestShift * depth,
              reliefEndsWithin,
            ),
          ],
        },
        bars: { form: 'beam', inPart: true, spans: [alike[0].bars] },
        keeps: (id) => (!OF_THE_SPAN.includes(id) && id !== 'opening-bars') || id === 'detail',
        sections: () => [sectionAt(span, alike[alike.length >> 1])],
      }),
    ),
  );
  const asTheyLie = parts.flatMap((part, i) =>
    curtailment
      ? lyingChecks(
          { ...part, range: ranges[i], sets, barredWithin, crossingsAt, bond, runs, stations },
          demand,
          context,
        )
      : [],
  );
  const ties = parts.flatMap((part) => tieTrials(demand, part, context));
  const heaviest = parts.reduce((a, b) => (totalArea(b.typical.bottom) > totalArea(a.typical.bottom) ? b : a));
  const isOpen = sets.some(
    (set) => ranges.some(([from, to]) => from < set.station && set.station < to) && !isClosed(set),
  );
  return {
    trials: [whole, ...stretches, ...ties],
    checks: asTheyLie,
    summary: captionOf(heaviest.typical, heaviest.links),
    anchoredBars: {
      form: 'along',
      at: (station) =>
        parts
          .flatMap(({ cuts }) => cuts)
          .reduce((a, b) => (Math.abs(b.station - station) < Math.abs(a.station - station) ? b : a)).bars,
    },
    ...(isOpen && {
      unread: { ids: ['torsion'], spoils: 'pass', reason: 'It is twisted, and its links are drawn open.' },
    }),
  };
}
