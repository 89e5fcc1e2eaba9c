// A span's loadings as plain numbers, in a quarter of the room. A large building keeps them so, since finding them
// again would cost more than designing the span.
import type { BeamForces, BeamLoading, BeamSpan } from '../beam-demands.js';
import { withShelved } from '../shelf.js';
import type { Analysed } from './analysed.js';
import { FORCES, forcesFrom } from './packed-cuts.js';

/** Roughly, of the forces at one position under one loading. */
const FORCES_BYTES = 200;

interface Packed {
  readonly heads: readonly Omit<BeamLoading, 'forces'>[];
  readonly values: Float64Array;
  /** By their place among all the loadings' forces: what some have besides the six. */
  readonly extras: ReadonlyMap<number, Partial<BeamForces>>;
}

function packedLoadings(loadings: readonly BeamLoading[]): Packed {
  const all = loadings.flatMap(({ forces }) => forces);
  const [values, extras] = [new Float64Array(FORCES.length * all.length), new Map<number, Partial<BeamForces>>()];
  for (const [place, forces] of all.entries()) {
    for (let k = 0; k < FORCES.length; k++) values[FORCES.length * place + k] = forces[FORCES[k]];
    const { axial, shear, torsion, moment, lateralMoment, lateralShear, ...extra } = forces;
    if (Object.keys(extra).length > 0) extras.set(place, extra);
  }
  return { heads: loadings.map(({ forces: _, ...head }) => head), values, extras };
}

function unpackedLoadings({ heads, values, extras }: Packed, positions: readonly number[]): BeamLoading[] {
  const forcesAt = (place: number): BeamForces => {
    const forces = forcesFrom(values, FORCES.length * place);
    return extras.has(place) ? { ...forces, ...extras.get(place) } : forces;
  };
  return heads.map((head, i) => ({ ...head, forces: positions.map((_, k) => forcesAt(i * positions.length + k)) }));
}

const bytesOf = ({ positions, ultimate, service }: BeamSpan): number =>
  FORCES_BYTES * positions.length * (ultimate.length + Object.values(service ?? {}).flat().length);

/** What `make` gives. In a large building, its loadings are shelved. */
export const withShelvedLoadings = (analysed: Analysed, make: () => BeamSpan): BeamSpan =>
  withShelved(analysed, make, ['ultimate', 'service'], bytesOf);

/** The same span, whose loadings are unpacked when they are read. */
export function withPackedLoadings(analysed: Analysed, { ultimate, service, ...light }: BeamSpan): BeamSpan {
  const forStrength = packedLoadings(ultimate);
  const inService = service && [service.characteristic, service.frequent, service.quasiPermanent].map(packedLoadings);
  return withShelvedLoadings(analysed, () => {
    const states = inService?.map((packed) => unpackedLoadings(packed, light.positions));
    return {
      ...light,
      ultimate: unpackedLoadings(forStrength, light.positions),
      service: states && { characteristic: states[0], frequent: states[1], quasiPermanent: states[2] },
    };
  });
}
