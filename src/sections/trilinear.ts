// The three-line diagram of moment against curvature of a reinforced rectangle, after Oliveira (1997). Any consistent units.
import { findRoot } from './root.js';

interface ReinforcedRectangle {
  readonly width: number;
  readonly depth: number;
  /** Areas, and depths from the compressed face. */
  readonly tension: { readonly area: number; readonly depth: number };
  readonly compression?: { readonly area: number; readonly depth: number };
}

export interface MeanMaterials {
  readonly modulus: number;
  readonly strength: number;
  /** In flexure. */
  readonly tensileStrength: number;
  readonly steelModulus: number;
  readonly steelStrength: number;
}

interface Bent {
  readonly moment: number;
  readonly curvature: number;
}

export interface Trilinear {
  /** Of the concrete alone. */
  readonly cracking: Bent;
  /** When the bars yield, or the concrete reaches its strength if that is sooner. */
  readonly yielding: Bent;
  readonly ultimate: Bent;
  /** The depth of the neutral axis while it is cracked and elastic. */
  readonly crackedAxis: number;
  /** What ends it: crushing, the bars' strain with a rectangular block, or the same with a triangular one. */
  readonly failure: 'concrete' | 'steel' | 'steel, elastic concrete';
  /** The triangular block's peak is above the concrete's strength. */
  readonly overstressed: boolean;
}

const [STEEL_LIMIT, CRUSHING, BLOCK_FROM] = [0.01, 0.0035, 0.002];

export function trilinear(section: ReinforcedRectangle, materials: MeanMaterials): Trilinear {
  const { width: b, depth: h, tension, compression = { area: 0, depth: 0 } } = section;
  const { modulus: Ec, strength: fc, tensileStrength: ft, steelModulus: Es, steelStrength: fy } = materials;
  const d = tension.depth;
  const pull = (strain: number): number => Math.max(-fy, Math.min(fy, Es * strain));
  const barForces = (x: number, curvature: number) =>
    [tension, compression].map(({ area, depth }) => area * pull(curvature * (depth - x)));
  /** About the concrete's force, which lies at a share of x. */
  const bent = (x: number, curvature: number, share: number): Bent => {
    const [near, far] = barForces(x, curvature);
    return { moment: near * (d - share * x) + far * (compression.depth - share * x), curvature };
  };

  const steel = (Es / Ec) * (tension.area + compression.area);
  const first = (Es / Ec) * (tension.area * d + compression.area * compression.depth);
  const elastic = Math.max((Math.sqrt(steel ** 2 + 2 * b * first) - steel) / b, 1e-9 * d);
  const yielding = bent(elastic, Math.min(fy / Es / (d - elastic), fc / Ec / elastic), 1 / 3);

  const limit = (x: number): number => Math.min(STEEL_LIMIT / (d - x), CRUSHING / x);
  const axis = (push: (x: number) => number): number => {
    const net = (x: number): number => barForces(x, limit(x)).reduce((sum, force) => sum - force, push(x));
    const search = { guess: 0.2 * d, step: 0.1 * d, low: 1e-9 * d, high: 0.999 * d, tolerance: 1e-12 * fc * b * d };
    return findRoot(net, search) || search.low;
  };
  const block = axis((x) => 0.8 * x * b * fc);
  const isElastic = limit(block) * block < BLOCK_FROM;
  const x = isElastic ? axis((own) => (Ec * limit(own) * own * own * b) / 2) : block;
  return {
    cracking: { moment: (ft * b * h * h) / 6, curvature: (2 * ft) / (Ec * h) },
    yielding,
    crackedAxis: elastic,
    ultimate: bent(x, limit(x), isElastic ? 1 / 3 : 0.4),
    failure: isElastic ? 'steel, elastic concrete' : limit(x) * x < CRUSHING * (1 - 1e-9) ? 'steel' : 'concrete',
    overstressed: isElastic && Ec * limit(x) * x > fc,
  };
}
