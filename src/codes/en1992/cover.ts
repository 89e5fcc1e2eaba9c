// 4.4.1, in mm and MPa.

import { clamp } from '../../geometry/vector.js';
import type { Computed, Step } from '../../model/calculation.js';
import { europeanExposure } from '../../model/exposure.js';
import type { ExposureClass } from '../../model/settings.js';
import type { Annex } from './annex.js';
import { computed } from './working.js';

interface CoveredBar {
  readonly fck: number;
  readonly exposure: ExposureClass;
  /** Of the bar, the strand or the duct. */
  readonly diameter: number;
  readonly slab: boolean;
  readonly tendon?: 'strand' | 'duct';
  /** The face is cast against the ground. */
  readonly inGround?: boolean;
}

/** Table 4.4N has no row between these: a life above the first takes the second's. */
const ORDINARY_LIFE = 50;

/** cmin,dur */
export function durabilityCover(bar: Omit<CoveredBar, 'diameter'>, annex: Annex): Step {
  const { fck, exposure, slab, tendon } = bar;
  const { designLife, qualityControl, durabilityCover: given } = annex.works;
  const row = annex.durability[europeanExposure(exposure)];
  const step = (value: number, note: string): Step => ({ symbol: 'cmin,dur', value, unit: 'mm', note });
  // Table 4.5N asks at most this much more of tendons than Table 4.4N does of bars.
  if (given !== null) return tendon ? step(given + 10, 'given for bars, and 10 more') : step(given, 'given');

  const covers = tendon ? row.tendons : row.cover;
  const isLong = designLife > ORDINARY_LIFE;
  const standIn = annex.durabilityKnown ? '' : "; the recommended table, assumed in place of the annex's";
  if (covers.length === 2) return step(covers[Number(isLong)], `${exposure}, ${isLong ? 100 : 50} years${standIn}`);
  const earned = Number(fck >= row.fck) + Number(slab) + Number(qualityControl);
  const structuralClass = clamp(annex.structuralClass + 2 * Number(isLong) - earned, 1, 6);
  return step(covers[structuralClass - 1], `${exposure}, class S${structuralClass}${standIn}`);
}

/** cmin,b of 4.4.1.2(3) and Table 4.2. */
function bondCover({ diameter, tendon }: CoveredBar, { works }: Annex): Step {
  const coarse = works.aggregate > 32 ? 5 : 0;
  const [formula, value] =
    tendon === 'strand' ? ['1.5 Ø', 1.5 * diameter] : tendon ? ['min(Ø, 80)', Math.min(diameter, 80)] : ['Ø', diameter];
  return { symbol: 'cmin,b', formula: coarse ? `${formula} + 5` : formula, value: value + coarse, unit: 'mm' };
}

export function nominalCover(bar: CoveredBar, annex: Annex): Computed {
  const [bond, durability] = [bondCover(bar, annex), durabilityCover(bar, annex)];
  const cmin = Math.max(bond.value, durability.value, 10);
  const [floor, uneven] = bar.inGround ? annex.groundCover[annex.works.castAgainst] : [0, 0];
  const deviation = Math.max(annex.deltaCdev, uneven);
  const sum = `cmin + ${deviation}`;
  return computed('4.4.1', [
    bond,
    durability,
    { symbol: 'cmin', formula: 'max(cmin,b, cmin,dur, 10)', value: cmin, unit: 'mm' },
    {
      symbol: 'cnom',
      formula: floor > 0 ? `max(${sum}, ${floor})` : sum,
      value: Math.max(cmin + deviation, floor),
      unit: 'mm',
      ...(bar.inGround && { note: `cast against ${annex.works.castAgainst === 'soil' ? 'soil' : 'prepared ground'}` }),
    },
  ]);
}
