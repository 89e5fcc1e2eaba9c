import type { Vec2 } from '../geometry/vector.js';
import { LimitPlanes, type Resistance, UNIFORM_COMPRESSION, UNIFORM_TENSION } from './limit-planes.js';
import { findRoot } from './root.js';
import type { Section, SectionForces } from './section.js';

export type { Resistance } from './limit-planes.js';

const STAGE_TOLERANCE = 1e-9;
const ANGLE_TOLERANCE = 1e-7;

/** The forces under uniform strain. An unsymmetric section carries a moment with them. */
export function axialLimits(section: Section): { compression: Resistance; tension: Resistance } {
  return polesOf(new LimitPlanes(section));
}

function polesOf(planes: LimitPlanes): { compression: Resistance; tension: Resistance } {
  planes.face(1, 0);
  planes.reach(UNIFORM_COMPRESSION);
  const compression = planes.result();
  planes.reach(UNIFORM_TENSION);
  return { compression, tension: planes.result() };
}

/** Finds the stage at which `miss` is zero, starting each search from the last answer. */
function stageFinder(planes: LimitPlanes, miss: () => number): () => number {
  const search = { guess: 1.3, step: 0.3, low: UNIFORM_COMPRESSION, high: UNIFORM_TENSION, tolerance: STAGE_TOLERANCE };
  const missAt = (stage: number): number => {
    planes.reach(stage);
    return miss();
  };
  return () => {
    const stage = findRoot(missAt, search);
    if (!Number.isNaN(stage)) search.guess = stage;
    search.step = Math.max(0.002, search.step / 4);
    return stage;
  };
}

/**
 * Failure under `axial` with the neutral axis held at right angles to `side`, which points to the compressed side.
 * This suits a beam that a slab holds sideways. Null when the axial force alone is too much.
 */
export function resistanceAboutAxis(section: Section, axial: number, side: Vec2): Resistance | null {
  const planes = new LimitPlanes(section);
  const { compression, tension } = polesOf(planes);
  if (!(axial >= compression.axial && axial <= tension.axial)) return null;
  const length = Math.hypot(side[0], side[1]);
  planes.face(side[0] / length, side[1] / length);
  const stage = stageFinder(planes, () => (planes.axial - axial) / (tension.axial - compression.axial))();
  return Number.isNaN(stage) ? null : planes.result();
}

/**
 * Failure under `axial` and the largest moment along `direction`; the neutral axis turns as it must.
 * Null when the section cannot carry that axial force with any moment in that direction.
 */
export function momentResistance(section: Section, axial: number, direction: Vec2): Resistance | null {
  const planes = new LimitPlanes(section);
  const { compression, tension } = polesOf(planes);
  if (!(axial >= compression.axial && axial <= tension.axial)) return null;
  const range = tension.axial - compression.axial;
  const findStage = stageFinder(planes, () => (planes.axial - axial) / range);
  const aim = Math.atan2(direction[1], direction[0]);
  const sideways = (turn: number): number => {
    planes.face(Math.cos(aim + turn), Math.sin(aim + turn));
    if (Number.isNaN(findStage())) return Number.NaN;
    return (planes.momentAlong * Math.sin(turn) + planes.momentAcross * Math.cos(turn)) / (range * section.size);
  };
  const turn = findRoot(sideways, { guess: 0, step: 0.2, low: -Math.PI / 2, high: Math.PI / 2, tolerance: 1e-8 });
  if (Number.isNaN(turn)) return null;
  const found = planes.result();
  return found.moment[0] * direction[0] + found.moment[1] * direction[1] >= 0 ? found : null;
}

export interface RayResistance extends Resistance {
  /** What the forces must be multiplied by to fail the section: the inverse of its utilization. */
  readonly factor: number;
}

/** The angle of (N, M) from pure compression, rising through positive moments to π at pure tension. */
function bearing(axial: number, momentOverSize: number): number {
  const angle = Math.atan2(momentOverSize, -axial);
  return angle < -Math.PI / 2 ? angle + 2 * Math.PI : angle;
}

/**
 * Failure at constant eccentricity: the point of the surface on the ray through `forces`.
 * Null when the forces are all zero, or when the section has no resistance along that ray.
 */
export function rayResistance(section: Section, forces: SectionForces): RayResistance | null {
  const { size } = section;
  const { axial } = forces;
  const [mx, my] = [forces.moment[0] / size, forces.moment[1] / size];
  const magnitude = Math.hypot(axial, mx, my);
  if (!(magnitude > 0 && Number.isFinite(magnitude))) return null;
  const planes = new LimitPlanes(section);
  const { compression, tension } = polesOf(planes);
  const poleBearing = (pole: Resistance, cos: number, sin: number): number =>
    pole.axial === 0 ? Math.PI : bearing(pole.axial, (pole.moment[0] * cos + pole.moment[1] * sin) / size);

  let target = 0;
  const findStage = stageFinder(planes, () =>
    planes.axial === 0 && planes.momentAlong === 0 ? 1 : bearing(planes.axial, planes.momentAlong / size) - target,
  );
  // Match N and the moment along the axis' normal; what is left is the moment across it. Half a turn later the same
  // point is met with the opposite sign, so a root is always bracketed.
  const sideways = (angle: number): number => {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const along = mx * cos + my * sin;
    const ahead = bearing(axial, along);
    const side = ahead >= poleBearing(compression, cos, sin) && ahead <= poleBearing(tension, cos, sin) ? 1 : -1;
    target = bearing(axial, side * along);
    planes.face(side * cos, side * sin);
    if (Number.isNaN(findStage())) return Number.NaN;
    const resisted = Math.atan2(
      (side * planes.momentAcross) / size,
      Math.hypot(planes.axial, planes.momentAlong / size),
    );
    return resisted - Math.atan2(my * cos - mx * sin, Math.hypot(axial, along));
  };
  const guess = Math.atan2(my, mx);
  const search = { guess, step: 0.2, low: guess - Math.PI, high: guess + Math.PI, tolerance: ANGLE_TOLERANCE };
  if (Number.isNaN(findRoot(sideways, search))) return null;
  const { axial: resisted, moment, plane } = planes.result();
  return {
    axial: resisted,
    moment,
    plane,
    factor: Math.hypot(resisted, moment[0] / size, moment[1] / size) / magnitude,
  };
}
