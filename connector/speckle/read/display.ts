import { isOneSolid, surfaceOf } from '../../../src/geometry/solid.js';
import type { TriangleMesh } from '../../../src/geometry/triangle-mesh.js';
import type { Vec3 } from '../../../src/geometry/vector.js';
import { woundOutward } from '../../../src/geometry/winding.js';
import { Unreadable } from '../../../src/model/unreadable.js';
import type { SpeckleObject } from '../version.js';
import { applicationIdOf, type Contents, definitionOf, type Item } from './contents.js';
import { cornerLists, pointAt, triangulate } from './faces.js';
import { composed, mirrors, type Transform, transformed, transformFrom, UNMOVED } from './transform.js';
import { shownBy, type Unfolded, unfolder } from './unfolding.js';
import { metresIn, unitsOf } from './units.js';
import { at, isA, isList, isObject, numberAt, objectsAt, textAt } from './values.js';

/** A mesh where it stands in the building, in m. */
export interface ShownMesh extends TriangleMesh {
  /** The name of its render material. */
  readonly appearance?: string;
}

/** A piece of geometry, and how it comes to its place. */
interface Placed {
  readonly object: SpeckleObject;
  readonly transform: Transform;
  readonly units?: string;
  readonly appearance?: string;
}

const MOST_PIECES = 100_000;
/** m. Beyond any map's coordinates. */
const FARTHEST = 1e9;

function numbersOf(value: unknown): ArrayLike<number> {
  if (value instanceof Float64Array || value instanceof Int32Array) return value;
  if (isList(value) && value.every((item) => typeof item === 'number')) return value;
  throw new Unreadable('a mesh lacks its vertices or faces, or they are not numbers');
}

/** Finds the geometry of a version's items. Each method throws `Unreadable` rather than give a part for the whole. */
export class Display {
  /** Some geometry had no unit, and was read in metres. */
  assumedMetres = false;
  private readonly triangles = new Map<SpeckleObject, Uint32Array>();
  private readonly unfolded: (object: SpeckleObject) => Unfolded;

  constructor(private readonly contents: Contents) {
    this.unfolded = unfolder(contents);
  }

  /** Without placing any. A piece that has none counts as one. */
  trianglesOf({ object }: Item): number {
    const { pieces, triangles } = this.unfolded(object);
    return pieces > MOST_PIECES ? 0 : Math.max(pieces, triangles);
  }

  requireEnding(object: SpeckleObject): void {
    if (this.unfolded(object).pieces > MOST_PIECES) throw new Unreadable('its parts hold one another without end');
  }

  meshesOf(item: Item): ShownMesh[] {
    return this.piecesOf(item).flatMap((piece) => {
      const { object, transform, appearance } = piece;
      const vertices = numbersOf(at(object, 'vertices'));
      const positions = this.placed(vertices, piece);
      const indices = this.triangles.get(object) ?? triangulate(facesOf(object, vertices), vertices);
      this.triangles.set(object, indices);
      return indices.length > 0
        ? { positions, indices: mirrors(transform) ? indices.toReversed() : indices, appearance }
        : [];
    });
  }

  /** The corners of each face of an item's meshes. */
  facesOf(item: Item): Vec3[][] {
    return this.piecesOf(item).flatMap((piece) => {
      const positions = this.placed(numbersOf(at(piece.object, 'vertices')), piece);
      return facesOf(piece.object, positions).map((corners) => corners.map((corner) => pointAt(positions, corner)));
    });
  }

  /** Of a point, a line, a polyline, or a chain of those. */
  pointsOf(curve: unknown, inherited: string | undefined): Vec3[] {
    if (!isObject(curve)) throw new Unreadable('it has no line or point');
    if (typeof curve.fault === 'string') throw new Unreadable(curve.fault);
    this.requireEnding(curve);
    const units = unitsOf(curve, inherited);
    const parts = isA(curve, 'Line') ? [curve.start, curve.end] : objectsAt(curve, 'segments');
    if (parts.length > 0) return parts.flatMap((part) => this.pointsOf(part, units));
    if (!isA(curve, 'Point', 'Polyline') && !('x' in curve)) throw new Unreadable('it is curved');
    const numbers = isA(curve, 'Polyline')
      ? numbersOf(curve.value)
      : ['x', 'y', 'z'].map((key) => numberAt(curve, key) ?? NaN);
    const positions = this.placed(numbers, { transform: UNMOVED, units });
    return Array.from({ length: positions.length / 3 }, (_, i) => pointAt(positions, i));
  }

  metreOf(units: string | undefined): number {
    this.assumedMetres ||= units === undefined;
    const metre = metresIn(units ?? 'm');
    if (metre === undefined) throw new Unreadable(`its unit "${units}" is not known`);
    return metre;
  }

  private placed(points: ArrayLike<number>, { transform, units }: Omit<Placed, 'object'>): Float64Array {
    const positions = transformed(transform, points, this.metreOf(units));
    if (positions.every((value) => Math.abs(value) < FARTHEST)) return positions;
    throw new Unreadable('its coordinates are incomplete or out of range');
  }

  private transformOf(instance: SpeckleObject, units: string | undefined): Transform {
    const held = at(instance, 'transform');
    if (!isObject(held)) return transformFrom(held, this.metreOf(units));
    return transformFrom(held.matrix ?? held.value, this.metreOf(unitsOf(held, units)));
  }

  private piecesOf(item: Item): Placed[] {
    const { definitions, appearances } = this.contents;
    const pieces: Placed[] = [];
    this.requireEnding(item.object);
    const visit = (object: SpeckleObject, outer: Omit<Placed, 'object'>): void => {
      if (typeof object.fault === 'string') throw new Unreadable(object.fault);
      const look = at(object, 'renderMaterial') ?? appearances.get(applicationIdOf(object) ?? '');
      const own = {
        ...outer,
        units: unitsOf(object, outer.units),
        appearance: textAt(look, 'name') ?? outer.appearance,
      };
      if (isA(object, 'Mesh')) return void pieces.push({ ...own, object });

      const shown = shownBy(object);
      if (shown.length === 0 && isA(object, 'Brep', 'BrepX', 'ExtrusionX'))
        throw new Unreadable('a solid of it has no mesh');
      for (const child of shown) visit(child, own);
      const definition = definitionOf(object);
      if (shown.length > 0 || (!definition && !isA(object, 'InstanceProxy'))) return;

      const inside = { ...own, transform: composed(own.transform, this.transformOf(object, own.units)) };
      const members = definition
        ? [definition, ...objectsAt(definition, 'geometry')].map((member) => ({
            object: member,
            units: unitsOf(definition, own.units),
          }))
        : definitions.get(textAt(object, 'definitionId') ?? '');
      for (const member of members ?? [undefined]) {
        if (!member) throw new Unreadable("the version lacks an instance's definition, or a part of it");
        visit(member.object, { ...inside, units: member.units ?? own.units });
      }
    };
    const transform = item.within.map(({ object, units }) => this.transformOf(object, units)).reduce(composed, UNMOVED);
    visit(item.object, { transform, units: item.units });
    return pieces;
  }
}

const facesOf = (mesh: SpeckleObject, vertices: ArrayLike<number>): number[][] =>
  cornerLists(numbersOf(at(mesh, 'faces')), vertices.length / 3);

function joined(meshes: readonly TriangleMesh[]): TriangleMesh {
  const total = (key: keyof TriangleMesh): number => meshes.reduce((sum, mesh) => sum + mesh[key].length, 0);
  const whole = { positions: new Float64Array(total('positions')), indices: new Uint32Array(total('indices')) };
  let [coordinates, corners] = [0, 0];
  for (const { positions, indices } of meshes) {
    whole.positions.set(positions, coordinates);
    whole.indices.set(
      indices.map((index) => index + coordinates / 3),
      corners,
    );
    coordinates += positions.length;
    corners += indices.length;
  }
  return whole;
}

/** Senders cut a solid into a mesh for each material, so those that enclose nothing by themselves are one solid. */
export function solidsOf(meshes: readonly TriangleMesh[]): { solids: TriangleMesh[]; closed: boolean } {
  const whole = new Set(meshes.filter((mesh) => meshes.length === 1 || isOneSolid(surfaceOf([mesh]))));
  const sheets = meshes.filter((mesh) => !whole.has(mesh));
  const solids = [...whole].map(({ positions, indices }) => ({ positions, indices }));
  return woundOutward(sheets.length > 0 ? [...solids, joined(sheets)] : solids);
}
