// Shear and torsion, which one truss of links and struts carries together.

import type { TorsionSection, Web, Worked } from '../../codes/concrete-code.js';
import { barArea, spacingLabel } from '../bars.js';
import type { BeamLinks } from '../member-bars.js';
import { withCutOffs } from './cut-off-links.js';
import type { MainBars } from './face-bars.js';
import type { Span, Station } from './span.js';
import { shearsForLinks } from './support-shear.js';
import { needsTorsionSteel, over, strutRange, tubeOf, webOf } from './truss-web.js';

export type Links = BeamLinks;

export const linksLabel = ({ diameter, legs, spacing, angle = 90 }: Links): string =>
  spacingLabel(diameter, spacing) + (legs === 2 ? '' : ` (${legs} legs)`) + (angle === 90 ? '' : ` at ${angle}°`);

export interface Truss {
  readonly span: Span;
  readonly bars: MainBars;
  /** Under the axial force that is worst for the struts. */
  readonly web: Web;
  readonly lateralWeb: Web;
  readonly tube: TorsionSection;
  /** For each of the span's stations. */
  readonly linkShears: readonly number[];
  readonly largestTorque: number;
  /** With no help from the links. */
  readonly concreteAlone: Mode;
  readonly concreteUsage: number;
}

const STRUT_BISECTIONS = 8;

/** `inset` moves the bars further in, for links thicker than those they were placed in. */
export function trussOf(span: Span, bars: MainBars, inset = 0): Truss {
  const { context, outline, stations } = span;
  const { shear, torsion } = context.code;
  const slack = webOf(span, bars, inset);
  const pressed = { ...slack, axialStress: -span.compression / span.grossArea };
  const web =
    span.compression > 0 && shear.crushing(pressed, 1).value < shear.crushing(slack, 1).value ? pressed : slack;
  const sideways = {
    width: outline.lateralShearWidth,
    effectiveDepth: outline.width - Math.max(bars.bottom.axisDistance, bars.top.axisDistance) - inset,
    leverArm: undefined,
    linkAngle: undefined,
    height: outline.width,
    outerDepth: undefined,
  };
  // Sideways, only the bars of one side are stretched; a corner bar at the top and at the bottom are sure to be.
  const cornerBars = bars.bottom.area / bars.bottom.count + bars.top.area / bars.top.count;
  const hasSide = sideways.width > 0 && sideways.effectiveDepth > 0;
  const tube = { ...tubeOf(span, bars), axialStress: web.axialStress };
  const [alone, needsSteel] = [shear.withoutLinks(slack), needsTorsionSteel(span, bars)];
  const concreteAlone: Mode = {
    kind: 'concrete',
    shear: alone,
    lateralShear: hasSide ? shear.withoutLinks({ ...slack, ...sideways, tensionSteel: cornerBars }).value : 0,
    torsion: torsion.cracking(tube),
    ignoresTorsion: needsSteel === false,
    nearLoad: () => alone,
  };
  const loaded = { span, web, linkShears: shearsForLinks(span, web.effectiveDepth) };
  return {
    ...loaded,
    bars,
    lateralWeb: { ...web, ...sideways, tensionSteel: cornerBars },
    tube,
    largestTorque: stations.reduce((most, { forces }) => Math.max(most, Math.abs(forces.torsion)), 0),
    concreteAlone,
    concreteUsage: needsSteel ? Infinity : usageOf(loaded, concreteAlone),
  };
}

/** One way for the truss to fail: its links yield, its struts crush, or concrete that needs no links cracks. */
export interface Mode {
  readonly kind: 'links' | 'struts' | 'concrete';
  readonly shear: Worked;
  readonly lateralShear: number;
  readonly torsion: Worked;
  /** The code lets so small a torque be left out here. */
  readonly ignoresTorsion?: boolean;
  /** Against the reduced shear of a load at a distance from the support. The struts get no relief. */
  readonly nearLoad?: (distance: number) => Worked;
}

export function modesAt(truss: Truss, links: Links, strut: number): [Mode, Mode] {
  const { span, web, lateralWeb, tube } = truss;
  const { shear, torsion, beams } = span.context.code;
  const leg = barArea(links.diameter) / links.spacing;
  // Round the section, a leaning link helps on one side and not on the other, so only its upright part counts.
  const ring = leg * Math.sin(((span.linkAngle ?? 90) * Math.PI) / 180);
  return [
    {
      kind: 'links',
      shear: shear.linkYield(web, links.legs * leg, strut),
      lateralShear: shear.linkYield(lateralWeb, Math.min(links.legs, 2) * ring, strut).value,
      torsion: torsion.linkYield(tube, links.legs < 2 ? 0 : ring, strut),
      ignoresTorsion: truss.concreteAlone.ignoresTorsion,
      nearLoad: (distance) => beams.nearLoadLinks(web, links.legs * leg, distance),
    },
    {
      kind: 'struts',
      shear: shear.crushing(web, strut),
      lateralShear: shear.crushing(lateralWeb, strut).value,
      torsion: torsion.crushing(tube, strut),
    },
  ];
}

type Loaded = Pick<Truss, 'span' | 'web' | 'linkShears'>;

export const shearAt = ({ span, linkShears }: Loaded, mode: Mode, i: number): number =>
  mode.kind === 'struts' ? Math.abs(span.stations[i].forces.shear) : linkShears[i];

/** The shear with a load near the support reduced, and what resists it then. Undefined unless that is the better. */
export function nearLoadAt(truss: Loaded, mode: Mode, i: number) {
  const { shear, nearLoad } = truss.span.stations[i].forces;
  if (!nearLoad || !mode.nearLoad) return undefined;
  const share = truss.span.context.code.beams.nearLoadShare(nearLoad.distance, truss.web.effectiveDepth);
  if (share >= 1) return undefined;
  const reduced = Math.abs(shear) - (1 - share) * Math.min(nearLoad.shear, Math.abs(shear));
  const resistance = mode.nearLoad(nearLoad.distance);
  const isBetter = over(reduced, resistance.value) < over(shearAt(truss, mode, i), mode.shear.value);
  return isBetter ? { share, reduced, resistance } : undefined;
}

export function shearShare(truss: Loaded, mode: Mode, i: number): number {
  const near = nearLoadAt(truss, mode, i);
  const upright = near ? over(near.reduced, near.resistance.value) : over(shearAt(truss, mode, i), mode.shear.value);
  const lateral = over(truss.span.stations[i].forces.lateralShear, mode.lateralShear);
  return Math.sqrt(upright * upright + lateral * lateral);
}

export const torsionShare = ({ forces }: Station, mode: Mode): number =>
  mode.ignoresTorsion ? 0 : over(forces.torsion, mode.torsion.value);

/**
 * At each station, the links that shear and torsion need over those given. The concrete's share does not grow with them.
 * The forces may be raised by a `factor`.
 */
export function linksForStrength(truss: Truss, links: Links, strut: number, factor = 1): number[] {
  const [[given], [doubled]] = [1, 2].map((times) =>
    modesAt(truss, { ...links, spacing: links.spacing / times }, strut),
  );
  const unaided = Math.max(2 - doubled.shear.value / given.shear.value, 0);
  return truss.span.stations.map(
    (station, i) =>
      Math.max(factor * shearShare(truss, given, i) - unaided, 0) / (1 - unaided) +
      factor * torsionShare(station, given),
  );
}

/** The same where links vary along the span and bars may stop, which some codes make more of. */
export const linksNeeded = (truss: Truss, links: Links, strut: number): number[] =>
  withCutOffs(truss, links, (factor) => linksForStrength(truss, links, strut, factor));

function usageOf(truss: Loaded, mode: Mode): number {
  const { stations } = truss.span;
  let most = 0;
  for (let i = 0; i < stations.length; i++) {
    most = Math.max(most, shearShare(truss, mode, i) + torsionShare(stations[i], mode));
  }
  return most;
}

export interface Strut {
  readonly strut: number;
  readonly utilization: number;
  /** The concrete alone carries more than the links do. */
  readonly unaided: boolean;
}

/** Flatter struts spare the links and load the concrete, so the best angle is the one that balances the two. */
export function bestStrut(truss: Truss, links: Links): Strut {
  let [steep, flat] = strutRange(truss.span, truss.bars);
  const tryAt = (strut: number) => {
    const [yielding, crushing] = modesAt(truss, links, strut).map((mode) => usageOf(truss, mode));
    const pulling = Math.min(yielding, truss.concreteUsage);
    return {
      strut,
      utilization: Math.max(pulling, crushing),
      crushes: crushing > pulling,
      unaided: pulling < yielding,
    };
  };
  let best = tryAt(flat);
  if (!best.crushes) return best;
  const steepest = tryAt(steep);
  if (steepest.crushes) return steepest;
  for (let i = 0; i < STRUT_BISECTIONS; i++) {
    const trial = tryAt(Math.round(50 * (steep + flat)) / 100);
    if (trial.crushes) flat = trial.strut;
    else steep = trial.strut;
    if (trial.utilization < best.utilization) best = trial;
  }
  return steepest.utilization < best.utilization ? steepest : best;
}
