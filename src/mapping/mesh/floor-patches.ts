// Where a floor's forces peak, and so need finer cells. What is checked there lies a depth or two from the support, so
// those cells follow the floor's thickness, however large the others are.
import type { Patch } from '../../geometry/meshing/mesh-plate.js';
import { centroid, contains, nearestOnSegment, type Ring, rectangle, type Segment } from '../../geometry/polygon.js';
import { distance2, dot2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';
import type { PlateMember } from '../../model/member.js';

/** In the floor's plane. */
interface FloorSupports {
  /** The footprints of whatever bears on the floor at a point. */
  readonly points: readonly Ring[];
  /** Those of columns that carry it only through their beams. */
  readonly framed: readonly Ring[];
  readonly walls: readonly Segment[];
  /** The footprints of the shallow bands that openings leave of walls. */
  readonly lintels: readonly Ring[];
  readonly castBeams: readonly Segment[];
}

/** m. The slab that a wall's tip needs round it, and the distance within which members meet. */
const [TIP_ROOM, MEETING] = [0.43, 0.35];
/** The cosine of 160°. */
const RUNS_ON = -0.94;
/** Of the thickness: about the effective depth. */
const PEAK_CELL = 0.8;
/** m. Along a beam, clear of the least distance between ties, so that a small gap does not decide the first one. */
const SMALLEST_CELL = { atTip: 0.16, alongBeam: 0.21 };

export function floorPatches(floor: PlateMember, supports: FloorSupports, size: number): Patch[] {
  const { points, framed, walls, lintels, castBeams } = supports;
  const [atTip, alongBeam] = [SMALLEST_CELL.atTip, SMALLEST_CELL.alongBeam].map((least) =>
    Math.min(size / 2, Math.max(least, PEAK_CELL * floor.thickness)),
  );
  // A panel between beams meets a column with its corner alone, and finer cells would only sharpen that point.
  const covered = framed.filter(
    (outline) => outline.length > 2 && contains(floor.polygon, centroid({ outline, holes: [] })),
  );
  const holdsBeam = (ring: Ring): boolean =>
    castBeams.some(([a, b]) => ring.some((corner) => distance2(corner, nearestOnSegment(a, b, corner)) < MEETING));
  const tips = junctions(walls.flat().filter((end) => isTip(end, floor, walls)));
  return [
    ...[...points.filter((ring) => !holdsBeam(ring)), ...lintels].map((ring) => ({
      ring,
      size: size / 2,
      reach: size / 2,
    })),
    // The slab's first tie to a beam sets how stiff their joint with the column is.
    ...[...points, ...covered].filter(holdsBeam).map((ring) => ({ ring, size: alongBeam, reach: 2 * alongBeam })),
    ...tips.map((tip) => ({ ring: rectangle(2 * atTip, 2 * atTip, tip).outline, size: atTip, reach: 2 * atTip })),
  ].filter(({ ring }) => ring.length > 2);
}

/** One point for the ends of all the walls that meet, or stand one above another. */
function junctions(ends: readonly Vec2[]): Vec2[] {
  const middles = ends.map((end): Vec2 => {
    const near = ends.filter((other) => distance2(end, other) < MEETING);
    const mean = (k: number): number => near.reduce((sum, point) => sum + point[k], 0) / near.length;
    return [mean(0), mean(1)];
  });
  return middles.filter((point, i) => middles.findIndex((other) => distance2(point, other) < 1e-6) === i);
}

/** A wall that ends or turns inside a slab draws load as a column does. One that meets the side of another does not. */
function isTip(end: Vec2, plate: PlateMember, walls: readonly Segment[]): boolean {
  const around = rectangle(2 * TIP_ROOM, 2 * TIP_ROOM, end).outline;
  if (around.filter((corner) => contains(plate.polygon, corner)).length < 3) return false;
  const arms = walls.flatMap(([a, b]) => {
    const near = nearestOnSegment(a, b, end);
    if (distance2(near, end) > MEETING) return [];
    return [a, b].filter((far) => distance2(far, near) > MEETING).map((far) => unit2(subtract2(far, near)));
  });
  return !arms.some((one) => arms.some((other) => dot2(one, other) < RUNS_ON));
}
