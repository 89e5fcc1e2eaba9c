// The section of an encased or filled column: its surface of resistance, and its shear.

import { isDoublySymmetric } from '../../codes/en1994/column.js';
import { COMPOSITE, type CompositeMaterials } from '../../codes/en1994/materials.js';
import type { ColumnSection } from '../../codes/en1994/section.js';
import { shearLoss, steelShearResistance, torsionResistance } from '../../codes/en1994/shear.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { Step } from '../../model/calculation.js';
import { type Check, compare, notChecked } from '../../model/check.js';
import { step } from '../../model/si-steps.js';
import { rayResistance } from '../../sections/resistance.js';
import type { Section, SectionForces } from '../../sections/section.js';

/** What names a check's case. */
export interface Occasion {
  readonly combination: string | null;
  readonly location?: string;
}

/** The factor that scales the forces to the surface of resistance, with the moment that the section resists beside it. */
export function sectionCheck(
  section: Section,
  forces: SectionForces,
  occasion: Occasion,
  inputs: readonly Step[],
): Check {
  const resisted = rayResistance(section, forces);
  const [axial, moment] = [Math.abs(forces.axial), Math.hypot(...forces.moment)];
  const [demand, unit] = moment > 0.1 * axial * section.size ? [moment, 'N·m'] : [axial, 'N'];
  const clause = `${COMPOSITE} 6.7.2`;
  if (!resisted && demand > 0)
    return notChecked('axial-bending', clause, 'No plane of strain was found for its forces.');
  const steps = [
    step.force('NEd', forces.axial, undefined, 'tension is positive'),
    step.moment('MEd,x', forces.moment[1], undefined, "about the section's level axis"),
    step.moment('MEd,y', forces.moment[0]),
    ...inputs,
    ...(resisted
      ? [
          step.force('NRd', resisted.axial, '∫ σ dA', 'at the same eccentricity, with limited strains'),
          step.moment('MRd', Math.hypot(...resisted.moment), '∫ σ r dA'),
        ]
      : []),
  ];
  return compare({
    id: 'axial-bending',
    clause,
    ...occasion,
    demand,
    capacity: demand * (resisted?.factor ?? 0),
    unit,
    steps,
  });
}

/** The checks, and the materials with what shear and torsion leave of the steel's strength. */
export function shearChecks(
  section: ColumnSection,
  materials: CompositeMaterials,
  { shear, torsion = 0 }: { readonly shear: Vec2; readonly torsion?: number },
  occasion: Occasion,
): { checks: Check[]; left: CompositeMaterials; steps: Step[] } {
  const { profile } = section;
  if (!profile || !isDoublySymmetric(section)) return { checks: [], left: materials, steps: [] };
  const against = (
    id: string,
    demand: number,
    unit: string,
    { clause, value, steps }: ReturnType<typeof torsionResistance>,
  ): Check => compare({ id, clause, ...occasion, demand: Math.abs(demand), capacity: value, unit, steps });
  const sheared = shear.map((force, along) =>
    against('shear', force, 'N', steelShearResistance(profile, materials, along === section.depthAlong)),
  );
  const twisted = against('torsion', torsion, 'N·m', torsionResistance(section, profile, materials));
  const use =
    Math.hypot(...sheared.map(({ utilization }) => utilization ?? 0)) +
    (profile.shape === 'I' ? 0 : (twisted.utilization ?? 0));
  const rho = shearLoss(use);
  // The whole of the steel is weakened, and not its shear area alone. A trace is left, for a finite answer.
  const left = { ...materials, gammaM: Number((materials.gammaM / Math.max(1e-3, 1 - rho)).toPrecision(4)) };
  const together = compare({
    id: 'shear',
    clause: sheared[0].clause,
    ...occasion,
    demand: use,
    capacity: 1,
    unit: '',
    steps: [
      step.number(
        'V/Vpl,a,Rd',
        use,
        '√(vy² + vz²) + T/TRd',
        'in both directions, with the torsion of a hollow section',
      ),
    ],
  });
  return {
    checks: [
      ...sheared,
      ...(rho > 0 && use > 1.001 * Math.max(...sheared.map(({ utilization }) => utilization ?? 0)) ? [together] : []),
      ...(torsion === 0 ? [] : [twisted]),
    ],
    left: rho > 0 ? left : materials,
    steps: rho > 0 ? [step.number('ρ', rho, '(2 V/Vpl,a,Rd − 1)²', 'the factor on fy includes 1/(1 − ρ)')] : [],
  };
}
