import { distance, distance2, type Vec3 } from '../../geometry/vector.js';
import { isUnder, unheldPoints, withBeamsCastIn, withHeldBeams } from './holding.js';
import { footOf, topOf } from './measure.js';
import { isConcrete, isOfKind, type Piece, type Role, type Rule, type Site, touching } from './piece.js';
import { cellsOf, reaches } from './probe.js';

/** m. A thinner wall may be a partition, whatever it is made of. */
const THINNEST_BEARING = 0.14;
/** When this share of the walls in doubt has to bear, the building is one of bearing walls. */
const MOSTLY = 0.5;

/** m. */
const TALLEST_PACKING = 0.5;
const WIDEST_COPING = 0.8;

const thicknessOf = (wall: Piece): number => (wall.fullness > 0.5 ? wall.thickness : wall.wallThickness);
const volumeOf = (walls: Iterable<Piece>): number => [...walls].reduce((sum, wall) => sum + wall.volume, 0);

function mayBeInfill(wall: Piece): boolean {
  if (wall.choices.role || wall.source.class === 'column') return false;
  if (wall.marked !== undefined) return !wall.marked;
  return !isConcrete(wall) || thicknessOf(wall) < THINNEST_BEARING;
}

/** A wall that nothing shows to be structural is infill, unless something would fall without it. */
export const infill: Rule = function* (site) {
  const walls = site.members('wall');
  const doubtful = walls.filter(mayBeInfill);
  const needed = doubtful.length > 0 ? neededWalls(site, new Set(doubtful)) : new Set<Piece>();
  const isHeavy = (wall: Piece): boolean => wall.material.family !== 'timber' && thicknessOf(wall) >= THINNEST_BEARING;
  const heavy = doubtful.filter(isHeavy);
  const mostBear = volumeOf(heavy.filter((wall) => needed.has(wall))) > MOSTLY * volumeOf(heavy);
  const isFramed = site.members().some((piece) => !isOfKind(site, piece, 'wall', 'footing'));
  for (const wall of doubtful) {
    if (needed.has(wall)) yield [wall, { kind: 'wall', reason: 'needed' }];
    else if (isPacking(site, wall)) yield [wall, { kind: 'wall', reason: 'packing' }];
    else if (isHeavy(wall) && (mostBear || !isFramed)) {
      if (wall.marked === false) yield [wall, { kind: 'wall', reason: 'unmarked' }];
    } else yield [wall, { kind: 'wall', reason: infillReason(wall) }];
  }
  for (const wall of walls.filter((piece) => !mayBeInfill(piece))) {
    if (wall.source.class !== 'wall' || wall.marked) continue;
    if (wall.source.loadBearing === false) yield [wall, { kind: 'wall', reason: 'unmarked' }];
    else if (wall.material.familyAssumed) yield [wall, { kind: 'wall', reason: 'solidWall' }];
  }
};

function infillReason(wall: Piece): Role['reason'] {
  if (wall.marked === undefined) return 'infill';
  return isConcrete(wall) && !wall.material.familyAssumed ? 'concreteInfill' : 'markedInfill';
}

/** Thick walls are tried first, so that a partition is not taken where a bearing wall will do. */
function neededWalls(site: Site, doubtful: ReadonlySet<Piece>): Set<Piece> {
  const supports = new Set(site.members('column', 'wall', 'pile', 'footing').filter((piece) => !doubtful.has(piece)));
  const needed = new Set<Piece>();
  for (const least of [THINNEST_BEARING, 0]) {
    const offered = new Set([...doubtful].filter((wall) => !needed.has(wall) && thicknessOf(wall) >= least));
    const take = (walls: readonly Piece[]): void => {
      for (const wall of walls) {
        needed.add(wall);
        supports.add(wall);
      }
    };
    const under = (piece: Piece): Piece[] =>
      site.around(piece).filter((wall) => offered.has(wall) && isUnder(site, wall, piece));

    const heldBeams = withBeamsCastIn(site, withHeldBeams(site, supports));
    take(site.members('beam', 'brace').flatMap((beam) => (heldBeams.has(beam) ? [] : under(beam))));
    const held = withHeldBeams(site, supports);
    take(floorsOf(site).flatMap((floor) => wallsForFloor(site, floor, under(floor), held)));
    for (const upright of site.members('column', 'wall').sort((a, b) => footOf(b) - footOf(a))) {
      if (supports.has(upright)) take(wallsForUpright(site, upright, offered, held));
    }
  }
  return needed;
}

const floorsOf = (site: Site): Piece[] =>
  site.pieces
    .filter((piece) => site.roleOf(piece).reason === 'covering' && piece.width > WIDEST_COPING)
    .concat(site.members('slab'));

/** The walls that are nearest to some part of a floor that nothing else holds. */
function wallsForFloor(site: Site, floor: Piece, walls: readonly Piece[], held: ReadonlySet<Piece>): Piece[] {
  if (walls.length === 0) return [];
  const points = unheldPoints(site, floor, held);
  const gaps = walls.map((wall) =>
    points.map((point) => Math.min(...site.contact(floor, wall).map(([x, y]) => distance2([x, y], point)))),
  );
  const least = points.map((_, k) => Math.min(...gaps.map((row) => row[k])));
  const nearest = walls.filter((_, i) => gaps[i].some((gap, k) => gap <= least[k] + 0.01));
  const enough = nearest.length === 0 || unheldPoints(site, floor, new Set([...held, ...nearest])).length === 0;
  return enough ? nearest : [...walls];
}

/** A column or bearing wall needs the walls that it stands on, unless a frame is there too. A wall needs them through a floor. */
function wallsForUpright(site: Site, upright: Piece, offered: ReadonlySet<Piece>, held: ReadonlySet<Piece>): Piece[] {
  const foot = footOf(upright);
  const isWall = isOfKind(site, upright, 'wall');
  const isBelow = (other: Piece): boolean => footOf(other) < foot - 0.02 && topOf(other) < foot + 0.3;
  const floors = touching(site, upright, 'slab').filter(isBelow);
  if (!isWall && floors.length > 0) return [];
  const depth = Math.max(0, ...floors.map((slab) => slab.thickness)) + site.gap;
  const { cells } = cellsOf(upright, 0.3, 100);
  const beneath = site.around(upright, depth).filter((other) => {
    const over = cells.filter((cell) => reaches(other, cell.foot, [foot - depth, foot]));
    return isBelow(other) && over.length >= Math.max(1, Math.min(3, cells.length / 2));
  });
  const isFrame = (other: Piece): boolean => held.has(other) && !(isWall && isOfKind(site, other, 'wall', 'column'));
  return beneath.some(isFrame) ? [] : beneath.filter((other) => offered.has(other));
}

/** A low wall that fills the gap between a beam and the slab over it cannot help passing the slab's load on. */
function isPacking(site: Site, wall: Piece): boolean {
  if (wall.height > TALLEST_PACKING || wall.material.family === 'timber') return false;
  const { cells } = cellsOf(wall, 0.3, 100);
  const [beams, slabs] = [touching(site, wall, 'beam'), touching(site, wall, 'slab')];
  const isAgainst = (other: Piece, point: Vec3): boolean => distance(other.nearest(point), point) <= site.gap + 1e-3;
  const between = cells.filter(
    ({ foot, top }) =>
      beams.some((beam) => footOf(beam) < foot[2] - site.gap && isAgainst(beam, foot)) &&
      slabs.some((slab) => footOf(slab) > foot[2] + site.gap && isAgainst(slab, [foot[0], foot[1], top])),
  );
  return between.length > cells.length / 2;
}
