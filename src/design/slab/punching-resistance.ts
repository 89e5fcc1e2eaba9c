// What a slab or pad can carry round one loaded area, with or without rings of links.
import type { Worked } from '../../codes/concrete-code.js';
import type { PunchingLinks, PunchingSlab } from '../../codes/punching-rules.js';
import { type Check, compare } from '../../model/check.js';
import { barArea, countLabel } from '../bars.js';
import { step, working } from '../beam/steps.js';
import type { DesignContext } from '../context.js';
import type { Supply } from './mesh.js';
import type { StressedPerimeter } from './punching-stress.js';
import { linkDiameters } from './shear.js';

interface Rings extends PunchingLinks {
  readonly legs: number;
  readonly diameter: number;
}

/** What is fixed beforehand. Otherwise links are upright, of the least diameter, and as far apart as they may be. */
export type LinkChoice = Partial<Pick<Rings, 'diameter' | 'ringSpacing' | 'angle'>>;

export interface Verdict {
  readonly perimeter: StressedPerimeter;
  readonly resistance: Worked;
  readonly utilization: number;
  readonly rings?: Rings;
}

/** Legs can be set this many times closer than the rules need. */
const CLOSEST_LEGS = 3;
export const RING_STEP = 0.005;

export const widestRingSpacing = (effectiveDepth: number, { code }: DesignContext): number =>
  Math.floor((code.punching.rings.spacing * effectiveDepth) / RING_STEP + 1e-9) * RING_STEP;

export const worstVerdict = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.reduce((a, b) => (b.utilization > a.utilization ? b : a));

export function verdictOn(perimeter: StressedPerimeter, resistance: Worked, rings?: Rings): Verdict {
  return { perimeter, resistance, utilization: perimeter.stress / resistance.value, rings };
}

/** With the tension that comes with a perimeter's shear. */
export const slabAt = (slab: PunchingSlab, { tension }: StressedPerimeter): PunchingSlab =>
  tension ? { ...slab, tension } : slab;

export function concreteVerdict(
  perimeters: readonly StressedPerimeter[],
  slab: PunchingSlab,
  { code }: DesignContext,
): Verdict {
  return worstVerdict(
    perimeters.map((at) => verdictOn(at, code.punching.withoutLinks(slabAt(slab, at), at.distance, at.elongation))),
  );
}

/** The last of `perimeters` is the basic one. */
export function linkedVerdict(
  perimeters: readonly StressedPerimeter[],
  slab: PunchingSlab,
  { context, thickness }: { readonly context: DesignContext; readonly thickness: number },
  supply: Supply,
  choice: LinkChoice = {},
): Verdict {
  const rules = context.code.punching;
  const { ringSpacing = widestRingSpacing(slab.effectiveDepth, context), angle } = choice;
  const basic = perimeters[perimeters.length - 1];
  const overloaded = perimeters.filter(
    (at) => at === basic || at.stress > rules.withoutLinks(slabAt(slab, at), at.distance).value,
  );
  const needed =
    supply === 'most'
      ? Infinity
      : Math.max(
          rules.leastLinkRatio(slab.strengths, angle) * ringSpacing * basic.length,
          ...overloaded.map((at) => rules.ringAreaFor(slabAt(slab, at), at.stress, ringSpacing, at, angle)),
        );
  const fewest = Math.ceil(basic.length / (rules.legSpacing * slab.effectiveDepth));
  const diameters = choice.diameter ? [choice.diameter] : linkDiameters(thickness);
  const diameter = diameters.find((size) => fewest * barArea(size) >= needed) ?? diameters[diameters.length - 1];
  const legs = Math.min(Math.max(fewest, Math.ceil(needed / barArea(diameter))), CLOSEST_LEGS * fewest);
  const rings = { legs, diameter, ringSpacing, angle, ringArea: legs * barArea(diameter) };
  return worstVerdict(perimeters.map((at) => verdictOn(at, rules.withLinks(slabAt(slab, at), rings, at), rings)));
}

export function punchingCheck({ perimeter, resistance, rings }: Verdict, location: string): Check {
  const legs = rings
    ? [step.number('n', rings.legs, undefined, `${countLabel(rings.legs, rings.diameter)} legs in each ring`)]
    : [];
  return compare({
    id: 'punching',
    clause: resistance.clause,
    combination: perimeter.combination,
    demand: perimeter.stress,
    capacity: resistance.value,
    unit: 'Pa',
    location,
    steps: working(perimeter.steps(), legs, resistance.steps),
  });
}
