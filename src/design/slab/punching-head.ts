// One loaded area: its face, its control perimeter, and the links that it needs out to the perimeter that needs none.
import type { PunchingSlab } from '../../codes/punching-rules.js';
import { lengthOfCurve } from '../../geometry/curves.js';
import type { Check } from '../../model/check.js';
import { barArea, countLabel } from '../bars.js';
import { step } from '../beam/steps.js';
import type { DesignContext } from '../context.js';
import type { PunchingRings, Ringed } from '../member-bars.js';
import type { Supply } from './mesh.js';
import {
  concreteVerdict,
  type LinkChoice,
  linkedVerdict,
  punchingCheck,
  slabAt,
  type Verdict,
  verdictOn,
  worstVerdict,
} from './punching-resistance.js';
import { RINGS, type Stresses } from './punching-target.js';

/** The slab round a loaded area, with its bending steel. */
export interface Punched {
  readonly stresses: Stresses;
  readonly slab: PunchingSlab;
  readonly context: DesignContext;
  readonly thickness: number;
}

export interface HeadDesign extends Punched {
  readonly crushing: Verdict;
  /** That of the face, where the slab is too narrow for a perimeter. */
  readonly control: Verdict;
}

export interface Linked {
  readonly rings: PunchingRings;
  /** Absent where the rings reach the slab's edges all round. */
  readonly outer?: Verdict;
}

/** Openings may shade the whole of a perimeter, and then there is no stress to speak of. */
export const isOpen = ({ perimeters, faces }: Stresses): boolean =>
  [...perimeters, ...faces].every(({ length, stress }) => length > 0 && Number.isFinite(stress));

export function designHead(punched: Punched, links: Supply | 'none' | PunchingRings, choice?: LinkChoice): HeadDesign {
  const { stresses, slab, context } = punched;
  const rules = context.code.punching;
  const crushing = worstVerdict(
    stresses.faces.map((face) => {
      const spread = face.basic.length / (face.beta * face.length);
      return verdictOn(face, rules.crushing(context.strengths, { slab: slabAt(slab, face), spread }));
    }),
  );
  const withControl = (control: Verdict): HeadDesign => ({ ...punched, crushing, control });
  if (stresses.perimeters.length === 0) return withControl(crushing);
  if (typeof links === 'object') {
    const rings = { ...links, ringArea: links.legs * barArea(links.diameter) };
    return withControl(
      worstVerdict(stresses.perimeters.map((at) => verdictOn(at, rules.withLinks(slabAt(slab, at), rings, at), rings))),
    );
  }
  const alone = concreteVerdict(stresses.perimeters, slab, context);
  if (links === 'none' || (links === 'needed' && alone.utilization <= 1)) return withControl(alone);
  return withControl(linkedVerdict(stresses.perimeters, slab, punched, links, choice));
}

/** Of a ring from the face, in effective depths. The first is number 0. */
export const ringDistance = ({ slab, context, firstRing }: Ringed, ringSpacing: number, ring: number): number =>
  (firstRing ?? context.code.punching.rings.first) + (ring * ringSpacing) / slab.effectiveDepth;

/** The fewest legs that a ring may have, for their spacing and for the least steel. */
export function fewestLegs(punched: Ringed, rings: Omit<PunchingRings, 'count' | 'legs'>, ring: number): number {
  const { stresses, slab, context } = punched;
  const rules = context.code.punching;
  const distance = ringDistance(punched, rings.ringSpacing, ring);
  const length = lengthOfCurve(stresses.curveAt?.(distance) ?? []);
  const widest = distance > rules.controlDistance + 1e-9 ? rules.outerLegSpacing : rules.legSpacing;
  const leastArea = rules.leastLinkRatio(slab.strengths, rings.angle) * rings.ringSpacing * length;
  return Math.ceil(Math.max(length / (widest * slab.effectiveDepth), leastArea / barArea(rings.diameter)) - 1e-9);
}

/** Adds rings until the perimeter beyond them is used no more than `target`, unless their count is `fixed`. */
export function layRings(head: HeadDesign, target: number, fixed?: number, drawnIn = 0): Linked | undefined {
  const { stresses, slab, context, control } = head;
  const { rings } = control;
  if (!rings) return undefined;
  let best: { count: number; outer?: Verdict } | undefined;
  for (let count = fixed ?? RINGS.fewest; count <= (fixed ?? RINGS.most); count++) {
    const last = ringDistance(head, rings.ringSpacing, count - 1) - drawnIn / slab.effectiveDepth;
    const perimeter = stresses.beyond?.(last + context.code.punching.rings.lastToOuter);
    const outer = perimeter && perimeter.length > 0 ? concreteVerdict([perimeter], slab, context) : undefined;
    if (!outer || !best?.outer || outer.utilization < best.outer.utilization) best = { count, outer };
    if (!outer || outer.utilization <= target) break;
  }
  const { count, outer } = best ?? { count: 0 };
  const { legs, diameter, ringSpacing, angle } = rings;
  const outerLegs = Math.max(legs, fewestLegs(head, rings, count - 1));
  return { rings: { count, legs, outerLegs, diameter, ringSpacing, angle }, outer };
}

/** Such as `3 rings of 14Ø8 at 150 mm`. */
export function ringsLabel({ count, legs, outerLegs = legs, diameter, ringSpacing }: PunchingRings): string {
  const pitch = count > 1 ? ` at ${Math.round(1000 * ringSpacing)} mm` : '';
  const outermost = outerLegs > legs ? `, ${outerLegs} legs beyond the control perimeter` : '';
  return `${count} ${count === 1 ? 'ring' : 'rings'} of ${countLabel(legs, diameter)}${pitch}${outermost}`;
}

export const governingVerdict = ({ control, crushing }: HeadDesign, linked?: Linked): Verdict =>
  worstVerdict([control, crushing, ...(linked?.outer ? [linked.outer] : [])]);

/** The worst of the face and the perimeters, with the utilization of each. */
export function headCheck(head: HeadDesign, linked: Linked | undefined, place: string): Check {
  const location = linked ? `${place}, with ${ringsLabel(linked.rings)}` : place;
  const check = punchingCheck(governingVerdict(head, linked), location);
  const parts = [
    ['η0', head.crushing, 'crushing at the face'],
    ['η1', head.control === head.crushing ? undefined : head.control, 'on the control perimeter'],
    ['ηout', linked?.outer, 'beyond the links'],
  ] as const;
  const shares = parts.flatMap(([symbol, verdict, note]) =>
    verdict && Number.isFinite(verdict.utilization) ? step.number(symbol, verdict.utilization, 'vEd / vRd', note) : [],
  );
  return { ...check, steps: [...check.steps, ...shares] };
}
