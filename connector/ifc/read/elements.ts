import type { ElementClass } from '../../../src/model/building.js';
import type { Finding } from '../../../src/model/notes.js';
import { bodyHolders } from '../body.js';
import type { Relations } from '../relations.js';
import type { Entity, StepFile } from '../step/file.js';
import { symbolOf, textOf } from '../step/values.js';

const CLASSES: Readonly<Record<string, ElementClass>> = {
  IFCBEAM: 'beam',
  IFCBEAMSTANDARDCASE: 'beam',
  IFCCOLUMN: 'column',
  IFCCOLUMNSTANDARDCASE: 'column',
  IFCSLAB: 'slab',
  IFCSLABSTANDARDCASE: 'slab',
  IFCSLABELEMENTEDCASE: 'slab',
  IFCROOF: 'slab',
  IFCWALL: 'wall',
  IFCWALLSTANDARDCASE: 'wall',
  IFCWALLELEMENTEDCASE: 'wall',
  IFCFOOTING: 'footing',
  IFCPILE: 'pile',
  IFCDEEPFOUNDATION: 'pile',
  IFCCAISSONFOUNDATION: 'pile',
  IFCMEMBER: 'member',
  IFCMEMBERSTANDARDCASE: 'member',
  IFCPLATE: 'plate',
  IFCPLATESTANDARDCASE: 'plate',
  IFCSTAIR: 'stair',
  IFCSTAIRFLIGHT: 'stair',
  IFCRAMP: 'ramp',
  IFCRAMPFLIGHT: 'ramp',
  IFCBUILDINGELEMENTPROXY: 'proxy',
  IFCBUILTELEMENT: 'proxy',
};

export const classOf = (element: Entity): ElementClass => CLASSES[element.type];

/** In the order of their ids. A roof without a body of its own only groups slabs and members. */
export function findElements(file: StepFile, relations: Relations): Entity[] {
  return file
    .ofType(...Object.keys(CLASSES))
    .filter((element) => element.type !== 'IFCROOF' || bodyHolders(file, relations, element).length > 0)
    .sort((a, b) => a.id - b.id);
}

function predefinedType(entity: Entity | undefined, position: number, ownName: number): string | undefined {
  const symbol = symbolOf(entity?.values[position]);
  if (symbol === 'USERDEFINED') return textOf(entity?.values[ownName])?.toUpperCase();
  return symbol === 'NOTDEFINED' ? undefined : symbol;
}

export function subclassOf(file: StepFile, element: Entity, type: Entity | undefined): string | undefined {
  if (element.type === 'IFCROOF') return 'ROOF';
  // In IFC2X3 a proxy holds its composition type where other elements hold their predefined type.
  const hasOwn = file.schema !== 'IFC2X3' || classOf(element) !== 'proxy';
  const own = hasOwn ? predefinedType(element, element.type === 'IFCSTAIRFLIGHT' ? 12 : 8, 4) : undefined;
  return own ?? predefinedType(type, 9, 8);
}

/** The GlobalId; where that is missing or taken, a numbered id and a finding. */
export function assignIds(elements: readonly Entity[]): { ids: Map<Entity, string>; findings: Finding[] } {
  const given = new Set(elements.map(({ values }) => textOf(values[0])));
  const used = new Set<string>();
  const ids = new Map<Entity, string>();
  const findings: Finding[] = [];
  const lastNumber = new Map<string, number>();
  for (const element of elements) {
    const globalId = textOf(element.values[0]);
    let id = globalId;
    if (id === undefined || used.has(id)) {
      const stem = globalId ?? 'no-id';
      let number = lastNumber.get(stem) ?? (globalId ? 1 : 0);
      do id = `${stem}~${++number}`;
      while (given.has(id));
      lastNumber.set(stem, number);
      const fault = globalId ? `repeats the GlobalId ${globalId}` : 'has no GlobalId';
      const message = `${labelOf(element)} ${fault}, so it is listed under a numbered id.`;
      findings.push({ kind: globalId ? 'duplicate-id' : 'missing-id', message, elements: [id] });
    }
    used.add(id);
    ids.set(element, id);
  }
  return { ids, findings };
}

export function labelOf(element: Entity): string {
  const name = textOf(element.values[2]);
  return `The ${classOf(element)} ${name ? `"${name}" ` : ''}(#${element.id})`;
}
