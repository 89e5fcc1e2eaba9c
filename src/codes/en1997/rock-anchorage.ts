// The length that a row of grouted bolts needs in the rock: for bond, and for the weight of the rock that it would lift.
import type { Step } from '../../model/calculation.js';
import { groundStep } from './base.js';

export interface BoltRow {
  /** N/m. */
  readonly pull: number;
  readonly diameter: number;
  readonly spacing: number;
  /** Design value, between the grout and the rock. */
  readonly bond: number;
  /** Other rows pull at the same time, and may lift the rock on its inner side. */
  readonly isFlanked: boolean;
}

/** m. The hole is this much wider than the bar. */
const GROUT = 0.01;
/** Pa: fbd of EN 1992-1-1 8.4.2 in a C25 grout, in poor conditions. Programs that cite handbook V220 have it for B30. */
const BAR_BOND = 1.9e6;
/** N/m³: rock of 25 kN/m³ under water, times 0.9. */
const HOLDING_WEIGHT = 13.5e3;
/** The narrowest cone of programs that cite handbook V220, for rock with three sets of joints. */
const HALF_ANGLE = Math.PI / 6;
/** In diameters: Bane NOR's technical rules, TRV:04638. */
const LEAST = 60;

/** The cones have their tips in the middle of the bonded length, and join into a wedge. m. */
export function rockAnchorage({ pull, diameter, spacing, bond, isFlanked }: BoltRow): { value: number; steps: Step[] } {
  const { force, length, pressure } = groundStep;
  const [F, tan] = [pull * spacing, Math.tan(HALF_ANGLE)];
  const bonded = F / (Math.PI * Math.min(diameter * BAR_BOND, (diameter + GROUT) * bond));
  const wedge = Math.sqrt(((isFlanked ? 2 : 1) * pull) / (HOLDING_WEIGHT * tan)) + spacing / (4 * tan);
  const value = Math.max(wedge + bonded / 2, bonded, LEAST * diameter);
  const formula = `√(${isFlanked ? '2 ' : ''}Qb / (0.9 γ' tan 30°)) + s / (4 tan 30°)`;
  return {
    value,
    steps: [
      force('F', F, 'Qb s', 'in one bolt'),
      pressure('τd', bond, undefined, 'bond of the grout on the rock'),
      length('lb', bonded, 'F / (π min(Ø 1.9 MPa, (Ø + 10 mm) τd))', 'the width of the hole is assumed'),
      length('h', wedge, formula, "the wedge that outweighs the pull, in rock of an assumed γ' = 15 kN/m³"),
      length('l', value, 'max(h + lb / 2, lb, 60 Ø)', 'a usual method, not confirmed against a standard'),
    ],
  };
}
