// The limit analysis of the chosen walls, each with all that it is joined to. Loaded only when one is chosen.
import { wallGroups } from '../analysis/limit/walls/groups.js';
import { whyStopped } from '../codes/missing-rules.js';
import type { Analysed } from '../design/forces/analysed.js';
import { withCollapse } from '../design/limit/collapsed.js';
import { groupCollapse } from '../design/limit/wall-collapse.js';
import { METHOD, placeOfSeam, wallResult } from '../design/limit/wall-results.js';
import { type BarredWall, barredWall } from '../design/limit/wall-strengths.js';
import type { MemberDesign } from '../design/member-design.js';
import type { Building } from '../model/building.js';
import { notChecked } from '../model/check.js';
import type { Advance } from '../model/progress.js';
import type { MappedElement, MeshedMember, MeshedPlate } from '../model/structure.js';
import { nameOf } from '../tolerances/fit/advisory.js';

type Designs = ReadonlyMap<MeshedMember, MemberDesign>;

const UNMESHED = 'other walls take up all of its mid-plane';

/** Gives the designs that change. */
export async function collapseWalls(
  chosen: Designs,
  all: Designs,
  analysed: Analysed,
  { building: { origin }, advance }: { readonly building: Building; readonly advance?: Advance },
): Promise<Designs> {
  const { structure } = analysed;
  const [changed, barred] = [new Map<MeshedMember, MemberDesign>(), new Map<MeshedPlate, BarredWall>()];
  for (const [member, design] of all) {
    if (member.kind !== 'wall' || member.material.family !== 'concrete') continue;
    const wall = barredWall(member, design);
    if (typeof wall !== 'string') barred.set(wall.member, wall);
    if (chosen.has(member)) changed.set(member, withCollapse(design, typeof wall === 'string' ? wall : UNMESHED));
  }
  const wallOf = (member: MeshedPlate) => barred.get(member) as BarredWall;
  const named = ({ element }: MeshedPlate): string =>
    nameOf(structure.elements.find(({ source }) => source.id === element) as MappedElement);
  // Walls that cannot be meshed must not cost the run its other results.
  const guarded = async (walls: readonly MeshedPlate[], work: (told: MeshedPlate[]) => Promise<void>) => {
    const told = walls.filter(({ choices }) => choices.limit !== false);
    try {
      await work(told);
    } catch (error) {
      const reason = whyStopped('Its limit analysis', error);
      const stopped = { checks: [notChecked('collapse', METHOD, reason)], limit: { notes: [reason] } };
      for (const wall of told) changed.set(wall, withCollapse(wallOf(wall).design, stopped));
    }
  };

  const groups = wallGroups([...barred.keys()], structure).filter(({ walls }) =>
    walls.some((wall) => chosen.has(wall)),
  );
  for (const [done, group] of groups.entries()) {
    advance?.('Finding the collapse loads of groups of walls', done, groups.length);
    await guarded(group.walls, async () => {
      for (const part of group.parts(wallOf(group.walls[0]).context.settings.analysis.meshSize)) {
        await guarded(part.walls, async (told) => {
          const found = await groupCollapse(part, wallOf, (seam) => placeOfSeam(seam, origin), analysed);
          for (const wall of told) changed.set(wall, withCollapse(wallOf(wall).design, wallResult(wall, found, named)));
        });
      }
    });
  }
  return changed;
}
