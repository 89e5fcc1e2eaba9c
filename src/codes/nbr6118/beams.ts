// Bending, and the rules for beams alone.
import type { Step } from '../../model/calculation.js';
import { lastValue } from '../../model/calculation.js';
import type { BeamRules, BentRectangle, FlangeJoint, FlangeRules } from '../beam-rules.js';
import type { BendingRules } from '../concrete-code.js';
import { grades, MM, MPA, NMM } from '../en1992/units.js';
import { lacking, MissingRule } from '../missing-rules.js';
import { beamLimits, linkPitch, skinOf, WIDEST_LEGS } from './detailing.js';
import { balancedAxis, fcdOf, fydOf, type SteelClass, SUSTAINED } from './materials.js';
import { concreteStress, linkStress, shiftLength, strutStress, TRUSS_FACTOR } from './shear.js';
import { cite, found, leite, most, TITLE, worked } from './working.js';

/** The sources give no rule for sideways buckling, so this is the program's own. */
const STABILITY = 'Elastic lateral buckling';

/** The least of 0.1 a, 8 hf and half the clear distance. */
export const flangeOutstand = (half: number, betweenZeroMoments: number, thickness = Infinity): number =>
  Math.min(half, 0.1 * betweenZeroMoments, 8 * thickness);

/** Of span over depth. */
const DEEP = { simple: 2, continuous: 2.5, cantilever: 1 };

export const bendingRules = (fyk: number, steel: SteelClass): BendingRules => ({
  clause: leite('bending', '6.1'),
  stabilityClause: STABILITY,
  neutralAxisLimit: () => balancedAxis(fyk, steel),
  deepBeamLeverArm: () => undefined,
  tooDeep: (span, height, system) =>
    span < DEEP[system] * height ? { clause: TITLE, reason: new MissingRule(TITLE, 'deep beams').message } : undefined,
});

/** With a block over 0.8 x, where that needs no compression bars. */
function byBlock({ strengths, width, effectiveDepth, moment }: BentRectangle, steel: SteelClass): Step[] {
  const [{ fck, fyk }, b, d, Md] = [grades(strengths), width / MM, effectiveDepth / MM, moment / NMM];
  const x = 1.25 * d * (1 - Math.sqrt(1 - (2 * Md) / (SUSTAINED * fcdOf(fck) * b * d * d)));
  const limit = found('xlim', '3.5 d / (3.5 + εyd)', balancedAxis(fyk, steel) * d, 'mm', 'the end of domain 3');
  if (!(x <= limit.value)) return [limit];
  return [
    limit,
    found('x', '1.25 d (1 − √(1 − Md / (0.425 fcd b d²)))', x, 'mm', `domain ${x < (3.5 / 13.5) * d ? 2 : 3}`),
    found('As', 'Md / (fyd (d − 0.4 x))', Md / (fydOf(fyk) * (d - 0.4 * x)), 'mm²'),
  ];
}

const FLANGE = cite('the rule for webs, on a flange', 'Leite 1990, 7.2.1.4');

/** A flange has no known bars along it, so it takes the least ψ1. */
const flangeConcrete = ({ strengths }: FlangeJoint): Step[] => concreteStress(grades(strengths).fck, 0).slice(1);

const flangeRules: FlangeRules = {
  clause: FLANGE,
  steelFormula: '(vEd − τc) hf / fywd',
  crushing: ({ strengths }) => worked(FLANGE, [strutStress(grades(strengths).fck)], MPA),
  resistance(joint, steel) {
    const { fck, fyk } = grades(joint.strengths);
    const [concrete, struts] = [flangeConcrete(joint), strutStress(fck)];
    // The stress along the joint is over the lever arm already, so it holds the 1.15.
    const tau = Math.min((steel / joint.thickness) * linkStress(fyk) + lastValue(concrete), struts.value);
    return worked(FLANGE, [...concrete, struts, found('τu', 'min(Asf fywd / (sf hf) + τc, τwu)', tau, 'MPa')], MPA);
  },
  steelFor: (joint, stress) =>
    (Math.max(0, stress / MPA - lastValue(flangeConcrete(joint))) * joint.thickness) /
    linkStress(grades(joint.strengths).fyk),
};

export const beamRules = (steel: SteelClass): BeamRules => ({
  byHand: (rectangle) => byBlock(rectangle, steel),
  leverArm: ({ effectiveDepth }) => effectiveDepth / TRUSS_FACTOR,
  shift: (web) => shiftLength(web, web.shear ?? 0),
  longestShift: 1.5,
  wholeShearAtSupports: true,
  nearLoadShare: () => 1,
  nearLoadLinks: lacking(TITLE, 'loads near a support'),
  mostEffectiveLinks({ strengths, width }) {
    const { fck, fyk } = grades(strengths);
    const area = (TRUSS_FACTOR * strutStress(fck).value * (width / MM)) / linkStress(fyk);
    return worked(leite('shear', '7.2.1.4'), [found('Asw,max/s', '1.15 τwu bw / fywd', area, 'mm²/mm')], MM);
  },
  linkSpacing: ({ effectiveDepth }) => ({ along: linkPitch(effectiveDepth), across: WIDEST_LEGS }),
  deepMesh: lacking(TITLE, 'deep beams'),
  skin: (height, web) => web && skinOf(grades(web.strengths).fyk, web.width, height, web.effectiveDepth),
  flange: flangeRules,
  lateralSlenderness: (length, width, height) => [
    ...most('Good practice', ['l/b', 'the length over the width', length / width], 35, ''),
    ...most('Good practice', ['h/b', 'the height over the width', height / width], 2.5, ''),
  ],
  lateralBow: 1 / 300,
  detailingClause: leite('detailing of beams', '7.2.1.4 and 10.1'),
  detailing: beamLimits,
});
