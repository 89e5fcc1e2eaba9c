import { surfaceOf } from '../../geometry/solid.js';
import type { Building, BuildingElement } from '../../model/building.js';
import type { Material } from '../../model/material.js';
import type { Choices } from '../../model/overrides.js';
import { plainText } from '../../model/plain-text.js';
import type { Settings } from '../../model/settings.js';
import { recogniseMaterial } from '../materials/recognise-material.js';
import { type Measures, measure } from './measure.js';
import type { Piece } from './piece.js';
import { solidOf } from './probe.js';

/** m. No concrete or timber member has walls this thin. */
const THIN_WALL = 0.035;

/** m³. */
const NO_VOLUME = 1e-9;
/** m. Tekla leaves a speck of a beam where a part has been cut away. */
const LONGEST_SPECK = 0.3;

/** Such a member must not pass for a fixing, however slight it is. */
function lacksVolume(source: BuildingElement, { volume, length }: Measures): boolean {
  if (volume > NO_VOLUME) return false;
  if (source.class === 'beam' || source.class === 'member') return length > LONGEST_SPECK;
  return ['column', 'slab', 'wall', 'footing', 'pile'].includes(source.class);
}

/** Gathers the evidence of every element that has a solid. */
export function piecesOf(building: Building, settings: Settings, choices: ReadonlyMap<string, Choices>): Piece[] {
  const byId = new Map(building.elements.map((element) => [element.id, element]));
  // Some exporters write false on everything, which then says nothing.
  const telling = new Set(
    building.elements.filter((element) => element.loadBearing).map((element) => element.sourceIndex),
  );
  return building.elements.flatMap((source): Piece[] => {
    const surface = surfaceOf(source.solids);
    if (surface.length === 0) return [];
    const measures = measure(surface);
    if (lacksVolume(source, measures)) return [];
    const parent = byId.get(source.parent ?? '');
    const chosen = choices.get(source.id) ?? {};
    const names = [source.name, source.typeName, source.subclass];
    const inherits = parent && source.materials.length === 0;
    return [
      {
        ...measures,
        ...solidOf(measures),
        source,
        parent,
        choices: chosen,
        material: materialOf(
          inherits ? { ...source, materials: parent.materials } : source,
          settings,
          chosen,
          measures,
        ),
        label: plainText(names.filter(Boolean).join(' | ')),
        marked: telling.has(source.sourceIndex) ? (source.loadBearing ?? parent?.loadBearing) : undefined,
      },
    ];
  });
}

/** A hollow-core unit has thin webs too, but fills half of its box. */
const isThinWalled = ({ wallThickness, fullness, thickness }: Measures): boolean =>
  wallThickness < THIN_WALL && (fullness < 0.45 || thickness < 2 * THIN_WALL);

export function materialOf(
  source: BuildingElement,
  settings: Settings,
  chosen: Choices,
  measures?: Measures,
): Material {
  const thinWalled = measures !== undefined && isThinWalled(measures);
  const material = recogniseMaterial(source, settings, { thinWalled }, chosen.material);
  return material.family === 'concrete' ? { ...material, precast: chosen.precast ?? material.precast } : material;
}
