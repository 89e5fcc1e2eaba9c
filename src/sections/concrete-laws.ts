// Concrete's laws besides the parabola. None has tension.
import type { MaterialLaw } from './laws.js';

/** All positive. */
interface RectangularBlock {
  readonly strength: number;
  /** The block's depth over that of the neutral axis. */
  readonly depthShare: number;
  readonly ultimateStrain: number;
  /** The limit when the whole section is equally compressed. */
  readonly uniformStrain: number;
}

/** It stands for the stresses at failure, so it gives resistances, and no strain planes. */
export function rectangularBlock({
  strength,
  depthShare,
  ultimateStrain,
  uniformStrain,
}: RectangularBlock): MaterialLaw {
  const onset = -(1 - depthShare) * ultimateStrain;
  return {
    stress: (strain) => (strain <= onset ? -strength : 0),
    tangent: () => 0,
    breaks: [onset],
    limits: { tension: Infinity, compression: ultimateStrain, uniformCompression: uniformStrain },
  };
}

/** All positive. */
interface NonLinearCurve {
  readonly strength: number;
  /** The slope at the origin. */
  readonly modulus: number;
  readonly peakStrain: number;
  readonly ultimateStrain: number;
}

/** The curve is a ratio of polynomials. These pieces, as shares of the peak strain, integrate it to six digits. */
const PIECES = [1, 0.5, 0.2, 0];

/** Sargin's curve, for second order and for curvatures. It falls beyond its peak, where its tangent is given as zero. */
export function nonLinearCurve({ strength, modulus, peakStrain, ultimateStrain }: NonLinearCurve): MaterialLaw {
  const k = (modulus * peakStrain) / strength;
  return {
    stress(strain) {
      if (strain >= 0) return 0;
      const eta = Math.min(-strain, ultimateStrain) / peakStrain;
      return eta < k ? (-strength * eta * (k - eta)) / (1 + (k - 2) * eta) : 0;
    },
    tangent(strain) {
      if (strain > 0 || strain <= -peakStrain) return 0;
      const eta = -strain / peakStrain;
      return ((strength / peakStrain) * (1 - eta) * (k + (k - 2) * eta)) / (1 + (k - 2) * eta) ** 2;
    },
    breaks: [-Math.max(ultimateStrain, peakStrain), ...PIECES.map((share) => -share * peakStrain)],
    limits: {
      tension: Infinity,
      compression: ultimateStrain,
      uniformCompression: Math.min(peakStrain, ultimateStrain),
    },
  };
}
