// Single legs through a slab: rings round what punches it, and a grid where it needs links for shear.

import { grow } from '../../../geometry/clipping.js';
import { spreadAlong } from '../../../geometry/curves.js';
import { groupBy } from '../../../geometry/groups.js';
import { contains } from '../../../geometry/polygon.js';
import { add2, addScaled2, leftOf, type Vec2 } from '../../../geometry/vector.js';
import { remembered } from '../../../model/remembered.js';
import { type Ringed, tiesAlong } from '../../member-bars.js';
import { seenIn } from '../../own-axes.js';
import { LAYERS_OF, slabOf } from '../../slab/layout.js';
import { fewestLegs, ringDistance } from '../../slab/punching-head.js';
import { punchingTargets } from '../../slab/punching-target.js';
import type { PlateBar } from '../mats.js';
import { bendRadiusOf, closedLink, crossTie } from '../shapes.js';
import type { SlabSite } from './site.js';

/** A leg lies level with the outer bars at both ends, and hooks round the inner ones. None stands in the cover. */
function legMaker({ context, room, outermost }: SlabSite) {
  const axis: Vec2 = [1, 0];
  return remembered((diameter: number) => {
    const free = grow(room.through, -(context.cover(diameter) + diameter / 2));
    const isFree = (at: Vec2): boolean => free.some((polygon) => contains(polygon, at));
    const shape = crossTie([0, -outermost(diameter, 'bottom')], [0, outermost(diameter, 'top')], -1, diameter, context);
    const width = Math.max(...shape.map(([aside]) => aside));
    const bendRadius = bendRadiusOf(diameter, context);
    return (at: Vec2, role: PlateBar['role']): PlateBar | [] => {
      const sense = isFree(at) ? [1, -1].find((way) => isFree(addScaled2(at, axis, way * width))) : undefined;
      if (!sense) return [];
      const corners = shape.map(([aside, level]) => [...addScaled2(at, axis, sense * aside), level] as const);
      return { role, diameter, bendRadius, corners };
    };
  });
}

type Legs = ReturnType<typeof legMaker>;

/** A list for each column or wall's tip that has rings. */
function ringLegs({ demand, context, bars, member, asDesigned }: SlabSite, legs: Legs): PlateBar[][] {
  if (demand.punching.length + demand.wallTips.length === 0) return [];
  return punchingTargets(slabOf(demand, context)).targets.map((target) => {
    const rings = bars.ringsAt(target.centre);
    if (!rings) return [];
    const [x, y] = LAYERS_OF[target.tensionFace].map((layer) => member.thickness - bars.axisDistance[layer]);
    const effectiveDepth = (x + y) / 2;
    const head: Ringed = {
      stresses: target.stresses(effectiveDepth),
      slab: { strengths: context.strengths, effectiveDepth },
      context,
    };
    return Array.from({ length: rings.count }, (_, ring) => {
      const curve = head.stresses.curveAt?.(ringDistance(head, rings.ringSpacing, ring)) ?? [];
      return spreadAlong(curve, Math.max(rings.legs, fewestLegs(head, rings, ring))).flatMap((at) =>
        legs(rings.diameter)(seenIn(add2(target.centre, at), asDesigned, member), 'punching'),
      );
    }).flat();
  });
}

/** A list for each torsion strip, in the design's axes. */
function closedTies({ context, bars, outermost }: SlabSite): PlateBar[][] {
  return (bars.ties ?? []).flatMap(({ arms, diameter, spacing }) =>
    arms.map((arm) => {
      const [half, low, high] = [
        arm.width / 2 - diameter / 2,
        -outermost(diameter, 'bottom'),
        outermost(diameter, 'top'),
      ];
      const shape = closedLink(
        [
          [-half, high],
          [-half, low],
          [half, low],
          [half, high],
        ],
        diameter,
        context,
      );
      return tiesAlong(arm, spacing).map((middle) => ({
        role: 'punching' as const,
        diameter,
        bendRadius: bendRadiusOf(diameter, context),
        corners: shape.map(([aside, level]) => [...addScaled2(middle, leftOf(arm.way), aside), level] as const),
      }));
    }),
  );
}

/** Over the cell of each place that needs them, and a slab's depth and a pitch beyond it. */
function gridLegs({ demand, points, bars, member }: SlabSite, legs: Legs): PlateBar[] {
  const { links } = bars;
  if (!links) return [];
  const { spacing, diameter } = links;
  const nodes = demand.points.flatMap(({ at, area, shear }, point) => {
    if (!shear || !links.covers(at)) return [];
    const reach = Math.max(member.thickness, Math.sqrt(area) / 2) + spacing;
    const [columns, rows] = points[point].at.map((middle) => {
      const first = Math.ceil((middle - reach) / spacing);
      return Array.from({ length: Math.floor((middle + reach) / spacing) - first + 1 }, (_, i) => first + i);
    });
    return columns.flatMap((column) => rows.map((row): Vec2 => [column, row]));
  });
  return [...groupBy(nodes, String).values()]
    .map(([node]) => node)
    .sort((a, b) => a[1] - b[1] || a[0] - b[0])
    .flatMap(([column, row]) => legs(diameter)([column * spacing, row * spacing], 'link'));
}

export function slabLinks(site: SlabSite): { rings: PlateBar[][]; ties: PlateBar[][]; grid: PlateBar[] } {
  const legs = legMaker(site);
  return { rings: ringLegs(site, legs), ties: closedTies(site), grid: gridLegs(site, legs) };
}
