// One column whose moments go into torsion strips: its strength, and the closed ties that it needs.
import type { Worked } from '../../codes/concrete-code.js';
import type { ClosedTies, StripRules, Transfer } from '../../codes/punching-rules.js';
import { type Check, compare } from '../../model/check.js';
import { spacingLabel, steelPerMetre } from '../bars.js';
import { working } from '../beam/steps.js';
import type { Supply } from './mesh.js';
import { linkDiameters } from './shear.js';
import type { StripLoad } from './strip-stresses.js';

const SPACINGS = [0.3, 0.25, 0.2, 0.15, 0.125, 0.1, 0.075];

interface StripSlab extends Pick<Transfer, 'strengths' | 'thickness' | 'effectiveDepth' | 'spandrel'> {
  readonly rules: StripRules;
  readonly loads: readonly StripLoad[];
}

export interface StripVerdict {
  readonly load: StripLoad;
  readonly transfer: Transfer;
  readonly resistance: Worked;
  readonly utilization: number;
  readonly ties?: ClosedTies;
}

export function stripVerdict({ rules, loads, spandrel, ...slab }: StripSlab, ties?: ClosedTies): StripVerdict {
  const isBent = (load: StripLoad): boolean => load.moment > 0;
  // Each loading has two directions. One with no moment is no case of its own, unless the other has none either.
  const cases = loads.filter((load, i) => isBent(load) || !isBent(loads[i ^ 1]));
  return cases
    .map((load) => {
      const transfer = { ...slab, ...load, spandrel: load.towardsEdge ? spandrel : undefined };
      const resistance = rules.resistance(transfer, ties);
      return { load, transfer, resistance, ties, utilization: load.force / resistance.value };
    })
    .reduce((a, b) => (b.utilization > a.utilization ? b : a));
}

/** The lightest ties that are enough, or else those that do most. None where none help. */
export function chooseTies(slab: StripSlab, supply: Supply): StripVerdict {
  let best = stripVerdict(slab);
  const choices = linkDiameters(slab.spandrel?.depth ?? slab.thickness)
    .flatMap((diameter) => SPACINGS.map((spacing) => ({ diameter, spacing })))
    .sort((a, b) => steelPerMetre(a) - steelPerMetre(b));
  for (const ties of choices) {
    if (supply === 'needed' && best.utilization <= 1) break;
    const tied = stripVerdict(slab, ties);
    if (tied.utilization < best.utilization - 1e-9) best = tied;
  }
  return best;
}

export const tiesLabel = ({ diameter, spacing }: ClosedTies): string =>
  `closed ties ${spacingLabel(diameter, spacing)}`;

export const stripCheck = ({ load, resistance, ties }: StripVerdict, place: string): Check =>
  compare({
    id: 'punching',
    clause: resistance.clause,
    combination: load.combination,
    demand: load.force,
    capacity: resistance.value,
    unit: 'N',
    location: ties ? `${place}, with ${tiesLabel(ties)}` : place,
    steps: working(resistance.steps),
  });
