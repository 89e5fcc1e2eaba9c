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
 * It is declared so that the compiler refuses to spread one, or to take its methods from it.
 */
export declare class MaterialLaw {
  stress(this: MaterialLaw, strain: number): number;
  tangent(this: MaterialLaw, strain: number): number;
  /** Ascending strains at which the formula changes. Integration is exact where the pieces are parabolas or lines. */
  readonly breaks: readonly number[];
  readonly limits: StrainLimits;
  /** The strain at which it is free of stress, where that is not zero. */
  readonly rest?: number;
}

/** The same stresses, up to other limits. */
export const withLimits = (law: MaterialLaw, limits: StrainLimits): MaterialLaw => ({
  stress: (strain) => law.stress(strain),
  tangent: (strain) => law.tangent(strain),
  breaks: law.breaks,
  rest: law.rest,
  limits,
});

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
  return withFibres(new PowerCurve(curve), curve.fibres);
}

// The three usual laws are classes, since only so does V8 write their formulas into the solver's loops.
class PowerCurve implements MaterialLaw {
  readonly breaks: readonly number[];
  readonly limits: StrainLimits;
  private readonly strength: number;
  private readonly peakStrain: number;
  private readonly exponent: number;

  constructor({ strength, peakStrain, ultimateStrain, exponent }: ParabolaRectangle) {
    this.strength = strength;
    this.peakStrain = peakStrain;
    this.exponent = exponent;
    // A broken power is no polynomial, and bends most sharply at its peak.
    this.breaks = Number.isInteger(exponent) ? [-peakStrain, 0] : [-peakStrain, -0.85 * peakStrain, 0];
    // Table formulas can put the peak a hair beyond the ultimate strain.
    const uniformCompression = Math.min(peakStrain, ultimateStrain);
    this.limits = { tension: Infinity, compression: ultimateStrain, uniformCompression };
  }

  stress(strain: number): number {
    const { strength, peakStrain, exponent } = this;
    if (strain >= 0) return 0;
    if (strain <= -peakStrain) return -strength;
    const rest = 1 + strain / peakStrain;
    return strength * ((exponent === 2 ? rest * rest : rest ** exponent) - 1);
  }

  tangent(strain: number): number {
    const { strength, peakStrain, exponent } = this;
    if (strain > 0 || strain <= -peakStrain) return 0;
    const rest = 1 + strain / peakStrain;
    return ((strength * exponent) / peakStrain) * (exponent === 2 ? rest : rest ** (exponent - 1));
  }
}

export interface ElasticPlastic {
  readonly modulus: number;
  readonly strength: number;
  /** Unlimited when absent. */
  readonly ultimateStrain?: number;
  /** The slope of the top branch; level when absent. */
  readonly hardening?: number;
}

class YieldingSteel implements MaterialLaw {
  readonly breaks: readonly number[];
  readonly limits: StrainLimits;
  private readonly modulus: number;
  private readonly strength: number;
  private readonly hardening: number;
  private readonly yieldStrain: number;

  constructor({ modulus, strength, ultimateStrain = Infinity, hardening = 0 }: ElasticPlastic) {
    this.modulus = modulus;
    this.strength = strength;
    this.hardening = hardening;
    this.yieldStrain = strength / modulus;
    this.breaks = [-this.yieldStrain, this.yieldStrain];
    this.limits = { tension: ultimateStrain, compression: ultimateStrain, uniformCompression: ultimateStrain };
  }

  stress(strain: number): number {
    const { modulus, strength, hardening, yieldStrain } = this;
    if (strain > yieldStrain) return strength + hardening * (strain - yieldStrain);
    return strain < -yieldStrain ? hardening * (strain + yieldStrain) - strength : modulus * strain;
  }

  tangent(strain: number): number {
    return Math.abs(strain) < this.yieldStrain ? this.modulus : this.hardening;
  }
}

/** Steel, alike in tension and compression. */
export const elasticPlastic = (steel: ElasticPlastic): MaterialLaw => new YieldingSteel(steel);

class StraightLine implements MaterialLaw {
  readonly breaks: readonly number[];
  readonly limits: StrainLimits = { tension: Infinity, compression: Infinity, uniformCompression: Infinity };

  constructor(
    private readonly modulus: number,
    private readonly takesTension: boolean,
  ) {
    this.breaks = takesTension ? [] : [0];
  }

  stress(strain: number): number {
    return this.takesTension || strain < 0 ? this.modulus * strain : 0;
  }

  tangent(strain: number): number {
    return this.takesTension || strain <= 0 ? this.modulus : 0;
  }
}

/** For service states. Without tension it is cracked concrete. */
export const linearElastic = ({ modulus, tension }: { modulus: number; tension: boolean }): MaterialLaw =>
  new StraightLine(modulus, tension);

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
