// Columns and walls, as `ConcreteCode` offers them: converts units and applies an annex.

import type { BucklingRestraint, CompressedMember } from '../../compressed-member.js';
import type { AxialLoad, BendingPlane, CompressionRules, StationMoment } from '../../compression-rules.js';
import type { MembraneRules } from '../../wall-rules.js';
import type { Annex } from '../annex.js';
import { MM, MM2, MPA, NMM } from '../units.js';
import { cite } from '../working.js';
import {
  buckling,
  firstOrderMoment,
  GAMMA_CE,
  type LoadedMember,
  type LoadedPlane,
  relativeValues,
  stationMoment,
} from './design-moment.js';
import { designMoment, memberSteps } from './design-moment-working.js';
import { columnDetailing, wallDetailing } from './detailing.js';
import { effectiveLength, type HeldLength } from './effective-length.js';
import { crushingRatio, crushingWorking, type Membrane } from './membrane.js';
import { plainWallRules } from './plain.js';
import { curvatureLaw } from './second-order.js';

const METHOD_CLAUSES = { 'nominal-curvature': '5.8.8', 'nominal-stiffness': '5.8.7', 'actual-curvature': '5.8.6' };

const heldLength = ({
  clearLength,
  flexibility,
  braced,
  bracing,
  leaning,
  appliedLean,
  effectiveLength: given,
}: BucklingRestraint): HeldLength => ({
  l: clearLength / MM,
  k1: flexibility[0],
  k2: flexibility[1],
  braced,
  bracing,
  leaning,
  appliedLean,
  given: given === undefined ? undefined : given / MM,
});

const loadedMember = ({ strengths, area, steelArea, creep }: CompressedMember, load: AxialLoad): LoadedMember => ({
  fck: strengths.concrete / MPA,
  fyk: strengths.steel / MPA,
  Ac: area / MM2,
  As: steelArea / MM2,
  NEd: -load.axial,
  phi: creep,
  sustained: load.sustainedShare,
});

const loadedPlane = ({
  depth,
  gyration,
  barGyration,
  restraint,
  moment,
  part,
  curvature,
}: BendingPlane): LoadedPlane => ({
  h: depth / MM,
  i: gyration / MM,
  is: barGyration / MM,
  held: restraint && heldLength(restraint),
  bottom: moment.bottom / NMM,
  top: moment.top / NMM,
  peak: moment.peak / NMM,
  part,
  curvature: curvature && { leading: curvature.leading * MM, accompanying: curvature.accompanying * MM },
});

const momentInSi = ({ firstOrder, leading, accompanying }: StationMoment): StationMoment => ({
  firstOrder: firstOrder * NMM,
  leading: leading * NMM,
  accompanying: accompanying * NMM,
});

const stressed = ({ strengths, area, steelArea }: CompressedMember, axial: number, shear: number): Membrane => ({
  fck: strengths.concrete / MPA,
  fyk: strengths.steel / MPA,
  rho: steelArea / area,
  sigma: -axial / area / MPA,
  tau: shear / area / MPA,
});

const membraneRules = (annex: Annex): MembraneRules => ({
  clause: cite('Annex F'),
  barTension: Math.abs,
  barTensionFormula: '|vEd| cot θ, with θ = 45°',
  crushing: (member, axial, shear) => crushingRatio(stressed(member, axial, shear), annex),
  crushingSteps: (member, axial, shear) => crushingWorking(stressed(member, axial, shear), annex).steps,
});

const MECHANISM = {
  clause: cite('5.8.3.2'),
  reason: 'It sways and nothing found holds either end against turning, so its effective length is infinite.',
};

export const compressionRules = (annex: Annex): CompressionRules => ({
  clause: (slender) => cite(slender ? `6.1, ${METHOD_CLAUSES[annex.works.secondOrder]}` : '6.1'),
  isolatedLength: (restraint) => effectiveLength(heldLength({ ...restraint, bracing: undefined }), 0) * MM,
  mechanism: (restraint) => (effectiveLength(heldLength(restraint), 1) === Infinity ? MECHANISM : undefined),
  designMoments(member, load, plane) {
    const bent = loadedPlane(plane);
    const effects = buckling(loadedMember(member, load), bent, annex);
    return {
      slender: effects !== undefined && effects.lambda > effects.lambdaLim,
      bottom: momentInSi(stationMoment(-load.axial, bent, effects, 'bottom')),
      middle: momentInSi(stationMoment(-load.axial, bent, effects, 'middle')),
      top: momentInSi(stationMoment(-load.axial, bent, effects, 'top')),
    };
  },
  needsCurvature: annex.works.secondOrder === 'actual-curvature',
  bow(member, load, plane) {
    const bent = loadedPlane(plane);
    const effects = buckling(loadedMember(member, load), bent, annex);
    const isSlender = effects !== undefined && effects.lambda > effects.lambdaLim;
    return {
      firstOrder: (bent.held?.braced ? firstOrderMoment(bent, 'middle') : bent.peak) * NMM,
      imperfection: -load.axial * (effects?.ei ?? 0) * MM,
      perCurvature: isSlender ? (-load.axial * (effects.l0 * MM) ** 2) / effects.c : 0,
    };
  },
  curvatureLaw(member, load) {
    const loaded = loadedMember(member, load);
    const { strength, modulus, ...strains } = curvatureLaw(loaded.fck, annex);
    return { ...strains, strength: strength * MPA, modulus: modulus * MPA, creep: relativeValues(loaded, annex).phiEf };
  },
  memberSteps: (member, load) => memberSteps(loadedMember(member, load), annex),
  momentSteps: (member, load, plane, where) =>
    designMoment(loadedMember(member, load), loadedPlane(plane), where, annex).steps,
  // H.1.2(3): 0.4 Ecd where cracked. 5.8.2(6): second-order effects under a tenth may be ignored.
  bracing: { stiffnessShare: 0.4 / GAMMA_CE, bracedFactor: 10, clause: cite('H.1.2(3)') },
  membrane: membraneRules(annex),
  column: columnDetailing(annex),
  wall: wallDetailing(annex),
  plain: plainWallRules(annex),
});
