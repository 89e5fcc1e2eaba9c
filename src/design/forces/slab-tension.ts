// The tension in a slab's plane, where the code counts it against shear and punching.
import { RESULTANT } from '../../analysis/solution.js';
import { fromPlane, inPlane } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { Analysed } from './analysed.js';
import type { Effect } from './envelope.js';
import type { Floor } from './floor.js';
import { type TensionSearch, withLinearTension, withTension } from './slab-strips.js';

/** The effective depth over the thickness. It only ranks combinations. */
const USUAL_DEPTH = 0.85;

export function tensionSearch(
  slab: MeshedPlate,
  { code, ultimate }: Analysed,
  onRibs = false,
): TensionSearch | undefined {
  const { slabLostAt, slabTensionFactor } = code.shear;
  const { ribs } = slab;
  const area = (onRibs && ribs?.meanThickness) || slab.thickness;
  if (slabLostAt) return (shear, tension) => withTension(ultimate, shear, tension, slabLostAt * area);
  if (!slabTensionFactor) return undefined;
  const webs = (onRibs && ribs?.layout?.tees.flatMap((tee) => (tee ? tee.width / tee.spacing : []))) || [];
  const loss = (slabTensionFactor * USUAL_DEPTH * slab.thickness * Math.min(1, ...webs)) / area;
  return (shear, tension) => withLinearTension(ultimate, shear, tension, loss);
}

/** By load case: the mean stress of both directions over some places. Undefined where punching takes no account of it. */
type MeanTension = (places: readonly Vec2[]) => Effect | undefined;

export function meanTensionIn(slab: MeshedPlate, { pieces }: Floor, analysed: Analysed): MeanTension {
  const locate = (at: Vec2) => {
    for (const piece of pieces) {
      const place = analysed.locator(piece)(...inPlane(piece.frame, fromPlane(slab.frame, at)));
      if (place.distance < 1e-6) return { piece, place };
    }
    return [];
  };
  return (places) => {
    const found = analysed.code.punching.tensionFactor ? places.flatMap(locate) : [];
    if (found.length === 0) return undefined;
    const parts = [...groupBy(found, ({ piece }) => piece)].map(([piece, own]) => ({
      piece,
      cells: own.map(({ place }) => place),
      share: own.length / found.length / piece.thickness / 2,
    }));
    return analysed.ultimate.cases.map((response) =>
      parts.reduce((sum, { piece, cells, share }) => {
        const [x, y] = [RESULTANT.nx, RESULTANT.ny].map((force) => response.meanResultant(piece, cells, force));
        return sum + share * (x + y);
      }, 0),
    );
  };
}
