import type { Bounds2 } from '../polygon.js';
import { distance2, lerp2, type Vec2 } from '../vector.js';
import { Buckets } from './buckets.js';
import { distanceToSegment, samePoint, turn } from './segments.js';

export interface Edge {
  readonly from: number;
  to: number;
  readonly onBoundary: boolean;
}

/** The nodes of the mesh to be, and the edges that it must have. */
export class Skeleton {
  readonly points: Vec2[] = [];
  /** Whether smoothing may move each node. */
  readonly free: boolean[] = [];
  readonly edges: Edge[] = [];
  private readonly nodeBuckets: Buckets<number>;
  private readonly edgeBuckets: Buckets<Edge>;

  constructor(
    readonly bounds: Bounds2,
    size: number,
  ) {
    this.nodeBuckets = new Buckets(bounds, size);
    this.edgeBuckets = new Buckets(bounds, size);
  }

  addNode(point: Vec2, free: boolean): number {
    this.nodeBuckets.add(this.points.length, point, point);
    this.free.push(free);
    return this.points.push(point) - 1;
  }

  /** The node at exactly this point, which is made if there is none. */
  fixedNode(point: Vec2): number {
    const existing = this.nodeBuckets.at(point[0], point[1]).find((node) => samePoint(this.points[node], point));
    return existing ?? this.addNode(point, false);
  }

  addEdge(from: number, to: number, onBoundary: boolean): void {
    const edge = { from, to, onBoundary };
    this.edges.push(edge);
    this.edgeBuckets.add(edge, this.points[from], this.points[to]);
  }

  split(edge: Edge, point: Vec2): void {
    const node = this.addNode(point, false);
    this.addEdge(node, edge.to, edge.onBoundary);
    edge.to = node;
  }

  /** `test` also sees some nodes beyond the radius. */
  someNode(point: Vec2, radius: number, test: (other: Vec2) => boolean): boolean {
    return this.nodeBuckets.some(point, radius, (node) => test(this.points[node]));
  }

  /** `test` also sees some edges beyond the radius. */
  someEdge(point: Vec2, radius: number, test: (a: Vec2, b: Vec2, edge: Edge) => boolean): boolean {
    return this.edgeBuckets.some(point, radius, (edge) => test(this.points[edge.from], this.points[edge.to], edge));
  }

  /** Whether no node or edge lies within `radius` of the point. */
  isClear(point: Vec2, radius: number): boolean {
    return (
      !this.someNode(point, radius, (other) => distance2(other, point) < radius) &&
      !this.someEdge(point, radius, (a, b) => distanceToSegment(a, b, point) < radius)
    );
  }

  /** Whether an edge from `p` to `q` would be new, cross no other, and pass every other node by `margin`. */
  hasRoomFor(p: Vec2, q: Vec2, margin: number): boolean {
    const middle = lerp2(p, q, 0.5);
    const radius = distance2(p, q) / 2 + margin;
    const isEnd = (point: Vec2): boolean => samePoint(point, p) || samePoint(point, q);
    const clashes = (a: Vec2, b: Vec2): boolean =>
      (isEnd(a) && isEnd(b)) || (turn(a, b, p) * turn(a, b, q) < 0 && turn(p, q, a) * turn(p, q, b) < 0);
    return (
      !this.someEdge(middle, radius, clashes) &&
      !this.someNode(middle, radius, (other) => !isEnd(other) && distanceToSegment(p, q, other) < margin)
    );
  }
}
