import { type Frame, toGlobal, WORLD } from '../geometry/frame.js';
import type { SteelProfile } from '../geometry/steel-profile.js';
import type { TriangleMesh } from '../geometry/triangle-mesh.js';
import { scale, type Vec3 } from '../geometry/vector.js';
import type { DrawnBar } from './drawn-bars.js';
import type { Finding } from './notes.js';

export interface Source {
  readonly kind: 'ifc' | 'speckle';
  /** The file's name without its folder, or the Speckle model's name. */
  readonly name: string;
  readonly sha256: string;
  /** Of a version on a Speckle server: the address that shows exactly that version. */
  readonly url?: string;
}

/** The files' names, numbered where two are alike. */
export function sourceLabels(sources: readonly Source[]): string[] {
  return sources.map(({ name }, index) => {
    const earlier = sources.slice(0, index).filter((other) => other.name === name).length;
    return earlier === 0 ? name : `${name} (${earlier + 1})`;
  });
}

/** What the author called the element. It is a hint: mapping decides the role. */
export type ElementClass =
  'beam' | 'column' | 'slab' | 'wall' | 'footing' | 'pile' | 'member' | 'plate' | 'stair' | 'ramp' | 'proxy';

export type PropertyValue = string | number | boolean;

/** Values by set and name, as the source wrote them: numbers are not converted. */
export type PropertySets = Readonly<Record<string, Readonly<Record<string, PropertyValue>>>>;

export interface SourceMaterial {
  readonly name: string;
  readonly category?: string;
  /** m, when the material is one layer of several. */
  readonly thickness?: number;
  /** The direction from the first layer towards the last, when the source gives it. */
  readonly layerDirection?: Vec3;
  /** Pa, when the material's own properties state it. */
  readonly compressiveStrength?: number;
  /** Only the name of what is seen from outside is known, which on a wall or floor may be a finish. */
  readonly seenOnly?: boolean;
}

export interface BuildingElement {
  /** Unique in the building. The GlobalId, for IFC. */
  readonly id: string;
  /** Its file's place in the building's `sources`; the first, when absent. */
  readonly sourceIndex?: number;
  readonly class: ElementClass;
  /** The source's refinement of the class, upper case, such as `BASESLAB` or `BRACE`. */
  readonly subclass?: string;
  readonly name: string;
  /** A piece mark, or the authoring program's own number. */
  readonly tag?: string;
  readonly typeName?: string;
  readonly profileName?: string;
  /** The dimensions of a parametric profile, whatever its material. */
  readonly profile?: SteelProfile;
  /** What sizing tries in place of the profile that is drawn. */
  readonly proposedProfile?: SteelProfile;
  readonly storey?: string;
  /** The id of the element that this one is a part of. */
  readonly parent?: string;
  readonly loadBearing?: boolean;
  readonly materials: readonly SourceMaterial[];
  readonly properties: PropertySets;
  /** The body with its openings cut, one mesh for each solid, measured from the building's origin. May be empty. */
  readonly solids: readonly TriangleMesh[];
  /** It is made from, or cut with, a solid that crosses itself. The cutting may have left no sign of that. */
  readonly drawnCrossed?: boolean;
}

/** An id that repeats is told apart by `~2`, `~3` and so on. This gives it as its source wrote it. */
export const sourceIdOf = (id: string): string => id.replace(/~\d+$/, '');

export interface Storey {
  readonly name: string;
  /** m, measured from the building's origin. */
  readonly elevation?: number;
}

/** A space, zone or room, whose name may tell the use of the floor under it. */
export interface Room {
  readonly name: string;
  /** As an element's. Empty where it has no shape that can be read. */
  readonly solids: readonly TriangleMesh[];
}

/** Where a source's own coordinates lie on the map: an offset in m, and a turn about z in radians. */
export interface Georeference {
  readonly offset: Vec3;
  readonly turn: number;
  /** Metres of the map's grid in a metre on the ground. */
  readonly scale: number;
}

/** A physical model, in metres with Z up, free of any file format. */
export interface Building {
  readonly sources: readonly Source[];
  readonly name: string;
  /** Added to a position, gives the source's own coordinates. Zero unless the model lies far from its origin. */
  readonly origin: Vec3;
  /** It serves only to set several sources against one another. */
  readonly georeference?: Georeference;
  readonly storeys: readonly Storey[];
  readonly elements: readonly BuildingElement[];
  readonly rooms?: readonly Room[];
  readonly bars?: readonly DrawnBar[];
  /** What reading had to repair or pass over. */
  readonly findings: readonly Finding[];
}

/** The frame of a source's own coordinates, once the building that was read from it stands at `placed`. */
export const sourceFrame = ({ origin }: Building, placed = WORLD): Frame => ({
  origin: toGlobal(placed, scale(origin, -1)),
  axes: placed.axes,
});
