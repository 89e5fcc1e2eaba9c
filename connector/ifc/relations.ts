import type { Entity, StepFile } from './step/file.js';

/** Adds a value to the list that a key holds. */
function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export type Lookup = (entity: Entity | undefined) => readonly Entity[];

/** Finds the entities of one type that refer to an entity in the given attribute. */
export function sources(file: StepFile, type: string, attribute: number): Lookup {
  const found = new Map<Entity, Entity[]>();
  for (const source of file.ofType(type)) {
    for (const target of file.getAll(source.values[attribute])) append(found, target, source);
  }
  return (entity) => (entity && found.get(entity)) ?? [];
}

/** Follows the entities of one type from one of their attributes to another. */
export function lookup(file: StepFile, type: string, from: number, to: number): Lookup {
  const links = sources(file, type, from);
  return (entity) => [...new Set(links(entity).flatMap(({ values }) => file.getAll(values[to])))];
}

export interface Relations {
  readonly wholes: Lookup;
  readonly parts: Lookup;
  readonly containers: Lookup;
  readonly openings: Lookup;
  readonly types: Lookup;
  readonly materials: Lookup;
  readonly propertySets: Lookup;
}

export function readRelations(file: StepFile): Relations {
  return {
    wholes: lookup(file, 'IFCRELAGGREGATES', 5, 4),
    parts: lookup(file, 'IFCRELAGGREGATES', 4, 5),
    containers: lookup(file, 'IFCRELCONTAINEDINSPATIALSTRUCTURE', 4, 5),
    openings: lookup(file, 'IFCRELVOIDSELEMENT', 4, 5),
    types: lookup(file, 'IFCRELDEFINESBYTYPE', 4, 5),
    materials: lookup(file, 'IFCRELASSOCIATESMATERIAL', 4, 5),
    propertySets: lookup(file, 'IFCRELDEFINESBYPROPERTIES', 4, 5),
  };
}

/** What the entity is part of or stands in, nearest first. */
export function ancestorsOf(entity: Entity, relations: Relations): Entity[] {
  const chain = new Set([entity]);
  for (const link of chain) {
    for (const above of [...relations.containers(link), ...relations.wholes(link)]) chain.add(above);
  }
  return [...chain].slice(1);
}
