// Rebar from Revit, Tekla and the IFC importers, as solids or as centre lines.
import { chained, type Tube, tubeTracer } from '../../../src/geometry/tube.js';
import type { Vec3 } from '../../../src/geometry/vector.js';
import { type BarFacts, type DrawnBar, drawnBar, unreadBars } from '../../../src/model/drawn-bars.js';
import type { Finding } from '../../../src/model/notes.js';
import { BAR_GROUP } from '../../../src/model/pushed-bars.js';
import { attempt } from '../../../src/model/unreadable.js';
import type { SpeckleObject } from '../version.js';
import type { Item } from './contents.js';
import { type Display, solidsOf } from './display.js';
import { entityOf } from './senders/ifc.js';
import { builtInCategoryOf, parametersOf } from './senders/revit.js';
import { metresIn } from './units.js';
import { at, isA, numberAt, objectsAt, textAt, typesOf } from './values.js';

const IFC = /^IFC(REINFORCING(BAR|MESH)|TENDON)$/;
const REVIT = /^(OST_(Rebar|FabricReinforcement)|Structural (Rebar|Fabric Reinforcement))$/;
const TEKLA = /^((Tekla|Revit|Single)?Rebar(Mesh|Strand|Set)?|(Circle|Curved)?RebarGroup)$/;
/** m. */
const MEETING = 1e-4;

const kindsOf = (object: SpeckleObject): string[] => [textAt(object, 'type') ?? '', ...typesOf(object)];

export const isBar = ({ object }: Item): boolean =>
  IFC.test(entityOf(object) ?? '') ||
  REVIT.test(builtInCategoryOf(object) ?? textAt(object, 'category') ?? '') ||
  kindsOf(object).some((kind) => TEKLA.test(kind));

function factsOf({ object, units }: Item): BarFacts & { nominal?: number } {
  const parameters = parametersOf(object);
  const diameter = parameters.get('REBAR_BAR_DIAMETER') ?? parameters.get('REBAR_INSTANCE_BAR_DIAMETER');
  const ofRevit = (numberAt(diameter) ?? 0) * (metresIn(textAt(diameter, 'units')) ?? metresIn(units) ?? 0);
  // Tekla's size is in millimetres, or in eighths of an inch after a #.
  const [, mark, size] =
    /^(\D*)(\d[\d.]*)$/.exec(textAt(object, 'properties', 'size') ?? textAt(object, 'size') ?? '') ?? [];
  const ofTekla = Number(size) * (mark === '#' ? 0.0254 / 8 : 0.001);
  const own = at(object, 'properties');
  // An annotated IFC file that was uploaded. The older importers have no group of property sets.
  const ours = at(own, 'Property Sets', BAR_GROUP) ?? at(own, BAR_GROUP);
  return {
    nominal: ofRevit || ofTekla || (numberAt(ours, 'Diameter') ?? 0) / 1000 || undefined,
    earlierMark: ours ? numberAt(ours, 'Mark') || 1 : undefined,
    names: [
      textAt(own, 'grade'),
      textAt(own, 'Attributes', 'SteelGrade'),
      textAt(object, 'material', 'name'),
      textAt(parameters.get('MATERIAL_ID_PARAM')),
      textAt(object, 'barType') ?? textAt(object, 'type'),
    ],
    tendon: entityOf(object) === 'IFCTENDON' || kindsOf(object).includes('RebarStrand') ? {} : undefined,
  };
}

function lineOf(curve: SpeckleObject, units: string | undefined, display: Display): Vec3[] {
  display.requireEnding(curve);
  const own = textAt(curve, 'units') ?? units;
  if (isA(curve, 'Arc'))
    return ['startPoint', 'midPoint', 'endPoint'].flatMap((key) => display.pointsOf(at(curve, key), own));
  const segments = objectsAt(curve, 'segments');
  return segments.length > 0 ? segments.flatMap((part) => lineOf(part, own, display)) : display.pointsOf(curve, own);
}

function linesOf(item: Item, display: Display, diameter = 0): Tube[] {
  // Lines are read where they lie, which is not their place in an instance.
  if (item.within.length > 0) return [];
  const [curves = []] = ['displayValue', 'curves']
    .map((key) => objectsAt(item.object, key))
    .filter((all) => all.length);
  const pieces = curves.map((curve) => lineOf(curve, item.units, display)).filter((piece) => piece.length > 1);
  return chained(pieces, MEETING).map((path) => ({ path, diameter }));
}

/** `hostOf` gives the id of the element that holds an item. */
export function readBars(
  items: readonly Item[],
  display: Display,
  hostOf: (item: Item) => string | undefined,
  origin: Vec3,
): { bars?: DrawnBar[]; findings: Finding[] } {
  const tubesOf = tubeTracer();
  const unread: string[] = [];
  const bars = items.filter(isBar).flatMap((item) => {
    const facts = { ...factsOf(item), host: hostOf(item) };
    const { value: tubes = [] } = attempt(() => {
      const meshes = display.meshesOf(item);
      return meshes.length > 0 ? tubesOf(solidsOf(meshes).solids) : linesOf(item, display, facts.nominal);
    });
    const read = tubes.flatMap((tube) => (tube && drawnBar(tube, facts, origin)) ?? []);
    if (read.length < Math.max(tubes.length, 1))
      unread.push(textAt(item.object, 'applicationId') ?? textAt(item.object, 'id') ?? 'one with no id');
    return read;
  });
  return { ...(bars.length > 0 && { bars }), findings: unreadBars(unread) };
}
