// 6.7.3.2(3) and (4): all the shear of a column is given to its steel.
import { area, perimeter, signedArea } from '../../geometry/polygon.js';
import type { SteelProfile } from '../../geometry/steel-profile.js';
import type { Computed } from '../../model/calculation.js';
import { computed } from '../../model/calculation.js';
import { step } from '../../model/si-steps.js';
import { profileOutline } from '../../sections/steel/outline.js';
import { profileProperties } from '../../sections/steel/properties.js';
import { meanTensileStrength } from '../en1992/materials.js';
import { MPA } from '../en1992/units.js';
import { COMPOSITE, type CompositeMaterials, steelStrength } from './materials.js';
import type { ColumnSection } from './section.js';

/** EN 1993-1-1 6.2.6(3), of an I, a box or a tube. */
function shearArea(profile: SteelProfile, alongDepth: boolean): number {
  const { shape, made, h, b, tw, tf, r } = profile;
  const whole = area(profileOutline(profile));
  if (shape === 'tube') return (2 * whole) / Math.PI;
  if (shape === 'box' && made !== 'welded') return (whole * (alongDepth ? h : b)) / (b + h);
  if (!alongDepth) return 2 * b * tf;
  if (shape === 'box') return 2 * (h - 2 * tf) * tw;
  return made === 'rolled' ? whole - 2 * b * tf + (tw + 2 * r) * tf : (h - 2 * tf) * tw;
}

export function steelShearResistance(
  profile: SteelProfile,
  materials: CompositeMaterials,
  alongDepth: boolean,
): Computed {
  const Av = shearArea(profile, alongDepth);
  return computed(`${COMPOSITE} 6.7.3.2(4)`, [
    step.area('Av', Av, undefined, `of ${profile.name} alone, along its ${alongDepth ? 'depth' : 'width'}`),
    step.stress('fyd', steelStrength(materials)),
    step.force('Vpl,a,Rd', (Av * steelStrength(materials)) / Math.sqrt(3), 'Av fyd / √3'),
  ]);
}

/** ρ of 6.2.2.4(2), from the share of its resistance to shear that the steel uses. */
export const shearLoss = (use: number): number => (use > 0.5 ? Math.min(1, (2 * use - 1) ** 2) : 0);

/** That of a hollow section's steel. An encased I has that of its steel, or else the torque that cracks its concrete. */
export function torsionResistance(
  section: ColumnSection,
  profile: SteelProfile,
  materials: CompositeMaterials,
): Computed {
  const { shape, h, b, tw, tf } = profile;
  const tau = steelStrength(materials) / Math.sqrt(3);
  if (shape !== 'I') {
    const enclosed = shape === 'tube' ? (Math.PI * (h - tw) ** 2) / 4 : (h - tf) * (b - tw);
    const steps = [
      step.area('Am', enclosed),
      step.moment('TRd', 2 * enclosed * Math.min(tw, tf) * tau, '2 Am t fyd / √3'),
    ];
    return { ...computed('EN 1993-1-1 6.2.7', steps), value: 2 * enclosed * Math.min(tw, tf) * tau };
  }
  const ofSteel = (profileProperties(profile).torsion / Math.max(tw, tf)) * tau;
  const casing = section.concrete.length === 1 ? section.concrete[0].outline : undefined;
  const [size, round] = casing ? [signedArea(casing), perimeter(casing)] : [0, 1];
  const fctd = (0.7 * MPA * meanTensileStrength(materials.fck / MPA)) / materials.gammaC;
  // The wall is A/u thick, so its centre line encloses about half of the outline.
  const cracking = size * (size / round) * fctd;
  const steps = [
    step.moment('Ta,Rd', ofSteel, 'It fyd / (√3 t)'),
    step.moment('TRd,c', cracking, '2 Ak tef fctd'),
    step.moment('TRd', Math.max(ofSteel, cracking), 'max(Ta,Rd, TRd,c)'),
  ];
  return { ...computed('EN 1992-1-1 6.3.2', steps), value: Math.max(ofSteel, cracking) };
}
