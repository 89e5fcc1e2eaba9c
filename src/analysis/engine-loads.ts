import type { BarLoad, EngineLoadCase } from '../engine/model.js';
import { cellCount } from '../geometry/meshing/cells.js';
import type { LoadCase } from '../model/load-case.js';
import type { Structure } from '../model/structure.js';
import { addCellMoments } from './cell-moments.js';
import { engineDeformations } from './engine-deformations.js';
import type { Translation } from './engine-model.js';
import { addPlacedLoads } from './placed-loads.js';

export function engineLoads(structure: Structure, translation: Translation, loads: LoadCase): EngineLoadCase {
  const { model, firstElement } = translation;
  const bar: BarLoad[] = [];
  const shell = new Float64Array(3 * model.shells.length);
  for (const member of structure.members) {
    const [first, load] = [firstElement[member.index], loads.distributed[member.index]];
    if (load === 0) continue;
    if (member.form === 'bar') {
      const start = [0, 0, -load] as const;
      for (let i = 0; i < member.stations.length - 1; i++) bar.push({ bar: first + i, start });
    } else {
      for (let cell = 0; cell < cellCount(member.mesh); cell++) shell[3 * (first + cell) + 2] = -load;
    }
  }
  const nodal = new Float64Array(2 * model.coordinates.length);
  for (const { anchor, force } of loads.points) {
    for (const [i, node] of anchor.nodes.entries()) nodal[6 * node + 2] -= force * anchor.weights[i];
  }
  addPlacedLoads(loads.placed ?? [], structure, firstElement, { bar, shell, nodal });
  addCellMoments(structure, firstElement, { shell, nodal });
  return { bar, shell, nodal, ...engineDeformations(structure, translation, loads) };
}
