/** Strains at which a material fails, as magnitudes; `Infinity` where it has no limit. */
export interface StrainLimits {
  readonly tension: number;
  readonly compression: number;
  /** When the whole section is equally compressed. */
  readonly uniformCompression: number;
}

/** Stress against strain, both positive in tension. Stress must not fall as strain grows, even beyond the limits. */
export interface MaterialLaw {
  stress(strain: number): number;
  tangent(strain: number): number;
  /** Ascending strains at which the formula changes. Integration is exact where the pieces are parabolas or lines. */
  readonly breaks: readonly number[];
  readonly limits: StrainLimits;
}

/** All positive. */
export interface ParabolaRectangle {
  readonly strength: number;
  readonly peakStrain: number;
  readonly ultimateStrain: number;
  /** 1 gives the bilinear law. */
  readonly exponent: number;
}

/** Concrete, with no tension. */
export function parabolaRectangle({ strength, peakStrain, ultimateStrain, exponent }: ParabolaRectangle): MaterialLaw {
  // Table formulas can put the peak a hair beyond the ultimate strain.
  const uniformCompression = Math.min(peakStrain, ultimateStrain);
  return {
    stress(strain) {
      if (strain >= 0) return 0;
      if (strain <= -peakStrain) return -strength;
      const rest = 1 + strain / peakStrain;
      return strength * ((exponent === 2 ? rest * rest : rest ** exponent) - 1);
    },
    tangent(strain) {
      if (strain > 0 || strain <= -peakStrain) return 0;
      const rest = 1 + strain / peakStrain;
      return ((strength * exponent) / peakStrain) * (exponent === 2 ? rest : rest ** (exponent - 1));
    },
    breaks: [-peakStrain, 0],
    limits: { tension: Infinity, compression: ultimateStrain, uniformCompression },
  };
}

export interface ElasticPlastic {
  readonly modulus: number;
  readonly strength: number;
  /** Unlimited when absent. */
  readonly ultimateStrain?: number;
}

/** Steel with a level top branch, alike in tension and compression. */
export function elasticPlastic({ modulus, strength, ultimateStrain = Infinity }: ElasticPlastic): MaterialLaw {
  const yieldStrain = strength / modulus;
  return {
    stress: (strain) => Math.max(-strength, Math.min(strength, modulus * strain)),
    tangent: (strain) => (Math.abs(strain) < yieldStrain ? modulus : 0),
    breaks: [-yieldStrain, yieldStrain],
    limits: { tension: ultimateStrain, compression: ultimateStrain, uniformCompression: ultimateStrain },
  };
}

/** For service states. Without tension it is cracked concrete. */
export function linearElastic({ modulus, tension }: { modulus: number; tension: boolean }): MaterialLaw {
  return {
    stress: (strain) => (tension || strain < 0 ? modulus * strain : 0),
    tangent: (strain) => (tension || strain <= 0 ? modulus : 0),
    breaks: tension ? [] : [0],
    limits: { tension: Infinity, compression: Infinity, uniformCompression: Infinity },
  };
}
