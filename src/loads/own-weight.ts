import { regionArea } from '../geometry/clipping.js';
import { cellCount, cellNodes, cellRing } from '../geometry/meshing/cells.js';
import { area, signedArea } from '../geometry/polygon.js';
import type { LoadCase } from '../model/load-case.js';
import { type MeshedMember, type MeshedPlate, solidShare } from '../model/structure.js';
import { GRAVITY } from '../model/units.js';

const weightOf = (member: MeshedMember): number => member.netVolume * member.material.density * GRAVITY;

/** N/m or Pa. Of a ribbed floor, the weight where it is ribbed. */
export function ownWeight(member: MeshedMember): number {
  if (member.form === 'bar') return weightOf(member) / member.length;
  return weightOf(member) / (area(member.polygon) + fillingRatio(member) * regionArea(member.ribs?.solid ?? []));
}

/** How much heavier a solid zone is than the ribbed floor, over the weight of the latter. */
const fillingRatio = ({ ribs, thickness }: MeshedPlate): number => (ribs ? thickness / ribs.meanThickness - 1 : 0);

/** What the solid zones of a ribbed floor weigh beyond `ownWeight`, cell by cell. */
export function solidZoneWeights(member: MeshedMember): LoadCase['points'] {
  if (member.form === 'bar' || !member.ribs?.solid.length) return [];
  const pressure = ownWeight(member) * fillingRatio(member);
  return Array.from({ length: cellCount(member.mesh) }, (_, cell) => {
    const nodes = cellNodes(member.mesh, cell).map((node) => member.firstNode + node);
    return {
      anchor: { nodes, weights: nodes.map(() => 1 / nodes.length) },
      force: pressure * solidShare(member, cell) * signedArea(cellRing(member.mesh, cell)),
    };
  }).filter(({ force }) => force > 0);
}

/** Pa: the layers of a plate that bear no load, less where other elements take their place. */
export function coveringWeight(member: MeshedMember): number {
  if (member.form === 'bar' || !member.covering) return 0;
  return member.covering.mass * GRAVITY * (member.volume ? member.netVolume / member.volume : 1);
}
