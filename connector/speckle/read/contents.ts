import { IN_PARTS, requireWithin } from '../../../src/model/limits.js';
import type { SpeckleObject } from '../version.js';
import { unitsOf } from './units.js';
import { at, isA, isList, isObject, objectsAt, textAt, textsAt, typesOf } from './values.js';

/** An object that may stand for a thing in the building, with what it takes from those that hold it. */
export interface Item {
  readonly object: SpeckleObject;
  readonly units?: string;
  /** The nearest item that holds it. */
  readonly parent?: Item;
  /** The v2 instances in whose definitions it lies, the outermost first. */
  readonly within: readonly Item[];
  /** From the outermost. */
  readonly collections: readonly SpeckleObject[];
}

/** What a version holds. Its maps are by application id. */
export interface Contents {
  readonly root: SpeckleObject;
  readonly items: readonly Item[];
  /** A definition's objects. One that the version lacks is undefined. */
  readonly definitions: ReadonlyMap<string, readonly (Item | undefined)[]>;
  readonly appearances: ReadonlyMap<string, SpeckleObject>;
  readonly levels: ReadonlyMap<string, SpeckleObject>;
}

/** They describe the building's objects, and are none themselves. */
const DESCRIPTION = /^(?!InstanceProxy$).*(Proxy|ElementType|Material|Level|Parameter|BlockDefinition|View3D|Camera)$/;
const NOT_WALKED = /^@?(properties|parameters|materials|restraints|loads|specs)$|Proxies$/;

export const applicationIdOf = (object: SpeckleObject): string | undefined => textAt(object, 'applicationId');

/** Of a v2 instance. */
export const definitionOf = (object: SpeckleObject): SpeckleObject | undefined =>
  at(object, 'transform') ? [at(object, 'definition'), at(object, 'blockDefinition')].find(isObject) : undefined;

function isItem(object: SpeckleObject): boolean {
  if (isA(object, 'Collection', 'Model')) return false;
  const type = textAt(object, 'speckle_type') ?? '';
  return /^(Objects\.|ifc)|InstanceProxy/i.test(type) || at(object, 'displayValue') !== undefined;
}

function itemsUnder(root: SpeckleObject, name: string): Item[] {
  const items: Item[] = [];
  // An object that two collections list is still one thing; within two instances, it is two.
  const seen = new Map<Item | undefined, Set<SpeckleObject>>();
  const visit = (value: unknown, from: Omit<Item, 'object'>): void => {
    if (isList(value)) for (const child of value) visit(child, from);
    if (!isObject(value) || typesOf(value).some((type) => DESCRIPTION.test(type))) return;
    const visited = seen.get(from.within.at(-1)) ?? new Set();
    if (visited.has(value)) return;
    seen.set(from.within.at(-1), visited.add(value));
    const units = unitsOf(value, from.units);
    if (!isItem(value)) {
      const inside = { ...from, units, collections: [...from.collections, value] };
      for (const [key, child] of Object.entries(value)) if (!NOT_WALKED.test(key)) visit(child, inside);
      return;
    }
    const item = { ...from, object: value, units };
    requireWithin('elements', items.push(item), `${name}: the version has at least`, IN_PARTS);
    const inside = { ...from, units, parent: item };
    visit([value.elements, value['@elements']], inside);
    visit(at(definitionOf(value), 'elements'), { ...inside, within: [...from.within, item] });
  };
  visit(root, { within: [], collections: [] });
  return items;
}

export function contentsOf(root: SpeckleObject, versionName: string): Contents {
  const all = itemsUnder(root, versionName);
  const byId = new Map(all.map((item) => [applicationIdOf(item.object), item]));
  const holders = new Set([root, ...all.flatMap(({ collections }) => collections)]);
  const proxies = (key: string): SpeckleObject[] => [...holders].flatMap((holder) => objectsAt(holder, key));
  const valuesOf = (key: string): Map<string, SpeckleObject> =>
    new Map(
      proxies(key).flatMap((proxy) =>
        objectsAt(proxy, 'value').flatMap((value) => textsAt(proxy, 'objects').map((id) => [id, value] as const)),
      ),
    );

  const definitions = new Map(
    proxies('instanceDefinitionProxies').map((proxy) => [
      applicationIdOf(proxy) ?? '',
      textsAt(proxy, 'objects').map((id) => byId.get(id)),
    ]),
  );
  const defining = new Set([...definitions.values()].flat());
  const isPlaced = (item: Item): boolean =>
    !defining.has(item) && !item.collections.some(({ name }) => name === 'definitionGeometry');
  return {
    root,
    items: all.filter(isPlaced),
    definitions,
    appearances: valuesOf('renderMaterialProxies'),
    levels: valuesOf('levelProxies'),
  };
}
