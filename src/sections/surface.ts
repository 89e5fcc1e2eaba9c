// Cuts through the surface of N and the two moments at which a section fails.
import { divisions } from '../geometry/intervals.js';
import type { Vec2 } from '../geometry/vector.js';
import { axialLimits, momentResistance, type Resistance, resistanceAboutAxis } from './resistance.js';
import type { Section } from './section.js';

/** The level cut: anticlockwise, for `count` even turns of the neutral axis. Empty when `axial` alone is too much. */
export function momentContour(section: Section, axial: number, count: number): Resistance[] {
  const angles = divisions([0, 2 * Math.PI], count).slice(0, -1);
  return angles.flatMap((angle) => resistanceAboutAxis(section, axial, [Math.cos(angle), Math.sin(angle)]) ?? []);
}

/** Even steps of axial force between the poles, which are left out. */
export function axialLevels(section: Section, steps: number): number[] {
  const { compression, tension } = axialLimits(section);
  return divisions([compression.axial, tension.axial], steps).slice(1, -1);
}

/** Level cuts from compression to tension, with each pole as a cut of one point. */
export function failureSurface(section: Section, steps: number, count: number): Resistance[][] {
  const { compression, tension } = axialLimits(section);
  return [
    [compression],
    ...axialLevels(section, steps).map((axial) => momentContour(section, axial, count)),
    [tension],
  ];
}

interface CurvePoint {
  readonly axial: number;
  /** The greatest moment along the direction and against it; null where the surface does not reach that side. */
  readonly along: number | null;
  readonly against: number | null;
}

/** The upright cut in which the moment keeps its direction, and the neutral axis turns as it must. */
export function axialMomentCurve(section: Section, direction: Vec2, levels: readonly number[]): CurvePoint[] {
  const reach = (axial: number, sign: number): number | null => {
    const found = momentResistance(section, axial, [sign * direction[0], sign * direction[1]]);
    return found && sign * Math.hypot(...found.moment);
  };
  return levels.map((axial) => ({ axial, along: reach(axial, 1), against: reach(axial, -1) }));
}
