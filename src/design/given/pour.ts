// The concrete of a building as its solids have it: what holds a point, and how far that is from the open air.

import { type Extents, extentsOf, proximityIndex } from '../../geometry/box.js';
import { groupBy } from '../../geometry/groups.js';
import { common, type Interval } from '../../geometry/intervals.js';
import { areaVector, type Surface, surfaceExtents, surfaceOf, type Triangle } from '../../geometry/solid.js';
import { nearestOnLine } from '../../geometry/tube.js';
import { add, addScaled, cross, distance, dot, norm, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import { isAnyConcrete } from '../../model/material.js';
import { recent } from '../../model/recent.js';
import { remembered } from '../../model/remembered.js';
import type { MappedElement } from '../../model/structure.js';

/** m. A gap between solids that is narrower is poured full. */
const SEAM = 0.004;
const ACROSS_SEAMS: readonly Vec3[] = [
  [0, 0, 1],
  [1, 0, 0],
  [0, 1, 0],
];
/** Some storeys of a large building. */
const KEPT_SKINS = 2000;
/** Keeps a ray off the edges between triangles. */
const NUDGE: Vec3 = [1.3e-7, 2.9e-7, 0.7e-7];

const extentsAt = ([x, y, z]: Vec3, top = z): Extents => [
  [x, x],
  [y, y],
  [z, top],
];

/** Whether a point lies within the triangle as it is seen along a direction. */
function isWithin(triangle: Triangle, point: Vec3, seen: Vec3): boolean {
  for (let i = 0; i < 3; i++) {
    const from = triangle[i];
    if (!(dot(cross(subtract(triangle[(i + 1) % 3], from), subtract(point, from)), seen) >= 0)) return false;
  }
  return true;
}

function nearestOn(triangle: Triangle, normal: Vec3, point: Vec3): Vec3 {
  if (isWithin(triangle, point, normal)) return addScaled(point, normal, dot(subtract(triangle[0], point), normal));
  return triangle
    .map((from, i) => nearestOnLine(from, triangle[(i + 1) % 3], point))
    .reduce((a, b) => (distance(b, point) < distance(a, point) ? b : a));
}

/** The nearest place on a face that no other concrete covers. */
interface OpenFace {
  readonly at: Vec3;
  readonly normal: Vec3;
  readonly distance: number;
}

/** A triangle of a solid's surface. */
interface Facet {
  readonly corner: Vec3;
  readonly normal: Vec3;
  readonly extents: Extents;
}

/** The share of a line, from 0 to 1, that lies between two values of something that is linear along it. */
function stretchBetween(atStart: number, atEnd: number, low: number, high: number): Interval {
  const rise = atEnd - atStart;
  if (Math.abs(rise) < 1e-12) return atStart >= low && atStart <= high ? [0, 1] : [1, 0];
  const [a, b] = [(low - atStart) / rise, (high - atStart) / rise];
  return [Math.max(0, Math.min(a, b)), Math.min(1, Math.max(a, b))];
}

/** The shares of a line that may lie within `reach` of the facets. Elsewhere it does not. */
export function stretchesNear(facets: readonly Facet[], from: Vec3, to: Vec3, reach: number): Interval[] {
  const stretches: Interval[] = [];
  for (const { corner, normal, extents } of facets) {
    const level = dot(corner, normal);
    let near = stretchBetween(dot(from, normal) - level, dot(to, normal) - level, -reach, reach);
    for (let axis = 0; axis < 3 && near[0] <= near[1]; axis++)
      near = common(near, stretchBetween(from[axis], to[axis], extents[axis][0] - reach, extents[axis][1] + reach));
    if (near[0] <= near[1]) stretches.push(near);
  }
  return stretches;
}

/** An element's surface, with that of its void formers turned inwards. */
export const concreteOf = remembered((elements: readonly MappedElement[]) => {
  const formers = groupBy(elements, ({ formerOf }) => formerOf);
  return ({ source }: MappedElement): Surface => [
    ...surfaceOf(source.solids),
    ...(formers.get(source.id) ?? []).flatMap((former) =>
      surfaceOf(former.source.solids).map(([a, b, c]): Triangle => [a, c, b]),
    ),
  ];
}, new WeakMap());

export class Pour {
  private readonly surfaceOf: ReturnType<typeof concreteOf>;
  /** The smallest first. */
  private readonly elements: readonly MappedElement[];
  private readonly near: ReturnType<typeof proximityIndex>;
  private readonly skinOf = recent((element: MappedElement) => {
    const triangles = this.surfaceOf(element).filter((triangle) => norm(areaVector(triangle)) > 0);
    const normals = triangles.map((triangle) => unit(areaVector(triangle)));
    const facets = triangles.map((own, i): Facet => ({ corner: own[0], normal: normals[i], extents: extentsOf(own) }));
    return { triangles, normals, facets, near: proximityIndex(facets.map(({ extents }) => extents)) };
  }, KEPT_SKINS);

  constructor(elements: readonly MappedElement[]) {
    this.surfaceOf = concreteOf(elements);
    this.elements = elements
      .filter(
        ({ material, source, duplicateOf }) => isAnyConcrete(material) && source.solids.length > 0 && !duplicateOf,
      )
      .sort((a, b) => Number(b.members.length > 0) - Number(a.members.length > 0) || a.volume - b.volume);
    this.near = proximityIndex(this.elements.map(({ source }) => surfaceExtents(surfaceOf(source.solids))));
  }

  /** Where solids overlap, the smallest that is analysed. */
  holderOf(point: Vec3): MappedElement | undefined {
    const nudged = add(point, NUDGE);
    return this.elements[this.near(extentsAt(point), 0).find((i) => this.holds(this.elements[i], nudged)) ?? -1];
  }

  /** In a solid, or in the hair's gap between one and the next. */
  isPoured(point: Vec3): boolean {
    const isHeld = (step: number, way: Vec3): boolean => this.holderOf(addScaled(point, way, step)) !== undefined;
    const isBetween = (way: Vec3): boolean => isHeld(SEAM / 2, way) && isHeld(-SEAM / 2, way);
    return this.holderOf(point) !== undefined || ACROSS_SEAMS.some(isBetween);
  }

  /** Those whose planes come within `reach` of a path, near it. A path with none stays well in or well out. */
  facetsNear(path: readonly Vec3[], reach: number): Facet[] {
    const bounds = extentsOf(path);
    return this.near(bounds, reach).flatMap((index) => {
      const { facets, near } = this.skinOf(this.elements[index]);
      return near(bounds, reach)
        .map((i) => facets[i])
        .filter(({ corner, normal }) => {
          const level = dot(corner, normal);
          const side = Math.sign(dot(path[0], normal) - level);
          return path.some((point) => side * (dot(point, normal) - level) <= reach);
        });
    });
  }

  /** Undefined when none is within `reach`. With `alone`, other elements do not cover that one. */
  openFace(point: Vec3, reach: number, alone?: MappedElement): OpenFace | undefined {
    const place = extentsAt(point);
    const faces: OpenFace[] = [];
    for (const element of alone ? [alone] : this.near(place, reach).map((i) => this.elements[i])) {
      const { triangles, normals, near } = this.skinOf(element);
      for (const i of near(place, reach)) {
        if (Math.abs(dot(subtract(point, triangles[i][0]), normals[i])) > reach) continue;
        const at = nearestOn(triangles[i], normals[i], point);
        if (distance(at, point) < reach) faces.push({ at, normal: normals[i], distance: distance(at, point) });
      }
    }
    const isOpen = ({ at, normal }: OpenFace): boolean => {
      // On a face's edge, a step along the line of sight tells an inner corner from a flush joint.
      const beyond = addScaled(addScaled(at, normal, SEAM), subtract(at, point), 0.01);
      return alone ? !this.holds(alone, add(beyond, NUDGE)) : !this.isPoured(beyond);
    };
    return faces.sort((a, b) => a.distance - b.distance).find(isOpen);
  }

  /** A ray upwards leaves the solids more often than it enters them. */
  private holds(element: MappedElement, point: Vec3): boolean {
    const { triangles, normals, near } = this.skinOf(element);
    let winding = 0;
    for (const i of near(extentsAt(point, Infinity), 0)) {
      const sense = Math.abs(normals[i][2]) > 1e-9 ? Math.sign(normals[i][2]) : 0;
      const isAbove = sense * dot(subtract(triangles[i][0], point), normals[i]) > 0;
      if (isAbove && isWithin(triangles[i], point, [0, 0, sense])) winding += sense;
    }
    return winding > 0;
  }
}

export const pourOf = remembered((elements: readonly MappedElement[]) => new Pour(elements), new WeakMap());
