// What punches through a slab, a column or the tip of a wall, and the stresses on the perimeters round it.
import type { PunchingRules } from '../../codes/concrete-code.js';
import type { Vec2 } from '../../geometry/vector.js';
import { type Check, notChecked } from '../../model/check.js';
import { remembered } from '../../model/remembered.js';
import type { Face } from '../beam/reinforced-section.js';
import { step } from '../beam/steps.js';
import type { PunchingDemand, WallTip } from '../demands.js';
import type { Slab } from './layout.js';
import { controlPerimeter } from './perimeter.js';
import { isNarrow, type Site, siteOf, sizeAlong, wholeFloor } from './punching-site.js';
import {
  carriedToFace,
  mostStressed,
  PerimeterModel,
  type StressedPerimeter,
  stressAtConfinedFace,
  stressAtFace,
  stressOn,
} from './punching-stress.js';

/** Where the ground pushes back, perimeters are tried at these shares of the basic distance. */
const INNER_PERIMETERS = [0.25, 0.375, 0.5, 0.625, 0.75, 0.875];
export const RINGS = { fewest: 2, most: 10 };

export interface Stresses {
  /** From the innermost. A narrow slab has few or none, and is checked in one-way shear. */
  readonly perimeters: readonly StressedPerimeter[];
  readonly face: StressedPerimeter;
  /** `distance` is in effective depths. Absent in a narrow slab. */
  stressAt?(distance: number): StressedPerimeter;
}

export interface Target {
  readonly place: string;
  readonly tensionFace: Face;
  readonly centre: Vec2;
  readonly size: number;
  stresses(effectiveDepth: number): Stresses;
}

function columnTarget({ place, tensionFace, ultimate }: PunchingDemand, site: Site, rules: PunchingRules): Target {
  const shares = ultimate.some(({ relief }) => relief > 0) ? INNER_PERIMETERS : [];
  const stresses = (effectiveDepth: number): Stresses => {
    const punch = { site, rules, effectiveDepth };
    const modelAt = remembered((distance: number) => {
      const openingReach = Math.max(rules.openingDistance, distance) * effectiveDepth;
      return new PerimeterModel(punch, controlPerimeter(site, distance * effectiveDepth, openingReach));
    });
    const stressAt = (distance: number): StressedPerimeter => {
      const model = modelAt(distance);
      const { enclosedArea } = model.perimeter;
      return mostStressed(
        ultimate.map((loading) => stressOn(punch, model, distance, loading, loading.relief * enclosedArea)),
      );
    };
    const distances = [...shares, 1].map((share) => share * rules.controlDistance);
    const fitting = distances.filter((distance) => !isNarrow(site, distance * effectiveDepth));
    const perimeters = fitting.map(stressAt);
    if (fitting.length < distances.length) return { perimeters, face: stressAtConfinedFace(punch, ultimate) };
    return { perimeters, face: stressAtFace(punch, modelAt(rules.controlDistance), ultimate), stressAt };
  };
  const size = Math.max(sizeAlong(site.ring, [1, 0]), sizeAlong(site.ring, [0, 1]));
  return { place, tensionFace, centre: site.centre, size, stresses: remembered(stresses) };
}

function tipTarget(tip: WallTip, rules: PunchingRules): Target {
  const factor = rules.wallFactor[tip.kind];
  const stresses = (effectiveDepth: number): Stresses => {
    const stressAt = (distance: number): StressedPerimeter => {
      const { length, force, combination } = tip.crossing(distance * effectiveDepth);
      const stress = (factor * force) / (length * effectiveDepth);
      const steps = () => [
        step.force('V', force, undefined, "the slab's shear across the perimeter"),
        step.length('d', effectiveDepth),
        step.length('a', distance * effectiveDepth, undefined, 'from the face'),
        step.length('u', length, undefined, `round the wall's ${tip.kind}`),
        step.number('β', factor, undefined, `for a wall's ${tip.kind}`),
        step.stress('vEd', stress, 'β V / (u d)'),
      ];
      return { length, distance, stress, combination, steps };
    };
    const basic = stressAt(rules.controlDistance);
    return { perimeters: [basic], face: carriedToFace(basic, tip.faceLength), stressAt };
  };
  return { place: tip.place, tensionFace: tip.tensionFace, centre: tip.at, size: 0, stresses: remembered(stresses) };
}

export function punchingTargets({ demand, context, thickness }: Slab): { targets: Target[]; unchecked: Check[] } {
  const rules = context.code.punching;
  const loaded = demand.punching.filter(({ ultimate }) => ultimate.length > 0);
  const areas = loaded.map(({ loadedArea }) => loadedArea);
  const floor = loaded.length > 0 ? wholeFloor(demand.floor, areas) : [];
  const reach =
    thickness * Math.max(rules.openingDistance, 2 * (RINGS.most * rules.rings.spacing + rules.rings.lastToOuter));
  const targets = demand.wallTips.map((tip) => tipTarget(tip, rules));
  const unchecked: Check[] = [];
  for (const column of loaded) {
    const site = siteOf(column.loadedArea, floor, reach);
    if (site) {
      targets.push(columnTarget(column, site, rules));
    } else {
      const reason = 'The loaded area has no size, or does not lie on the slab.';
      unchecked.push({ ...notChecked('punching', rules.clause, reason), location: column.place });
    }
  }
  return { targets, unchecked };
}
