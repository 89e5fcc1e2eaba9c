// Punching of a slab whose columns have torsion strips: the concrete first, then closed ties along those strips.
import type { StripRules } from '../../codes/punching-rules.js';
import { lengthOf, middleOf } from '../../geometry/intervals.js';
import { addScaled2, leftOf, subtract2 } from '../../geometry/vector.js';
import type { Check } from '../../model/check.js';
import { barArea } from '../bars.js';
import type { SlabDemand } from '../demands.js';
import { type SlabBars, type StripTies, type TieArm, tiesAlong } from '../member-bars.js';
import { designStrip, onFloor } from './design-strip.js';
import type { Layout } from './layout.js';
import type { Supply } from './mesh.js';
import type { Head, PunchingDesign } from './punching.js';
import { stripDrawing } from './punching-drawing.js';
import { concreteVerdict, punchingCheck } from './punching-resistance.js';
import { extentAlong } from './punching-site.js';
import type { Target } from './punching-target.js';
import { chooseTies, stripCheck, stripVerdict } from './strip-head.js';
import type { Strips } from './strip-stresses.js';

const MOST_DRAWN = 8;

/** From each face of the column along its strip, as far as the rule asks and the floor goes. */
function armsOf(
  { centre, outline }: Target,
  { axes }: Strips,
  demand: SlabDemand,
  reach: number,
  cover: number,
): TieArm[] {
  return axes.flatMap(({ direction }, i) => {
    const { direction: sideways, extent } = axes[1 - i];
    const wanted = reach * lengthOf(designStrip(demand, centre, direction));
    return [1, -1].flatMap((sense): TieArm | [] => {
      const way = addScaled2([0, 0], direction, sense);
      const face = addScaled2(centre, way, extentAlong(outline, way)[1]);
      const run = onFloor(demand, face, way, [0, wanted + cover]);
      if (!run || run[0] > cover || run[1] < 4 * cover) return [];
      const room = onFloor(demand, addScaled2(face, way, 2 * cover), sideways, [extent[0] - cover, extent[1] + cover]);
      if (!room) return [];
      return {
        from: addScaled2(face, sideways, middleOf(room)),
        way,
        length: run[1] - cover,
        width: lengthOf(room) - 2 * cover,
      };
    });
  });
}

export function designStrips(
  layout: Layout,
  heads: readonly Head[],
  supply: Supply | Pick<SlabBars, 'tiesAt'>,
  rules: StripRules,
): Omit<PunchingDesign, 'rings' | 'given'> {
  const { context, thickness, takesLinks, demand } = layout.slab;
  const cover = context.cover(0.012, { slab: true });
  const designs = heads.flatMap((head): { head: Head; check: Check; ties?: StripTies }[] => {
    const [{ target, stresses }, slab] = [head, head.slabWith(layout)];
    const { strips, perimeters } = stresses;
    if (perimeters.length === 0) return [];
    if (!strips) return [{ head, check: punchingCheck(concreteVerdict(perimeters, slab, context), target.place) }];
    const loaded = { ...slab, thickness, rules, loads: strips.loads };
    const alone = stripVerdict(loaded);
    if (!takesLinks || (supply !== 'most' && alone.utilization <= 1))
      return [{ head, check: stripCheck(alone, target.place) }];
    const arms = armsOf(target, strips, demand, rules.tieReach, cover);
    const verdict =
      typeof supply === 'object'
        ? stripVerdict(loaded, supply.tiesAt?.(target.centre, arms))
        : chooseTies(loaded, supply);
    const ties = verdict.ties && { ...verdict.ties, arms, centre: target.centre };
    return [{ head, ties, check: stripCheck(verdict, target.place) }];
  });
  designs.sort((a, b) => (b.check.utilization ?? Infinity) - (a.check.utilization ?? Infinity));
  const ties = designs.flatMap((design) => design.ties ?? []);
  const volumes = ties.flatMap(({ arms, diameter, spacing }) =>
    arms.map((arm) => tiesAlong(arm, spacing).length * 2 * (arm.width + thickness - 2 * cover) * barArea(diameter)),
  );
  const legsOf = ({ arms, spacing, centre }: StripTies) =>
    arms.map((arm) =>
      tiesAlong(arm, spacing).flatMap((middle) =>
        [-0.5, 0.5].map((side) => subtract2(addScaled2(middle, leftOf(arm.way), side * arm.width), centre)),
      ),
    );
  return {
    checks: designs.map(({ check }) => check),
    ties,
    linkVolume: volumes.reduce((sum, volume) => sum + volume, 0),
    drawings: () =>
      designs
        .slice(0, MOST_DRAWN)
        .map(({ head, check, ties: own }) =>
          stripDrawing(head.target, head.stresses.perimeters[0], check, own ? legsOf(own).flat() : [], demand.floor),
        ),
  };
}
