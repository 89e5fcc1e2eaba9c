// EN 1992-1-1:2004 as a `ConcreteCode`: converts units and applies an annex. The rules are in the files beside this.
import type {
  BendingRules,
  ConcreteCode,
  DesignLaws,
  DetailingRules,
  Drying,
  ServiceRules,
  Strengths,
} from '../concrete-code.js';
import type { Annex } from './annex.js';
import { deepBeamLeverArm, flangeOutstand, lateralInstability, neutralAxisLimit, STABILITY_CLAUSE } from './beams.js';
import { compressionRules } from './compression/index.js';
import { nominalCover } from './cover.js';
import { type Ageing, creepCoefficient, shrinkageStrain } from './creep.js';
import { DISTRIBUTION_FORMULA, distributionCoefficient } from './deflection.js';
import * as detailing from './detailing.js';
import * as materials from './materials.js';
import { punchingRules, shearRules, torsionRules } from './shear-rules.js';
import { grades, inSi, MM, MPA } from './units.js';
import { cite } from './working.js';

function designLaws(strengths: Strengths, annex: Annex): DesignLaws {
  const { fck, fyk } = grades(strengths);
  const { epsC2, epsCu2, n } = materials.parabolaRectangle(fck);
  return {
    concrete: {
      strength: materials.designStrength(fck, annex) * MPA,
      peakStrain: epsC2,
      ultimateStrain: epsCu2,
      exponent: n,
    },
    steel: { strength: materials.designYield(fyk, annex) * MPA, modulus: materials.STEEL_MODULUS * MPA },
    steps: [
      ...materials.designStrengthSteps(fck, annex),
      { symbol: 'εcu2', value: epsCu2, unit: '', note: 'parabola-rectangle law' },
      ...materials.designYieldSteps(fyk, annex),
    ],
  };
}

const bending: BendingRules = {
  clause: cite('6.1'),
  stabilityClause: STABILITY_CLAUSE,
  neutralAxisLimit: (strength) => neutralAxisLimit(strength / MPA),
  deepBeamLeverArm(span, height, continuous) {
    const leverArm = deepBeamLeverArm(span / MM, height / MM, continuous);
    return leverArm && inSi(leverArm, MM);
  },
  lateralInstability,
};

const finalAge = ({ strength, notionalSize, humidity }: Drying): Ageing => ({
  fck: strength / MPA,
  h0: notionalSize / MM,
  RH: humidity,
  cement: 'N',
  t: Infinity,
});

const service: ServiceRules = {
  deflectionClause: cite('7.4.3'),
  crackingStress: (strength) => materials.meanTensileStrength(strength / MPA) * MPA,
  creep: (drying) => inSi(creepCoefficient(finalAge(drying), drying.ageAtLoading)),
  shrinkage: (drying) => inSi(shrinkageStrain(finalAge(drying), 0)),
  crackedShare: distributionCoefficient,
  crackedShareFormula: DISTRIBUTION_FORMULA,
};

const detailingRules = (annex: Annex): DetailingRules => ({
  barGap: (diameter, aggregate) => detailing.barGap(diameter / MM, aggregate / MM, annex) * MM,
  minimumTensionRatio: ({ concrete, steel }) => detailing.minimumTensionRatio(concrete / MPA, steel / MPA, annex),
  maximumSteelRatio: annex.beam.maximumSteel,
  supportFixity: annex.beam.beta1,
  minimumLinkRatio: ({ concrete, steel }) => detailing.minimumLinkRatio(concrete / MPA, steel / MPA, annex),
  linkSpacing: (depth) => ({
    along: detailing.linkSpacing(depth / MM, annex) * MM,
    across: detailing.legSpacing(depth / MM, annex) * MM,
  }),
  compressionLinkSpacing: detailing.compressionLinkSpacing,
  torsionBarSpacing: detailing.TORSION_BAR_SPACING * MM,
  torsionLinkSpacing: detailing.torsionLinkSpacing,
  slabBarSpacing: (thickness) => ({
    general: detailing.slabBarSpacing(thickness / MM, 'general', annex) * MM,
    peak: detailing.slabBarSpacing(thickness / MM, 'peak', annex) * MM,
  }),
  thinnestSlabWithLinks: detailing.THINNEST_SLAB_WITH_LINKS * MM,
});

export function en1992(annex: Annex): ConcreteCode {
  return {
    title: `EN 1992-1-1:2004, ${annex.title}`,
    outOfScope: ({ concrete, steel }) => materials.materialsOutOfScope(concrete / MPA, steel / MPA, annex),
    elasticModulus: (strength) => materials.secantModulus(strength / MPA) * MPA,
    flangeOutstand,
    designLaws: (strengths) => designLaws(strengths, annex),
    cover: ({ strength, exposure, barDiameter, slab }) =>
      inSi(nominalCover({ fck: strength / MPA, exposure, diameter: barDiameter / MM, slab }, annex), MM),
    groundPressureClause: 'EN 1997-1 6.5.2.4',
    bending,
    compression: compressionRules(annex),
    shear: shearRules(annex),
    torsion: torsionRules(annex),
    punching: punchingRules(annex),
    service,
    detailing: detailingRules(annex),
  };
}
