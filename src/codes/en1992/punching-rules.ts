// Punching, as `ConcreteCode` offers it.
import type { Computed } from '../../model/calculation.js';
import type { PunchingPerimeter, PunchingRules, PunchingSlab } from '../punching-rules.js';
import type { Annex } from './annex.js';
import * as punching from './punching.js';
import { grades, inSi, MM, MM2, MPA } from './units.js';
import { cite } from './working.js';

const UPRIGHT = Math.PI / 2;

const punched = ({ strengths, effectiveDepth, steelRatios, tension = 0 }: PunchingSlab): punching.PunchedSlab => ({
  d: effectiveDepth / MM,
  rhoX: steelRatios[0],
  rhoY: steelRatios[1],
  tension: tension / MPA,
  ...grades(strengths),
});

const inMm = ({ length, distance, ringsCrossed }: PunchingPerimeter): punching.Perimeter => ({
  u: length / MM,
  distance,
  rings: ringsCrossed,
});

export function punchingRules(annex: Annex): PunchingRules {
  const stress = (worked: Computed) => inSi(worked, MPA);
  return {
    clause: cite('6.4'),
    detailingClause: cite('9.4.3'),
    controlDistance: punching.CONTROL_DISTANCE,
    tensionFactor: annex.punching.k1Tension,
    // 6.4.2(3)
    openingDistance: 6,
    // Figure 6.20 and 6.4.5(3)
    edgeRun: 1.5,
    // 9.4.3
    rings: { first: 0.5, spacing: 0.75, lastToOuter: annex.punching.kOut },
    legSpacing: 1.5,
    outerLegSpacing: 2,
    // 6.4.5(1)
    singleRowSpacing: 1 / 0.67,
    usefulSteelRatio: punching.USEFUL_STEEL,
    // Expression (6.43)
    biaxialFactor: 1.8,
    // The standard has none; these are the German annex's additions to Figure 6.21N.
    wallFactor: { end: 1.35, corner: 1.2 },
    expressions: {
      oneMoment: 'by (6.39)',
      round: 'by (6.42)',
      twoMoments: 'by (6.43)',
      edge: 'by (6.44)',
      corner: 'by (6.46)',
    },
    momentShare: punching.momentShare,
    withoutLinks: (slab, distance) => stress(punching.punchingWithoutLinks(punched(slab), distance, annex)),
    withLinks: (slab, { ringArea, ringSpacing, angle = UPRIGHT }, at) =>
      stress(
        punching.punchingWithLinks(
          punched(slab),
          ringArea / MM2,
          { sr: ringSpacing / MM, alpha: angle },
          inMm(at),
          annex,
        ),
      ),
    mostWithLinks: (slab, distance) => stress(punching.mostWithLinks(punched(slab), distance, annex)),
    ringAreaFor: (slab, vEd, ringSpacing, at, angle = UPRIGHT) =>
      punching.ringArea(punched(slab), vEd / MPA, { sr: ringSpacing / MM, alpha: angle }, inMm(at), annex) * MM2,
    leastLinkRatio: (strengths, angle = UPRIGHT) => punching.leastLinkRatio(grades(strengths), angle),
    crushing: ({ concrete }, face) =>
      stress(punching.faceCrushing(concrete / MPA, annex, face && { slab: punched(face.slab), spread: face.spread })),
  };
}
