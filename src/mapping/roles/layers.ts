// Slabs that only lie on something else: on another slab, on joists or on the ground.
import { convexHull, ringContains } from '../../geometry/polygon.js';
import { distance2 } from '../../geometry/vector.js';
import { footOf } from './measure.js';
import { groundLevelOf, isConcrete, isOfKind, type Piece, type Rule, type Site, touching } from './piece.js';
import { type Cell, cellsOf, reaches, shareInside } from './probe.js';
import { PAVING } from './words.js';

/** m. A thicker layer of concrete may be meant to span. */
const THICKEST_FINISH = 0.12;
/** m. A deck has a joist within this distance of every point. */
const DECK_REACH = 1.5;

function shareOf(piece: Piece, holds: (cell: Cell) => boolean): number {
  const { cells } = cellsOf(piece, 0.5, 100);
  return cells.filter(holds).length / Math.max(1, cells.length);
}

/** Screeds, toppings and linings: thin or light layers that follow the face of a stronger slab. */
export const finishes: Rule = function* (site) {
  for (const piece of site.members('slab')) {
    if (isConcrete(piece) && piece.thickness > THICKEST_FINISH && piece.marked !== false) continue;
    const isStronger = (other: Piece): boolean =>
      isConcrete(other) === isConcrete(piece) ? other.thickness > piece.thickness + 0.005 : isConcrete(other);
    const slabs = site.around(piece).filter((other) => isOfKind(site, other, 'slab') && isStronger(other));
    if (slabs.length === 0) continue;
    const liesOn = ({ foot }: Cell): boolean =>
      slabs.some((slab) => reaches(slab, foot, [foot[2] - site.gap, foot[2]]));
    const lines = ({ foot, top }: Cell): boolean => slabs.some((slab) => reaches(slab, foot, [top, top + site.gap]));
    // A drop panel is under a slab too, but has a column under it.
    const isLining = (): boolean =>
      (!isConcrete(piece) || piece.thickness <= 0.07) &&
      shareOf(piece, lines) > 0.8 &&
      !touching(site, piece, 'column').some((column) => isConcrete(piece) && footOf(column) < footOf(piece));
    if (shareOf(piece, liesOn) > 0.8 || isLining()) yield [piece, { kind: 'slab', reason: 'finish' }];
  }
};

/** Boarding that is marked as not load-bearing, and has joists under all of it. */
export const decks: Rule = function* (site) {
  for (const piece of site.members('slab')) {
    if (piece.marked !== false || isConcrete(piece)) continue;
    // A slab that is drawn round its joists stands for the whole floor, with rims and blocking that are not drawn.
    const joists = touching(site, piece, 'beam', 'brace').filter((joist) => shareInside(joist, piece) < 0.8);
    const places = joists.flatMap((joist) => site.contact(piece, joist));
    const isNearJoist = ({ foot: [x, y] }: Cell): boolean =>
      places.some((place) => distance2([place[0], place[1]], [x, y]) <= DECK_REACH);
    if (shareOf(piece, isNearJoist) > 0.9) yield [piece, { kind: 'slab', reason: 'covering' }];
  }
};

/** A slab at ground level that is no floor by its mark, name or material, with no storey or frame under it and no member on it. */
export const paving: Rule = function* (site) {
  const ground = groundLevelOf(site);
  const floors = site.members('slab');
  const isCovering = (piece: Piece): boolean => site.roleOf(piece).reason === 'covering';
  for (const piece of [...floors, ...site.pieces.filter(isCovering)]) {
    const isNoFloor = isCovering(piece) || piece.marked === false || (PAVING.test(piece.label) && !piece.marked);
    if (footOf(piece) > ground || !isNoFloor || ['timber', 'steel'].includes(piece.material.family)) continue;
    // Steps of paving lie on one another.
    const lower = floors.filter((floor) => footOf(floor) < footOf(piece) - (isCovering(piece) ? 0 : 1));
    const overStorey = ({ foot }: Cell): boolean => lower.some((floor) => reaches(floor, foot, [-Infinity, foot[2]]));
    if (shareOf(piece, overStorey) > 0.2 || carriesMember(site, piece) || isFramed(site, piece)) continue;
    yield [piece, { kind: 'slab', reason: 'paving' }];
  }
};

/** Whether a column, or a wall that is meant to bear, has this slab and nothing else to stand on. */
function carriesMember(site: Site, slab: Piece): boolean {
  return touching(site, slab, 'column', 'wall').some(
    (upright) =>
      (isOfKind(site, upright, 'column') || upright.marked !== false) &&
      footOf(upright) > footOf(slab) - site.gap &&
      touching(site, upright).every((other) => other.marked === false || footOf(other) > footOf(upright) - 0.02),
  );
}

/** Whether most of the slab lies between beams, piles or the walls of a storey. */
function isFramed(site: Site, slab: Piece): boolean {
  const holds = (other: Piece): boolean => isOfKind(site, other, 'beam', 'pile') || footOf(other) < footOf(slab) - 1.5;
  const places = touching(site, slab)
    .filter(holds)
    .flatMap((other) => site.contact(slab, other));
  const hull = convexHull(places.map(([x, y]) => [x, y]));
  return hull.length > 2 && shareOf(slab, ({ foot: [x, y] }) => ringContains(hull, [x, y])) > 0.7;
}
