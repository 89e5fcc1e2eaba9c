// The eccentricities that are added to a column's own. Lengths are in m.
import { ULTIMATE_STRAIN } from './materials.js';

/** The slenderness up to which second order is left out, and that from which creep counts. */
export const [STOCKY, CREEPING] = [40, 80];

export const accidentalEccentricity = (depth: number): number => Math.max(0.02, depth / 30);

interface ModelColumn {
  readonly effectiveLength: number;
  readonly depth: number;
  readonly gyration: number;
  /** Nd / (Ac fcd). */
  readonly nu: number;
  /** fyd / Es. */
  readonly elasticStrain: number;
  /** Of the concrete; 3.5‰ when absent. */
  readonly ultimateStrain?: number;
}

/** A sine-shaped column with the curvature of a balanced section. */
export function secondOrderEccentricity(column: ModelColumn): number {
  const { effectiveLength: le, depth: h, gyration, nu, elasticStrain, ultimateStrain = ULTIMATE_STRAIN } = column;
  return le / gyration > STOCKY ? (le ** 2 * (ultimateStrain + elasticStrain)) / (10 * Math.max(1, nu + 0.5) * h) : 0;
}
