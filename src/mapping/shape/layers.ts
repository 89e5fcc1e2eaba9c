import { toGlobal } from '../../geometry/frame.js';
import { area } from '../../geometry/polygon.js';
import { dot } from '../../geometry/vector.js';
import type { SourceMaterial } from '../../model/building.js';
import type { Material } from '../../model/material.js';
import { facesOf, normalOf, type PlateShape, type Ribs } from '../../model/member.js';
import { GRAVITY } from '../../model/units.js';
import { findSubstance, materialClues } from '../materials/clues.js';
import type { Plates } from './plate-shape.js';

interface Layer {
  readonly source: SourceMaterial;
  readonly thickness: number;
  readonly density: number;
  readonly bears: boolean;
  readonly known: boolean;
}

/** The layers of a set, about those that bear. */
interface BuildUp {
  readonly before: readonly Layer[];
  readonly core: readonly Layer[];
  readonly after: readonly Layer[];
}

const depthOf = (layers: readonly Layer[]): number => layers.reduce((sum, layer) => sum + layer.thickness, 0);

/** Leaves each plate with the thickness and position of its bearing layers, and the weight of the rest. */
export function withLayers(plates: Plates, materials: readonly SourceMaterial[], material: Material): Plates {
  const buildUp = buildUpOf(materials, material);
  if (!buildUp) return plates;
  const [core, rest] = [depthOf(buildUp.core), depthOf([...buildUp.before, ...buildUp.after])];
  // Some exporters draw the bearing layers alone, and the finishes as parts or not at all.
  const isBare = (plate: PlateShape): boolean => Math.abs(plate.thickness - core) < Math.min(0.005, rest / 2);
  if (plates.shapes.every(isBare)) return plates;
  const fits = (plate: PlateShape): boolean =>
    (plate.ribs?.meanThickness ?? plate.thickness) - rest > Math.min(0.4 * core, 0.049);
  return {
    ...plates,
    shapes: plates.shapes.map((plate) => (fits(plate) ? stripped(plate, buildUp) : plate)),
    misfit: plates.shapes.every(fits)
      ? plates.misfit
      : 'Its solid is much thinner than its layers, so the thickness of the bearing layer is not known.',
  };
}

function buildUpOf(materials: readonly SourceMaterial[], material: Material): BuildUp | undefined {
  const layers = materials.flatMap((source): Layer[] => {
    const substance = findSubstance(materialClues(source));
    const { thickness = 0 } = source;
    const bears = substance?.role === 'bearing' && substance.family === material.family;
    // A layer of no known material weighs as much as the structure does.
    const density = substance?.density ?? material.density;
    return thickness > 0 ? [{ source, thickness, density, bears, known: substance !== undefined }] : [];
  });
  const named = layers.some((layer) => layer.bears);
  const runs = layers.flatMap((layer, first): BuildUp[] => {
    if (named ? !layer.bears : layer.known) return [];
    let end = first + 1;
    while (end < layers.length && (named ? layers[end].bears : layers[end].source.name === layer.source.name)) end++;
    return [{ before: layers.slice(0, first), core: layers.slice(first, end), after: layers.slice(end) }];
  });
  const thickest = runs.sort((a, b) => depthOf(b.core) - depthOf(a.core)).at(0);
  return thickest && thickest.core.length < layers.length ? thickest : undefined;
}

/** 1 when the layers are listed along the plate's z, -1 against it, and 0 when that is not known. */
function senseOf(plate: PlateShape, { source }: Layer): number {
  const along = source.layerDirection ? dot(source.layerDirection, normalOf(plate)) : 0;
  if (Math.abs(along) > 0.3) return Math.sign(along);
  // Authoring programs list the layers of a floor from the top down.
  return normalOf(plate)[2] > 0.35 ? -1 : 0;
}

function stripped(plate: PlateShape, { before, core, after }: BuildUp): PlateShape {
  const others = [...before, ...after];
  const shift = (senseOf(plate, core[0]) * (depthOf(before) - depthOf(after))) / 2;
  const [low, high] = facesOf(plate);
  const { volume = 0 } = plate;
  const describe = ({ source, thickness, density }: Layer): string =>
    `${source.name || 'unnamed'} ${Number((thickness * 1000).toFixed(1))} mm at ${Number(((density * GRAVITY) / 1000).toPrecision(3))} kN/m³`;
  return {
    ...plate,
    frame: { ...plate.frame, origin: toGlobal(plate.frame, [0, 0, shift]) },
    thickness: plate.thickness - depthOf(others),
    faces: [low - shift, high - shift],
    volume: Math.max(0.2 * volume, volume - area(plate.polygon) * depthOf(others)),
    ribs: plate.ribs && thinned(plate.ribs, plate.thickness, depthOf(others)),
    covering: {
      mass: others.reduce((sum, layer) => sum + layer.thickness * layer.density, 0),
      description: others.map(describe).join(', '),
    },
  };
}

/** The second moment of a ribbed section goes about as the cube of its depth. */
function thinned(ribs: Ribs, depth: number, loss: number): Ribs {
  const share = (1 - loss / depth) ** 3;
  return {
    ...ribs,
    inertia: [share * ribs.inertia[0], share * ribs.inertia[1]],
    twist: share * ribs.twist,
    meanThickness: ribs.meanThickness - loss,
    layout:
      ribs.layout && ribs.layout.topping > loss ? { ...ribs.layout, topping: ribs.layout.topping - loss } : undefined,
  };
}
