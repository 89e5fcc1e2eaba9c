import type { Vec2 } from '../geometry/vector.js';
import { LimitPlanes, UNIFORM_COMPRESSION, UNIFORM_TENSION } from './limit-planes.js';
import type { Section } from './section.js';

/** Points of the N-M curve from uniform compression to uniform tension. Its chords lie on the safe side. */
export interface InteractionCurve {
  readonly axial: readonly number[];
  /** The moment that compresses the side that the curve was made for. */
  readonly moment: readonly number[];
}

/** A chord is halved until the curve's point between its ends lies within this share of its distance from zero. */
const CHORD_TOLERANCE = 1e-3;
const FIRST_CHORDS = 12;
const FINEST_STAGE = 1e-3;

/** The curve with the neutral axis held at right angles to the unit vector `side`, the compressed side. */
export function interactionCurve(section: Section, side: Vec2): InteractionCurve {
  const planes = new LimitPlanes(section);
  planes.face(side[0], side[1]);
  planes.reach(UNIFORM_COMPRESSION);
  const axial = [planes.axial];
  const moment = [planes.momentAlong];
  const extend = (from: number, to: number, n: number, m: number): void => {
    const [n0, m0] = [axial[axial.length - 1], moment[moment.length - 1]];
    const middle = (from + to) / 2;
    planes.reach(middle);
    const [n1, m1] = [planes.axial, planes.momentAlong];
    const bulge = (n1 - n0) * (m - m0) - (m1 - m0) * (n - n0);
    if (to - from > FINEST_STAGE && Math.abs(bulge) > CHORD_TOLERANCE * Math.abs(n0 * m - m0 * n)) {
      extend(from, middle, n1, m1);
      extend(middle, to, n, m);
    } else {
      axial.push(n1, n);
      moment.push(m1, m);
    }
  };
  const stride = (UNIFORM_TENSION - UNIFORM_COMPRESSION) / FIRST_CHORDS;
  for (let i = 0; i < FIRST_CHORDS; i++) {
    planes.reach((i + 1) * stride);
    extend(i * stride, (i + 1) * stride, planes.axial, planes.momentAlong);
  }
  return { axial, moment };
}

/**
 * Demand over resistance at constant eccentricity, for a moment that is not negative.
 * The section must be symmetric about the neutral axis' direction, so that the curve's ends carry no moment.
 */
export function curveUtilization(curve: InteractionCurve, axial: number, moment: number): number {
  const { axial: n, moment: m } = curve;
  let low = 0;
  let high = n.length - 1;
  if (moment <= 0) return axial === 0 ? 0 : axial / n[axial < 0 ? low : high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (m[middle] * axial > n[middle] * moment) low = middle;
    else high = middle;
  }
  return (axial * (m[high] - m[low]) - moment * (n[high] - n[low])) / (n[low] * m[high] - m[low] * n[high]);
}
