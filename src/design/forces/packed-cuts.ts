import type { BeamForces } from '../demands.js';
import type { FlangeForces } from './flange.js';

export const FORCES = ['axial', 'shear', 'torsion', 'moment', 'lateralMoment', 'lateralShear'] as const;
const PER_CUT = FORCES.length + 4;
const NO_FLANGE: FlangeForces = { effective: { axial: 0, moment: 0 }, tributary: { axial: 0, moment: 0 } };

/** The cuts' forces as plain numbers, which can be added up over load cases. */
export function packed(bare: readonly BeamForces[], slabAt: (cut: number) => FlangeForces | undefined): number[] {
  const values: number[] = [];
  bare.forEach(({ axial, shear, torsion, moment, lateralMoment, lateralShear }, cut) => {
    const { effective, tributary } = slabAt(cut) ?? NO_FLANGE;
    values.push(axial, shear, torsion, moment, lateralMoment, lateralShear);
    values.push(effective.axial, effective.moment, tributary.axial, tributary.moment);
  });
  return values;
}

/** The six that start at `at`, in the order of `FORCES`. */
export const forcesFrom = (values: ArrayLike<number>, at: number): BeamForces => ({
  axial: values[at],
  shear: values[at + 1],
  torsion: values[at + 2],
  moment: values[at + 3],
  lateralMoment: values[at + 4],
  lateralShear: values[at + 5],
});

export function unpacked(values: readonly number[], cut: number): { bare: BeamForces; slab: FlangeForces } {
  const at = cut * PER_CUT;
  return {
    bare: forcesFrom(values, at),
    slab: {
      effective: { axial: values[at + 6], moment: values[at + 7] },
      tributary: { axial: values[at + 8], moment: values[at + 9] },
    },
  };
}
