import type { SourceMaterial } from '../../../src/model/building.js';
import { lookup } from '../relations.js';
import type { Entity, StepFile } from '../step/file.js';
import { numberOf, textOf } from '../step/values.js';
import { projectUnitSize, unitSize } from './units.js';

/** The attribute that leads from each kind of material definition towards its materials. */
const CONTENTS: Readonly<Record<string, number>> = {
  IFCMATERIALLIST: 0,
  IFCMATERIALLAYERSETUSAGE: 0,
  IFCMATERIALLAYERSET: 0,
  IFCMATERIALPROFILESETUSAGE: 0,
  IFCMATERIALPROFILESETUSAGETAPERING: 0,
  IFCMATERIALPROFILESET: 2,
  IFCMATERIALCONSTITUENTSET: 2,
};
const MAX_NESTING = 3;

/** Pa. A value outside this range was written in another unit than the one declared, and is not used. */
const STRENGTH_RANGE = [1e6, 1e9];

/** The layers, profiles, constituents or plain materials of a material definition. */
function membersOf(file: StepFile, definition: Entity, depth = 0, opened = new Set<Entity>()): Entity[] {
  if (!(definition.type in CONTENTS)) return [definition];
  if (depth > MAX_NESTING || opened.has(definition)) return [];
  opened.add(definition);
  const parts = file.getAll(definition.values[CONTENTS[definition.type]]);
  return parts.flatMap((part) => membersOf(file, part, depth + 1, opened));
}

function readStrengths(file: StepFile): Map<Entity, number> {
  const pressure = projectUnitSize(file, 'PRESSUREUNIT');
  const strengths = new Map<Entity, number>();
  const record = (material: Entity | undefined, value: number | undefined, unit?: Entity): void => {
    const strength = (value ?? 0) * (unit ? unitSize(file, unit) : pressure);
    if (material && strength >= STRENGTH_RANGE[0] && strength <= STRENGTH_RANGE[1]) strengths.set(material, strength);
  };
  for (const { values } of file.ofType('IFCMECHANICALCONCRETEMATERIALPROPERTIES')) {
    record(file.get(values[0]), numberOf(values[6]));
  }
  const propertiesOf =
    file.schema === 'IFC2X3'
      ? lookup(file, 'IFCEXTENDEDMATERIALPROPERTIES', 0, 1)
      : lookup(file, 'IFCMATERIALPROPERTIES', 3, 2);
  for (const material of file.ofType('IFCMATERIAL')) {
    for (const { values } of propertiesOf(material)) {
      if (/^compressive ?strength$/i.test(textOf(values[0]) ?? '')) {
        record(material, numberOf(values[2]), file.get(values[3]));
      }
    }
  }
  return strengths;
}

/** Returns a function from material definitions to their materials. `metre` is the file's length unit in metres. */
export function materialReader(file: StepFile, metre: number): (definitions: readonly Entity[]) => SourceMaterial[] {
  const strengths = readStrengths(file);

  const describe = (material: Entity | undefined, name?: string, category?: string): SourceMaterial => ({
    name: textOf(material?.values[0]) ?? name ?? '',
    category: textOf(material?.values[2]) ?? category,
    compressiveStrength: material && strengths.get(material),
  });

  const read = (member: Entity): SourceMaterial[] => {
    const { type, values } = member;
    if (type === 'IFCMATERIAL') return [describe(member)];
    if (type.startsWith('IFCMATERIALLAYER')) {
      const thickness = numberOf(values[1]);
      const layer = describe(file.get(values[0]), textOf(values[3]), textOf(values[5]));
      return [{ ...layer, thickness: thickness === undefined ? undefined : thickness * metre }];
    }
    const material = file.get(values[2]);
    return material ? [describe(material)] : [];
  };

  return (definitions) => definitions.flatMap((definition) => membersOf(file, definition)).flatMap(read);
}

/** The name of the first profile of a material profile set. */
export function materialProfileName(file: StepFile, definitions: readonly Entity[]): string | undefined {
  const profile = definitions
    .flatMap((definition) => membersOf(file, definition))
    .find((member) => member.type.startsWith('IFCMATERIALPROFILE'));
  return textOf(file.get(profile?.values[3])?.values[1]) ?? textOf(profile?.values[0]);
}
