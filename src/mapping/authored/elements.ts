import { groupBy } from '../../geometry/groups.js';
import { enclosedVolume, surfaceOf } from '../../geometry/solid.js';
import type { BuildingElement } from '../../model/building.js';
import type { Member } from '../../model/member.js';
import type { ElementKind } from '../../model/results.js';
import type { Settings } from '../../model/settings.js';
import type { MappedElement } from '../../model/structure.js';
import { recogniseMaterial } from '../materials/recognise-material.js';
import { grossVolume } from './members.js';

/** What became of one member of the analysis model. */
export interface Outcome {
  readonly element: string;
  /** Absent when it has no shape. Its index is −1 when it is not analysed. */
  readonly member?: Member;
  readonly leftOut: boolean;
  readonly reason?: string;
  /** The settings took it out. */
  readonly excluded?: boolean;
}

const KINDS: readonly ElementKind[] = ['beam', 'column', 'slab', 'wall', 'footing', 'pile'];
const NOT_MODELLED = 'It has no member in the analysis model, so it neither carries nor gives load.';

/** Every element once. A proxy is listed only when a member stands for it. */
export function mappedElements(
  sources: readonly BuildingElement[],
  outcomes: readonly Outcome[],
  settings: Settings,
): MappedElement[] {
  const byElement = groupBy(outcomes, ({ element }) => element);
  const parents = new Set(sources.map(({ parent }) => parent));
  return sources.flatMap((source): MappedElement[] => {
    const own = byElement.get(source.id) ?? [];
    if (own.length === 0 && source.class === 'proxy') return [];
    const shaped = own.flatMap(({ member }) => member ?? []);
    const members = shaped.filter(({ index }) => index >= 0);
    const [first] = [...members, ...shaped];
    const groups = own.length === 0 && source.solids.length === 0 && parents.has(source.id);
    const unmodelled = groups ? 'It only groups its parts, which are listed themselves.' : NOT_MODELLED;
    const volume = shaped.reduce((sum, member) => sum + grossVolume(member), 0);
    const material = first?.material ?? recogniseMaterial(source, settings, { thinWalled: false });
    const isFinish = own.length === 0 && material.family === 'other';
    const mixed = members.some((member) => member.material.family !== material.family);
    return [
      {
        source,
        kind: first?.kind ?? KINDS.find((kind) => kind === source.class) ?? 'other',
        material,
        volume: volume || Math.abs(enclosedVolume(surfaceOf(source.solids))),
        structural: !groups && !isFinish && !own.some(({ excluded }) => excluded),
        members: members.map(({ index }) => index),
        reason:
          own.length === 0
            ? unmodelled
            : mixed
              ? 'Its members are of several materials.'
              : own.find(({ reason }) => reason)?.reason,
      },
    ];
  });
}
