import type { Relations } from './relations.js';
import type { Entity, StepFile } from './step/file.js';
import { textOf } from './step/values.js';

export const PLACEMENT = 5;
export const SHAPE = 6;
/** Of IfcProductDefinitionShape. */
export const REPRESENTATIONS = 2;
/** Of IfcShapeRepresentation. */
export const ITEMS = 3;

const NOT_A_BODY = /^(axis|box|footprint|annotation|clearance|cog|profile|plan|lighting|reference|surveypoints)$/i;
const NOT_SOLID = /curve|point|annotation|boundingbox|geometricset|fillarea|text/i;

/**
 * A product's Body representations; failing those, the first that may be a solid under another name.
 * A `Reference` shape is never one: on an opening it marks a hole that the body already has.
 */
export function bodyOf(file: StepFile, product: Entity): Entity[] {
  const all = file
    .getAll(file.get(product.values[SHAPE])?.values[REPRESENTATIONS])
    .filter(({ type }) => type === 'IFCSHAPEREPRESENTATION');
  const named = all.filter(({ values }) => textOf(values[1])?.toLowerCase() === 'body');
  // Bodies in other contexts show the same solid again, at another level of detail.
  if (named.length > 0) return named.filter(({ values }) => file.get(values[0]) === file.get(named[0].values[0]));
  return all
    .filter(({ values }) => !NOT_A_BODY.test(textOf(values[1]) ?? '') && !NOT_SOLID.test(textOf(values[2]) ?? ''))
    .slice(0, 1);
}

/** The products that hold an element's body: the element itself, else its IfcBuildingElementPart children. */
export function bodyHolders(file: StepFile, relations: Relations, element: Entity): Entity[] {
  if (bodyOf(file, element).length > 0) return [element];
  return relations
    .parts(element)
    .filter((part) => part.type === 'IFCBUILDINGELEMENTPART' && bodyOf(file, part).length > 0);
}

/** The representation that an IfcMappedItem places. */
export function mappedRepresentation(file: StepFile, item: Entity): Entity | undefined {
  return file.get(file.get(item.values[0])?.values[1]);
}

export const MAX_MAPPING_DEPTH = 16;

/** The items of a representation, with mapped items replaced by what they place. */
export function leafItems(file: StepFile, representation: Entity | undefined, depth = 0): Entity[] {
  if (depth > MAX_MAPPING_DEPTH) return [];
  return file
    .getAll(representation?.values[ITEMS])
    .flatMap((item) =>
      item.type === 'IFCMAPPEDITEM' ? leafItems(file, mappedRepresentation(file, item), depth + 1) : [item],
    );
}

/** The name of the profile that the body is swept from, looking through cuts. */
export function sweptProfileName(file: StepFile, product: Entity): string | undefined {
  const solids = new Set(bodyOf(file, product).flatMap((representation) => leafItems(file, representation)));
  for (const solid of solids) {
    const operand = solid.type.startsWith('IFCBOOLEAN') && file.get(solid.values[1]);
    if (operand) solids.add(operand);
    const profile = solid.type.includes('AREASOLID') ? file.get(solid.values[0]) : undefined;
    const name = textOf(profile?.values[1]);
    if (name) return name;
  }
  return undefined;
}
