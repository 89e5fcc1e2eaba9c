// A slab's forces are known at its design points, but its bars stop anywhere. These are the weak places between the points.
import Delaunator from 'delaunator';
import { nextHalfEdge } from '../../geometry/meshing/triangulate.js';
import { contains, depthIn, ringContains } from '../../geometry/polygon.js';
import { distance2, dot2, lerp2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import { steelPerMetre } from '../bars.js';
import type { DesignContext } from '../context.js';
import { SLAB_LAYERS, type SlabDemand, type SlabLayer, type SlabPoint } from '../demands.js';
import { NO_BARS, type SlabBars, type Spaced } from '../member-bars.js';
import { byLayer } from '../slab/layout.js';
import { isCramped, type Mat, type Plate } from './drawn-mats.js';
import type { Trial } from './given.js';
import { SERVED } from './mat-cuts.js';
import { slightMoments, withoutTraces } from './trace-moments.js';

interface WeakSpot {
  readonly layer: SlabLayer;
  /** The design points that it lies between, by their numbers. */
  readonly between: readonly [number, number];
  readonly point: SlabPoint;
  readonly mesh: Spaced;
  /** Roughly, its moment over its strength. */
  readonly usage: number;
}

interface MattedSlab {
  readonly demand: SlabDemand;
  readonly plate: Plate;
  readonly mats: Readonly<Record<SlabLayer, Mat>>;
  /** As much of the mats as is anchored. */
  readonly bars: Pick<SlabBars, 'meshAt'>;
}

/** Of the side of the largest cell. Points that are further apart are no neighbours. */
const FARTHEST = 1.53;
/** The cosine of 87°. A line that a third point sees under a wider angle is a diagonal, which rounding would choose. */
const DIAGONAL = 0.052;
/** Of the greatest usage of a layer at its points: below that, neither bending nor cracks will govern. */
const NEAR_WORST = 0.8;
/** Of each layer. */
const MOST_CHECKED = 12;

/** The pairs of points that are neighbours. */
const pairsOf = remembered((points: readonly SlabPoint[]): [number, number][] => {
  if (points.length < 3) return [];
  const { triangles, halfedges } = new Delaunator(Float64Array.from(points.flatMap(({ at }) => at)));
  const farthest = FARTHEST * Math.sqrt(points.reduce((most, { area }) => Math.max(most, area), 0));
  const cornerOf = (edge: number): Vec2 => points[triangles[edge]].at;
  const isDiagonal = (edge: number): boolean => {
    const apex = cornerOf(nextHalfEdge(nextHalfEdge(edge)));
    const [one, other] = [edge, nextHalfEdge(edge)].map((end) => unit2(subtract2(cornerOf(end), apex)));
    return dot2(one, other) < DIAGONAL;
  };
  return [...halfedges].flatMap((twin, edge): [number, number][] => {
    if (twin > edge || distance2(cornerOf(edge), cornerOf(nextHalfEdge(edge))) > farthest) return [];
    return isDiagonal(edge) || (twin >= 0 && isDiagonal(twin))
      ? []
      : [[triangles[edge], triangles[nextHalfEdge(edge)]]];
  });
}, new WeakMap());

const mixed = (a: number, b: number, share: number): number => a + (b - a) * share;

/** With the forces of one layer, straight from one point to the other. */
function pointBetween(a: SlabPoint, b: SlabPoint, share: number, layer: SlabLayer, at: Vec2): SlabPoint {
  const { moments } = a.moments[layer].value > b.moments[layer].value ? a : b;
  const value = mixed(a.moments[layer].value, b.moments[layer].value, share);
  const [first, second] = [a.service, b.service];
  return {
    at,
    area: 0,
    onRibs: a.onRibs,
    moments: byLayer((name) => ({ ...moments[name], value: name === layer ? value : 0 })),
    service:
      first &&
      second &&
      ((name, state) => {
        const [one, other] = [first(name, state), second(name, state)];
        const { combination } = one.moment > other.moment ? one : other;
        return {
          moment: mixed(one.moment, other.moment, share),
          axial: mixed(one.axial, other.axial, share),
          combination,
        };
      }),
  };
}

/** Of a mesh, by a block of concrete at its design strength. It only ranks places: the checks solve the section. */
function roughStrength(mesh: Spaced, effectiveDepth: number, { laws }: DesignContext): number {
  const force = Math.min(steelPerMetre(mesh) * laws.steel.strength, (laws.concrete.strength * effectiveDepth) / 2);
  return force * (effectiveDepth - force / (2 * laws.concrete.strength));
}

/** The places that are worse than the two points beside them, and about as bad as any of their layer. The worst come first. */
export function weakSpots({ demand, plate, mats, bars }: MattedSlab, context: DesignContext): WeakSpot[] {
  const { points, thickness, supports = [] } = demand;
  const isOnSlab = (at: Vec2): boolean =>
    contains(plate.polygon, at) && !supports.some((ring) => ringContains(ring, at));
  const { trace } = slightMoments(demand, context);
  const spots = SLAB_LAYERS.flatMap((layer) => {
    const strengthOf = (mesh: Spaced): number => roughStrength(mesh, thickness - mats[layer].axisDistance, context);
    const moments = points.map((point) => point.moments[layer].value);
    const meshes = points.map(({ at }) => bars.meshAt(at, layer));
    const strengths = meshes.map(strengthOf);
    const usages = moments.map((moment, i) => (meshes[i].spacing < NO_BARS.spacing ? moment / strengths[i] : 0));
    const floor =
      NEAR_WORST *
      Math.min(
        1,
        usages.reduce((most, usage) => Math.max(most, usage), 0),
      );
    return pairsOf(points).flatMap(([i, k]): WeakSpot[] => {
      const [a, b] = [points[i], points[k]];
      const moment = Math.max(moments[i], moments[k]);
      if (!(moment > trace)) return [];
      const mayGovern = strengths[i] !== strengths[k] && moment > floor * Math.min(strengths[i], strengths[k]);
      return mats[layer].weakBetween(a.at, b.at, mayGovern).flatMap((share): WeakSpot | [] => {
        const at = lerp2(a.at, b.at, share);
        const mesh = mats[layer].at(at, 'anchored');
        const usage = mixed(moments[i], moments[k], share) / strengthOf(mesh);
        if (!(usage > Math.max(floor, usages[i], usages[k])) || !isOnSlab(at) || !isOnSlab(lerp2(a.at, b.at, 0.5)))
          return [];
        return { layer, between: [i, k], point: pointBetween(a, b, share, layer, at), mesh, usage };
      });
    });
  });
  return spots.sort((a, b) => b.usage - a.usage);
}

/** The trial for bending, cracks and stresses at the weakest places. None where the design points are the worst. */
export function atWeakSpots(
  slab: MattedSlab & { readonly bars: SlabBars },
  context: DesignContext,
): Trial<SlabDemand, SlabBars>[] {
  const { demand, plate, bars } = slab;
  const all = [...demand.points, ...weakSpots(slab, context).map(({ point }) => point)];
  // By an edge a bar is in its hook, and the rules for its end apply.
  const hasNoRoom = (at: Vec2): boolean => isCramped(plate, at) || depthIn(plate.polygon, at) < SERVED;
  const bent = withoutTraces({ ...demand, points: all }, bars, context, hasNoRoom).points.slice(demand.points.length);
  const points = SLAB_LAYERS.flatMap((layer) =>
    bent.filter(({ moments }) => moments[layer].value > 0).slice(0, MOST_CHECKED),
  );
  const alone = {
    ...demand,
    points,
    sags: [],
    punching: [],
    wallTips: [],
    groundPressure: undefined,
    bases: undefined,
  };
  return points.length > 0 ? [{ demand: alone, bars, keeps: (id) => /^bending$|^crack-|-stress$/.test(id) }] : [];
}
