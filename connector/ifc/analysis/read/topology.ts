import { axesAlong, type Frame, toGlobal } from '../../../../src/geometry/frame.js';
import {
  type Axes,
  add,
  cross,
  distance,
  dot,
  fromAxes,
  GLOBAL_AXES,
  norm,
  reject,
  scale,
  subtract,
  UP,
  type Vec3,
  ZERO,
} from '../../../../src/geometry/vector.js';
import { Unreadable } from '../../../../src/model/unreadable.js';
import { ITEMS, PLACEMENT, REPRESENTATIONS, SHAPE } from '../../body.js';
import { type Inspect, inspector } from '../../read/inspector.js';
import type { Entity, StepFile } from '../../step/file.js';
import { idOf, symbolOf } from '../../step/values.js';
import { alongCircle, curvePoints, withoutRepeats } from './curves.js';
import type { Measures } from './measures.js';
import { axesAbout, axisPlacement, directionIn, localPlacement, tripleOf } from './placements.js';

export interface Edge {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly axes: Axes;
}

export interface Face {
  /** The outline first. */
  readonly loops: readonly (readonly Vec3[])[];
  readonly axes: Axes;
}

/** m. Closer points are one. */
const SAME_POINT = 1e-4;
/** m. How far an edge may stray from its chord, or a face from its plane. */
const STRAY = 0.02;
const MAX_NESTING = 4;

/** Twice the area of a loop, along its normal. */
const areaVector = (loop: readonly Vec3[]): Vec3 =>
  loop.reduce(
    (sum, point, i) => add(sum, cross(subtract(point, loop[0]), subtract(loop[(i + 1) % loop.length], loop[0]))),
    ZERO,
  );

/** Reads the vertices, edges and faces of structural items, in metres from `origin`. */
export class Topology {
  private readonly inspect: Inspect;

  constructor(
    private readonly file: StepFile,
    private readonly measures: Measures,
    private readonly sharedPlacement: Entity | undefined,
    private readonly origin: Vec3,
  ) {
    this.inspect = inspector(file);
  }

  placementOf(product: Entity): Frame {
    const id = idOf(product.values[PLACEMENT]) ?? this.sharedPlacement?.id;
    if (id !== undefined) this.inspect(id);
    const placement = this.file.get(product.values[PLACEMENT]) ?? this.sharedPlacement;
    const world = { origin: scale(this.origin, -1), axes: GLOBAL_AXES };
    return localPlacement(this.file, placement, this.measures.length, world);
  }

  vertexOf(product: Entity): Vec3 | undefined {
    const [item] = this.itemsOf(product, /^IFCVERTEXPOINT$/);
    return item && this.placed(product, [this.position(item)])[0];
  }

  /** `axis` is the direction of local z. Without it, the product's placement gives that. */
  edgeOf(product: Entity, axis?: Entity): Edge | undefined {
    const items = this.itemsOf(product, /^IFC(ORIENTED|SUB)?EDGE(CURVE)?$/);
    if (items.length === 0) return undefined;
    const points = this.placed(
      product,
      items.flatMap((item) => this.pointsAlong(item)),
    );
    const [from, to] = [points[0], points[points.length - 1]];
    if (distance(from, to) < SAME_POINT) throw new Unreadable('it has no length');
    const axes = axesAlong(subtract(to, from), fromAxes(this.placementOf(product).axes, directionIn(axis) ?? UP));
    if (points.some((point) => norm(reject(subtract(point, from), axes[0])) > STRAY))
      throw new Unreadable('it is curved');
    return { from, to, axes };
  }

  faceOf(product: Entity): Face | undefined {
    const [face, ...others] = this.itemsOf(product, /^IFC(ADVANCED)?FACE(SURFACE)?$/);
    if (!face) return undefined;
    if (others.length > 0) throw new Unreadable('it has several faces');
    const loops = this.file
      .getAll(face.values[0])
      .map((bound) => withoutRepeats(this.placed(product, this.loopOf(bound)), SAME_POINT))
      .filter((loop) => loop.length > 2 && norm(areaVector(loop)) > SAME_POINT)
      .sort((a, b) => norm(areaVector(b)) - norm(areaVector(a)));
    if (loops.length === 0) throw new Unreadable('it has no area');
    const axes = this.faceAxes(product, face, loops[0]);
    if (loops.flat().some((point) => Math.abs(dot(subtract(point, loops[0][0]), axes[2])) > STRAY))
      throw new Unreadable('it is not flat');
    return { loops, axes };
  }

  /** The plane says which way is up and which is x; the outline is trusted for where the face lies. */
  private faceAxes(product: Entity, face: Entity, outline: readonly Vec3[]): Axes {
    const normal = areaVector(outline);
    const plane = this.file.get(face.values[1]);
    if (plane?.type !== 'IFCPLANE') return axesAbout(normal, subtract(outline[1], outline[0]));
    const [x, , z] = axisPlacement(this.file, this.file.get(plane.values[0])).axes.map((axis) =>
      fromAxes(this.placementOf(product).axes, axis),
    );
    const agrees = dot(normal, z) >= 0 === (symbolOf(face.values[2]) !== 'F');
    return axesAbout(scale(normal, agrees ? 1 : -1), x);
  }

  private itemsOf(product: Entity, type: RegExp): Entity[] {
    const representations = this.file.getAll(this.file.get(product.values[SHAPE])?.values[REPRESENTATIONS]);
    const found = representations.map(({ values }) =>
      this.file.getAll(values[ITEMS]).filter((item) => type.test(item.type)),
    );
    const items = found.find((own) => own.length > 0) ?? [];
    for (const { id } of items) this.inspect(id);
    return items;
  }

  private placed(product: Entity, points: readonly Vec3[]): Vec3[] {
    const frame = this.placementOf(product);
    return points.map((point) => toGlobal(frame, scale(point, this.measures.length)));
  }

  private position(vertex: Entity | undefined): Vec3 {
    const point = this.file.get(vertex?.values[0]);
    const position = point?.type === 'IFCCARTESIANPOINT' ? tripleOf(point) : undefined;
    if (!position) throw new Unreadable('a vertex of it has no coordinates');
    return position;
  }

  private pointsAlong(edge: Entity | undefined, depth = 0): Vec3[] {
    if (!edge || depth > MAX_NESTING) throw new Unreadable('an edge of it is missing');
    const [start, end, inner] = edge.values.map((value) => this.file.get(value));
    const forwards = symbolOf(edge.values[3]) !== 'F';
    if (edge.type === 'IFCORIENTEDEDGE') {
      const points = this.pointsAlong(inner, depth + 1);
      return forwards ? points : points.reverse();
    }
    const [from, to] = [this.position(start), this.position(end)];
    if (edge.type !== 'IFCEDGECURVE' || !inner || inner.type === 'IFCLINE') return [from, to];
    if (inner.type === 'IFCCIRCLE') return alongCircle(this.file, inner, from, to, forwards);
    const between = curvePoints(this.file, inner, this.measures.angle).slice(1, -1);
    return [from, ...(forwards ? between : between.reverse()), to];
  }

  private loopOf(bound: Entity): Vec3[] {
    const loop = this.file.get(bound.values[0]);
    const parts = this.file.getAll(loop?.values[0]);
    if (loop?.type === 'IFCPOLYLOOP') return parts.map((point) => tripleOf(point) ?? ZERO);
    return parts.flatMap((edge) => this.pointsAlong(edge));
  }
}
