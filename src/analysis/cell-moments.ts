// A floor's load stands at the nodes of its mesh, which leaves out the fixed-end moments of the cells, w h² / 12.
// Between cells of one size those cancel. Round the small cells at a support they do not, and a beam's hogging would
// come out short by that much: 2% with eight cells to a span. So each cell gets what it has over a cell of the usual size.

import { cellCount, cellNodes, cellRing } from '../geometry/meshing/cells.js';
import { signedArea } from '../geometry/polygon.js';
import { subtract2 } from '../geometry/vector.js';
import { spanAxis } from '../model/floor-span.js';
import { jointsAt, supportsUnder } from '../model/lookups.js';
import { remembered } from '../model/remembered.js';
import type { MeshedPlate, Structure } from '../model/structure.js';

/** At each corner of each cell, about the plate's x and y, under a unit pressure along its z. */
const unitMoments = remembered((mesh: MeshedPlate['mesh']) => {
  const rings = Array.from({ length: cellCount(mesh) }, (_, cell) => cellRing(mesh, cell));
  const areas = rings.map(signedArea);
  const usual = areas.reduce((sum, area) => sum + area ** 2, 0) / areas.reduce((sum, area) => sum + area, 0);
  return rings.map((ring, cell) => ({
    nodes: cellNodes(mesh, cell),
    moments: ring.map((corner, i) => {
      const [back, on] = [ring.length - 1, 1].map((step) => subtract2(ring[(i + step) % ring.length], corner));
      const x = areas[cell] * (on[0] + back[0]) + usual * (on[1] - back[1]);
      const y = areas[cell] * (on[1] + back[1]) - usual * (on[0] - back[0]);
      return [y / 24, -x / 24];
    }),
  }));
}, new WeakMap());

/** Springs stand at the nodes as the load does, and a one-way floor has no stiffness for such moments across its span. */
const flangedFloors = remembered((structure: Structure): MeshedPlate[] => {
  const { members, joints } = structure;
  const cast = joints.filter(
    ({ type, contact, members: [a] }) => type === 'monolithic' && contact.form === 'line' && members[a].kind === 'beam',
  );
  return [...new Set(cast.map((joint) => members[joint.members[1]]))].filter(
    (slab): slab is MeshedPlate =>
      slab.form === 'plate' &&
      slab.kind === 'slab' &&
      !slab.ribs &&
      spanAxis(slab, jointsAt(structure, slab.index), members) === undefined &&
      supportsUnder(structure, slab.index).length === 0,
  );
}, new WeakMap());

/** Adds to `nodal` the moments of the pressures in `shell`, on the floors that are cast with beams. */
export function addCellMoments(
  structure: Structure,
  firstElement: readonly number[],
  { shell, nodal }: { readonly shell: Float64Array; readonly nodal: Float64Array },
): void {
  for (const { index, frame, mesh, firstNode } of flangedFloors(structure)) {
    const [x, y, z] = frame.axes;
    unitMoments(mesh).forEach(({ nodes, moments }, cell) => {
      const at = 3 * (firstElement[index] + cell);
      const pressure = z[0] * shell[at] + z[1] * shell[at + 1] + z[2] * shell[at + 2];
      if (pressure === 0) return;
      for (let i = 0; i < nodes.length; i++)
        for (let k = 0; k < 3; k++)
          nodal[6 * (firstNode + nodes[i]) + 3 + k] += pressure * (moments[i][0] * x[k] + moments[i][1] * y[k]);
    });
  }
}
