import type { Entity, StepFile } from './step/file.js';

/** Adds a value to the list that a key holds. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export type Lookup = (entity: Entity | undefined) => readonly Entity[];

/** Follows the entities of one type from one of their attributes to another. */
export function lookup(file: StepFile, type: string, from: number, to: number): Lookup {
  const targets = new Map<Entity, Entity[]>();
  for (const { values } of file.ofType(type)) {
    const related = file.getAll(values[to]);
    for (const key of file.getAll(values[from])) for (const target of related) append(targets, key, target);
  }
  return (entity) => (entity && targets.get(entity)) ?? [];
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
