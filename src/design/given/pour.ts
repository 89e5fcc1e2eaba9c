// The concrete of a building as its solids have it: what holds a point, and how far that is from the open air.

import { type Extents, extentsOf, proximityIndex } from '../../geometry/box.js';
import { groupBy } from '../../geometry/groups.js';
import type { Interval } from '../../geometry/intervals.js';
import { areaVector, type Surface, surfaceExtents, surfaceOf, type Triangle } from '../../geometry/solid.js';
import { sortNearly } from '../../geometry/sorting.js';
import { nearestOnLine } from '../../geometry/tube.js';
import { add, addScaled, distance, dot, norm, subtract, unit, type Vec3 } from '../../geometry/vector.js';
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

const extentsAt = (point: Vec3, top = point[2]): Extents => [
  [point[0], point[0]],
  [point[1], point[1]],
  [point[2], top],
];

/** How far a point lies in front of the plane through a corner. */
const heightOver = (corner: Vec3, normal: Vec3, point: Vec3): number =>
  (point[0] - corner[0]) * normal[0] + (point[1] - corner[1]) * normal[1] + (point[2] - corner[2]) * normal[2];

/** Whether a point lies within the triangle as it is seen along a direction. */
function isWithin(triangle: Triangle, point: Vec3, seenX: number, seenY: number, seenZ: number): boolean {
  for (let i = 0, j = 2; i < 3; j = i++) {
    const from = triangle[j];
    const ex = triangle[i][0] - from[0];
    const ey = triangle[i][1] - from[1];
    const ez = triangle[i][2] - from[2];
    const px = point[0] - from[0];
    const py = point[1] - from[1];
    const pz = point[2] - from[2];
    if (!((ey * pz - ez * py) * seenX + (ez * px - ex * pz) * seenY + (ex * py - ey * px) * seenZ >= 0)) return false;
  }
  return true;
}

function nearestOn(triangle: Triangle, normal: Vec3, point: Vec3): Vec3 {
  if (isWithin(triangle, point, normal[0], normal[1], normal[2]))
    return addScaled(point, normal, -heightOver(triangle[0], normal, point));
  let nearest = nearestOnLine(triangle[0], triangle[1], point);
  for (let i = 1; i < 3; i++) {
    const next = nearestOnLine(triangle[i], triangle[(i + 1) % 3], point);
    if (distance(next, point) < distance(nearest, point)) nearest = next;
  }
  return nearest;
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

/** The shares of a line that may lie within `reach` of the facets. Elsewhere it does not. */
export function stretchesNear(facets: readonly Facet[], from: Vec3, to: Vec3, reach: number): Interval[] {
  const stretches: Interval[] = [];
  for (const { corner, normal, extents } of facets) {
    const level = dot(corner, normal);
    let first = 0;
    let last = 1;
    // The line is clipped to the facet's plane, and then to its extents along each axis.
    for (let axis = -1; axis < 3 && first <= last; axis++) {
      const start = axis < 0 ? dot(from, normal) - level : from[axis];
      const rise = (axis < 0 ? dot(to, normal) - level : to[axis]) - start;
      const low = (axis < 0 ? 0 : extents[axis][0]) - reach;
      const high = (axis < 0 ? 0 : extents[axis][1]) + reach;
      if (Math.abs(rise) < 1e-12) {
        if (!(start >= low && start <= high)) last = -1;
        continue;
      }
      first = Math.max(first, Math.min((low - start) / rise, (high - start) / rise));
      last = Math.min(last, Math.max((low - start) / rise, (high - start) / rise));
    }
    if (first <= last) stretches.push([first, last]);
  }
  return stretches;
}

function comesNear(path: readonly Vec3[], { corner, normal }: Facet, reach: number): boolean {
  const level = dot(corner, normal);
  const side = Math.sign(dot(path[0], normal) - level);
  for (const point of path) if (side * (dot(point, normal) - level) <= reach) return true;
  return false;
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
    for (const i of this.near(extentsAt(point), 0)) if (this.holds(this.elements[i], nudged)) return this.elements[i];
    return undefined;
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
    const found: Facet[] = [];
    for (const index of this.near(bounds, reach)) {
      const { facets, near } = this.skinOf(this.elements[index]);
      for (const i of near(bounds, reach)) if (comesNear(path, facets[i], reach)) found.push(facets[i]);
    }
    return found;
  }

  /** Undefined when none is within `reach`. With `alone`, other elements do not cover that one. */
  openFace(point: Vec3, reach: number, alone?: MappedElement): OpenFace | undefined {
    const place = extentsAt(point);
    const faces: OpenFace[] = [];
    for (const element of alone ? [alone] : this.near(place, reach).map((i) => this.elements[i])) {
      const { triangles, normals, near } = this.skinOf(element);
      for (const i of near(place, reach)) {
        if (Math.abs(heightOver(triangles[i][0], normals[i], point)) > reach) continue;
        const at = nearestOn(triangles[i], normals[i], point);
        const gap = distance(at, point);
        if (gap < reach) faces.push({ at, normal: normals[i], distance: gap });
      }
    }
    const isOpen = ({ at, normal }: OpenFace): boolean => {
      // On a face's edge, a step along the line of sight tells an inner corner from a flush joint.
      const beyond = addScaled(addScaled(at, normal, SEAM), subtract(at, point), 0.01);
      return alone ? !this.holds(alone, add(beyond, NUDGE)) : !this.isPoured(beyond);
    };
    return sortNearly(faces, (face) => face.distance).find(isOpen);
  }

  /** A ray upwards leaves the solids more often than it enters them. */
  private holds(element: MappedElement, point: Vec3): boolean {
    const { triangles, normals, near } = this.skinOf(element);
    let winding = 0;
    for (const i of near(extentsAt(point, Infinity), 0)) {
      const sense = Math.abs(normals[i][2]) > 1e-9 ? Math.sign(normals[i][2]) : 0;
      const isAbove = sense * heightOver(triangles[i][0], normals[i], point) < 0;
      if (isAbove && isWithin(triangles[i], point, 0, 0, sense)) winding += sense;
    }
    return winding > 0;
  }
}

export const pourOf = remembered((elements: readonly MappedElement[]) => new Pour(elements), new WeakMap());
