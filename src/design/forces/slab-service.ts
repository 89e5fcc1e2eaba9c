// A slab's forces in service, for one layer of bars at one place. Only places that may crack are ever asked for.
import { effectIn } from '../../analysis/combination-search.js';
import { PER_CELL, PER_CORNER, RESULTANT } from '../../analysis/solution.js';
import type { CellLocation } from '../../geometry/meshing/locate.js';
import { remembered } from '../../model/remembered.js';
import type { MeshedPlate } from '../../model/structure.js';
import { type ServiceState, SLAB_LAYERS, type SlabPoint, type SlabServiceForces } from '../demands.js';
import type { Analysed } from './analysed.js';
import type { Envelope } from './envelope.js';
import { momentAndPull } from './wood-armer.js';

const { nx, mx, mxy } = RESULTANT;
const FORCES = 6;
const STATES: readonly ServiceState[] = ['characteristic', 'frequent', 'quasiPermanent'];

type Samples = readonly CellLocation[];
/** Of one place, from the samples for its bars along each axis. */
type ServiceReader = (alongX: Samples, alongY: Samples) => NonNullable<SlabPoint['service']>;

function read(field: Float64Array, { cell, weights }: CellLocation, resultant: number): number {
  const at = cell * PER_CELL + resultant;
  let sum = 0;
  for (let corner = 0; corner < 4; corner++) sum += weights[corner] * field[at + corner * PER_CORNER];
  return sum;
}

/** Wood-Armer moments and membrane tension, as means over the samples, in the combination that stretches the layer most. */
export function serviceReader(slab: MeshedPlate, analysed: Analysed, leverArm: number): ServiceReader {
  const { characteristic, frequent, lasting } = analysed;
  const envelopes = { characteristic, frequent, quasiPermanent: lasting };
  const fieldsOf = remembered((envelope: Envelope) => ({
    fields: envelope.cases.map((response) => response.plateResultants(slab)),
    effect: new Float64Array(envelope.cases.length),
  }));
  const forces = new Float64Array(FORCES);

  const worstOver = (samples: Samples, index: number, envelope: Envelope): SlabServiceForces => {
    const { fields, effect } = fieldsOf(envelope);
    const [sign, axis] = [index < 2 ? 1 : -1, index % 2];
    const middle = samples[samples.length >> 1];
    for (let c = 0; c < fields.length; c++) effect[c] = read(fields[c], middle, mxy);
    const twist = effectIn(envelope.heaviest[0], effect) < 0 ? -1 : 1;
    for (let c = 0; c < fields.length; c++) {
      const pull = (read(fields[c], middle, nx + axis) * leverArm) / 2;
      effect[c] = sign * read(fields[c], middle, mx + axis) + pull + twist * effect[c];
    }
    const { cases, weights, combination } = envelope.greatestWeights(effect);
    let [moment, axial] = [0, 0];
    for (const sample of samples) {
      for (let i = 0; i < FORCES; i++) {
        let force = 0;
        for (let k = 0; k < cases.length; k++) force += weights[k] * read(fields[cases[k]], sample, i);
        forces[i] = force;
      }
      const own = momentAndPull(forces, index);
      moment += own.moment;
      axial += own.axial;
    }
    return { moment: moment / samples.length, axial: axial / samples.length, combination: combination.name };
  };

  return (alongX, alongY) => {
    // Each layout and each size that is tried asks again.
    let known: SlabServiceForces[] | undefined;
    return (layer, state) => {
      const index = SLAB_LAYERS.indexOf(layer);
      const slot = STATES.length * index + STATES.indexOf(state);
      known ??= new Array(STATES.length * SLAB_LAYERS.length);
      known[slot] ??= worstOver(index % 2 === 0 ? alongX : alongY, index, envelopes[state]);
      return known[slot];
    };
  };
}
