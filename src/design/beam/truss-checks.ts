// The checks of shear and torsion, with their working.
import type { Step } from '../../model/calculation.js';
import { type Check, compare } from '../../model/check.js';
import { barArea } from '../bars.js';
import { placeOf } from './span.js';
import { step, working } from './steps.js';
import {
  type Links,
  linksForStrength,
  linksLabel,
  type Mode,
  modesAt,
  nearLoadAt,
  type Strut,
  shearAt,
  shearShare,
  type Truss,
  torsionShare,
} from './truss.js';
import { LEAST_LEVER_ARM } from './truss-web.js';

type Action = 'shear' | 'torsion';

const GOVERNS = {
  links: 'the links govern',
  struts: 'the struts govern',
  concrete: 'the concrete needs only the least links',
};

/** Where both act, the sum of their shares is reported under the one that takes more. */
function governing(truss: Truss, modes: readonly Mode[], action: Action) {
  let worst = { mode: modes[0], index: 0, utilization: -1, summed: false };
  for (const mode of modes) {
    for (const [index, station] of truss.span.stations.entries()) {
      const [shear, torsion] = [shearShare(truss, mode, index), torsionShare(station, mode)];
      const leads = shear >= torsion === (action === 'shear');
      const utilization = leads ? shear + torsion : Math.min(shear, torsion);
      if (utilization > worst.utilization) worst = { mode, index, utilization, summed: leads };
    }
  }
  return worst;
}

function leverArmSteps({ span, web }: Truss): readonly Step[] {
  if (!span.leverArm || web.leverArm === undefined) return [];
  const { steps } = span.leverArm;
  const deep = steps.map((line) => (line.symbol === 'z' ? { ...line, symbol: 'z,deep' } : line));
  return [...deep, step.length('z,max', web.leverArm, `max(z,deep, ${LEAST_LEVER_ARM} d)`)];
}

function tubeSteps({ span, bars, tube }: Truss): Step[] {
  if (span.context.code.torsion.ownWorking) return [];
  const { area, perimeter } = span.outline.core;
  return [
    step.area('A', area, undefined, 'the part that carries torsion'),
    step.length('u', perimeter),
    step.length('c', Math.max(bars.bottom.axisDistance, bars.top.axisDistance), undefined, 'to the centre of a bar'),
    step.length('tef', tube.wallThickness, 'max(A/u, 2 c), at most the real wall'),
    step.area('Ak', tube.enclosedArea, "inside the wall's centre line"),
  ];
}

function shearSteps(truss: Truss, modes: readonly Mode[], mode: Mode, index: number): Step[] {
  const { forces } = truss.span.stations[index];
  const near = nearLoadAt(truss, mode, index);
  const shear = near ? Math.abs(forces.shear) : shearAt(truss, mode, index);
  const relieved = shear < Math.abs(forces.shear) ? 'taken at d from the face of the support' : undefined;
  const lateral = Math.abs(forces.lateralShear);
  const nearSteps = near && [
    step.force('VEd,av', forces.nearLoad?.shear ?? 0, undefined, 'the part of VEd from a load near the support'),
    step.number('β', near.share, 'av / 2 d, from 0.25 to 1'),
    step.force('VEd,red', near.reduced, 'VEd − (1 − β) VEd,av', 'in place of VEd'),
    ...near.resistance.steps,
  ];
  return [
    step.force('VEd', shear, undefined, relieved),
    step.length('d', truss.web.effectiveDepth),
    ...leverArmSteps(truss),
    ...modes.flatMap((each) => each.shear.steps),
    ...(nearSteps ?? []),
    ...(lateral > 0
      ? [step.force('VEd,lat', lateral), step.force('VRd,lat', mode.lateralShear, 'as VRd, sideways')]
      : []),
  ];
}

interface Trussed {
  readonly links: Links;
  /** The two that can govern, and all three. */
  readonly modes: readonly Mode[];
  readonly shown: readonly Mode[];
  readonly linkSteps: readonly Step[];
}

function trussCheck(truss: Truss, { links, modes, shown, linkSteps }: Trussed, action: Action): Check {
  const { span } = truss;
  const { mode, index, utilization, summed } = governing(truss, modes, action);
  const { combination, position, forces } = span.stations[index];
  const shear = nearLoadAt(truss, mode, index)?.reduced ?? shearAt(truss, mode, index);
  const [lateral, torque] = [Math.abs(forces.lateralShear), Math.abs(forces.torsion)];
  const showsShear = action === 'shear' || (summed && shear + lateral > 0);
  const showsTorsion = action === 'torsion' || (summed && torque > 0 && !mode.ignoresTorsion);
  const shearTerm = lateral > 0 ? '√((VEd/VRd)² + (VEd,lat/VRd,lat)²)' : 'VEd/VRd';
  const terms = [...(showsShear ? [shearTerm] : []), ...(showsTorsion ? ['TEd/TRd'] : [])];
  const demand = action === 'shear' ? Math.hypot(shear, lateral) : torque;
  return compare({
    id: action,
    clause: action === 'shear' ? mode.shear.clause : span.context.code.torsion.clause,
    combination,
    demand,
    capacity: utilization > 0 ? demand / utilization : mode[action].value,
    unit: action === 'shear' ? 'N' : 'N·m',
    location: placeOf(span, position),
    steps: working(
      [step.length('s', links.spacing, undefined, `links ${linksLabel(links)}`)],
      showsShear ? shearSteps(truss, shown, mode, index) : [],
      showsTorsion
        ? [step.moment('TEd', torque), ...tubeSteps(truss), ...shown.flatMap((each) => each.torsion.steps)]
        : [],
      linkSteps,
      [step.number('η', utilization, terms.join(' + '), GOVERNS[mode.kind])],
    ),
  });
}

function requiredLinkSteps(truss: Truss, links: Links, strut: number): Step[] {
  const { context } = truss.span;
  const provided = (links.legs * barArea(links.diameter)) / links.spacing;
  const usage = linksForStrength(truss, links, strut).reduce((most, share) => Math.max(most, share), 0);
  const least = context.code.detailing.minimumLinkRatio(context.strengths) * truss.web.width;
  const needed = truss.concreteUsage <= 1 ? least : Math.max(usage * provided, least);
  return [
    step.areaPerWidth('Asw,min/s', least, 'ρw,min bw'),
    step.areaPerWidth('Asw,req/s', needed, 'the least for shear and torsion, and at least Asw,min/s'),
    step.areaPerWidth('Asw,prov/s', provided, 'n π Ø² / 4 s'),
  ];
}

/** Under this share of the cracking torque a twist still counts in the shear check, but gets none of its own. */
const TRACE_TORQUE = 0.001;

export function trussChecks(truss: Truss, links: Links, { strut, unaided }: Strut): Check[] {
  const [yielding, crushing] = modesAt(truss, links, strut);
  const { concreteAlone } = truss;
  const trussed = {
    links,
    modes: [unaided ? concreteAlone : yielding, crushing],
    // Where links are needed, the concrete's own resistance is one line of information.
    shown: [unaided ? concreteAlone : lastLines(concreteAlone), yielding, crushing],
    linkSteps: requiredLinkSteps(truss, links, strut),
  };
  const twisted = truss.largestTorque > TRACE_TORQUE * concreteAlone.torsion.value;
  const actions: Action[] = twisted ? ['shear', 'torsion'] : ['shear'];
  return actions.map((action) => trussCheck(truss, trussed, action));
}

function lastLines(mode: Mode): Mode {
  const brief = (action: Action) => ({
    ...mode[action],
    steps: mode[action].steps
      .slice(-1)
      .map((line) => ({ ...line, formula: mode[action].clause, note: 'the concrete alone' })),
  });
  return { ...mode, shear: brief('shear'), torsion: brief('torsion') };
}
