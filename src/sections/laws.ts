/** Strains at which a material fails, as magnitudes; `Infinity` where it has no limit. */
export interface StrainLimits {
  readonly tension: number;
  readonly compression: number;
  /** When the whole section is equally compressed. */
  readonly uniformCompression: number;
  /** A crack's width, m. Over the section's depth it is a second limit in tension. */
  readonly opening?: number;
}

/**
 * Stress against strain, both positive in tension.
 * A strain plane is sure to be found only while stress never falls as strain grows.
 */
export interface MaterialLaw {
  stress(strain: number): number;
  tangent(strain: number): number;
  /** Ascending strains at which the formula changes. Integration is exact where the pieces are parabolas or lines. */
  readonly breaks: readonly number[];
  readonly limits: StrainLimits;
  /** The strain at which it is free of stress, where that is not zero. */
  readonly rest?: number;
}

/** All positive. */
interface ParabolaRectangle {
  readonly strength: number;
  readonly peakStrain: number;
  readonly ultimateStrain: number;
  /** 1 gives the bilinear law. */
  readonly exponent: number;
  readonly fibres?: ResidualTension;
}

/** What fibres carry across a crack. */
interface ResidualTension {
  readonly strength: number;
  /** The width of crack at which they are spent, m; unlimited when absent. */
  readonly opening?: number;
}

/** The strain by which fibres carry their whole stress. Without this ramp, small forces would have no equilibrium. */
const FIBRE_RAMP = 1e-4;

/** Gives tension to a law that has none. */
export function withFibres(law: MaterialLaw, fibres: ResidualTension | undefined): MaterialLaw {
  if (!fibres) return law;
  const { strength, opening } = fibres;
  return {
    stress: (strain) => (strain > 0 ? strength * Math.min(1, strain / FIBRE_RAMP) : law.stress(strain)),
    tangent: (strain) => (strain <= 0 ? law.tangent(strain) : strain < FIBRE_RAMP ? strength / FIBRE_RAMP : 0),
    breaks: [...law.breaks, FIBRE_RAMP],
    limits: { ...law.limits, opening },
  };
}

/** Concrete, with no tension but that of its fibres. */
export function parabolaRectangle(curve: ParabolaRectangle): MaterialLaw {
  return withFibres(powerCurve(curve), curve.fibres);
}

function powerCurve({ strength, peakStrain, ultimateStrain, exponent }: ParabolaRectangle): MaterialLaw {
  // A broken power is no polynomial, and bends most sharply at its peak.
  const pieces = Number.isInteger(exponent) ? [] : [-0.85 * peakStrain];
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
    breaks: [-peakStrain, ...pieces, 0],
    limits: { tension: Infinity, compression: ultimateStrain, uniformCompression },
  };
}

export interface ElasticPlastic {
  readonly modulus: number;
  readonly strength: number;
  /** Unlimited when absent. */
  readonly ultimateStrain?: number;
  /** The slope of the top branch; level when absent. */
  readonly hardening?: number;
}

/** Steel, alike in tension and compression. */
export function elasticPlastic(steel: ElasticPlastic): MaterialLaw {
  const { modulus, strength, ultimateStrain = Infinity, hardening = 0 } = steel;
  const yieldStrain = strength / modulus;
  return {
    stress(strain) {
      if (strain > yieldStrain) return strength + hardening * (strain - yieldStrain);
      return strain < -yieldStrain ? hardening * (strain + yieldStrain) - strength : modulus * strain;
    },
    tangent: (strain) => (Math.abs(strain) < yieldStrain ? modulus : hardening),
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

/**
 * A law as the section sees it, when the material's own strain is `prestrain` more than the section's:
 * a bonded tendon, or concrete that has shrunk by that much.
 */
export function prestrained(law: MaterialLaw, prestrain: number): MaterialLaw {
  if (prestrain === 0) return law;
  const { limits } = law;
  return {
    stress: (strain) => law.stress(strain + prestrain),
    tangent: (strain) => law.tangent(strain + prestrain),
    breaks: law.breaks.map((strain) => strain - prestrain),
    limits: {
      ...limits,
      tension: limits.tension - prestrain,
      compression: limits.compression + prestrain,
      uniformCompression: limits.uniformCompression + prestrain,
    },
    rest: (law.rest ?? 0) - prestrain,
  };
}

/** Concrete under lasting load: every strain is `1 + creep` times as large. */
export function crept(law: MaterialLaw, creep: number): MaterialLaw {
  if (creep === 0) return law;
  const stretch = 1 + creep;
  const { limits } = law;
  return {
    stress: (strain) => law.stress(strain / stretch),
    tangent: (strain) => law.tangent(strain / stretch) / stretch,
    breaks: law.breaks.map((strain) => strain * stretch),
    limits: {
      ...limits,
      compression: limits.compression * stretch,
      uniformCompression: limits.uniformCompression * stretch,
    },
    rest: (law.rest ?? 0) * stretch,
  };
}
