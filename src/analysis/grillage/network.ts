// Whole beams in plan become members between nodes.
import { nearestOnSegment, type Segment } from '../../geometry/polygon.js';
import { cross2, distance2, dot2, lerp2, subtract2, type Vec2 } from '../../geometry/vector.js';

interface NetworkMember {
  /** In the direction of its beam. */
  readonly nodes: readonly [number, number];
  readonly beam: number;
}

export interface Network {
  /** By x, then y. */
  readonly nodes: readonly Vec2[];
  /** Beam by beam, each from its start. */
  readonly members: readonly NetworkMember[];
}

export const gapToSegment = ([a, b]: Segment, point: Vec2): number => distance2(point, nearestOnSegment(a, b, point));

/** Where a point lies along a segment: 0 at its start, and 1 at its end. */
export function fractionAlong([a, b]: Segment, point: Vec2): number {
  const along = subtract2(b, a);
  return dot2(subtract2(point, a), along) / dot2(along, along);
}

export const axisOf = ({ nodes }: Network, { nodes: [start, end] }: NetworkMember): Segment => [
  nodes[start],
  nodes[end],
];

/** Where the lines through two segments meet, unless the sine of their angle is under `leastSine`. */
export function meeting([a, b]: Segment, [c, d]: Segment, leastSine: number): Vec2 | undefined {
  const [first, second] = [subtract2(b, a), subtract2(d, c)];
  const turn = cross2(first, second);
  if (Math.abs(turn) < leastSine * distance2(a, b) * distance2(c, d)) return undefined;
  return lerp2(a, b, cross2(subtract2(c, a), second) / turn);
}

/** Splits beams where they cross or touch, and at those of the points that lie on them. Nearer places than `tolerance` are one. */
export function splitBeams(beams: readonly Segment[], points: readonly Vec2[], tolerance: number): Network {
  const crossings = beams.flatMap((beam, i) =>
    beams.slice(0, i).flatMap((other) => {
      const at = meeting(beam, other, 0.01);
      return at && gapToSegment(beam, at) < tolerance && gapToSegment(other, at) < tolerance ? [at] : [];
    }),
  );
  const onBeams = points.filter((point) => beams.some((beam) => gapToSegment(beam, point) < tolerance));
  const nodes: Vec2[] = [];
  for (const place of [...beams.flat(), ...onBeams, ...crossings]) {
    if (nodes.every((node) => distance2(node, place) >= tolerance)) nodes.push(place);
  }
  nodes.sort((a, b) => Math.round(1e6 * a[0]) - Math.round(1e6 * b[0]) || a[1] - b[1]);
  const members = beams.flatMap((axis, beam) => {
    const own = [...nodes.keys()]
      .filter((node) => gapToSegment(axis, nodes[node]) < tolerance)
      .sort((a, b) => fractionAlong(axis, nodes[a]) - fractionAlong(axis, nodes[b]));
    return own.slice(1).map((end, i): NetworkMember => ({ nodes: [own[i], end], beam }));
  });
  return { nodes, members };
}
