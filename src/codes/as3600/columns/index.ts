// Columns and walls, as `ConcreteCode` offers them.
import { EDITIONS } from '../../../model/design-codes.js';
import type { Settings } from '../../../model/settings.js';
import type { BucklingRestraint } from '../../compressed-member.js';
import type { CompressionRules } from '../../compression-rules.js';
import { inSi, MM2, MPA } from '../../en1992/units.js';
import { lacking } from '../../missing-rules.js';
import { wallDetailing } from '../walls/detailing.js';
import { membraneRules } from '../walls/in-plane-shear.js';
import { wallMethods } from '../walls/methods.js';
import { cite } from '../working.js';
import { columnDetailing } from './detailing.js';
import { bracedLength, ownLength, radiusOf } from './effective-length.js';
import { designMoments, momentSteps } from './magnifiers.js';
import { sectionStrength } from './section-strength.js';
import { jointStrength } from './through-floor.js';

const MOST_SLENDER = 120;
/** αs / (1 + βd) of Eq. 10.4.3(2), with βd at its greatest. It scales the whole frame, whatever that is made of. */
const ON_BUCKLING = 0.6 / 2;

/** Bracing that props it shortens its length in sway, and then δs limits it. */
const longestLength = (restraint: BucklingRestraint): number =>
  restraint.bracing?.load ? bracedLength(restraint) : ownLength(restraint);

const mechanism: CompressionRules['mechanism'] = (restraint, section) => {
  const length = longestLength(restraint);
  if (length === Infinity) {
    const reason = 'It sways and nothing found holds either end against turning, so its effective length is infinite.';
    return { clause: cite('10.5.3'), reason };
  }
  const slenderness = section ? length / radiusOf(section) : 0;
  const reason = `Its Le/r is ${slenderness.toFixed(0)}. Over ${MOST_SLENDER} it needs a rigorous analysis, which is not made.`;
  return slenderness > MOST_SLENDER ? { clause: cite('10.5.1'), reason } : undefined;
};

export const compressionRules = (settings: Settings): CompressionRules => ({
  clause: (slender) => cite(slender ? '10.4, 10.6' : '10.6'),
  isolatedLength: ownLength,
  mechanism,
  sectionStrength,
  designMoments,
  needsCurvature: false,
  bow: lacking(EDITIONS.as3600.title, 'the curvature of columns'),
  curvatureLaw: lacking(EDITIONS.as3600.title, 'the curvature of columns'),
  memberSteps: ({ strengths, area, steelArea }, { axial }) => [
    { symbol: "f'c", value: strengths.concrete / MPA, unit: 'MPa' },
    { symbol: 'fsy', value: strengths.steel / MPA, unit: 'MPa' },
    { symbol: 'Ag', value: area / MM2, unit: 'mm²' },
    { symbol: 'As', value: steelArea / MM2, unit: 'mm²' },
    { symbol: 'N*', value: -axial / 1e3, unit: 'kN', note: 'compression positive' },
  ],
  momentSteps: (member, load, plane, { station }) => momentSteps(member, load, plane, station),
  bracing: {
    stiffnessShare: 0.8 * ON_BUCKLING,
    frameShares: { uprightConcrete: 0.8 * ON_BUCKLING, levelConcrete: 0.4 * ON_BUCKLING, other: ON_BUCKLING },
    // The standard sets no measure of being braced.
    bracedFactor: 10,
  },
  throughFloor({ columnStrength, floorStrength, depth, leastSide, sides }) {
    const strength = jointStrength(columnStrength / MPA, floorStrength / MPA, depth / leastSide, sides);
    return strength && inSi(strength, MPA);
  },
  membrane: membraneRules,
  column: columnDetailing,
  wall: wallDetailing(settings),
  wallMethods,
  plain: lacking(EDITIONS.as3600.title, 'plain walls'),
});
