// Openings that take a part of a column's punching perimeter. The check counts them, but shows only a slab's worst column.
import { type Analysed, metres } from '../design/forces/analysed.js';
import { floorAround } from '../design/forces/floor.js';
import { openingOf } from '../design/slab/punching-site.js';
import { fromPlane } from '../geometry/frame.js';
import { centroid, contains, type Ring } from '../geometry/polygon.js';
import { add, subtract2, type Vec3 } from '../geometry/vector.js';
import type { Finding } from '../model/notes.js';
import type { ElementResult } from '../model/results.js';
import type { MeshedPlate } from '../model/structure.js';

/** In the slab's thicknesses, from the column's face. */
const BESIDE = 2;

function columnsBesideOpenings(slab: MeshedPlate, analysed: Analysed): { id: string; at: Vec3 }[] {
  return floorAround(slab, analysed).bearings.flatMap(({ neighbour: { other }, footprint }) => {
    if (other.kind !== 'column') return [];
    const centre = centroid({ outline: footprint, holes: [] });
    const centred = (ring: Ring): Ring => ring.map((point) => subtract2(point, centre));
    // A hole that the column itself stands in is no opening.
    const isBeside = slab.polygon.holes.some(
      (hole) =>
        !contains({ outline: hole, holes: [] }, centre) &&
        openingOf(centred(footprint), centred(hole)).gap < BESIDE * slab.thickness,
    );
    return isBeside ? { id: other.element, at: fromPlane(slab.frame, centre) } : [];
  });
}

export function openingFindings(analysed: Analysed, elements: readonly ElementResult[], origin: Vec3): Finding[] {
  const punched = new Set(
    elements.flatMap(({ id, checks }) => (checks.some((own) => own.id === 'punching') ? id : [])),
  );
  const found = analysed.structure.members.flatMap((slab) =>
    slab.form === 'plate' && slab.kind === 'slab' && slab.polygon.holes.length > 0 && punched.has(slab.element)
      ? columnsBesideOpenings(slab, analysed).map((column) => ({ ...column, slab: slab.element }))
      : [],
  );
  if (found.length === 0) return [];
  const [x, y, z] = add(found[0].at, origin).map(metres);
  return [
    {
      kind: 'opening-at-column',
      message: `An opening lies within two thicknesses of a column, and shortens its punching perimeter. The first is at x ${x}, y ${y}, z ${z}.`,
      elements: [...new Set(found.flatMap(({ slab, id }) => [slab, id]))],
    },
  ];
}
