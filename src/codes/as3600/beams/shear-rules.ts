// Shear and torsion, as `ConcreteCode` offers them.
import { inSi, MM, MM2, MPA, NMM } from '../../en1992/units.js';
import type { ShearRules, TorsionRules, TorsionSection, Web } from '../../shear-rules.js';
import { cite } from '../working.js';
import * as shear from './shear.js';
import * as torsion from './torsion.js';

export const shearSection = (web: Web): shear.ShearSection => ({
  fc: web.strengths.concrete / MPA,
  fsy: web.strengths.steel / MPA,
  bv: web.width / MM,
  do: (web.outerDepth ?? web.effectiveDepth) / MM,
  Ast: web.tensionSteel / MM2,
  axialStress: web.axialStress / MPA,
  crackedThrough: web.crackedThrough,
  alphaV: web.linkAngle,
});

/** In mm. The effective depth stands in for an unknown one. */
export const depthOf = (web: Web): number => (web.height ?? web.effectiveDepth) / MM;

export const shearRules: ShearRules = {
  lostByReversal: true,
  slabLostAt: shear.LOST_AT * MPA,
  strutRange: (web) => [1, shear.flattestStrut(shearSection(web), web.shear ?? Infinity)],
  withoutLinks: (web) => inSi(shear.designConcreteShear(shearSection(web))),
  underLeastLinks: (web) => inSi(shear.shearUnderLeastFitments(shearSection(web), depthOf(web))),
  withLinks: (web, links) => inSi(shear.strengthWithFitments(shearSection(web), links / MM, web.shear)),
  linkYield: (web, links, strut) => inSi(shear.designShear(shearSection(web), links / MM, strut)),
  crushing: (web) => inSi(shear.designCrushing(shearSection(web))),
};

/** The standard has no Jt for a circle. A square with this share of its area's root has the circle's elastic modulus. */
const ROUND_SIDE = 0.95;

/** The tube's wall is twice the axis distance thick, so its centre line runs through the corner bars. */
function twistedSection(tube: TorsionSection): torsion.TwistedSection {
  const [At, ut, wall] = [tube.enclosedArea / MM2, tube.enclosedPerimeter / MM, tube.wallThickness / MM];
  const { area, perimeter, thickestWall } = tube.outline ?? {
    area: (At + (ut * wall) / 2 + wall * wall) * MM2,
    perimeter: (ut + 4 * wall) * MM,
    thickestWall: Infinity,
  };
  const [mean, A, bw] = [perimeter / MM / 4, area / MM2, thickestWall / MM];
  const apart = Math.sqrt(Math.max(mean * mean - A, 0));
  const isRound = mean * mean < 0.99 * A;
  const [x, y] = [-apart, apart].map((by) => (isRound ? ROUND_SIDE * Math.sqrt(A) : mean + by));
  const { concrete, steel } = tube.strengths;
  return { fc: concrete / MPA, fsy: steel / MPA, x, y, bw: bw < 0.45 * x ? bw : undefined, At, ut };
}

export const torsionRules: TorsionRules = {
  clause: cite('8.3'),
  ownWorking: true,
  wallThickness: (_area, _perimeter, axisDistance) => 2 * axisDistance,
  cracking: (tube) => inSi(torsion.concreteTorsion(twistedSection(tube)), NMM),
  linkYield: (tube, leg, strut) => inSi(torsion.fitmentTorsion(twistedSection(tube), leg / MM, strut), NMM),
  crushing: (tube) => inSi(torsion.crushingTorsion(twistedSection(tube)), NMM),
  longitudinalForce: (tube, torque, strut) => inSi(torsion.torsionTension(twistedSection(tube), torque / NMM, strut)),
  needsSteel: (torque, force, web) => torsion.needsTorsionSteel(torque, force, depthOf(web), web.width / MM),
  leastLeg: (tube) => torsion.leastLeg(twistedSection(tube)) * MM,
  leastTension: (tube, width) => inSi(torsion.leastTension(twistedSection(tube), width / MM)),
};
