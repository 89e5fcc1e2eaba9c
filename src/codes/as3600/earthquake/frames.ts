// AS 3600-2009 C4: intermediate moment-resisting frames.
import type { Computed } from '../../../model/calculation.js';
import type { FrameLinks, FrameRules, SlabSteel } from '../../earthquake-rules.js';
import { type Bound, boundsCheck } from '../../least-values.js';
import { cite, computed } from '../working.js';
import { LAYOUT_RULES } from './layout.js';

const shares = { atSupport: 1 / 3, anywhere: 1 / 5 };

const share = (what: string, part: number, whole: number, least: number): Bound[] =>
  whole > 0 ? [{ what, actual: (100 * part) / whole, least: 100 * least, unit: '%' }] : [];

/** C4.2.2(a) and (c). */
function linkSpacing({ depth: D, effectiveDepth, barDiameter: db, linkDiameter: df, nearSupport }: FrameLinks): number {
  return nearSupport ? Math.min(D / 2, effectiveDepth / 4, 8 * db, 24 * df, 0.3) : D / 2;
}

/** C4.2.2(b). */
const leastLinkArea = (bv: number, fsyf: number): number => (0.5e6 * bv) / fsyf;

/** C4.2.1(b) by way of C4.3.1, with areas for strengths; and C4.3.2(c) to (e). */
const leastThrough = ({ flat, supportTop, spanBottom, bottom }: SlabSteel): { top: number; bottom: number } => ({
  top: Math.max((flat ? 1 / 4 : shares.anywhere) * supportTop, shares.anywhere * bottom),
  bottom: Math.max(shares.atSupport * supportTop, flat ? spanBottom / 2 : 0),
});

export const FRAME_RULES: FrameRules = {
  layout: LAYOUT_RULES,
  shares,
  endZone: (depth) => 2 * depth,
  linkSpacing,
  leastLinkArea,
  beamBars(supports, least) {
    const most = Math.max(...supports.flatMap(({ sagging, hogging }) => [sagging, hogging]));
    return boundsCheck('earthquake-bars', cite('C4.2.1'), [
      ...supports.flatMap(({ sagging, hogging }) =>
        share(
          "sagging strength at a support, over that support's hogging strength,",
          sagging,
          hogging,
          shares.atSupport,
        ),
      ),
      ...share('least sagging strength, over the greatest at a support,', least.sagging, most, shares.anywhere),
      ...share('least hogging strength, over the greatest at a support,', least.hogging, most, shares.anywhere),
    ]);
  },
  beamLinks(links) {
    const { legs, spacing, linkDiameter, width, strength, nearSupport } = links;
    const area = (legs * Math.PI * linkDiameter ** 2) / 4;
    const what = nearSupport ? 'spacing of the links within 2D of a support' : 'spacing of the links';
    return boundsCheck('earthquake-links', cite('C4.2.2'), [
      { what, actual: spacing * 1e3, most: linkSpacing(links) * 1e3, unit: 'mm' },
      {
        what: 'area of a set of links',
        actual: area * 1e6,
        least: leastLinkArea(width, strength) * spacing * 1e6,
        unit: 'mm²',
      },
      { what: 'number of legs', actual: legs, least: 2, unit: '' },
    ]);
  },
  leastThrough,
  slabBars(slab) {
    const least = leastThrough(slab);
    return boundsCheck('earthquake-bars', cite(slab.flat ? 'C4.3.2' : 'C4.3.1'), [
      { what: 'top steel that runs through', actual: slab.top * 1e6, least: least.top * 1e6, unit: 'mm²/m' },
      { what: 'bottom steel that runs through', actual: slab.bottom * 1e6, least: least.bottom * 1e6, unit: 'mm²/m' },
    ]);
  },
  columnTies({ longerSide, clearHeight, spacing, widest }) {
    const check = boundsCheck('earthquake-links', cite('C4.4'), [
      { what: 'spacing of the ties', actual: spacing * 1e3, most: widest * 1e3, unit: 'mm' },
    ]);
    const steps = [
      ...check.steps,
      {
        symbol: 'length of closed ties',
        formula: 'max(D, Lu/6)',
        value: Math.max(longerSide, clearHeight / 6) * 1e3,
        unit: 'mm',
        note: 'at each end, and through the joints',
      },
      { symbol: 'first tie', formula: 's/2', value: widest * 500, unit: 'mm', note: 'at most, from the face' },
    ];
    return { ...check, steps };
  },
};

/** The share of the steel for the transferred moment that lies within 1.5 D of the column's faces. Lengths in mm. */
export function shareNearColumn(bl: number, bt: number, depth: number): Computed {
  const value = Math.max(0.5, 1 / (1 + (2 / 3) * Math.sqrt((bl + depth) / (bt + depth))));
  return computed('C4.3.2(b)', [
    { symbol: 'share', formula: 'max(0.5, 1/(1 + ⅔ √((bl + do)/(bt + do))))', value, unit: '' },
  ]);
}

/** In N, mm and MPa; moments in any one unit. */
interface PrestressedFrameBeam {
  readonly b: number;
  readonly d: number;
  readonly fc: number;
  /** Apt fpy + Ast fsy. */
  readonly steelForce: number;
  /** Its steel is at several depths, and its neutral axis is under 0.22 D deep. */
  readonly spreadSteel: boolean;
  readonly strength: number;
  readonly leastStrength: number;
  readonly linkDiameter: number;
  readonly endSpacing: number;
}

/** C4.6.4(a), (c) and (d). */
export function prestressedBeamBounds(beam: PrestressedFrameBeam): Bound[] {
  const { b, d, fc } = beam;
  const index = {
    what: "index (Apt fpy + Ast fsy)/(b d f'c)",
    actual: beam.steelForce / (b * d * fc),
    most: 0.2,
    unit: '',
  };
  return [
    { what: 'strength over (Muo)min', actual: beam.strength / beam.leastStrength, least: 1.1, unit: '' },
    ...(beam.spreadSteel ? [] : [index]),
    { what: 'diameter of the ties', actual: beam.linkDiameter, least: 6, unit: 'mm' },
    {
      what: 'spacing of the ties within 2D of a support',
      actual: beam.endSpacing,
      most: Math.min(100, d / 4),
      unit: 'mm',
    },
  ];
}
