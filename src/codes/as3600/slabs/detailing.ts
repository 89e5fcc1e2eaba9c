// 9.1 and 9.4, as `ConcreteCode` offers them.

import { australianExposure } from '../../../model/exposure.js';
import type { Settings } from '../../../model/settings.js';
import type { BeamLimit } from '../../beam-rules.js';
import type { SlabEnd } from '../../curtailment-rules.js';
import { MPA } from '../../en1992/units.js';
import type { DetailedLayer, SlabRules } from '../../slab-rules.js';
import { ALPHA_B, DUCTILE_AXIS, leastSteelRatio, WELL_USED } from '../beams/bending.js';
import { designLaws } from '../beams/design-laws.js';
import { barGap } from '../beams/detailing.js';
import { leastFitmentRatio } from '../beams/shear.js';
import { easiest, least, most } from '../limits.js';
import { cite } from '../working.js';

/** 9.4.1(b) */
export const slabBarSpacing = (thickness: number): number => Math.min(2 * thickness, 0.3);

const CONTROL = { minor: 1.75e-3, moderate: 3.5e-3, strong: 6e-3 };

/** 9.4.3.3 and 9.4.3.4: the steel of both faces in the secondary direction, m² a metre. By 9.4.4, a wall leaves no slab free. */
function shrinkageSteel(thickness: number, { concrete }: Settings, restrained = false): number {
  const isSheltered = australianExposure(concrete.exposure).startsWith('A');
  const isFree = concrete.slabRestraint === 'free' && !restrained;
  const control = isFree ? 'minor' : isSheltered ? concrete.crackControl : 'strong';
  // 9.4.3.1 counts 250 mm at each face.
  return CONTROL[control] * Math.min(thickness, 0.5);
}

function layerLimits(layer: DetailedLayer, settings: Settings): BeamLimit[] {
  const { name, strengths, thickness, effectiveDepth: d, diameter, spacing, area, farArea } = layer;
  const isMain = layer.role === 'main';
  const alphaB = layer.onColumns ? ALPHA_B.onColumns : ALPHA_B.rectangle;
  const ratio = leastSteelRatio(alphaB, thickness / d, strengths.concrete / MPA, strengths.steel / MPA);
  const both = ['ΣAs', `the steel ${name}, with that of the other face,`, area + (farArea ?? 0)] as const;
  const [clause, share] = isMain ? ['9.4.3.2', 0.75] : ['9.4.3', 1];
  const shrinkage = shrinkageSteel(thickness, settings, layer.restrained);
  const amounts = [
    ...(isMain ? least('9.1.1', ['Ast', `the steel ${name}`, area], ratio * d, 'm²/m') : []),
    ...(farArea === undefined ? [] : least(clause, both, share * shrinkage, 'm²/m')),
  ];
  if (!(area > 0)) return amounts;
  // No fitments hold a slab's compressed bars, so they cannot meet the other condition of 8.1.5.
  const kuo = (layer.used ?? 0) > WELL_USED ? layer.axisRatio : undefined;
  return [
    ...amounts,
    ...most('8.1.5', ['kuo', `kuo of the steel ${name}`, kuo], DUCTILE_AXIS, ''),
    ...most('9.4.1(b)', ['s', `the pitch ${name}`, spacing], slabBarSpacing(thickness)),
    ...least('9.1.5', ['a', `the gap between bars ${name}`, spacing - diameter], barGap(diameter, layer.aggregate)),
  ];
}

/** 9.1.3.1(a)(ii). The shorter lengths are for a slab that needs no fitments. */
function atSimpleEnd({ name, thickness: D, needed, hasLinks, passing }: SlabEnd): BeamLimit[] {
  const past = (words: string, length: (db: number) => number, share: number): BeamLimit[] => {
    const subject = `the steel ${name} that passes the support's face by ${words}`;
    return least('9.1.3.1(a)(ii)', ['Ast', subject, passing(length)], share * needed, 'm²/m');
  };
  if (hasLinks) return past('12 db and D', (db) => Math.max(12 * db, D), 1 / 2);
  return easiest([...past('8 db', (db) => 8 * db, 1 / 2), ...past('4 db', (db) => 4 * db, 1)]);
}

export const slabRules = (settings: Settings): SlabRules => ({
  detailingClause: cite('9.1 and 9.4'),
  // 9.1.4 gives no amount. This is Loadpath's, for the bars that it chooses.
  secondaryShare: 0.2,
  meshLaws: (strengths) => designLaws(strengths, settings.concrete.meshClass),
  shrinkageSteel: (thickness, restrained) => shrinkageSteel(thickness, settings, restrained),
  cornerClause: cite('9.4.5'),
  runOn: {
    clause: cite('9.1.3.1(a)'),
    shift: 1,
    shares: { hogging: 1 / 3, simpleEnd: 1 / 2, heldEnd: 1 / 4 },
    pastContraflexure: (db, D) => Math.max(12 * db, D),
    atSimpleEnd,
  },
  banding: { clause: cite('9.1.2'), share: 0.25, reach: 1 },
  layerLimits: (layer) => layerLimits(layer, settings),
  linkLimits: ({ strengths, thickness }, { area, spacing }) => [
    ...least(
      '8.2.8',
      ['Asv/(bv s)', 'the ratio of fitments', area / spacing ** 2],
      leastFitmentRatio(strengths.concrete / MPA, strengths.steel / MPA),
      '',
    ),
    ...most('8.2.12.2', ['s', 'the pitch of fitments', spacing], Math.min(0.5 * thickness, 0.3)),
  ],
});
