// The materials of a floor's cells and beams after creep, and what shrinkage then does to them.
import { elasticPlastic, type MaterialLaw } from '../../sections/laws.js';
import { trilinear } from '../../sections/trilinear.js';
import type { Aged, FloorConcrete } from './floor-job.js';
import type { Fibre } from './layered-bar.js';
import { type LayerConcrete, USUAL_CONCRETE } from './layered-section.js';
import { type Hardening, hardeningOf } from './plasticity.js';

const STEEL_LIMIT = 0.025;

/** One way and one sign of bending in a plate. Curvatures from shrinkage have that sign where they add to it. */
interface Strip {
  readonly hardening: Hardening;
  readonly yieldMoment: number;
  readonly shrinkage: { readonly whole: number; readonly cracked: number };
}

export class AgedMaterials {
  readonly modulus: number;
  readonly layers: LayerConcrete;
  /** The whole building shrinks alike, so only the bars resist: seen from the concrete, they have grown. */
  readonly steel: MaterialLaw;
  private shrunk = 0;
  private readonly strips = new Map<string, Strip>();

  constructor(
    private readonly concrete: FloorConcrete,
    private readonly aged: Aged,
  ) {
    this.modulus = concrete.modulus / (1 + aged.creep);
    this.layers = {
      modulus: this.modulus,
      nu: 0,
      strength: concrete.strength,
      tensileStrength: aged.ofPeak * concrete.tensileStrength,
      stiffening: aged.bond * USUAL_CONCRETE.stiffening,
      openStrain: USUAL_CONCRETE.openStrain,
      crushingStrain: (1 + aged.creep) * USUAL_CONCRETE.crushingStrain,
    };
    const law = elasticPlastic({
      modulus: concrete.steelModulus,
      strength: concrete.steelStrength,
      ultimateStrain: STEEL_LIMIT,
    });
    this.steel = {
      ...law,
      stress: (strain) => law.stress(strain - this.shrunk),
      tangent: (strain) => law.tangent(strain),
    };
  }

  shrink(): void {
    this.shrunk = this.aged.shrinkage;
  }

  /** `near` is stretched. Under less than its peak load, a section lies on the secant to that peak. */
  strip(thickness: number, near: Fibre, far: Fibre): Strip {
    const key = [thickness, near.area, near.level, far.area, far.level].join();
    const strip = this.strips.get(key) ?? this.formStrip(thickness, near, far);
    this.strips.set(key, strip);
    return strip;
  }

  private formStrip(thickness: number, near: Fibre, far: Fibre): Strip {
    const { concrete, modulus } = this;
    const { bond, ofPeak, shrinkage } = this.aged;
    const sense = Math.sign(near.level - far.level) || 1;
    const [tension, compression] = [near, far].map(({ area, level }) => ({
      area,
      depth: thickness / 2 + sense * level,
    }));
    const { cracking, yielding, ultimate, crackedAxis } = trilinear(
      { width: 1, depth: thickness, tension, compression },
      { ...concrete, modulus, tensileStrength: Math.sqrt(bond) * concrete.tensileStrength },
    );
    const corners = [cracking, yielding, ultimate].map(({ moment, curvature }) => ({
      moment: ofPeak * moment,
      curvature: ofPeak * curvature,
    }));
    const curved = (axis: number, { moment, curvature }: typeof cracking): number =>
      [tension, compression].reduce((sum, { area, depth }) => sum + area * (depth - axis), 0) *
      ((shrinkage * concrete.steelModulus * curvature) / moment);
    return {
      hardening: hardeningOf(corners),
      yieldMoment: Math.max(yielding.moment, cracking.moment),
      shrinkage: { whole: curved(thickness / 2, cracking), cracked: curved(crackedAxis, yielding) },
    };
  }
}
