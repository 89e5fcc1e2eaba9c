// The toe and the heel as cantilevers, between a linear ground pressure and what lies on them.
import type { BaseLoad } from '../../../codes/en1997/base.js';
import { type Diagram, diagramOf, pressureAt, thrustAbove } from '../../../codes/en1997/pressure-diagram.js';
import type { DesignContext } from '../../../design/context.js';
import type { SlabBars } from '../../../design/member-bars.js';
import { designSlab } from '../../../design/slab/design-slab.js';
import type { Check } from '../../../model/check.js';
import type { LimitState } from '../../../model/results.js';
import { demandOf, withMoment } from '../../concrete-slab/demand.js';
import { KILO, MM } from '../../fields.js';
import { CONCRETE_WEIGHT } from '../../upright/stack-loads.js';
import { baseBars } from './bars.js';
import type { Permutation } from './factors.js';
import { blockOf, concreteRegime, onHeel, upliftOn, type Wall } from './loads.js';
import { withBolts } from './stability.js';
import { mostBent } from './stem.js';

type Wing = 'toe' | 'heel';

/** Of the width. A resultant that leaves the base stands on this much of its edge. */
const EDGE = 1e-4;
/** m: the cover and half a bar, for placing the section of shear. */
const TO_BARS = 0.08;

/** With no tension, by the distance from the toe: EN 1997-1 6.8(2). */
export function groundPressure({ width, vertical, eccentricity: [e] }: BaseLoad): Diagram {
  const mean = Math.max(vertical, 0) / width;
  if (Math.abs(e) <= width / 6)
    return diagramOf((x) => mean * (1 + (6 * e * (1 - (2 * x) / width)) / width), [], width);
  const contact = Math.max(3 * (width / 2 - Math.abs(e)), EDGE * width);
  const fromEdge = (x: number): number => (e > 0 ? x : width - x);
  const law = (x: number): number => ((2 * mean * width) / contact) * Math.max(1 - fromEdge(x) / contact, 0);
  return diagramOf(law, [fromEdge(contact)], width);
}

/** The shear and the moment at a distance from the wing's tip. Both are positive where the ground presses it up. */
export function wingForces(wall: Wall, factors: Permutation, wing: Wing) {
  const { input, shape } = wall;
  const block = blockOf(wall, factors, concreteRegime(wall));
  const { load, force: pull } = withBolts(wall, block.load, factors);
  const [ground, uplift] = [groundPressure(load), upliftOn(wall, factors)];
  const imposed = onHeel(wall, factors, shape.behind - shape.root);
  const placeOf = (along: number): number => (wing === 'toe' ? along : shape.width - along);
  const upward = (along: number): number => {
    const x = placeOf(along);
    const [surface, weight] =
      wing === 'toe' ? [shape.front, input.front?.weight ?? 0] : [shape.fillAt(x), input.fill.weight];
    const soil = factors.soilWeight * weight * KILO * Math.max(surface - shape.baseAt(x), 0);
    // The shear through the fill reaches the heel as a triangle.
    const hung = wing === 'heel' ? imposed.at(x) + ((2 * block.shear) / shape.heel) * (1 - along / shape.heel) : 0;
    const own = factors.permanent * CONCRETE_WEIGHT * shape.baseAt(x);
    return pressureAt(ground, x) + pressureAt(uplift, x) - own - soil - hung;
  };
  const net = diagramOf(upward, [...ground.map(([x]) => x), imposed.edge].map(placeOf), shape[wing]);
  const bolt = wing === 'heel' && input.bolts ? input.bolts.inset * MM : Infinity;
  return (along: number) => {
    const { force, moment } = thrustAbove(net, along);
    const [held, arm] = along > bolt ? [pull, along - bolt] : [0, 0];
    return { combination: factors.name, shear: force - held, moment: moment - held * arm };
  };
}

export interface WingSection {
  readonly wing: Wing;
  /** From the stem. */
  readonly offset: number;
  readonly thickness: number;
  readonly moment: number;
  readonly shear: number;
  readonly checks: readonly Check[];
  readonly bars?: SlabBars;
}

/** At the stem, and halfway out where the base tapers. */
export function designWing(
  wall: Wall,
  permutations: readonly Permutation[],
  wing: Wing,
  context: DesignContext,
): WingSection[] {
  const { shape, input } = wall;
  const length = shape[wing];
  if (length === 0) return [];
  const tapers = (input.base.edgeThickness ?? input.base.thickness) < input.base.thickness;
  const under = (state: LimitState) =>
    permutations.filter((factors) => factors.state === state).map((factors) => wingForces(wall, factors, wing));
  const [ultimate, ...service] = (['ultimate', 'characteristic', 'frequent', 'quasi-permanent'] as const).map(under);
  return (tapers ? [length, length / 2] : [length]).map((along): WingSection => {
    const thickness = shape.baseAt(wing === 'toe' ? along : shape.width - along);
    const loadings = ultimate.map((forcesAt) => {
      const { combination, shear, moment } = forcesAt(along);
      // What presses up near the stem goes straight into it. What hangs does not, and may be greatest farther out.
      const from = shear > 0 && !tapers ? Math.max(along - (thickness - TO_BARS), 0) : along;
      const shears = [1, 0.8, 0.6, 0.4, 0.2].map((share) => Math.abs(forcesAt(share * from).shear));
      return { combination, moment, shear: Math.max(...shears) };
    });
    const [characteristic, frequent, quasiPermanent] = service.map((all) =>
      withMoment(mostBent(all.map((forcesAt) => forcesAt(along))).moment),
    );
    const place = along === length ? `the ${wing}, at the stem` : `the ${wing}, halfway out`;
    const demand = demandOf(
      {
        thickness: thickness / MM,
        ultimate: loadings.map(({ combination, moment, shear }) => ({
          ...withMoment(moment, shear),
          name: combination,
        })),
        service: { characteristic, frequent, quasiPermanent },
      },
      context,
    );
    const { checks, bars } = designSlab(
      { ...demand, inGround: true, describe: () => place },
      context,
      baseBars(input, thickness / MM),
    );
    return {
      wing,
      offset: length - along,
      thickness,
      moment: mostBent(loadings).moment,
      shear: Math.max(...loadings.map(({ shear }) => shear)),
      checks,
      bars: bars?.form === 'slab' ? bars : undefined,
    };
  });
}
