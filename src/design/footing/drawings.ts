import { pathsOf } from '../../geometry/curves.js';
import { groupBy } from '../../geometry/groups.js';
import { subtract2, type Vec2 } from '../../geometry/vector.js';
import { centreLine } from '../../model/bar-sets.js';
import type { PerimeterDrawing, SectionDrawing } from '../../model/drawing.js';
import { millimetres } from '../../model/units.js';
import { FACES, type Face } from '../beam/reinforced-section.js';
import { plateSection } from '../drawings.js';
import { levelOf } from '../slab/drawings.js';
import { isBentUp, linkBars } from './link-shapes.js';
import type { Mat } from './mats.js';
import type { Pad } from './pad.js';
import { linksLabel, type PadLinks } from './punching-links.js';
import { outlineOf, profileAt } from './tiers.js';

/** The plan of the pad, with the links round one column and the perimeters that they were checked on. */
export function linksPlan({ at, rings, inner, outer }: PadLinks): PerimeterDrawing {
  const { pad, site, slab } = at;
  // Where each passes the middle of the pad's height on its way up. The turned-down end of a bent bar is no leg.
  const legs = linkBars(at, rings).flatMap(({ corners }) =>
    corners.slice(1).flatMap(([x, y, z], i): Vec2[] => {
      const [x0, y0, z0] = corners[i];
      if (z > 0 === z0 > 0 || (isBentUp(rings) && x === x0 && y === y0)) return [];
      const share = z0 / (z0 - z);
      return [subtract2([x0 + share * (x - x0), y0 + share * (y - y0)], site.centre)];
    }),
  );
  const { distance, combination, pieces } = inner.perimeter;
  const caption = [
    `Links: ${linksLabel(rings)}.`,
    `The worst perimeter lies ${millimetres(distance * slab.effectiveDepth)} mm from the face, and is used to ${inner.utilization.toFixed(2)} under ${combination}.`,
    outer
      ? `The dashed outer perimeter is used to ${outer.utilization.toFixed(2)}.`
      : 'The outer perimeter lies off the pad.',
  ];
  return {
    type: 'perimeters',
    title: 'Links round the column',
    caption: caption.join(' '),
    floor: [{ outline: pad.base.map((point) => subtract2(point, site.centre)), holes: [] }],
    loadedArea: site.ring,
    basic: pathsOf(pieces),
    outer: pathsOf(outer?.perimeter.pieces ?? []),
    legs,
  };
}

/** Of the links that lie along `axis`: the one of each ring and side that is nearest to the column's centre line. */
function linksInCut({ at, rings }: PadLinks, axis: 0 | 1): SectionDrawing['runs'] {
  const aside = ({ corners }: ReturnType<typeof linkBars>[number]): number =>
    Math.abs(corners[0][1 - axis] - at.site.centre[1 - axis]);
  const along = linkBars(at, rings)
    .filter(({ corners }) => corners.every((corner) => Math.abs(corner[1 - axis] - corners[0][1 - axis]) < 1e-6))
    .sort((a, b) => aside(a) - aside(b));
  const nearest = along.slice(0, isBentUp(rings) ? undefined : 4 * rings.count);
  return [...groupBy(nearest, ({ corners }) => Math.round(corners[2][axis] / 0.1)).values()].map(([bar]) => ({
    path: centreLine(bar).map((point) => [point[axis], point[2] + at.pad.thickness / 2] as const),
    closed: false,
    diameter: bar.diameter,
  }));
}

/** The whole pad, cut across its heavier bottom bars; a strip, across its length. */
export function padSection(
  { demand, thickness, context }: Pad,
  mats: Readonly<Record<Face, Mat>>,
  bands: readonly (readonly number[] | undefined)[] = [],
): SectionDrawing {
  const [x, y] = mats.bottom.meshes;
  const cut = demand.continuous || y.area > x.area ? 1 : 0;
  const layers = FACES.flatMap((face) =>
    mats[face].meshes.map((mesh, axis) => ({
      ...mesh,
      name: `${face} along ${'xy'[axis]}`,
      level: levelOf(mats[face].layers[axis], face, face === 'top' ? demand.thickness : thickness),
      crosses: axis === cut,
      places: face === 'bottom' ? bands[axis] : undefined,
    })),
  );
  const cover = context.cover(Math.max(x.diameter, y.diameter), { slab: true, inGround: true });
  const title = `Across the bars along ${'xy'[cut]}`;
  const section = plateSection(title, thickness, layers, { width: demand.size[1 - cut], cover });
  const links = mats.bottom.links?.flatMap((own) => (own ? linksInCut(own, cut === 0 ? 1 : 0) : [])) ?? [];
  if (!demand.tiers) return { ...section, runs: [...section.runs, ...links] };
  return { ...section, concrete: outlineOf(profileAt(demand, cut === 0 ? [1, 0] : [0, 1], -Infinity)) };
}
