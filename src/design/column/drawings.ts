import { contains, ringsOf, type Segment } from '../../geometry/polygon.js';
import { cross2, distance2, dot2, lerp2, subtract2, unit2 } from '../../geometry/vector.js';
import { capitalised } from '../../model/capitalised.js';
import type { SectionDrawing } from '../../model/drawing.js';
import type { DesignContext } from '../context.js';
import type { ColumnLift } from '../demands.js';
import { type Drawings, insideLinks, worstPart } from '../drawings.js';
import { barsOf, type Cage } from './cage.js';
import type { TiedCage } from './design-lift.js';
import { interactionDrawings } from './interaction-drawings.js';
import { cageLabel, heldBars } from './ties.js';

interface DrawnLift extends TiedCage {
  readonly lift: ColumnLift;
}

/** The lift that governs bending with its curves, and the section of another where its shear is worse. */
export function columnDrawings(lifts: readonly DrawnLift[], context: DesignContext): Drawings {
  return () => {
    const bent = worstPart(lifts, ({ bending }) => [bending]) ?? lifts[0];
    const governing = worstPart(lifts, ({ bending, shear, others }) => [bending, shear, ...others]) ?? bent;
    return [
      ...[...new Set([governing, bent])].map((lift) => sectionOf(lift, context)),
      ...interactionDrawings(bent, bent.lift, context),
    ];
  };
}

function sectionOf({ cage, tieSpacing, lift }: DrawnLift, context: DesignContext): SectionDrawing {
  const { tieDiameter, cover, rings } = cage.layout;
  const hoops = insideLinks(cage.outline.polygon, cover, tieDiameter).flatMap((core) =>
    ringsOf(core).slice(0, rings.length),
  );
  return {
    type: 'section',
    title: capitalised(lift.place),
    caption: `${cageLabel(cage, tieSpacing, context)}. x is to the right, and y upwards.`,
    concrete: cage.outline.polygon,
    bars: barsOf(cage.bars, cage.layout).map(({ at, diameter }) => ({ at, diameter })),
    runs: [
      ...hoops.map((path) => ({ path, closed: true, diameter: tieDiameter })),
      ...crossTies(cage, context).map((path) => ({ path, closed: false, diameter: tieDiameter })),
    ],
  };
}

/** From each bar that needs holding to the bar most directly across the concrete, unless one nearby already has a tie. */
function crossTies(cage: Cage, context: DesignContext): Segment[] {
  const ties: Segment[] = [];
  for (const { at, next } of heldBars(cage, context)) {
    const [along, pitch] = [unit2(subtract2(next, at)), distance2(next, at)];
    if (ties.some(([, end]) => distance2(end, at) < 1.01 * pitch)) continue;
    const skew = (bar: Segment[0]): number => Math.abs(dot2(subtract2(bar, at), along)) + 1e-3 * distance2(bar, at);
    const [across] = cage.bars
      .filter((bar) => Math.abs(cross2(along, subtract2(bar, at))) > cage.layout.diameter)
      .filter((bar) => [0.25, 0.5, 0.75].every((share) => contains(cage.outline.polygon, lerp2(at, bar, share))))
      .sort((a, b) => skew(a) - skew(b));
    if (across) ties.push([at, across]);
  }
  return ties;
}
