// A low wall or a lintel may span as a slender beam. No check covers its sag, and the floor's is measured from it.
import { type Interval, lengthOf, middleOf, midpoints, partsOf } from '../../geometry/intervals.js';
import { cellNodes } from '../../geometry/meshing/cells.js';
import { median } from '../../geometry/numbers.js';
import { chords, convexHull, edgesOf } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';
import { boxOf, elementIds, indicesOf } from '../../model/member.js';
import { NO_NOTES, type Notes } from '../../model/stage-notes.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { Analysed } from './analysed.js';
import { liftFrom } from './held-up.js';

/** Span over depth. Anything deeper hardly bends. */
const SLENDER = 8;
/** Span over elastic sag. Cracks and creep add about four times as much, which is span/500. */
const TELLING_SAG = 2000;
/** m. */
const SPACING = 0.25;

/** A beam along it sags with it, and is checked for that. */
function carriesAlone(wall: MeshedPlate, analysed: Analysed): boolean {
  const neighbours = analysed.neighbours(wall);
  if (neighbours.some(({ other, joint }) => other.kind === 'beam' && joint.contact.form === 'line')) return false;
  return neighbours.some(
    ({ other }) => (other.kind === 'slab' || other.kind === 'beam') && liftFrom(other, neighbours, analysed) < 0,
  );
}

function sagsAsBeam(wall: MeshedPlate, analysed: Analysed): boolean {
  const [along] = boxOf(wall).extents;
  const cuts = midpoints(along, partsOf(lengthOf(along), SPACING)).flatMap((x) => {
    const top: Interval | undefined = chords(wall.polygon, [x, 0], [0, 1]).at(-1);
    return top ? { x, top } : [];
  });
  if (cuts.every(({ top }) => SLENDER * lengthOf(top) > lengthOf(along)) || !carriesAlone(wall, analysed)) return false;
  const { response } = analysed.quasiPermanent;
  const line = cuts.map(({ x, top }): Vec2 => {
    const { cell, weights } = analysed.locator(wall)(x, middleOf(top));
    const rises = cellNodes(wall.mesh, cell).map((node) => response.displacement(wall.firstNode + node)[2]);
    return [x, rises.reduce((total, rise, corner) => total + rise * weights[corner], 0)];
  });
  // The hull's edges are the chords of its spans, from above, and of its cantilevers, from below.
  return edgesOf(convexHull(line)).some(([[x0, z0], [x1, z1]]) => {
    const span = Math.abs(x1 - x0);
    const within = cuts.flatMap(({ x }, i) => ((x - x0) * (x - x1) < 0 ? i : []));
    const isOff = ([x, z]: Vec2): boolean => TELLING_SAG * Math.abs(z0 + ((z1 - z0) * (x - x0)) / (x1 - x0) - z) > span;
    return within.some((i) => isOff(line[i])) && SLENDER * median(within.map((i) => lengthOf(cuts[i].top))) < span;
  });
}

export function saggingWallNotes(analysed: Analysed): Notes {
  const walls = analysed.structure.members.filter(
    (member) => member.kind === 'wall' && member.form === 'plate' && sagsAsBeam(member, analysed),
  );
  if (walls.length === 0) return NO_NOTES;
  const message = `These walls span as slender beams, and sag by over 1/${TELLING_SAG} of the span even uncracked. A wall's deflection is not checked.`;
  return {
    ...NO_NOTES,
    findings: [{ kind: 'wall-sags', message, elements: elementIds(walls) }],
    doubts: [{ reason: 'sag of a wall that spans is not checked', members: indicesOf(walls) }],
  };
}
