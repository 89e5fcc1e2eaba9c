import { barArea } from '../bars.js';
import type { DesignContext } from '../context.js';
import { baysOf, ringLength, sidesOf } from './bar-ring.js';
import type { Cage } from './cage.js';

export const TIE_DIAMETERS = [0.008, 0.01, 0.012];
export const CLOSEST_TIES = 0.075;
const SPACING_STEP = 0.025;

/** The spacings that the code allows, widest first. */
export function tieSpacings({ layout, outline }: Cage, context: DesignContext): number[] {
  const widest = context.code.compression.column.tieSpacing(layout.diameter, Math.min(...outline.depth));
  const steps = Math.max(0, Math.floor((widest - CLOSEST_TIES) / SPACING_STEP + 1e-6));
  return Array.from({ length: steps + 1 }, (_, k) => CLOSEST_TIES + (steps - k) * SPACING_STEP);
}

/** Ties across the section, each holding two bars that lie too far from a corner. A hoop holds all its bars. */
export function crossTieCount({ layout }: Cage, context: DesignContext): number {
  const { unheldDistance } = context.code.compression.column;
  const held = layout.rings
    .filter((ring) => !ring.round)
    .flatMap(sidesOf)
    .map((side) => {
      const bays = baysOf(side, layout.pitch);
      const baysPerHold = 2 * Math.floor((unheldDistance * bays) / side + 1e-6) + 1;
      return Math.ceil(bays / baysPerHold) - 1;
    });
  return Math.ceil(held.reduce((sum, count) => sum + count, 0) / 2);
}

/** The steel in one set of ties. */
export function tieVolume(cage: Cage, context: DesignContext): number {
  const { rings, diameter, tieDiameter, cover } = cage.layout;
  const hoops = rings.reduce((sum, ring) => sum + ringLength(ring), 0) + 4 * (diameter + tieDiameter);
  const across = Math.min(...cage.outline.depth) - 2 * cover;
  return (hoops + crossTieCount(cage, context) * across) * barArea(tieDiameter);
}
