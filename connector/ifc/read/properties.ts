import type { PropertySets, PropertyValue } from '../../../src/model/building.js';
import { OUR_PREFIX } from '../names.js';
import type { Entity, StepFile } from '../step/file.js';
import { listOf, numberOf, stringOf, symbolOf, textOf, type Value } from '../step/values.js';

type Entry = [name: string, value: PropertyValue];

const LOGICALS: Readonly<Record<string, boolean>> = { T: true, TRUE: true, F: false, FALSE: false };
const MAX_NESTING = 4;

function plainValue(value: Value | undefined): PropertyValue | undefined {
  return stringOf(value) ?? numberOf(value) ?? LOGICALS[symbolOf(value) ?? ''];
}

function propertyValue({ type, values }: Entity): PropertyValue | undefined {
  if (type === 'IFCPROPERTYSINGLEVALUE') return plainValue(values[2]);
  if (type === 'IFCPROPERTYBOUNDEDVALUE') return plainValue(values[5]);
  if (type.startsWith('IFCQUANTITY')) return numberOf(values[3]);
  if (type !== 'IFCPROPERTYENUMERATEDVALUE' && type !== 'IFCPROPERTYLISTVALUE') return undefined;
  const members = listOf(values[2]).flatMap((member) => plainValue(member) ?? []);
  return members.length > 1 ? members.join(', ') : members[0];
}

function entriesOf(file: StepFile, property: Entity, depth = 0, opened?: Set<Entity>): Entry[] {
  const name = textOf(property.values[0]);
  if (name === undefined || depth > MAX_NESTING) return [];
  if (property.type === 'IFCCOMPLEXPROPERTY') {
    if (opened?.has(property)) return [];
    const within = (opened ?? new Set<Entity>()).add(property);
    const inner = file.getAll(property.values[3]).flatMap((member) => entriesOf(file, member, depth + 1, within));
    return inner.map(([innerName, value]) => [`${name}.${innerName}`, value]);
  }
  const value = propertyValue(property);
  return value === undefined ? [] : [[name, value]];
}

const MEMBERS: Readonly<Record<string, number>> = { IFCPROPERTYSET: 4, IFCELEMENTQUANTITY: 5 };

/** Property and quantity sets by name. Where two sets share a name, the later one's values win. */
export function readProperties(file: StepFile, sets: readonly Entity[]): PropertySets {
  const byName = new Map<string, Entry[]>();
  for (const set of sets) {
    if (!(set.type in MEMBERS)) continue;
    const name = textOf(set.values[2]) ?? '';
    if (name.startsWith(OUR_PREFIX)) continue;
    const entries = file.getAll(set.values[MEMBERS[set.type]]).flatMap((property) => entriesOf(file, property));
    byName.set(name, [...(byName.get(name) ?? []), ...entries]);
  }
  return Object.fromEntries([...byName].map(([name, entries]) => [name, Object.fromEntries(entries)]));
}
