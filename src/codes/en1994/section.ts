import { difference, intersection, type Region, regionArea } from '../../geometry/clipping.js';
import {
  area,
  boundsOf,
  centroid,
  contains,
  depthIn,
  mapPolygon,
  type Polygon,
  rectangle,
} from '../../geometry/polygon.js';
import type { SteelProfile } from '../../geometry/steel-profile.js';
import { lerp2, subtract2, type Vec2 } from '../../geometry/vector.js';
import { areaMoments } from '../../sections/moments.js';
import { type Bar, makeSection, type Section } from '../../sections/section.js';
import type { CompositeLaws } from './materials.js';

/** Parts that do not overlap, but for the bars, which lie in the concrete. */
export interface CompositeParts {
  readonly steel: Polygon;
  readonly concrete: Region;
  readonly bars: readonly Bar[];
}

export interface ColumnSection extends CompositeParts {
  readonly form: 'encased' | 'filled';
  /** Absent where the steel is of no known shape, or lies askew. */
  readonly profile?: SteelProfile;
  /** The axis along which the profile's depth runs: 0 is x, and 1 is y. */
  readonly depthAlong: 0 | 1;
}

/** Without an outline of concrete, the steel's own voids are filled. */
export const concreteOf = (steel: Polygon, outline?: Polygon): Region =>
  outline ? difference([outline], [steel]) : steel.holes.map((hole) => ({ outline: hole.toReversed(), holes: [] }));

export const solverSection = ({ steel, concrete, bars }: CompositeParts, laws: CompositeLaws): Section =>
  makeSection(
    [{ polygon: steel, law: laws.steel }, ...concrete.map((polygon) => ({ polygon, law: laws.concrete }))],
    [{ bars, law: laws.bars, displaces: laws.concrete }],
  );

/**
 * The section about its steel's centroid, with only the concrete that the simplified method counts: what is symmetric
 * about the steel, within the covers of 6.7.3.1(2).
 */
export function countedSection(section: ColumnSection): ColumnSection {
  const centre = centroid(section.steel);
  const moved = (point: Vec2): Vec2 => subtract2(point, centre);
  const steel = mapPolygon(section.steel, moved);
  let concrete: Region = section.concrete.map((polygon) => mapPolygon(polygon, moved));
  if (section.form === 'encased') {
    const { min, max } = boundsOf(steel.outline);
    const [wide, deep] = subtract2(max, min).map((size, axis) => size * (axis === section.depthAlong ? 1.6 : 1.8));
    concrete = intersection(concrete, [rectangle(wide, deep)]);
    for (const [x, y] of [
      [1, -1],
      [-1, 1],
    ]) {
      const mirrored = concrete.map(({ outline, holes }) =>
        mapPolygon({ outline: outline.toReversed(), holes: holes.map((hole) => hole.toReversed()) }, ([u, v]) => [
          x * u,
          y * v,
        ]),
      );
      concrete = intersection(concrete, mirrored);
    }
  }
  const bars = section.bars.map((bar) => ({ ...bar, at: moved(bar.at) }));
  const isMirrored = ({ at: [x, y], area: size }: Bar): boolean =>
    [
      [-x, y],
      [x, -y],
    ].every(([u, v]) =>
      bars.some(({ at, area: other }) => Math.hypot(at[0] - u, at[1] - v) < 0.01 && other > 0.99 * size),
    );
  const counted = bars.filter((bar) => isMirrored(bar) && concrete.some((polygon) => contains(polygon, bar.at)));
  // 6.7.3.1(3).
  const share = Math.min(1, 0.06 / (barArea(counted) / (regionArea(concrete) - barArea(counted))));
  return { ...section, steel, concrete, bars: counted.map((bar) => ({ ...bar, area: share * bar.area })) };
}

export const barArea = (bars: readonly Bar[]): number => bars.reduce((sum, bar) => sum + bar.area, 0);

/** Of each material, with the concrete net of its bars. */
interface ByMaterial {
  readonly steel: number;
  readonly concrete: number;
  readonly bars: number;
}

export const areasOf = ({ steel, concrete, bars }: CompositeParts): ByMaterial => ({
  steel: area(steel),
  concrete: regionArea(concrete) - barArea(bars),
  bars: barArea(bars),
});

/** About the origin, for bending that deflects it along an axis. */
export function inertiasOf({ steel, concrete, bars }: CompositeParts, along: number): ByMaterial {
  const inertia = (polygon: Polygon): number => {
    const moments = areaMoments(polygon);
    return (along === 0 ? moments.iyy : moments.ixx) + moments.area * moments.centroid[along] ** 2;
  };
  const ofBars = bars.reduce((sum, bar) => sum + bar.area * bar.at[along] ** 2, 0);
  return {
    steel: inertia(steel),
    concrete: concrete.reduce((sum, polygon) => sum + inertia(polygon), -ofBars),
    bars: ofBars,
  };
}

/** The least cover to the steel's bounds on either side, along x and along y. */
export function coversOf({ steel, concrete }: CompositeParts): Vec2 {
  const own = boundsOf(steel.outline);
  const middle = lerp2(own.min, own.max, 0.5);
  const whole = boundsOf([middle, ...concrete.flatMap(({ outline }) => outline)]);
  const corners = rectangle(...subtract2(own.max, own.min), middle).outline;
  // A round casing is thinnest over the corners of the steel.
  const least =
    concrete.length === 1 ? Math.min(...corners.map((at) => depthIn({ ...concrete[0], holes: [] }, at))) : 0;
  const [x, y] = [0, 1].map((axis) => Math.min(own.min[axis] - whole.min[axis], whole.max[axis] - own.max[axis]));
  return Math.min(x, y) > least + 1e-3 ? [least, least] : [x, y];
}
