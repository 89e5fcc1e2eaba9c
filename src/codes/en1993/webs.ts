// Webs: EN 1993-1-5 sections 5, 6 and 8.
import type { Computed } from '../../model/calculation.js';
import { computed } from '../../model/calculation.js';
import type { SectionClass } from './classes.js';
import { ETA, type Steel } from './materials.js';
import { type SteelShape, webDepth } from './section.js';
import type { Webs } from './shear-model.js';
import { given, PLATES, worked } from './working.js';

export interface Stiffeners {
  /** Of the transverse ones; absent where only the supports have them. */
  readonly spacing?: number;
  readonly rigidEndPosts?: boolean;
}

/** Vbw,Rd, with no help from the flanges. Undefined for a web that is too stocky to buckle. */
export function shearBuckling(
  { hw, tw, count }: Webs,
  steel: Steel,
  stiffeners: Stiffeners = {},
): Computed | undefined {
  const { fy, epsilon, gammaM1 } = steel;
  const { spacing: a, rigidEndPosts } = stiffeners;
  const kTau = a && (a >= hw ? 5.34 + 4 * (hw / a) ** 2 : 4 + 5.34 * (hw / a) ** 2);
  if (hw / tw <= ((kTau ? 31 * Math.sqrt(kTau) : 72) * epsilon) / ETA) return undefined;
  const lambda = hw / tw / ((kTau ? 37.4 * Math.sqrt(kTau) : 86.4) * epsilon);
  const isAnchored = rigidEndPosts && lambda >= 1.08;
  const chi = isAnchored ? 1.37 / (0.7 + lambda) : Math.min(ETA, 0.83 / lambda);
  return computed(`${PLATES} 5.2`, [
    given('hw', hw, 'mm'),
    given('tw', count * tw, 'mm', count > 1 ? 'both webs' : undefined),
    ...(a && kTau ? [given('a', a, 'mm'), given('kτ', kTau, '', 'Annex A.3')] : []),
    worked('λw', kTau ? 'hw/(37.4 t ε √kτ)' : 'hw/(86.4 t ε)', lambda),
    worked(
      'χw',
      isAnchored ? '1.37/(0.7 + λw)' : '0.83/λw ≤ 1.2',
      chi,
      '',
      rigidEndPosts ? 'rigid end posts' : undefined,
    ),
    worked('Vb,Rd', 'χw fy hw tw/(√3 γM1)', (chi * fy * hw * count * tw) / (Math.sqrt(3) * gammaM1), 'N'),
  ]);
}

/** The greatest hw/tw at which the compressed flange does not buckle into the web. */
export function flangeInducedLimit(
  { hw, tw, count }: Webs,
  flangeArea: number,
  own: SectionClass,
  steel: Steel,
): Computed {
  const k = [0.3, 0.4, 0.55, 0.55][own - 1];
  return computed(`${PLATES} 8(1)`, [
    given('k', k, '', `class ${own}`),
    given('Aw', count * hw * tw, 'mm²'),
    given('Afc', flangeArea, 'mm²'),
    worked('(hw/tw)max', 'k E/fy √(Aw/Afc)', ((k * steel.E) / steel.fy) * Math.sqrt((count * hw * tw) / flangeArea)),
  ]);
}

export interface Patch {
  /** Figure 6.1: resisted by shear in the web, passed through to the other flange, or next to an unstiffened end. */
  readonly type: 'one-flange' | 'both-flanges' | 'end';
  /** The length of stiff bearing. */
  readonly ss: number;
  /** From the end of the beam to the bearing. */
  readonly c?: number;
  readonly flange?: 'top' | 'bottom';
}

/** FRd of the web of an I section under a load on its flange. */
export function patchResistance(shape: SteelShape, steel: Steel, patch: Patch, a = Infinity): Computed {
  const { fy, E, epsilon, gammaM1 } = steel;
  const { type, c = 0, flange } = patch;
  const [hw, { tw }] = [webDepth(shape), shape];
  const { b, tf } = (flange === 'bottom' && shape.bottom) || shape;
  const ss = Math.min(patch.ss, hw);
  const kF =
    type === 'end' ? Math.min(6, 2 + (6 * (ss + c)) / hw) : (type === 'one-flange' ? 6 : 3.5) + 2 * (hw / a) ** 2;
  const Fcr = (0.9 * kF * E * tw ** 3) / hw;
  const m1 = Math.min(b, tw + 30 * epsilon * tf) / tw;
  const le = Math.min(ss + c, (kF * E * tw ** 2) / (2 * fy * hw));
  const attempt = (m2: number) => {
    const inner = Math.min(a, ss + 2 * tf * (1 + Math.sqrt(m1 + m2)));
    const atEnd = le + tf * Math.sqrt(Math.min(m1 / 2 + (le / tf) ** 2, m1) + m2);
    const ly = type === 'end' ? Math.min(inner, atEnd) : inner;
    return { m2, ly, lambda: Math.sqrt((ly * tw * fy) / Fcr) };
  };
  const first = attempt(0.02 * (hw / tf) ** 2);
  const { m2, ly, lambda } = first.lambda > 0.5 ? first : attempt(0);
  const chi = Math.min(1, 0.5 / lambda);
  return computed(`${PLATES} 6.2`, [
    given('hw', hw, 'mm'),
    given('tw', tw, 'mm'),
    given('ss', ss, 'mm'),
    given('kF', kF, '', `Figure 6.1, ${type.replace('-', ' ')}`),
    worked('Fcr', '0.9 kF E tw³/hw', Fcr, 'N'),
    worked('m1', 'bf/tw', m1),
    worked('m2', '0.02 (hw/tf)²', m2, '', m2 === 0 ? 'left out, since λF ≤ 0.5' : undefined),
    type === 'end' ? given('ly', ly, 'mm', '6.5(3)') : worked('ly', 'ss + 2 tf (1 + √(m1 + m2)) ≤ a', ly, 'mm'),
    worked('λF', '√(ly tw fy/Fcr)', lambda),
    worked('χF', '0.5/λF ≤ 1', chi),
    worked('FRd', 'χF ly tw fy/γM1', (chi * ly * tw * fy) / gammaM1, 'N'),
  ]);
}
