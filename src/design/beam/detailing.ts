// Measures a span's given bars for the code's detailing rules.
import type { DetailedBeam, DetailedFace } from '../../codes/beam-rules.js';
import { middleOf, midpoints } from '../../geometry/intervals.js';
import { chords } from '../../geometry/polygon.js';
import type { Check } from '../../model/check.js';
import { barArea } from '../bars.js';
import { compressedFaces, sectionOf } from './bending.js';
import type { Cage } from './check-span.js';
import { type FaceBars, type MainBars, minimumArea, positionsIn } from './face-bars.js';
import { limitsCheck } from './limits.js';
import { betweenOuterLegs, isTwisted } from './links.js';
import { type Face, opposite, pureBending, senseOf } from './reinforced-section.js';
import { sideReach } from './side-bars.js';
import type { Span } from './span.js';
import type { Truss } from './truss.js';
import { betweenBars, outerDepthOf } from './truss-web.js';

const pairsOf = (values: readonly number[]) => values.slice(1).map((to, i) => [values[i], to] as const);

function gapsOf({ rows, diameter }: FaceBars): DetailedFace['gaps'] {
  // Bars in two ribs have air between them, which is no gap in the reinforcement.
  const along = rows.map(({ row, count }) =>
    pairsOf(positionsIn(row, count))
      .filter((pair) =>
        row.stretches.some(([from, to]) => from <= middleOf(pair) + 1e-9 && middleOf(pair) <= to + 1e-9),
      )
      .map(([from, to]) => to - from - diameter),
  );
  const layers = pairsOf(rows.map(({ row }) => row.level).sort((a, b) => a - b)).map(([a, b]) => b - a - diameter);
  const pick = (extreme: typeof Math.min, gaps: readonly number[]) => (gaps.length > 0 ? extreme(...gaps) : undefined);
  return {
    closest: pick(Math.min, along.flat()),
    widest: pick(Math.max, along[0]),
    betweenLayers: pick(Math.min, layers),
  };
}

const LEVELS = 20;

function atFailure(span: Span, bars: MainBars, face: Face): DetailedFace['atFailure'] {
  const { resisting, stations } = span;
  const section = sectionOf(span, bars, compressedFaces(span, bars));
  const { moment, neutralAxis, capacityFactor } = pureBending(section, resisting, face);
  const peak = stations.reduce((most, { forces }) => Math.max(most, senseOf(face) * forces.moment), 0);
  const pieces = midpoints([0, neutralAxis], LEVELS).flatMap((depth) =>
    resisting.parts.flatMap((part) => chords(part, [0, resisting[opposite(face)] - senseOf(face) * depth], [1, 0])),
  );
  return {
    axisRatio: neutralAxis / outerDepthOf(span, bars, face),
    used: (peak * (capacityFactor?.value ?? 1)) / moment,
    compressedArea: (pieces.reduce((sum, [from, to]) => sum + to - from, 0) * neutralAxis) / LEVELS,
  };
}

function measured(truss: Truss, { bars, links, sideBars }: Cage): DetailedBeam {
  const { span, web } = truss;
  const { context, outline, stretched } = span;
  const compressed = compressedFaces(span, bars);
  const faceOf = (name: Face): DetailedFace => ({
    ...bars[name],
    name,
    tensionWidth: stretched.includes(name) ? outline.halfWidth[name] : undefined,
    leastArea: minimumArea(span, name, bars[name].effectiveDepth),
    atFailure: stretched.includes(name) ? atFailure(span, bars, name) : undefined,
    gaps: gapsOf(bars[name]),
    compressed: compressed.includes(name),
    outerBars: bars[name].rows[0].count,
  });
  const pitch = sideReach(bars) / ((sideBars?.count ?? 0) + 1);
  return {
    strengths: context.strengths,
    aggregate: context.settings.concrete.aggregate,
    area: outline.area,
    web,
    betweenBars: betweenBars(span, bars),
    bottom: faceOf('bottom'),
    top: faceOf('top'),
    links: {
      ...links,
      area: (links.legs * barArea(links.diameter)) / links.spacing,
      betweenLegs: betweenOuterLegs(truss, links.diameter) / Math.max(links.legs - 1, 1),
    },
    // In a low web the main bars are near enough to be its side bars.
    side: { pitch, area: barArea(sideBars?.diameter ?? Math.min(bars.bottom.diameter, bars.top.diameter)) / pitch },
    twisted: isTwisted(truss)
      ? { perimeter: outline.core.perimeter, leastSide: Math.min(outline.width, outline.height), tube: truss.tube }
      : undefined,
    deep: span.leverArm !== undefined,
  };
}

export function detailingCheck(truss: Truss, cage: Cage): Check {
  const { context, demand } = truss.span;
  const { beams } = context.code;
  const limits = beams.detailing(measured(truss, cage));
  return limitsCheck(
    'detailing',
    beams.detailingClause,
    demand.place,
    limits,
    beams.mostEffectiveLinks?.(truss.web).steps ?? [],
  );
}
