// From pressures on zones to loads on members. Nothing is lost on the way, and nothing goes straight to the ground.
import { extentsOf, proximityIndex } from '../../../geometry/box.js';
import { intersection } from '../../../geometry/clipping.js';
import { addScaled, dot, scale, type Vec3, ZERO } from '../../../geometry/vector.js';
import type { LoadCase, PlacedLoad } from '../../../model/load-case.js';
import { globalExtents, normalOf } from '../../../model/member.js';
import { remembered } from '../../../model/remembered.js';
import type { MeshedMember, MeshedPlate, Structure } from '../../../model/structure.js';
import { ringsCovering, without } from '../plan.js';
import { backingOf, onPlate, REACH } from './backing.js';
import { knotsAt, loadsAtKnots } from './knots.js';
import type { LoadedZone, Panel, Zone } from './panels.js';
import { spanning } from './spanning.js';

/** What takes a zone's load. */
interface Takers {
  readonly faces: readonly { readonly plate: MeshedPlate; readonly outline: readonly Vec3[] }[];
  /** Areas as the panel is seen, by member and knot. */
  readonly knots: ReadonlyMap<MeshedMember, ReadonlyMap<number, number>>;
}

interface Transfer {
  readonly loadsOf: (zones: readonly LoadedZone[]) => Pick<LoadCase, 'distributed' | 'points' | 'placed' | 'zones'>;
}

export const transferTo = remembered((structure: Structure): Transfer => transferOf(structure), new WeakMap());

/** Each place goes straight to the nearest of some members, whatever lies between. */
export const transferOnlyTo = (structure: Structure, some: readonly MeshedMember[]): Transfer =>
  transferOf(structure, new Set(some));

function transferOf(structure: Structure, only?: ReadonlySet<MeshedMember>): Transfer {
  const { members } = structure;
  const near = proximityIndex(members.map(globalExtents));
  const backing = remembered((panel: Panel) => {
    const behind = near(extentsOf(panel.polygon.outline.map(panel.pointAt)), REACH).map((index) => members[index]);
    return only ? [] : backingOf(panel, behind);
  }, new WeakMap());
  const spans = spanning(structure, only);

  const takersOf = remembered(({ panel, region }: Zone): Takers => {
    const faces = backing(panel).flatMap(({ plate, region: backed }) =>
      ringsCovering(intersection(region, backed), panel.grain).map((ring) => ({
        plate,
        outline: ring.map((place) => onPlate(panel, plate, place)),
      })),
    );
    const clad = without(
      region,
      backing(panel).flatMap((own) => own.region),
    );
    const knots = new Map<MeshedMember, Map<number, number>>();
    for (const { member, at, area } of spans(panel, clad)) {
      const areas = entryOf(knots, member);
      for (const [knot, share] of knotsAt(member, at))
        if (share > 0) areas.set(knot, (areas.get(knot) ?? 0) + share * area);
    }
    return { faces, knots };
  }, new WeakMap());

  const loadsOf: Transfer['loadsOf'] = (all) => {
    const zones = all.filter(({ pressure }) => pressure !== 0);
    const placed: PlacedLoad[] = [];
    const gathered = new Map<MeshedMember, Map<number, Vec3>>();
    for (const { zone, direction, pressure, onPlan } of zones) {
      const sight = zone.panel.frame.axes[2];
      const load = scale(direction, onPlan ? pressure : pressure / dot(zone.panel.outward, sight));
      const { faces, knots } = takersOf(zone);
      for (const { plate, outline } of faces) {
        const onFace = scale(load, Math.abs(dot(normalOf(plate), sight)));
        placed.push({ form: 'area', member: plate.index, pressure: onFace, outline });
      }
      for (const [member, areas] of knots) {
        const forces = entryOf(gathered, member);
        for (const [knot, area] of areas) forces.set(knot, addScaled(forces.get(knot) ?? ZERO, load, area));
      }
    }
    return {
      distributed: members.map(() => 0),
      points: [],
      placed: placed.concat([...gathered].flatMap(([member, forces]) => loadsAtKnots(member, forces))),
      zones: zones.flatMap(({ zone: { name, panel, region }, direction, pressure, internal }) =>
        ringsCovering(region, panel.grain).map((ring) => ({
          name,
          outline: ring.map(panel.pointAt),
          direction,
          pressure,
          ...(internal !== undefined && { internal }),
        })),
      ),
    };
  };
  return { loadsOf };
}

function entryOf<Value>(all: Map<MeshedMember, Map<number, Value>>, member: MeshedMember): Map<number, Value> {
  const entry = all.get(member) ?? new Map<number, Value>();
  all.set(member, entry);
  return entry;
}
