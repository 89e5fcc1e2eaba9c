// Beams that would fall but for the slab above them. They load that slab, and are no support to measure its sag from.
import { overlap } from '../../geometry/intervals.js';
import type { MeshedBar, MeshedMember } from '../../model/structure.js';
import { type Analysed, perMember } from './analysed.js';
import { jointZone, supportZones } from './beam-spans.js';

/** m. */
const AT_SUPPORT = 0.05;
/** Of beams that rest one on another. */
const LONGEST_CHAIN = 3;

/** It rests at one place, and nothing but a slab keeps it from turning there. A beam that hangs is no place to rest. */
function hangs(beam: MeshedBar, analysed: Analysed, asking: readonly MeshedMember[]): boolean {
  const frame = analysed.neighbours(beam).filter(({ other }) => other.kind !== 'slab');
  const isPinned = frame.every(({ joint }) => joint.type !== 'monolithic' && joint.contact.form === 'point');
  if (!isPinned || asking.length > LONGEST_CHAIN || asking.includes(beam) || analysed.supportOf(beam)) return false;
  const firm = supportZones(beam, analysed).filter((zone) =>
    frame.some((next) => {
      const { other } = next;
      if (overlap(jointZone(beam, next), zone) < -AT_SUPPORT) return false;
      return other.kind !== 'beam' || other.form !== 'bar' || !hangs(other, analysed, [...asking, beam]);
    }),
  );
  return firm.length < 2;
}

export const hangsFromSlab = perMember((beam: MeshedBar, analysed: Analysed) => hangs(beam, analysed, []));
