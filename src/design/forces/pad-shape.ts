// Whether a footing is a rigid pad, and its shape if it is.
import { area, boundsOf, centroid, contains, convexHull, type Ring } from '../../geometry/polygon.js';
import { sliceAt } from '../../geometry/slicing.js';
import { inFrame, surfaceOf } from '../../geometry/solid.js';
import { add2, subtract2, type Vec2 } from '../../geometry/vector.js';
import { takesAnyPad } from '../footing/design-pad.js';
import { isRigid, rowAxis } from '../footing/pad.js';
import { SLOPE_TIERS, tiersUnder } from '../footing/tiers.js';
import type { PadDemand, Tier } from '../footing-demands.js';
import type { Analysed } from './analysed.js';
import { type Bearing, floorAround } from './floor.js';
import type { FootingPlan } from './footing-plan.js';

interface PadShape extends Pick<PadDemand, 'size' | 'thickness' | 'column' | 'pair' | 'tiers'> {
  /** In the order of `pair`. */
  readonly columns: readonly Bearing[];
}

/** m. */
const [HAIR, THINNEST_EDGE] = [0.001, 0.2];

export const middleOfRing = (outline: Ring): Vec2 => centroid({ outline, holes: [] });

/** Slices of the solid above its edge, each as wide as its own top. Undefined where one is no plain rectangle. */
function tiersOf(
  { main, pieces, centre, top, underside }: FootingPlan,
  at: Vec2,
  analysed: Analysed,
): Tier[] | undefined {
  const solids = analysed.structure.elements.find(({ members }) => members.includes(main.index))?.source.solids ?? [];
  const surface = inFrame(surfaceOf(solids), main.frame);
  const height = top - underside - main.thickness;
  const even = Array.from({ length: SLOPE_TIERS }, (_, k) => (height * (k + 1)) / SLOPE_TIERS);
  const rises = [...even, ...pieces.map(({ thickness }) => thickness - main.thickness)].filter(
    (rise) => rise > 2 * HAIR,
  );
  const tiers: Tier[] = [];
  for (const rise of rises.sort((a, b) => a - b)) {
    const slice = sliceAt(surface, main.thickness / 2 + rise - HAIR).find((own) => contains(own, add2(at, centre)));
    if (!slice) return undefined;
    const { min, max } = boundsOf(slice.outline.map((corner) => subtract2(corner, centre)));
    const last = tiers.at(-1);
    const shrinks = last ? [0, 1].flatMap((k) => [min[k] - last.min[k], last.max[k] - max[k]]) : [Infinity];
    if (area(slice) < 0.99 * (max[0] - min[0]) * (max[1] - min[1]) || Math.min(...shrinks) < -HAIR) return undefined;
    if (Math.max(...shrinks) < HAIR) tiers.pop();
    tiers.push({ min, max, rise });
  }
  return tiers;
}

/** Undefined unless it is a stiff rectangle under one column, or under two in a row. */
export function padShape(plan: FootingPlan, loads: readonly Bearing[], analysed: Analysed): PadShape | undefined {
  const { main, pieces, size, centre } = plan;
  const standing = loads.filter(({ line, neighbour }) => !line && neighbour.other.kind === 'column');
  const { min, max } = boundsOf(main.polygon.outline);
  const isRectangle = Math.min(plan.area, (max[0] - min[0]) * (max[1] - min[1])) > 0.99 * size[0] * size[1];
  const isAlone = floorAround(main, analysed).pieces.every((piece) => pieces.includes(piece));
  const isPlain = pieces.length === 1 && standing.length === 1;
  if (!isRectangle || !isAlone || !(isPlain || takesAnyPad(analysed))) return undefined;

  const ringOf = ({ footprint }: Bearing): Ring => footprint.map((corner) => subtract2(corner, centre));
  const inRow = ([a, b]: readonly Bearing[]): boolean => rowAxis([ringOf(a), ringOf(b)]) !== undefined;
  const columns = standing.length === 2 ? [standing, standing.toReversed()].find(inRow) : standing;
  if (!columns || columns.length === 0 || columns.length > 2) return undefined;
  const rings = columns.map(ringOf);
  const pair = rings.length === 2 ? ([rings[0], rings[1]] as const) : undefined;
  const flat = { size, thickness: main.thickness, column: pair ? convexHull(rings.flat()) : rings[0], pair, columns };
  if (pieces.length === 1) return isRigid(flat) ? flat : undefined;

  const isEdge = pieces.every(({ thickness }) => thickness >= main.thickness) && main.thickness > THINNEST_EDGE - HAIR;
  const tiers = isEdge ? tiersOf(plan, middleOfRing(flat.column), analysed) : undefined;
  const shape = { ...flat, tiers: tiersUnder(tiers ?? [], flat.column) };
  return shape.tiers.length > 0 && isRigid(shape) ? shape : undefined;
}
