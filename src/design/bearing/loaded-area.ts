// Pressure on a part of a concrete face, and the bars against bursting under it.

import type { LoadedArea } from '../../codes/connection-rules.js';
import type { Step } from '../../model/calculation.js';
import { compare } from '../../model/check.js';
import { barArea, countLabel, LINK_DIAMETERS } from '../bars.js';
import { step, working } from '../beam/steps.js';
import { type ConnectionDesign, unchecked } from '../connection.js';
import type { DesignContext } from '../context.js';
import { tieStress } from '../factored.js';

export interface AreaDemand extends Omit<LoadedArea, 'strength'> {
  readonly place?: string;
  readonly combination: string;
  readonly force: number;
  readonly pressure: number;
  /** How the force and the pressure were found. */
  readonly steps: readonly Step[];
}

/** Bars that cross under the load, each way. */
interface BurstingBars {
  readonly count: number;
  readonly diameter: number;
}

/** m. Of the bars in a layer, and of the layers. */
const CLOSEST = 0.075;

function chooseBars(needed: number, [width, depth]: readonly number[]): BurstingBars {
  const most = Math.max(2, Math.floor(width / CLOSEST)) * Math.max(1, Math.floor(depth / CLOSEST));
  const options = LINK_DIAMETERS.map((diameter) => ({
    diameter,
    count: Math.min(most, 2 * Math.ceil(needed / (2 * barArea(diameter)))),
  }));
  // A few thick bars are easier to place than many thin ones.
  const enough = options.filter(({ count, diameter }) => count * barArea(diameter) >= needed);
  return enough.find(({ count }) => count <= most / 2) ?? enough.at(-1) ?? options[options.length - 1];
}

/** Bars are needed only where the pressure exceeds the concrete's own strength, so that its spreading is relied on. */
export function designLoadedArea(demand: AreaDemand, context: DesignContext, given?: BurstingBars): ConnectionDesign {
  const { bearing } = context.code.connections;
  const { size, force, pressure, combination, place: location } = demand;
  if (context.outOfScope) return unchecked('local-pressure', bearing.areaClause, context.outOfScope, location);
  const strength = bearing.pressure({ ...demand, strength: context.strengths.concrete });
  const sides = [step.length('b1', size[0], undefined, 'the loaded area'), step.length('d1', size[1])];
  const crushing = compare({
    id: 'local-pressure',
    clause: strength.clause,
    combination,
    demand: pressure,
    capacity: strength.value,
    unit: 'Pa',
    location,
    steps: working(sides, demand.steps, strength.steps),
  });
  const { spread } = strength;
  if (!bearing.bursting || spread === 1 || force <= 0 || pressure <= strength.value / spread)
    return { checks: [crushing], sizeCheck: crushing };

  const tension = bearing.bursting(force, spread);
  const yields = tieStress(context.laws);
  const [narrow, wide] = [spread * Math.min(...size), spread * Math.max(...size)];
  const bars = given ?? chooseBars(tension.value / yields, [narrow, Math.min(demand.depth, wide)]);
  const [area, label] = [bars.count * barArea(bars.diameter), countLabel(bars.count, bars.diameter)];
  const bursting = compare({
    id: 'bursting',
    clause: tension.clause,
    combination,
    demand: tension.value,
    capacity: area * yields,
    unit: 'N',
    location,
    steps: working([step.force('FEd', force)], tension.steps, [
      step.area('As', area, undefined, `${label} each way`),
      step.stress('fyd', yields),
      step.force('TRd', area * yields, 'As fyd'),
    ]),
  });
  return {
    checks: [crushing, bursting],
    sizeCheck: crushing.status === 'pass' && bursting.status === 'fail' ? bursting : crushing,
    added: { check: 'bursting', summary: `${label} each way against bursting`, volume: area * (narrow + wide) },
  };
}

/** A force on a rectangle. Off its centre, it presses only on the part that is centred on it. */
export function pressed(force: number, size: readonly [number, number], offset: readonly number[] = [0, 0]) {
  const [b, d] = size.map((side, axis) => side - 2 * Math.abs(offset[axis]));
  const pressure = force / (b * d);
  const steps = [step.force('FEd', force), step.stress('σEd', pressure, 'FEd / (b1 d1)')];
  return { size: [b, d] as const, force, pressure, steps };
}
