// 10.6.2 and Table 2.2.2: the design strength of a section for one direction of its neutral axis. SI, tension positive.
import { dot2, type Vec2 } from '../../../geometry/vector.js';
import { rectangularBlock } from '../../../sections/concrete-laws.js';
import { elasticPlastic } from '../../../sections/laws.js';
import { LimitPlanes, UNIFORM_COMPRESSION, UNIFORM_TENSION } from '../../../sections/limit-planes.js';
import { findRoot } from '../../../sections/root.js';
import { makeSection, type Section, type SectionForces } from '../../../sections/section.js';
import { MPA } from '../../en1992/units.js';
import type { BarredSection } from '../../upright-rules.js';
import { STEEL_MODULUS } from '../materials/bars.js';
import { bendingFactor, factorWithCompression, factorWithTension, PHI } from '../materials/capacity-factors.js';
import { SQUASH_STRAIN, stressBlock, ULTIMATE_STRAIN } from '../materials/concrete.js';

/** The forces are design strengths: φ is in them. */
interface DesignPoint extends SectionForces {
  readonly phi: number;
  /** The depth of the neutral axis; no more than the section's. */
  readonly neutralAxis: number;
}

export interface Meridian {
  /** From the squash load to pure tension. */
  readonly points: readonly DesignPoint[];
  /** do: to the outermost bar on the stretched side. */
  readonly outerDepth: number;
  /** These have no φ. */
  readonly decompression: SectionForces;
  readonly balanced: SectionForces;
  readonly pureBending: SectionForces;
  /** Mc of 10.4.4, with no φ. */
  readonly stiffnessMoment: number;
}

const STEPS = 60;
const KU_FOR_STIFFNESS = 0.545;

/** The section under the stress block, or under the even stress of the squash load. */
function blockSection({ strengths, polygon, bars, displacing }: BarredSection, squashed: boolean): Section {
  const { alpha1, alpha2, gamma } = stressBlock(strengths.concrete / MPA);
  const law = rectangularBlock({
    strength: (squashed ? alpha1 : alpha2) * strengths.concrete,
    depthShare: gamma,
    ultimateStrain: ULTIMATE_STRAIN,
    uniformStrain: SQUASH_STRAIN,
  });
  const steel = elasticPlastic({ modulus: STEEL_MODULUS * MPA, strength: strengths.steel });
  return makeSection([{ polygon, law }], [{ bars, law: steel, displaces: displacing ? law : undefined }]);
}

/** Nuo, and Nuot, with no φ. */
export function polesOf(barred: BarredSection): readonly [squash: SectionForces, tension: SectionForces] {
  const planes = new LimitPlanes(blockSection(barred, true));
  planes.face(1, 0);
  const [squash, tension] = [UNIFORM_COMPRESSION, UNIFORM_TENSION].map((stage) => {
    planes.reach(stage);
    return planes.result();
  });
  return [squash, tension];
}

const factored = ({ axial, moment }: SectionForces, phi: number, neutralAxis: number): DesignPoint => ({
  axial: phi * axial,
  moment: [phi * moment[0], phi * moment[1]],
  phi,
  neutralAxis,
});

/** `side` is a unit vector to the compressed side. */
export function meridianOf(barred: BarredSection, side: Vec2): Meridian {
  const levels = barred.polygon.outline.map((corner) => dot2(corner, side));
  const top = Math.max(...levels);
  const depth = top - Math.min(...levels);
  const outerDepth = top - Math.min(...barred.bars.map(({ at }) => dot2(at, side)));
  const planes = new LimitPlanes(blockSection(barred, false));
  planes.face(side[0], side[1]);
  const at = (neutralAxis: number): SectionForces => {
    planes.reach(2 - neutralAxis / depth);
    return planes.result();
  };
  const [squash, tension] = polesOf(barred);
  const search = { guess: depth / 5, step: depth / 10, low: 0, high: depth, tolerance: 1e-9 };
  const unloaded = findRoot((neutralAxis) => at(neutralAxis).axial / squash.axial, search);
  const yieldStrain = barred.strengths.steel / (STEEL_MODULUS * MPA);
  const yielding = (outerDepth * ULTIMATE_STRAIN) / (ULTIMATE_STRAIN + yieldStrain);
  const [balanced, inBending] = [at(yielding), bendingFactor(unloaded / outerDepth)];

  const points = [factored(squash, PHI.compression, depth)];
  const even = Array.from({ length: STEPS }, (_, k) => (depth * (k + 1)) / STEPS);
  for (const neutralAxis of [...even, yielding, unloaded].sort((a, b) => b - a)) {
    const forces = at(neutralAxis);
    const phi =
      forces.axial < 0
        ? factorWithCompression(inBending, -forces.axial, -balanced.axial)
        : factorWithTension(inBending, forces.axial / tension.axial);
    // Where a bar leaves the block, the concrete that it displaced comes back, and the force may step backwards.
    const advances = phi * forces.axial > points[points.length - 1].axial && forces.axial < tension.axial;
    if (advances) points.push(factored(forces, phi, neutralAxis));
  }
  return {
    points: [...points, factored(tension, PHI.tension, 0)],
    outerDepth,
    decompression: at(depth),
    balanced,
    pureBending: at(unloaded),
    stiffnessMoment: dot2(at(KU_FOR_STIFFNESS * outerDepth).moment, side),
  };
}

/** Where φNu is `axial`, which must lie between the poles. The first stretch is the straight line of 10.6.2.4. */
export function pointAt({ points }: Meridian, axial: number): DesignPoint {
  let [low, high] = [0, points.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (points[middle].axial <= axial) low = middle;
    else high = middle;
  }
  const [a, b] = [points[low], points[high]];
  const share = (axial - a.axial) / (b.axial - a.axial);
  const between = (from: number, to: number): number => from + share * (to - from);
  return {
    axial,
    moment: [between(a.moment[0], b.moment[0]), between(a.moment[1], b.moment[1])],
    phi: between(a.phi, b.phi),
    neutralAxis: between(a.neutralAxis, b.neutralAxis),
  };
}
