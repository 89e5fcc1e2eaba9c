// What the shape of a moment diagram means to the interaction of axial force and bending.
import type { Vec2 } from '../../geometry/vector.js';
import { interpolate } from '../en1991/working.js';

export interface MomentFactors {
  /** Table B.3. */
  readonly Cm: number;
  /** Table A.2, as a + b NEd/Ncr. */
  readonly Cm0: Vec2;
  /** EN 1993-1-2 Figure 4.2. */
  readonly betaM: number;
}

export const UNIFORM: MomentFactors = { Cm: 1, Cm0: [1, 0.36 * 0.67], betaM: 1.1 };

/** Table B.3, from the larger end moment, the ratio of the end moments and the moment in the span. */
function equivalentMoment(Mh: number, psi: number, Ms: number, load: 'uniform' | 'point' = 'uniform'): number {
  const isUniform = load === 'uniform';
  if (Math.abs(Ms) > Math.abs(Mh)) {
    const alpha = Mh / Ms;
    const lessened = alpha < 0 && psi < 0 ? alpha * (1 + 2 * psi) : alpha;
    return isUniform ? 0.95 + 0.05 * lessened : 0.9 + 0.1 * lessened;
  }
  const alpha = Ms / Mh;
  if (alpha >= 0) return Math.max(0.4, 0.2 + 0.8 * alpha);
  const first = psi >= 0 ? (isUniform ? 0.1 : 0) : isUniform ? 0.1 * (1 - psi) : -0.2 * psi;
  return Math.max(0.4, first - 0.8 * alpha);
}

export const peakOf = (values: readonly number[]): number =>
  values.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);

/** EI times the movement at each point of a diagram, from the tangent at its start. Sagging curves it upwards. */
export function bentShape(diagram: readonly Vec2[]): number[] {
  let [slope, rise] = [0, 0];
  return diagram.map(([x, M], i) => {
    if (i === 0) return 0;
    const [before, l] = [diagram[i - 1][1], x - diagram[i - 1][0]];
    rise += slope * l + ((2 * before + M) * l ** 2) / 6;
    slope += ((before + M) * l) / 2;
    return rise;
  });
}

/** How far each value lies from the line between the first and the last. */
export function offChord(places: readonly number[], values: readonly number[]): number[] {
  const [start, length] = [places[0], places[places.length - 1] - places[0]];
  return values.map(
    (value, i) => value - values[0] - ((values[values.length - 1] - values[0]) * (places[i] - start)) / length,
  );
}

/** A diagram that leaves its chord by less than this share of its peak is a straight one. */
const STRAIGHT = 0.02;

/** Of points from one restraint to the next. A member that buckles by swaying has a Cm of at least 0.9. */
export function momentFactors(
  diagram: readonly Vec2[],
  sways = false,
  load: 'uniform' | 'point' = 'uniform',
): MomentFactors {
  const [places, moments] = [diagram.map(([x]) => x), diagram.map(([, M]) => M)];
  const [peak, length] = [peakOf(moments), places[places.length - 1] - places[0]];
  if (peak === 0 || !(length > 0)) return UNIFORM;
  const [first, last] = [moments[0], moments[moments.length - 1]];
  const Mh = peakOf([first, last]);
  const psi = Mh === 0 ? 0 : (Mh === first ? last : first) / Mh;
  const MQ = peakOf(offChord(places, moments));
  // A peak off the middle counts as if it stood there.
  const spans =
    Math.abs(peak) > Math.abs(Mh) ? [peak] : [interpolate(diagram, places[0] + length / 2), (first + last) / 2 + MQ];
  const Cm = Math.max(sways ? 0.9 : 0, ...spans.map((Ms) => equivalentMoment(Mh, psi, Ms, load)));

  const bow = Math.abs(peakOf(offChord(places, bentShape(diagram))));
  const isStraight = Math.abs(MQ) < STRAIGHT * Math.abs(peak);
  const Cm0: Vec2 = isStraight
    ? [0.79 + 0.21 * psi, 0.36 * (psi - 0.33)]
    : [1, (Math.PI ** 2 * bow) / (length ** 2 * Math.abs(peak)) - 1];
  const ofEnds = 1.8 - 0.7 * psi;
  const range = Math.max(0, ...moments) - Math.min(0, ...moments);
  const betaM = ofEnds + Math.min(1, Math.abs(MQ) / range) * ((load === 'uniform' ? 1.3 : 1.4) - ofEnds);
  return sways ? { ...UNIFORM, Cm } : { Cm, Cm0, betaM };
}
