import { largestOf, union } from '../../geometry/clipping.js';
import { divisions, extentOf } from '../../geometry/intervals.js';
import { chords, convexHull, type Polygon } from '../../geometry/polygon.js';
import { capitalised } from '../../model/capitalised.js';
import type { Check } from '../../model/check.js';
import type { SectionDrawing, TrussDrawing } from '../../model/drawing.js';
import { millimetres } from '../../model/units.js';
import { countLabel } from '../bars.js';
import { type Drawings, insideLinks, worstPart } from '../drawings.js';
import type { Cage } from './check-span.js';
import { type Beam, placedBars } from './face-bars.js';
import { type Concrete, FACES } from './reinforced-section.js';
import { linksLabel } from './truss.js';

/** A span with its bars, which are the same from one support to the other. */
export interface CagedSpan {
  readonly place: string;
  readonly cage: Cage;
  /** What resists bending. */
  readonly concrete: Concrete;
  readonly checks: readonly Check[];
  /** Of a non-flexural span. */
  readonly truss?: TrussDrawing;
}

/** The span that governs, that which governs bending, and that with the most bars over a support. */
export function beamDrawings(beam: Beam, spans: readonly CagedSpan[]): Drawings {
  return () => {
    const bending = worstPart(spans, ({ checks }) => checks.filter(({ id }) => id === 'bending')) ?? spans[0];
    const governing = worstPart(spans, ({ checks }) => checks) ?? bending;
    const hogging = [governing, bending, ...spans].reduce((a, b) =>
      b.cage.bars.top.area > a.cage.bars.top.area ? b : a,
    );
    const sections = [...new Set([governing, bending, hogging])].map((span) => sectionOf(beam, span));
    return [...sections, ...spans.flatMap(({ truss }) => truss ?? [])];
  };
}

function sectionOf(beam: Beam, { place, cage, concrete }: CagedSpan): SectionDrawing {
  const { bars, links, sideBars } = cage;
  const cover = beam.context.cover(links.diameter, { inGround: beam.inGround });
  const [web, ...wings] = concrete.parts;
  const flange = convexHull(wings.flatMap(({ outline }) => outline));
  const [left, right] = extentOf(flange.map(([x]) => x));
  const caption = [
    ...FACES.map((face) => `${countLabel(bars[face].count, bars[face].diameter)} ${face}`),
    ...(sideBars ? [`${countLabel(sideBars.count, sideBars.diameter)} each side`] : []),
    `links ${linksLabel(links)}`,
    ...(wings.length > 0 ? [`with ${millimetres(right - left)} mm of slab as its flange`] : []),
  ];
  return {
    type: 'section',
    title: `${capitalised(place)}: all along it, and at its supports`,
    caption: `${caption.join(', ')}.`,
    concrete: (wings.length > 0 && largestOf(union([web, { outline: flange, holes: [] }]))) || web,
    bars: [
      ...FACES.flatMap((face) => placedBars(bars, [face]).map(({ at }) => ({ at, diameter: bars[face].diameter }))),
      ...barsUpTheSides(web, cage, cover),
    ],
    runs: linkRuns(web, cage, cover),
  };
}

function barsUpTheSides(web: Polygon, { bars, links, sideBars }: Cage, cover: number): SectionDrawing['bars'] {
  if (!sideBars) return [];
  const { count, diameter } = sideBars;
  const inside = insideLinks(web, cover + links.diameter, diameter);
  const [bottom, top] = FACES.map((face) => bars[face].rows[bars[face].rows.length - 1].row.level);
  return divisions([bottom, top], count + 1)
    .slice(1, -1)
    .flatMap((level) => {
      const room = inside.flatMap((part) => chords(part, [0, level], [1, 0]).flat());
      return room.length > 0 ? extentOf(room).map((x) => ({ at: [x, level] as const, diameter })) : [];
    });
}

/** One link round the web, and the further legs evenly between its two. */
function linkRuns(web: Polygon, { links: { diameter, legs } }: Cage, cover: number): SectionDrawing['runs'] {
  const inside = insideLinks(web, cover, diameter);
  const core = largestOf(inside);
  if (!core) return [];
  const [low, high] = extentOf(core.outline.map(([, y]) => y));
  const inner = divisions(extentOf(chords(core, [0, (low + high) / 2], [1, 0]).flat()), legs - 1).slice(1, -1);
  return [
    ...inside.map(({ outline }) => ({ path: outline, closed: true, diameter })),
    ...inner.flatMap((x) =>
      chords(core, [x, 0], [0, 1]).map((ends) => ({ path: ends.map((y) => [x, y] as const), closed: false, diameter })),
    ),
  ];
}
