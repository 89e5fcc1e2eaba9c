// A beam under a large area, or a column, wall or footing under many storeys, is unlikely to have its full imposed load all over.
import type { ImposedRules } from '../../codes/imposed-rules.js';
import { extentsOf, growExtents, proximityIndex } from '../../geometry/box.js';
import { fromPlane, inPlane } from '../../geometry/frame.js';
import { extentOf, lengthOf, middleOf, midpoints, partsOf } from '../../geometry/intervals.js';
import { area, boundsOf, nearestInPolygon } from '../../geometry/polygon.js';
import { distance2, type Vec3 } from '../../geometry/vector.js';
import type { Computed } from '../../model/calculation.js';
import type { Check } from '../../model/check.js';
import { globalExtents, heightRange, isUpright, pointAlong, stationOf } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import { contactPoints, type MeshedBar, type MeshedMember } from '../../model/structure.js';
import type { MemberDesign } from '../member-design.js';
import type { Analysed, Reducible } from './analysed.js';
import { beamSpanForces } from './beam-demand.js';

/** Factors are rounded up to a multiple of this, so that a few sets of combinations serve all members. */
const STEP = 0.02;
/** m. */
const [IN_LINE, LEAST_STOREY, WALL_STEP] = [0.3, 2, 1];
/** m. A floor that lies further away in plan is not over a head, even if it is a steep ramp. */
const REACH = 3;

type Design<Option> = (member: MeshedMember, analysed: Analysed, option?: Option) => MemberDesign;

/** Designs each member with the combinations that its reduction gives, and adds that to the working. */
export function withReductions<Option>(
  design: Design<Option>,
  analysed: Analysed,
  rules: ImposedRules,
): (member: MeshedMember, option?: Option) => MemberDesign {
  const { reducible } = analysed;
  if (!reducible) return (member, option) => design(member, analysed, option);
  const reducedBy = remembered((alpha: number): Analysed => ({ ...analysed, ultimate: reducible.ultimate(alpha) }));
  const storeysOver = storeyCounter(analysed, reducible);
  const loaded = new Set(reducible.slabs.map(({ index }) => index));
  const reductionOf = (member: MeshedMember): Computed | undefined => {
    if (loaded.has(member.index)) return undefined;
    const uprights = member.kind === 'footing' ? analysed.neighbours(member).map(({ other }) => other) : [member];
    const heads = uprights.map(headsOf);
    const { category } = reducible;
    if (heads.length > 0 && heads.every((own) => own.length > 0)) {
      const area = (): number => Math.min(...uprights.map((upright) => areaOver(upright, reducible)));
      return rules.reduction({ category, storeys: Math.min(...heads.flat().map(storeysOver)), area });
    }
    if (member.form !== 'bar' || member.kind !== 'beam') return undefined;
    return rules.reduction({ category, area: () => areaOn(member, analysed, reducible) });
  };
  return (member, option) => {
    const reduction = reductionOf(member);
    const least = reducible.mayAccompany ? rules.leastAccompanying : 0;
    const alpha = Number((Math.ceil(Math.max(reduction?.value ?? 1, least) / STEP - 1e-9) * STEP).toFixed(2));
    if (!reduction || alpha >= 1) return design(member, analysed, option);
    const reduced = reducedBy(alpha);
    const note = `${reduction.clause}, rounded up${least > 0 ? ' and at least ψ0' : ''}; on the imposed load of category ${reducible.category} where it leads`;
    const working = [...reduction.steps, { symbol: 'α', value: alpha, unit: '', note }];
    const noted = (check: Check): Check =>
      reduced.ultimate.named(check.combination ?? '') ? { ...check, steps: [...working, ...check.steps] } : check;
    const designed = design(member, reduced, option);
    return {
      ...designed,
      checks: designed.checks.map(noted),
      sizeCheck: designed.sizeCheck && noted(designed.sizeCheck),
    };
  };
}

/** m², of its least loaded span: the load that the span takes, over the heaviest pressure. None under a column or wall. */
function areaOn(beam: MeshedBar, analysed: Analysed, { response, pressure }: Reducible): number {
  const standing = analysed
    .neighbours(beam)
    .filter(({ other }) => isUpright(other) && heightRange(other)[0] > heightRange(beam)[0])
    .map(({ joint }) => extentOf(contactPoints(joint.contact).map((point) => stationOf(beam, point))));
  const areas = beamSpanForces(beam, analysed).map(({ layout: { range }, cuts }) => {
    if (standing.some(([from, to]) => to > range[0] + IN_LINE && from < range[1] - IN_LINE)) return 0;
    // The shear as solved: the one that is designed for is evened out beside the supports.
    const loads = response
      .solutionsFor(beam)
      .map((slabs) =>
        lengthOf(extentOf(cuts.map(({ station, side }) => response.barForces(beam, station, side, slabs).vz))),
      );
    return Math.min(...loads) / pressure;
  });
  return areas.length > 0 ? Math.min(...areas) : 0;
}

/** m², that a column carries where it carries least. A wall's pieces carry different areas, so it counts none. */
function areaOver(upright: MeshedMember, { response, pressure }: Reducible): number {
  if (upright.form !== 'bar') return 0;
  const { stations } = upright;
  const middles = stations.slice(1).map((station, i) => (station + stations[i]) / 2);
  // Its head may reach into the floor, above where the load comes in.
  const below = middles.filter(
    (station) => station < upright.length - Math.min(1, upright.length / 2) || station === middles[0],
  );
  return Math.min(...below.map((station) => -response.barForces(upright, station, 'after').n)) / pressure;
}

/** Places along the top of a column or a plain wall. The lintel over an opening carries one floor, so has none. */
function headsOf(member: MeshedMember): Vec3[] {
  if (member.form === 'bar') return member.kind === 'column' ? [pointAlong(member, member.length)] : [];
  const { min, max } = boundsOf(member.polygon.outline);
  const length = max[0] - min[0];
  if (member.kind !== 'wall' || area(member.polygon) < 0.995 * length * (max[1] - min[1])) return [];
  return midpoints([min[0], max[0]], partsOf(length, WALL_STEP)).map((x) => fromPlane(member.frame, [x, max[1]]));
}

/** Counts the loaded slabs from a head upwards, for as long as something upright leads on to the next. */
function storeyCounter({ structure: { members } }: Analysed, { slabs, regionsOn }: Reducible): (head: Vec3) => number {
  const floors = slabs.map((slab) => ({ slab, level: middleOf(heightRange(slab)) })).sort((a, b) => a.level - b.level);
  const uprights = proximityIndex(
    members.filter(isUpright).map((member) => growExtents(globalExtents(member), IN_LINE)),
  );
  const isUprightAt = (point: Vec3): boolean => uprights(extentsOf([point]), 0).length > 0;
  const floorsNear = proximityIndex(floors.map(({ slab }) => globalExtents(slab)));
  return ([x, y, head]) => {
    let [count, reached] = [0, -Infinity];
    for (const i of floorsNear(
      [
        [x, x],
        [y, y],
        [head - 1, Infinity],
      ],
      REACH,
    )) {
      const { slab, level } = floors[i];
      if (level < head - 1 || level < reached + LEAST_STOREY) continue;
      const within = inPlane(slab.frame, [x, y, level]);
      if (!regionsOn(slab).some((region) => distance2(within, nearestInPolygon(region, within)) <= 2 * IN_LINE))
        continue;
      if (level > head + 1 && !isUprightAt([x, y, level - LEAST_STOREY / 2])) break;
      [count, reached] = [count + 1, level];
    }
    return count;
  };
}
