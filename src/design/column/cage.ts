import type { CompressedMember } from '../../codes/compressed-member.js';
import type { SectionStrength } from '../../codes/upright-rules.js';
import { distance2, type Vec2 } from '../../geometry/vector.js';
import type { Bar } from '../../sections/section.js';
import { barArea } from '../bars.js';
import type { DesignContext } from '../context.js';
import { barsOn } from './bar-ring.js';
import type { Layout } from './layouts.js';
import { type ColumnOutline, MIRROR_TOLERANCE, mirrorsOf } from './outline.js';
import { strengthOf } from './solved-strength.js';

/** A layout placed in its outline, ready to be checked. */
export interface Cage {
  readonly outline: ColumnOutline;
  readonly layout: Layout;
  readonly bars: readonly Vec2[];
  readonly strength: SectionStrength;
  readonly member: CompressedMember;
  readonly barGyration: Vec2;
  readonly symmetric: boolean;
}

/** Undefined when bars come too close, as they may across a narrow limb or a sharp corner. */
export function placeBars(outline: ColumnOutline, layout: Layout, context: DesignContext): Cage | undefined {
  const { diameter } = layout;
  const bars = layout.rings.flatMap((ring) => barsOn(ring, layout.pitch));
  const leastPitch = diameter + context.barGap(diameter);
  if (bars.some((bar, i) => bars.some((other, k) => k < i && distance2(bar, other) < leastPitch))) return undefined;
  return cageOf(outline, layout, bars, context);
}

export const barsOf = (centres: readonly Vec2[], layout: Layout): (Bar & { readonly diameter: number })[] =>
  centres.map((at, i) => {
    const diameter = layout.diameters?.[i] ?? layout.diameter;
    return { at, diameter, area: barArea(diameter) };
  });

export function cageOf(outline: ColumnOutline, layout: Layout, bars: readonly Vec2[], context: DesignContext): Cage {
  const { steelArea } = layout;
  const steel = barsOf(bars, layout);
  const gyration = (axis: number): number =>
    Math.sqrt(steel.reduce((sum, { at, area }) => sum + area * at[axis] ** 2, 0) / steelArea);
  const isMirrored = ({ at, area }: Bar): boolean =>
    mirrorsOf(at).every((point) =>
      steel.some((bar) => bar.area === area && distance2(bar.at, point) <= 2 * MIRROR_TOLERANCE),
    );
  const symmetric = outline.symmetric && steel.every(isMirrored);
  return {
    outline,
    layout,
    bars,
    strength: strengthOf({ polygon: outline.polygon, bars: steel, symmetric }, context),
    member: { strengths: context.strengths, area: outline.area, steelArea, creep: outline.creep.value },
    barGyration: [gyration(0), gyration(1)],
    symmetric,
  };
}
