import { regionArea } from '../../geometry/clipping.js';
import { area, perimeter, ringsOf } from '../../geometry/polygon.js';
import type { AuthoredMember } from '../../model/authored.js';
import type { BuildingElement } from '../../model/building.js';
import type { Material } from '../../model/material.js';
import { directionOf, type Member, normalOf, type Shape } from '../../model/member.js';
import type { Choices } from '../../model/overrides.js';
import type { ElementKind } from '../../model/results.js';
import type { Settings } from '../../model/settings.js';
import { recogniseMaterial } from '../materials/recognise-material.js';
import { inOwnAxes } from './own-axes.js';

/** m. No concrete or timber member has walls this thin. */
const THIN_WALL = 0.035;
/** m². A base slab up to this size is a pad. */
const LARGEST_PAD = 25;

export function grossVolume(shape: Shape): number {
  if (shape.form === 'bar') return shape.length * area(shape.section);
  const { meanThickness = shape.thickness, solid = [] } = shape.ribs ?? {};
  return area(shape.polygon) * meanThickness + regionArea(solid) * (shape.thickness - meanThickness);
}

function wallThickness(shape: Shape): number {
  if (shape.form === 'plate') return shape.thickness;
  return (2 * area(shape.section)) / ringsOf(shape.section).reduce((sum, ring) => sum + perimeter(ring), 0);
}

/** The slope decides; what the element is called settles the cases between. */
function kindOf(shape: Shape, source: BuildingElement, { role }: Choices): ElementKind {
  const called = role ?? (source.subclass === 'BRACE' ? 'brace' : source.class);
  if (shape.form === 'plate') {
    if (Math.abs(normalOf(shape)[2]) < (called === 'wall' ? Math.SQRT1_2 : 0.35)) return 'wall';
    const isPad = !role && source.subclass === 'BASESLAB' && area(shape.polygon) <= LARGEST_PAD;
    return called === 'footing' || isPad ? 'footing' : 'slab';
  }
  if (called === 'brace') return called;
  const rise = Math.abs(directionOf(shape)[2]);
  if (rise <= Math.SQRT1_2) return 'beam';
  if (called === 'pile') return called;
  return called === 'column' || rise > 0.97 ? 'column' : 'brace';
}

function materialOf(
  { materials, profileName, density }: AuthoredMember,
  shape: Shape,
  { source, choices, kind }: { source: BuildingElement; choices: Choices; kind: ElementKind },
  settings: Settings,
): Material {
  const single = shape.form === 'plate' && materials.length === 1;
  const described: BuildingElement = {
    ...source,
    class: kind === 'slab' ? kind : source.class,
    profileName: profileName ?? source.profileName,
    materials: single ? [{ ...materials[0], thickness: shape.thickness }] : materials,
  };
  const material = recogniseMaterial(
    described,
    settings,
    { thinWalled: wallThickness(shape) < THIN_WALL },
    choices.material,
  );
  // A density far from the material's usual one is in another unit, or belongs to a wrong label.
  const isPlausible = density && !choices.material && Math.abs(Math.log2(density / material.density)) < 1;
  return isPlausible ? { ...material, density } : material;
}

/** A member of the structure, before it is numbered. */
export function memberFrom(
  authored: AuthoredMember,
  shape: Shape,
  source: BuildingElement,
  choices: Choices,
  settings: Settings,
): Member {
  const kind = kindOf(shape, source, choices);
  const material = materialOf(authored, shape, { source, choices, kind }, settings);
  const named = shape.form === 'bar' ? { ...shape, profileName: authored.profileName } : shape;
  return { ...inOwnAxes(named, kind), index: -1, element: source.id, kind, material, choices };
}
