import { spacingLabel } from '../bars.js';
import { step } from '../beam/steps.js';
import type { DesignContext } from '../context.js';
import type { WallStrip } from '../demands.js';
import { meshSteps, type StripBars, type StripRule } from './strip-rule.js';

/** The bars along a cut tie the struts; the pull on those that cross it is part of the bending check. */
export function inPlaneShearRule({ code, laws }: DesignContext): StripRule {
  const { membrane } = code.compression;
  const { strength } = laws.steel;
  return {
    remedy: 'along',
    utilization: (strip, { along }) => membrane.barTension(strip.inPlaneShear) / (along.area * strength),
    comparison: ({ inPlaneShear }, { along, section }) => ({
      id: 'in-plane-shear',
      clause: membrane.clause,
      demand: membrane.barTension(inPlaneShear),
      capacity: along.area * strength,
      unit: 'N/m',
      steps: [
        step.force('vEd', inPlaneShear, undefined, 'in the plane of the wall, on a metre'),
        ...meshSteps(along, section.curtains),
        step.areaPerWidth('As', along.area, undefined, 'the bars along the cut'),
        step.stress('fyd', strength),
        step.force('FEd', membrane.barTension(inPlaneShear), membrane.barTensionFormula),
        step.force('FRd', along.area * strength, 'As fyd'),
      ],
    }),
  };
}

export function crushingRule({ code }: DesignContext): StripRule {
  const { membrane } = code.compression;
  return {
    remedy: 'own',
    utilization: ({ axial, inPlaneShear }, { section }) => membrane.crushing(section.member, axial, inPlaneShear),
    comparison: ({ axial, inPlaneShear }, { section }) => ({
      id: 'in-plane-crushing',
      clause: membrane.clause,
      demand: membrane.crushing(section.member, axial, inPlaneShear),
      capacity: 1,
      unit: '',
      steps: [step.length('h', section.thickness), ...membrane.crushingSteps(section.member, axial, inPlaneShear)],
    }),
  };
}

const anyShearRule: StripRule = {
  remedy: 'links',
  utilization({ axial, outOfPlaneShear }, { section, links }, floor) {
    if (outOfPlaneShear === 0) return 0;
    const atMost = Math.abs(outOfPlaneShear) / section.leastShearResistance(axial);
    return atMost <= floor ? atMost : Math.abs(outOfPlaneShear) / section.shearResistance(axial, links).value;
  },
  comparison({ axial, outOfPlaneShear }, { section, links }) {
    const { clause, value, steps } = section.shearResistance(axial, links);
    const demand = Math.abs(outOfPlaneShear);
    return {
      id: 'shear',
      clause,
      demand,
      capacity: value,
      unit: 'N/m',
      ...(value === 0 && demand > 0 && { reason: 'The tension leaves the concrete no resistance to shear.' }),
      steps: [
        step.force('VEd', demand, undefined, 'out of the plane of the wall, on a metre'),
        ...meshSteps(section.mesh, section.curtains),
        ...(links
          ? [step.length('s', links.pitch, undefined, `links ${spacingLabel(links.diameter, links.pitch)}`)]
          : []),
        ...steps,
      ],
    };
  },
};

/** Of what the concrete carries without tension. */
const SLIGHT_SHEAR = 0.05;

const isSlight = ({ axial, outOfPlaneShear }: WallStrip, { section }: StripBars): boolean =>
  axial > 0 && Math.abs(outOfPlaneShear) < SLIGHT_SHEAR * section.leastShearResistance(0);

const shearRule = (slight: boolean): StripRule => ({
  remedy: anyShearRule.remedy,
  comparison: (strip, bars) =>
    anyShearRule.comparison(isSlight(strip, bars) === slight ? strip : { ...strip, outOfPlaneShear: 0 }, bars),
  utilization: (strip, bars, floor) =>
    isSlight(strip, bars) === slight ? anyShearRule.utilization(strip, bars, floor) : 0,
});

export const outOfPlaneShearRule = shearRule(false);
/** Where this is over 1, the wall is cracked through by tension, and the clause says nothing of what the bars carry. */
export const slightShearRule = shearRule(true);
