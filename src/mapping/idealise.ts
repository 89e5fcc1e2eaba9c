import { proximityIndex } from '../geometry/box.js';
import { area, perimeter, ringsOf } from '../geometry/polygon.js';
import { enclosedVolume, type Surface, surfaceExtents, surfaceOf } from '../geometry/solid.js';
import type { Building, BuildingElement } from '../model/building.js';
import type { Material } from '../model/material.js';
import { directionOf, type Shape } from '../model/member.js';
import type { Choices } from '../model/overrides.js';
import type { ElementKind } from '../model/results.js';
import type { Settings } from '../model/settings.js';
import type { MappedElement } from '../model/structure.js';
import { recogniseMaterial } from './materials/recognise-material.js';
import { recogniseBar } from './shape/bar-shape.js';
import { recognisePlate } from './shape/plate-shape.js';
import type { Recognition } from './shape/recognition.js';

/** An element with its role decided and its solid measured. Without shapes it can only give weight. */
export interface Idealised extends Omit<MappedElement, 'members'> {
  readonly surface: Surface;
  readonly shapes: readonly Shape[];
  readonly choices: Choices;
}

/** m². A base slab up to this size is a pad; a larger one is also a floor. */
const LARGEST_PAD = 25;
/** m. No concrete or timber member has walls this thin. */
const THIN_WALL = 0.04;

const KIND_BY_CLASS: Readonly<Record<BuildingElement['class'], ElementKind>> = {
  beam: 'beam',
  column: 'column',
  slab: 'slab',
  wall: 'wall',
  footing: 'footing',
  pile: 'pile',
  member: 'brace',
  plate: 'other',
  stair: 'other',
  ramp: 'other',
  proxy: 'other',
};

export function idealise(building: Building, settings: Settings, choices: ReadonlyMap<string, Choices>): Idealised[] {
  const framed = building.elements.some((e) => e.class === 'column' || (e.class === 'wall' && e.loadBearing === true));
  const parents = new Set(building.elements.map((element) => element.parent));
  const all = building.elements.map((source) => ({
    ...idealiseElement(source, settings, framed, parents.has(source.id)),
    choices: choices.get(source.id) ?? {},
  }));
  // A proxy can be anything from a tree to a void; only one of a known building material says that it weighs.
  const listed = all.filter(({ source, material }) => source.class !== 'proxy' || isKnownAndHeavy(material));
  return withDuplicatesSetAside(listed);
}

const isKnownAndHeavy = (material: Material): boolean => !material.familyAssumed && material.family !== 'other';

function idealiseElement(
  source: BuildingElement,
  settings: Settings,
  framed: boolean,
  hasParts: boolean,
): Omit<Idealised, 'choices'> {
  const surface = surfaceOf(source.solids);
  const recognition = surface.length > 0 ? recognise(source, surface) : undefined;
  const shape = recognition?.shapes[0];
  const material = recogniseMaterial(source, settings, { thinWalled: shape !== undefined && isThinWalled(shape) });
  const volume = recognition?.volume ?? enclosedVolume(surface);
  const element = { source, surface, material, volume, kind: kindOf(source, shape), shapes: [], structural: true };

  if (surface.length === 0) {
    if (hasParts)
      return { ...element, structural: false, reason: 'It only groups its parts, which are listed themselves.' };
    return { ...element, reason: 'It has no solid body in the model.' };
  }
  if (material.family === 'other') {
    return { ...element, structural: false, reason: 'Its material is not one that carries load.' };
  }
  const namedConcrete = material.family === 'concrete' && !material.familyAssumed;
  if (source.class === 'wall' && source.loadBearing === false && framed && !namedConcrete) {
    return {
      ...element,
      structural: false,
      reason: 'It is marked as not load-bearing, and other members hold the floors.',
    };
  }
  if (element.kind === 'other')
    return { ...element, reason: `A ${source.class} is not analysed; only its weight counts.` };
  if (!recognition || !shape) {
    return { ...element, reason: 'Its solid is neither a straight bar nor a flat plate; only its weight counts.' };
  }
  return { ...element, shapes: recognition.shapes, reason: recognition.misfit };
}

function recognise(source: BuildingElement, surface: Surface): Recognition | undefined {
  const kind = KIND_BY_CLASS[source.class];
  if (kind === 'other') return undefined;
  if (kind === 'slab' || kind === 'footing' || kind === 'wall') return recognisePlate(surface, kind === 'wall');
  return recogniseBar(surface, kind === 'column' || kind === 'pile');
}

function kindOf(source: BuildingElement, shape: Shape | undefined): ElementKind {
  const kind = KIND_BY_CLASS[source.class];
  if (!shape || kind === 'pile') return kind;
  if (shape.form === 'plate') {
    return source.subclass === 'BASESLAB' && area(shape.polygon) <= LARGEST_PAD ? 'footing' : kind;
  }
  const rise = Math.abs(directionOf(shape)[2]);
  if (rise > (kind === 'column' ? Math.SQRT1_2 : 0.97)) return 'column';
  const level = kind === 'brace' ? rise < 0.1 && source.subclass !== 'BRACE' : rise <= Math.SQRT1_2;
  return level ? 'beam' : 'brace';
}

function isThinWalled(shape: Shape): boolean {
  if (shape.form === 'plate') return shape.thickness < THIN_WALL;
  const wetted = ringsOf(shape.section).reduce((sum, ring) => sum + perimeter(ring), 0);
  return (2 * area(shape.section)) / wetted < THIN_WALL;
}

function withDuplicatesSetAside(elements: readonly Idealised[]): Idealised[] {
  const solid = elements.filter((element) => element.shapes.length > 0);
  const extents = solid.map((element) => surfaceExtents(element.surface));
  const near = proximityIndex(extents);
  const sameAxis = (a: Shape, b: Shape): boolean =>
    a.frame.axes[0].every((component, k) => Math.abs(component - b.frame.axes[0][k]) < 1e-3);
  const coincide = (i: number, j: number): boolean =>
    solid[i].kind === solid[j].kind &&
    Math.abs(solid[i].volume - solid[j].volume) < 0.01 * solid[i].volume &&
    sameAxis(solid[i].shapes[0], solid[j].shapes[0]) &&
    extents[i].every((range, axis) => range.every((end, k) => Math.abs(end - extents[j][axis][k]) < 0.002));
  const originals = new Map(
    solid.map((element, i) => [element, solid[near(extents[i], 0).find((j) => coincide(i, j)) ?? i]]),
  );
  return elements.map((element) => {
    const original = originals.get(element) ?? element;
    if (original === element) return element;
    const reason = 'It is a second copy of another element.';
    return { ...element, shapes: [], structural: false, reason, duplicateOf: original.source.id };
  });
}
