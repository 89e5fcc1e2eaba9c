import type { AuthoredMember } from '../../../../src/model/authored.js';
import type { BuildingElement, SourceMaterial } from '../../../../src/model/building.js';
import { attempt, Unreadable } from '../../../../src/model/unreadable.js';
import { materialReader } from '../../read/materials.js';
import { readProperties } from '../../read/properties.js';
import { lookup, type Relations, sources } from '../../relations.js';
import type { Entity } from '../../step/file.js';
import { numberOf, symbolOf, textOf } from '../../step/values.js';
import { EXCHANGE_SET, SEPARATOR } from '../names.js';
import { readDensities } from './densities.js';
import { statedShape } from './exchange.js';
import { barShape, plateShape } from './member-shapes.js';
import type { Reading, ReadMember } from './reading.js';
import { sectionReader } from './sections.js';

/** Any other type, known or not, is an ordinary beam or shell. */
const PIN_JOINTED = /^(PIN_JOINED_MEMBER|CABLE|TENSION_MEMBER|COMPRESSION_MEMBER)$/;
const NOT_AS_TYPED: Readonly<Record<string, string>> = {
  CABLE: 'a cable is analysed as a bar that also takes compression',
  TENSION_MEMBER: 'a tension member is analysed as a bar that also takes compression',
  COMPRESSION_MEMBER: 'a compression member is analysed as a bar that also takes tension',
  MEMBRANE_ELEMENT: 'a membrane is analysed as a shell that also bends',
};
const TAPERED = 'It is tapered, and is analysed with its first section throughout.';

interface Members {
  readonly members: readonly ReadMember[];
  /** The members that stand for no physical element, each as an element of its own. */
  readonly standalone: ReadonlyMap<Entity, BuildingElement>;
}

/** `ids` has the physical elements and the members. */
export function readMembers(
  entities: readonly Entity[],
  ids: ReadonlyMap<Entity, string>,
  relations: Relations,
  reading: Reading,
): Members {
  const { file, measures, topology } = reading;
  const links = [
    lookup(file, 'IFCRELASSIGNSTOPRODUCT', 4, 6),
    lookup(file, 'IFCRELASSIGNSTOPRODUCT', 6, 4),
    lookup(file, 'IFCRELCONNECTSSTRUCTURALELEMENT', 5, 4),
  ];
  const eccentricities = sources(file, 'IFCRELCONNECTSWITHECCENTRICITY', 4);
  const materialsIn = materialReader(file, measures.length);
  const sectionOf = sectionReader(file, measures);
  const densities = readDensities(file, measures);
  const standalone = new Map<Entity, BuildingElement>();

  type Geometry = Pick<AuthoredMember, 'shape' | 'profileName' | 'reason'> & Pick<ReadMember, 'axes' | 'edge'>;
  const geometryOf = (entity: Entity, definitions: Entity[], materials: SourceMaterial[]): Geometry => {
    if (entity.type.includes('CURVE')) {
      const edge = topology.edgeOf(entity, file.get(entity.values[8]));
      if (!edge) throw new Unreadable('it has no edge');
      const section = sectionOf(entity, definitions);
      const shape = barShape(edge, section, eccentricities(entity), reading);
      return { shape, edge, axes: edge.axes, profileName: section.name, reason: section.tapered ? TAPERED : undefined };
    }
    const face = topology.faceOf(entity);
    if (!face) throw new Unreadable('it has no face');
    const layers = materials.reduce((sum, { thickness = 0 }) => sum + thickness, 0);
    const shape = plateShape(face, (numberOf(entity.values[8]) ?? 0) * measures.length || layers);
    return { shape, axes: face.axes, reason: entity.type.endsWith('VARYING') ? TAPERED : undefined };
  };

  const members = entities.map((entity, index): ReadMember => {
    const family = [entity, ...relations.wholes(entity)];
    const physical = family
      .flatMap((own) => links.flatMap((link) => link(own)))
      .find((other) => ids.has(other) && !other.type.startsWith('IFCSTRUCTURAL'));
    const definitions = [...family, physical, ...relations.types(physical)].map(relations.materials);
    const materials = definitions.map(materialsIn).find((found) => found.length > 0) ?? [];
    const { value: geometry, fault } = attempt(() => geometryOf(entity, definitions.flat(), materials));
    const properties = readProperties(file, relations.propertySets(entity));
    const stated = properties[EXCHANGE_SET] ?? {};
    const { Provisional, NotChecked } = stated;
    const exact = geometry?.shape && statedShape(geometry.shape, stated, measures.length);
    const type = symbolOf(entity.values[7]) ?? '';
    const id = ids.get(entity) ?? '';
    if (!physical) {
      const name = textOf(entity.values[2]) ?? '';
      const [typeName, profileName] = [textOf(entity.values[4]), geometry?.profileName];
      const kind = entity.type.includes('CURVE') ? 'member' : 'plate';
      standalone.set(entity, { id, class: kind, name, typeName, profileName, materials, properties, solids: [] });
    }
    const member: AuthoredMember = {
      id,
      element: (physical && ids.get(physical)) ?? id,
      shape: exact?.shape,
      profileName: geometry?.profileName,
      materials,
      density: materials.length === 1 ? densities.get(materials[0].name) : undefined,
      reason: fault
        ? `Its analysis member was left out: ${fault}.`
        : (geometry?.reason ?? exact?.reason ?? NotChecked?.toString()),
      doubts: [
        ...(Provisional?.toString().split(SEPARATOR) ?? []),
        ...(NOT_AS_TYPED[type] ? [NOT_AS_TYPED[type]] : []),
      ],
    };
    return { entity, index, member, axes: geometry?.axes, edge: geometry?.edge, pinJointed: PIN_JOINTED.test(type) };
  });
  return { members, standalone };
}
