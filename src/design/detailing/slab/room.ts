// The concrete that a slab's bars may lie in: its own, and whatever is cast with it.
import { proximityIndex } from '../../../geometry/box.js';
import {
  closeGaps,
  difference,
  grow,
  intersection,
  type Region,
  regionArea,
  union,
} from '../../../geometry/clipping.js';
import { toLocal } from '../../../geometry/frame.js';
import { extentOf } from '../../../geometry/intervals.js';
import { sliceAt } from '../../../geometry/slicing.js';
import { surfaceExtents, surfaceOf, type Triangle } from '../../../geometry/solid.js';
import { isAnyConcrete } from '../../../model/material.js';
import { globalExtents } from '../../../model/member.js';
import { remembered } from '../../../model/remembered.js';
import type { MeshedPlate } from '../../../model/structure.js';
import type { Face } from '../../beam/reinforced-section.js';
import type { Analysed } from '../../forces/analysed.js';
import { concreteOf } from '../../given/pour.js';
import { castWith, ribsBeside } from '../../given/slab-plate.js';

/** In the slab's plane: the concrete at each face, and that which is as deep as the slab. */
export type Room = Readonly<Record<Face | 'through', Region>>;

/** m. Bars run no further beyond the slab. */
const REACH = 2.5;
/** m. Under a face, and across a gap between solids that is poured full. */
const [SKIN, SEAM] = [0.0005, 0.003];
/** A cut that finds less of the slab has met a fall or a finish, and the outline stands for it. */
const WHOLE = 0.9;

const solidsOf = remembered(({ structure }: Analysed) => {
  const elements = structure.elements.filter(({ material }) => isAnyConcrete(material));
  return { elements, near: proximityIndex(elements.map(({ source }) => surfaceExtents(surfaceOf(source.solids)))) };
}, new WeakMap());

function surfacesCastWith(slab: MeshedPlate, analysed: Analysed): Triangle[][] {
  const { elements, near } = solidsOf(analysed);
  const isCastWith = castWith(slab, analysed);
  const local = ([a, b, c]: Triangle): Triangle => [
    toLocal(slab.frame, a),
    toLocal(slab.frame, b),
    toLocal(slab.frame, c),
  ];
  return near(globalExtents(slab), REACH)
    .filter((i) => isCastWith(elements[i]))
    .map((i) =>
      (slab.ribs ? concreteOf(analysed.structure.elements)(elements[i]) : surfaceOf(elements[i].source.solids)).map(
        local,
      ),
    );
}

/** A face's bars need concrete down to its `depths`. */
export function roomOf(slab: MeshedPlate, depths: Readonly<Record<Face, number>>, analysed: Analysed): Room {
  const surfaces = surfacesCastWith(slab, analysed).map((triangles) => ({
    triangles,
    levels: extentOf(triangles.flatMap((triangle) => triangle.map(([, , z]) => z))),
  }));
  const core = grow([slab.polygon], -slab.thickness);
  const ribbed = slab.ribs ? [] : ribsBeside(slab, analysed);
  const cutAt = (level: number): Region => {
    const cut = union(
      surfaces.flatMap(({ triangles, levels: [low, high] }) =>
        low < level && level < high ? sliceAt(triangles, level) : [],
      ),
    );
    const isWhole = slab.ribs || regionArea(intersection(cut, core)) >= WHOLE * regionArea(core);
    const poured = closeGaps(isWhole ? cut : union([...cut, slab.polygon]), SEAM);
    return ribbed.length > 0 ? difference(poured, ribbed) : poured;
  };
  const half = slab.thickness / 2;
  const at = (side: number, depth: number): Region =>
    intersection(cutAt(side * (half - SKIN)), cutAt(side * (half - depth)));
  const [bottom, top] = [at(-1, depths.bottom), at(1, depths.top)];
  return { bottom, top, through: intersection(bottom, top) };
}
