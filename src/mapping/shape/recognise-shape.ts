import type { Surface } from '../../geometry/solid.js';
import type { BuildingElement } from '../../model/building.js';
import type { Material } from '../../model/material.js';
import type { Choices } from '../../model/overrides.js';
import { recogniseBar } from './bar-shape.js';
import { recognisePlate } from './plate-shape.js';
import type { Recognition } from './recognition.js';

export interface ShapeRequest {
  /** What the element's role makes of it. A `slab` is any plate that lies; a `flight` is a stair or a ramp. */
  readonly form: 'beam' | 'column' | 'slab' | 'wall' | 'flight';
  readonly surface: Surface;
  readonly source: BuildingElement;
  readonly material: Material;
  /** Void formers that lie inside the solid without being cut from it. */
  readonly voids: readonly Surface[];
  readonly span?: Choices['span'];
}

/** Undefined when no bars or plates can stand for the solid. */
export function recogniseShape({ form, surface }: ShapeRequest): Recognition | undefined {
  if (form === 'beam' || form === 'column') return recogniseBar(surface, form === 'column');
  return recognisePlate(surface, form === 'wall');
}
