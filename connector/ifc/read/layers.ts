// What an element, and not its material, says of its layers: which way they are listed, and how thick they are.

import { axesAlong } from '../../../src/geometry/frame.js';
import { type Axes, fromAxes, GLOBAL_AXES, norm, scale, UP, type Vec3 } from '../../../src/geometry/vector.js';
import type { SourceMaterial } from '../../../src/model/building.js';
import { bodyOf, ITEMS, PLACEMENT } from '../body.js';
import type { Relations } from '../relations.js';
import type { Entity, StepFile } from '../step/file.js';
import { numberOf, symbolOf, textOf } from '../step/values.js';
import { coordinatesOf } from './outlines.js';

const MAX_NESTING = 64;

/** `metre` is the file's length unit in metres. */
export function withLayout(
  file: StepFile,
  relations: Relations,
  element: Entity,
  materials: readonly SourceMaterial[],
  metre: number,
): readonly SourceMaterial[] {
  if (materials.length < 2) return materials;
  const usage = relations.materials(element).find(({ type }) => type === 'IFCMATERIALLAYERSETUSAGE');
  const layerDirection = usage && directionOf(file, element, usage);
  if (layerDirection) return materials.map((material) => ({ ...material, layerDirection }));
  if (materials.some(({ thickness }) => thickness !== undefined)) return materials;
  return measuredLayers(file, relations.propertySets(element), materials, metre) ?? materials;
}

function axesOf(file: StepFile, placement: Entity | undefined): Axes {
  const direction = (attribute: number, otherwise: Vec3): Vec3 => {
    const [x = 0, y = 0, z = 0] = coordinatesOf(file.get(placement?.values[attribute])) ?? [];
    return norm([x, y, z]) > 0 ? [x, y, z] : otherwise;
  };
  const isSpatial = placement?.type === 'IFCAXIS2PLACEMENT3D';
  const [z, minusY, x] = axesAlong(isSpatial ? direction(1, UP) : UP, direction(isSpatial ? 2 : 1, GLOBAL_AXES[0]));
  return [x, scale(minusY, -1), z];
}

/** A floor's layers follow the axes of its extrusion, which some exporters turn upside down. */
function directionOf(file: StepFile, element: Entity, usage: Entity): Vec3 | undefined {
  const axis = ['AXIS1', 'AXIS2', 'AXIS3'].indexOf(symbolOf(usage.values[1]) ?? '');
  const extrusion = axis === 2 ? extrusionOf(file, element) : undefined;
  if (axis < 0 || (axis === 2 && !extrusion)) return undefined;
  let direction = axesOf(file, file.get(extrusion?.values[1]))[axis];
  let placement = file.get(element.values[PLACEMENT]);
  for (let depth = 0; placement; depth++, placement = file.get(placement.values[0])) {
    if (placement.type !== 'IFCLOCALPLACEMENT' || depth > MAX_NESTING) return undefined;
    direction = fromAxes(axesOf(file, file.get(placement.values[1])), direction);
  }
  return scale(direction, symbolOf(usage.values[2]) === 'NEGATIVE' ? -1 : 1);
}

function extrusionOf(file: StepFile, element: Entity): Entity | undefined {
  let item: Entity | undefined = file.getAll(bodyOf(file, element).at(0)?.values[ITEMS]).at(0);
  for (let depth = 0; item?.type.startsWith('IFCBOOLEAN') && depth < MAX_NESTING; depth++)
    item = file.get(item.values[1]);
  return item?.type === 'IFCEXTRUDEDAREASOLID' ? item : undefined;
}

/** The Reference View has constituents for layers, and gives the width of each as a quantity under its name. */
function measuredLayers(
  file: StepFile,
  sets: readonly Entity[],
  materials: readonly SourceMaterial[],
  metre: number,
): SourceMaterial[] | undefined {
  const quantities = sets
    .filter(({ type }) => type === 'IFCELEMENTQUANTITY')
    .flatMap(({ values }) => file.getAll(values[5]))
    .filter(({ type, values }) => type === 'IFCPHYSICALCOMPLEXQUANTITY' && /^layer$/i.test(textOf(values[3]) ?? ''));
  const longestFirst = materials.toSorted((a, b) => b.name.length - a.name.length);
  const layers = quantities.flatMap(({ values }) => {
    const material = longestFirst.find(({ name }) => textOf(values[0])?.startsWith(name));
    const width = numberOf(file.getAll(values[2]).find(({ type }) => type === 'IFCQUANTITYLENGTH')?.values[3]);
    return material && width !== undefined ? [{ ...material, thickness: width * metre }] : [];
  });
  return layers.length > 1 && layers.length === quantities.length ? layers : undefined;
}
