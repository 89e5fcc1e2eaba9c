// Strips under concrete walls that meet, as round a core or in an L. One that is lifted hangs on the others, and they tip only together.

import { meanOver } from '../../analysis/ground/bases.js';
import { fromPlane, inPlane } from '../../geometry/frame.js';
import { groupLabels } from '../../geometry/groups.js';
import { boundsOf, contains, convexHull, edgesOf, type Ring, ringsOf, signedArea } from '../../geometry/polygon.js';
import { dot2, leftOf, lerp2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import type { MeshedMember, MeshedPlate, Structure } from '../../model/structure.js';
import type { Analysed } from './analysed.js';
import type { Footprint } from './base-loadings.js';
import { type FootingPlan, footingPlan } from './footing-plan.js';

/** A side of the outline round the strips, over which they may tip. */
interface TippingEdge {
  /** Outwards. */
  readonly normal: Vec2;
  /** From the centre. */
  readonly distance: number;
}

/** In the plane of one of its strips. A box or a U has a rectangle within the outline round them all, and an L or a T has edges. */
export type Core = { readonly prints: readonly Footprint[]; readonly centre: Vec2 } & (
  | { readonly size: Vec2 }
  | { readonly edges: readonly TippingEdge[] }
);

/** Of their bounds, for a rectangle to stand for them. */
const FILLS = [0.999, 0.95, 0.9, 0.85, 0.8, 0.75];
const MOST_EDGES = 6;
/** m. */
const SAME_LEVEL = 0.1;

const isWall = ({ kind, material }: MeshedMember): boolean => kind === 'wall' && material.family === 'concrete';
const isFooting = (member: MeshedMember): member is MeshedPlate => member.form === 'plate' && member.kind === 'footing';

const labelsOf = remembered(({ members, joints }: Structure) => {
  const pairs = joints.flatMap(({ type, members: pair }) => {
    const own = pair.map((index) => members[index]);
    return type !== 'lateral' && own.some(isWall) && own.every((one) => isWall(one) || isFooting(one)) ? [pair] : [];
  });
  return groupLabels(members.length, pairs);
}, new WeakMap());

/** A convex ring within a convex ring, without the corners that add least. */
function withFewCorners(ring: Ring): Ring {
  if (ring.length <= MOST_EDGES) return ring;
  const areas = ring.map((corner, i) => signedArea([ring.at(i - 1) ?? corner, corner, ring[(i + 1) % ring.length]]));
  return withFewCorners(ring.toSpliced(areas.indexOf(Math.min(...areas)), 1));
}

function openCore(prints: readonly Footprint[], outline: Ring): Core | undefined {
  const centre: Vec2 = [meanOver(prints, ({ at }) => at[0]), meanOver(prints, ({ at }) => at[1])];
  const edges = edgesOf(withFewCorners(outline)).map(([from, to]): TippingEdge => {
    const normal = leftOf(unit2(subtract2(from, to)));
    return { normal, distance: dot2(subtract2(from, centre), normal) };
  });
  return edges.every(({ distance }) => distance > 0) ? { prints, centre, edges } : undefined;
}

/** Undefined unless others stand beside the strip, on its level. */
export function coreOf(strip: FootingPlan, analysed: Analysed): Core | undefined {
  const labels = labelsOf(analysed.structure);
  const bases = analysed.structure.members
    .filter(isFooting)
    .filter((own) => labels[own.index] === labels[strip.main.index] && analysed.supportOf(own)?.type === 'springs');
  const plans = [...new Set(bases.map((own) => footingPlan(own, analysed)))];
  if (plans.length < 2 || plans.some(({ underside }) => Math.abs(underside - strip.underside) > SAME_LEVEL))
    return undefined;
  const seen = ({ main }: FootingPlan, at: Vec2): Vec2 => inPlane(strip.main.frame, fromPlane(main.frame, at));
  const outline = convexHull(
    plans.flatMap((plan) => plan.region.flatMap(ringsOf).flatMap((ring) => ring.map((at) => seen(plan, at)))),
  );
  const { min, max } = boundsOf(outline);
  const [centre, [width, length]] = [lerp2(min, max, 0.5), subtract2(max, min)];
  const corners: Vec2[] = [min, max, [min[0], max[1]], [max[0], min[1]]];
  const fill = FILLS.find((share) => corners.every((at) => contains({ outline, holes: [] }, lerp2(centre, at, share))));
  if (Math.min(width, length) < 2 * Math.min(...strip.size)) return undefined;
  const prints = plans.flatMap((plan) => plan.prints.map((print) => ({ ...print, at: seen(plan, print.at) })));
  return fill ? { prints, centre, size: [fill * width, fill * length] } : openCore(prints, outline);
}
