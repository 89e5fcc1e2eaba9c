// A finer mesh finds forces that are a little higher here and there, so bars are not laid to the last per cent.
import type { BeamForces, BeamSpan, ChordShear } from '../demands.js';

/** On the forces for strength. */
export const RESERVE = 1.03;

const raised = (forces: BeamForces): BeamForces => ({
  ...forces,
  axial: RESERVE * forces.axial,
  shear: RESERVE * forces.shear,
  torsion: RESERVE * forces.torsion,
  moment: RESERVE * forces.moment,
  lateralMoment: RESERVE * forces.lateralMoment,
  lateralShear: RESERVE * forces.lateralShear,
});

export function withReserve(span: BeamSpan): BeamSpan {
  const { ultimate, chordShears } = span;
  const chord = (found?: ChordShear) => found && { ...found, shear: RESERVE * found.shear };
  return {
    ...span,
    ultimate: ultimate.map((loading) => ({ ...loading, forces: loading.forces.map(raised) })),
    chordShears: chordShears && { bottom: chord(chordShears.bottom), top: chord(chordShears.top) },
  };
}
