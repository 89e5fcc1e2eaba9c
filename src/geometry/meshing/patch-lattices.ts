import { type Bounds2, boundsOf, edgesOf, type Ring, type Segment, signedArea } from '../polygon.js';
import { clamp, cross2, type Vec2 } from '../vector.js';
import { type Lattice, liesAcross, marksAcross, RANK, X_AXIS } from './plate-lattice.js';
import type { Patch } from './plate-mesh.js';
import { directionOf, farApart, lengthOf, toFrame } from './segments.js';
import { type Mark, placeTicks } from './ticks.js';

/** The surroundings of one patch. Its boxes are measured along `axis` and to its left. */
export interface Block {
  readonly axis: Vec2;
  readonly footprint: Bounds2;
  /** Where the plate's own lattice takes over. */
  readonly border: Bounds2;
  readonly size: number;
  readonly reach: number;
}

/** One fine lattice, shared by blocks that overlap and are turned alike. */
interface PatchLattice extends Lattice {
  readonly blocks: readonly Block[];
}

interface Features {
  readonly edges: readonly Segment[];
  readonly lines: readonly Segment[];
}

/** Sine of the angle within which two directions count as one. */
const ALIGNED = 0.02;

export function patchLattices(
  patches: readonly Patch[],
  plate: Lattice,
  features: Features,
  size: number,
): PatchLattice[] {
  const blocks = patches.map((patch) => blockRound(patch, plate, size));
  return clusters(blocks).map((cluster) => sharedLattice(cluster, features, size));
}

function blockRound(patch: Patch, plate: Lattice, plateSize: number): Block {
  const axis = axisOf(patch.ring);
  const footprint = boundsOf(patch.ring.map((point) => toFrame(axis, point)));
  const size = clamp(patch.size, plateSize / 10, plateSize);
  const reach = Math.max(patch.reach, size / 2);
  const borderAt = (k: number, face: number, side: number): number => {
    const free = face + side * (reach + 0.75 * plateSize);
    if (axis !== X_AXIS) return free;
    // Ending on a line of the plate's lattice leaves one tidy ring of transition cells.
    const isBeyond = (tick: number): boolean => side * (tick - face) > reach + 0.49 * size;
    return (side > 0 ? plate.ticks[k].find(isBeyond) : plate.ticks[k].findLast(isBeyond)) ?? free;
  };
  const corner = (faces: Vec2, side: number): Vec2 => [borderAt(0, faces[0], side), borderAt(1, faces[1], side)];
  return { axis, footprint, border: { min: corner(footprint.min, -1), max: corner(footprint.max, 1) }, size, reach };
}

/** The direction of a rectangle's sides that is nearest to x; x itself for any other shape. */
function axisOf(ring: Ring): Vec2 {
  const [x, y] = directionOf(edgesOf(ring).reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a)));
  const [along, across] = Math.abs(x) > Math.abs(y) - 1e-3 ? [x, y] : [y, -x];
  const axis: Vec2 = [Math.abs(along), across * Math.sign(along)];
  const { min, max } = boundsOf(ring.map((point) => toFrame(axis, point)));
  const isRectangle = Math.abs(signedArea(ring)) > 0.9 * (max[0] - min[0]) * (max[1] - min[1]);
  return isRectangle && Math.abs(across) > ALIGNED ? axis : X_AXIS;
}

function clusters(blocks: readonly Block[]): Block[][] {
  const overlap = (a: Block, b: Block): boolean =>
    Math.abs(cross2(a.axis, b.axis)) < ALIGNED / 100 &&
    !farApart([a.border.min, a.border.max], [b.border.min, b.border.max], -a.size / 2);
  const waiting = new Set(blocks);
  const found: Block[][] = [];
  for (const first of waiting) {
    const cluster = [first];
    waiting.delete(first);
    for (const member of cluster) {
      for (const other of waiting) if (overlap(member, other) && waiting.delete(other)) cluster.push(other);
    }
    found.push(cluster);
  }
  return found;
}

function sharedLattice(blocks: readonly Block[], features: Features, size: number): PatchLattice {
  const { axis } = blocks[0];
  const { min, max } = boundsOf(blocks.flatMap(({ border }) => [border.min, border.max]));
  const isNear = (segment: Segment): boolean =>
    blocks.some(({ border }) => !farApart(segment, [border.min, border.max], 0));
  const nearby = (segments: readonly Segment[]): Segment[] =>
    (axis === X_AXIS ? segments : segments.map(([a, b]): Segment => [toFrame(axis, a), toFrame(axis, b)])).filter(
      isNear,
    );
  const [edges, lines] = [nearby(features.edges), nearby(features.lines)];
  const finest = Math.min(...blocks.map((block) => block.size));

  const ticksAlong = (k: number): number[] => {
    const ends = lines.filter((line) => liesAcross(line, 1 - k)).flat();
    const marks = [
      ...marksAcross(edges, k, RANK.edge).filter((mark) => mark.weight > finest / 4),
      ...marksAcross(lines, k, RANK.line),
      ...ends.filter((end) => isNear([end, end])).map((end) => ({ at: end[k], rank: RANK.lineEnd, weight: 1 })),
      ...blocks.flatMap((block) => footprintMarks(block.footprint, k)),
    ];
    const zones = blocks.map((block) => ({
      from: block.footprint.min[k] - block.reach,
      to: block.footprint.max[k] + block.reach,
      size: block.size,
    }));
    return placeTicks(min[k], max[k], marks, { size, zones, stretch: 1.2, gapFor: () => 0.3 * finest });
  };
  return { axis, ticks: [ticksAlong(0), ticksAlong(1)], blocks };
}

function footprintMarks({ min, max }: Bounds2, k: number): Mark[] {
  const weight = max[1 - k] - min[1 - k];
  return [
    { at: min[k], rank: RANK.face, weight },
    { at: max[k], rank: RANK.face, weight },
    { at: (min[k] + max[k]) / 2, rank: RANK.centre, weight },
  ];
}
