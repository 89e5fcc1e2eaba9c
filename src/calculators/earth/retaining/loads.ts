// What acts on the wall and the soil over its base, taken as one block, in one permutation. SI, on a metre of wall.
import type { BaseLoad } from '../../../codes/en1997/base.js';
import {
  crackWater,
  type EarthLaw,
  earthLaw,
  earthPressures,
  underAxle,
} from '../../../codes/en1997/earth-pressure.js';
import { WATER_WEIGHT } from '../../../codes/en1997/partial-factors.js';
import { type Diagram, diagramOf, type Thrust, thrustAbove } from '../../../codes/en1997/pressure-diagram.js';
import { difference } from '../../../geometry/clipping.js';
import { area, centroid, type Polygon, type Ring } from '../../../geometry/polygon.js';
import { KILO, MM } from '../../fields.js';
import { CONCRETE_WEIGHT } from '../../upright/stack-loads.js';
import { axleOf, designFill, type StrengthFactors, UNFACTORED } from '../fill-input.js';
import type { Permutation } from './factors.js';
import type { Input } from './input.js';
import type { Shape } from './shape.js';

/** A wall that may yield is pushed by active pressure. Its concrete is designed for the pressure at rest. */
type Regime = 'yielding' | 'at-rest';

export interface Wall {
  readonly input: Input;
  readonly shape: Shape;
}

export const concreteRegime = ({ input }: Wall): Regime =>
  input.concretePressure === 'active' ? 'yielding' : 'at-rest';

/** The pressures on one upright plane, each with its load factor. Depths run down from `surface`. */
interface Plane {
  readonly law: EarthLaw;
  readonly surface: number;
  readonly earth: Diagram;
  readonly water: Diagram;
  readonly crack: Diagram;
}

const times = (diagram: Diagram, factor: number): Diagram => diagram.map(([z, pressure]) => [z, factor * pressure]);
const isFactored = ({ state }: Permutation): boolean => state === 'ultimate' || state === 'equilibrium';
const further = (
  { loads }: Input,
  factors: Permutation,
  key: Exclude<keyof Input['loads'][number], 'action' | 'group'>,
) => loads.reduce((sum, load, k) => sum + factors.loads[k] * load[key], 0);
/** Pa, with their factors. */
const onFill = (input: Input, factors: Permutation, key: 'surcharge' | 'surchargeOnHeel'): number =>
  KILO * (factors.surcharge * input[key] + further(input, factors, key));
const depthOfWater = (surface: number, height = -Infinity): number => surface - height * MM;

/** Through the heel's edge, or else against the stem. */
export function planeBehind({ input, shape }: Wall, factors: Permutation, regime: Regime, at: 'heel' | 'stem'): Plane {
  const { fill } = input;
  const strengths = isFactored(factors) ? fill : UNFACTORED;
  const calculated = (own: StrengthFactors): number => earthLaw('at-rest', designFill(fill, fill.slope, own)).K;
  // The earth takes no load factor, so its margin for strength must lie in a given K0 too.
  const atRest = fill.atRestCoefficient && (fill.atRestCoefficient * calculated(strengths)) / calculated(UNFACTORED);
  const [state, K] =
    regime === 'yielding' ? (['active', fill.activeCoefficient] as const) : (['at-rest', atRest] as const);
  const law = earthLaw(state, designFill(fill, fill.slope, strengths, K));
  const surface = at === 'heel' ? shape.fillAt(shape.width) : shape.behind;
  // The loads have factors of their own, so the earth's is taken out of them before it multiplies the whole.
  const pressures = earthPressures(law, {
    depth: surface,
    waterDepth: depthOfWater(surface, fill.waterHeight),
    surcharge: (onFill(input, factors, 'surcharge') + onFill(input, factors, 'surchargeOnHeel')) / factors.earth,
    axle: axleOf(input.axle, factors.axle / factors.earth, at === 'heel' ? shape.heel : 0),
    minimum: fill.minimum * KILO,
  });
  const [earth, water] = [pressures.earth, pressures.water].map((diagram) => times(diagram, factors.earth));
  return { law, surface, earth, water, crack: times(crackWater(pressures), factors.crackWater) };
}

export function planeInFront({ input, shape }: Wall, factors: Permutation, regime: Regime): Plane | undefined {
  const { front, fill } = input;
  if (!front) return undefined;
  const strengths = isFactored(factors) ? fill : UNFACTORED;
  // A stronger soil presses less at rest, so in front the factor multiplies.
  const stronger = { ...strengths, frictionFactor: 1 / strengths.frictionFactor };
  const law = !front.resists
    ? earthLaw('at-rest', {
        weight: front.weight * KILO,
        friction: 1,
        cohesion: 0,
        roughness: 0,
        slope: 0,
        coefficient: 0,
      })
    : regime === 'yielding'
      ? earthLaw('passive', designFill(front, 0, strengths, front.passiveCoefficient))
      : earthLaw('at-rest', designFill(front, 0, stronger));
  const surface = shape.front;
  const { earth, water } = earthPressures(law, {
    depth: surface,
    waterDepth: depthOfWater(surface, front.waterHeight),
  });
  const factor = Math.min(factors.earth, factors.soilWeight);
  return { law, surface, earth: times(earth, factor), water: times(water, factors.earth), crack: [] };
}

/** Of all that presses on a plane above a height, with its moment about that height. */
export function thrustOn(plane: Plane | undefined, height: number, earthShare = 1): Thrust {
  if (!plane) return { force: 0, moment: 0 };
  const [earth, ...waters] = [plane.earth, plane.water, plane.crack].map((one) =>
    thrustAbove(one, plane.surface - height),
  );
  const sum = (key: keyof Thrust): number => waters.reduce((all, one) => all + one[key], earthShare * earth[key]);
  return { force: sum('force'), moment: sum('moment') };
}

export function topLoad(input: Input, factors: Permutation) {
  const { permanent, imposed } = input;
  const sum = (key: 'down' | 'push' | 'moment'): number =>
    KILO *
    (factors.permanent * (permanent?.[key] ?? 0) +
      factors.imposed * (imposed?.[key] ?? 0) +
      further(input, factors, key));
  return { down: sum('down'), push: sum('push'), moment: sum('moment') };
}

/** The water's pressure under the base, by the distance from the toe. */
export function upliftOn({ input, shape }: Wall, factors: Permutation): Diagram {
  const [near, far] = [input.front?.waterHeight, input.fill.waterHeight].map(
    (height = 0) => factors.earth * WATER_WEIGHT * Math.max(height * MM, 0),
  );
  return diagramOf((x) => near + ((far - near) * x) / shape.width, [], shape.width);
}

/** The imposed pressure on the ground over the heel, or with a `depth` what reaches the heel itself. */
export function onHeel(
  { input, shape }: Wall,
  factors: Permutation,
  depth = 0,
): { at(x: number): number; edge: number } {
  const back = shape.width - shape.heel;
  const axle = axleOf(input.axle, factors.axle);
  const edge = back + Math.max((axle?.distance ?? 0) - depth, 0);
  const fromAxle = axle ? underAxle({ ...axle, distance: 0 }, depth) : 0;
  const even = onFill(input, factors, 'surchargeOnHeel');
  return { edge, at: (x) => (x > back ? even : 0) + (x > edge ? fromAxle : 0) };
}

export interface Block {
  readonly load: BaseLoad;
  readonly behind: Plane;
  /** Down along the plane through the heel. */
  readonly shear: number;
  /** About the toe, restoring. */
  readonly moment: number;
}

/** The soil that lies on the toe and on the heel. */
function soilsOn({ outline, width, front, behind, heel, fillAt, facesAt, height }: Shape): Polygon[][] {
  const [near, far] = facesAt(height);
  const rings: Ring[] = [
    [
      [0, 0],
      [near, 0],
      [near, front],
      [0, front],
    ],
    [
      [far, 0],
      [width, 0],
      [width, fillAt(width)],
      [width - heel, behind],
      [far, behind],
    ],
  ];
  return rings.map((ring) => difference([{ outline: ring, holes: [] }], [{ outline, holes: [] }]));
}

/** `buoyant` is false where undrained soil is checked in total stress. */
export function blockOf(wall: Wall, factors: Permutation, regime: Regime, buoyant = true): Block {
  const { input, shape } = wall;
  const { width, height } = shape;
  const [behind, before] = [planeBehind(wall, factors, regime, 'heel'), planeInFront(wall, factors, regime)];
  const top = topLoad(input, factors);
  const earthOn = (plane: Plane | undefined): number => (plane ? thrustAbove(plane.earth, plane.surface).force : 0);
  const pushed = thrustOn(behind, 0);
  // The soil in front only reacts, so it holds no more than it is pushed with.
  const unheld = pushed.force + top.push - thrustOn(before, 0, 0).force;
  const called = earthOn(before) > 0 ? Math.min(Math.max(unheld, 0) / earthOn(before), 1) : 0;
  const held = thrustOn(before, 0, called);
  const shear = behind.law.shearShare * earthOn(behind);

  const weightOf = (parts: readonly Polygon[], unit: number) =>
    parts.map((part) => [unit * area(part), centroid(part)[0]]);
  const spread = (diagram: Diagram, sense: number): number[] => {
    const { force, moment } = thrustAbove(diagram, width);
    return [sense * force, force > 0 ? width - moment / force : 0];
  };
  const [onToe, onBack] = soilsOn(shape);
  const imposed = onHeel(wall, factors);
  const [near, far] = shape.facesAt(height);
  const downward = [
    ...weightOf([{ outline: shape.outline, holes: [] }], factors.permanent * CONCRETE_WEIGHT),
    ...weightOf(onToe, factors.soilWeight * (input.front?.weight ?? 0) * KILO),
    ...weightOf(onBack, factors.soilWeight * input.fill.weight * KILO),
    spread(diagramOf(imposed.at, [width - shape.heel, imposed.edge], width), 1),
    spread(buoyant ? upliftOn(wall, factors) : [], -1),
    [top.down, (near + far) / 2],
    [shear, width],
    [-(before?.law.shearShare ?? 0) * called * earthOn(before), 0],
  ];
  const vertical = downward.reduce((sum, [force]) => sum + force, 0);
  const tipping = pushed.moment - held.moment + top.push * height + top.moment;
  const moment = downward.reduce((sum, [force, x]) => sum + force * x, -tipping);
  const horizontal = [pushed.force + top.push - held.force, 0] as const;
  const eccentricity = [vertical > 0 ? width / 2 - moment / vertical : 0, 0] as const;
  return { load: { width, length: Infinity, vertical, horizontal, eccentricity }, behind, shear, moment };
}
