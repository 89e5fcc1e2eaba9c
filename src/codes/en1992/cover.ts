import type { Computed } from '../../model/calculation.js';
import type { ExposureClass } from '../../model/settings.js';
import type { Annex } from './annex.js';
import { computed } from './working.js';

export interface CoveredBar {
  readonly fck: number;
  readonly exposure: ExposureClass;
  /** mm. */
  readonly diameter: number;
  readonly slab: boolean;
}

/** Nominal cover in mm, for a working life of 50 years. */
export function nominalCover({ fck, exposure, diameter, slab }: CoveredBar, annex: Annex): Computed {
  const row = annex.durability[exposure];
  const structuralClass = Math.max(annex.structuralClass - Number(fck >= row.fck) - Number(slab), 1);
  const cminDur = row.cover[structuralClass - 1];
  const cnom = Math.max(diameter, cminDur, 10) + annex.deltaCdev;
  return computed('4.4.1', [
    { symbol: 'cmin,dur', value: cminDur, unit: 'mm', note: `${exposure}, class S${structuralClass}` },
    { symbol: 'cnom', formula: `max(Ø, cmin,dur, 10) + ${annex.deltaCdev}`, value: cnom, unit: 'mm' },
  ]);
}
