// The stresses that `loadpath solve` prints, by the ids of parts and of their nodes.
import { ContinuumElement } from './elements/continuum.js';
import { shellResultants } from './elements/shell-resultants.js';
import { CONTINUUM_TYPES, type EngineLoadCase, type EngineModel } from './model.js';
import type { ModelFile } from './model-file-schema.js';

export type Components = Record<string, number>;
type ByPart = Record<string, Record<string, Components>>;
type Faces = Record<'top' | 'bottom', Components>;

export interface Stresses {
  readonly barStresses?: ByPart;
  readonly shellForces?: ByPart;
  readonly shellStresses?: Record<string, Record<string, Faces>>;
  readonly elementStresses?: ByPart;
  readonly trussForces?: Record<string, Components>;
}

const STRESSES = ['sx', 'sy', 'sz', 'sxy', 'sxz', 'syz'];
const RESULTANTS = ['nx', 'ny', 'nxy', 'mx', 'my', 'mxy', 'qx', 'qy'];

export function named(names: readonly string[], values: ArrayLike<number>, offset = 0): Components {
  const components: Components = {};
  for (let k = 0; k < names.length; k++) components[names[k]] = values[offset + k];
  return components;
}

const keyed = <Value>(ids: readonly string[], value: (index: number) => Value): Record<string, Value> =>
  Object.fromEntries(ids.map((id, index) => [id, value(index)]));

/** The extreme fibres at both ends of each bar whose section has moduli. */
export function barStresses(file: ModelFile, model: EngineModel, barForces: ByPart): Stresses {
  const entries = file.bars.flatMap(({ id }, index) => {
    const { A, Wy, Wz } = model.bars[index].section;
    if (!Wy || !Wz) return [];
    const fibres = ({ N, My, Mz }: Components): Components => {
      const bending = Math.abs(My) / Wy + Math.abs(Mz) / Wz;
      return { max: N / A + bending, min: N / A - bending };
    };
    return [[id, { start: fibres(barForces[id].start), end: fibres(barForces[id].end) }] as const];
  });
  return entries.length > 0 ? { barStresses: Object.fromEntries(entries) } : {};
}

export function shellStresses(file: ModelFile, model: EngineModel, loads: EngineLoadCase, u: Float64Array): Stresses {
  if (!file.output.shells) return {};
  const values = new Float64Array(32);
  const ids = file.shells.map(({ id }) => id);
  const shellForces = keyed(ids, (index) => {
    shellResultants(model, index, [u], values, 0, [loads.strains]);
    return keyed(file.shells[index].nodes, (corner) => named(RESULTANTS, values, 8 * corner));
  });
  const onFaces = (index: number): Record<string, Faces> => {
    const { id, nodes, thickness } = file.shells[index];
    return keyed(nodes, (corner) => {
      const { nx, ny, nxy, mx, my, mxy } = shellForces[id][nodes[corner]];
      const stress = (n: number, m: number): number => (n + (6 * m) / thickness) / thickness;
      const face = (sign: number): Components => ({
        sx: stress(nx, sign * mx),
        sy: stress(ny, sign * my),
        sxy: stress(nxy, sign * mxy),
      });
      return { top: face(-1), bottom: face(1) };
    });
  };
  return { shellForces, shellStresses: keyed(ids, onFaces) };
}

export function elementStresses(file: ModelFile, model: EngineModel, loads: EngineLoadCase, u: Float64Array): Stresses {
  if (file.elements.length === 0) return {};
  const stresses = keyed(
    file.elements.map(({ id }) => id),
    (index) => {
      const { type, nodes } = file.elements[index];
      const names = CONTINUUM_TYPES[type].stresses.map((component) => STRESSES[component]);
      const atNodes = new ContinuumElement(model, index).stresses(u, loads.temperatures?.get(index));
      return keyed(nodes, (corner) => named(names, atNodes[corner]));
    },
  );
  const trusses = file.elements.flatMap((element) =>
    element.type === 'truss' ? [[element.id, { N: element.area * stresses[element.id][element.nodes[0]].sx }]] : [],
  );
  return { elementStresses: stresses, trussForces: Object.fromEntries(trusses) };
}
