// Rows of bars at pitches that can be set out with a tape.
import { type Interval, lengthOf, middleOf, partsOf } from '../../geometry/intervals.js';

interface Row {
  /** Of the first bar. */
  readonly from: number;
  readonly gaps: number;
  readonly pitch: number;
}

/** mm. */
const [STEPS, CLOSEST] = [[25, 10], 50];

/**
 * About the middle of a stretch, which it falls short of by `slack` at most, at the widest round pitch that does so.
 * Where none does, the stretch is divided evenly.
 */
export function atRoundPitch(stretch: Interval, widest: number, slack: number, steps = STEPS): Row {
  const length = lengthOf(stretch);
  const row = (gaps: number, pitch: number): Row => ({ from: middleOf(stretch) - (gaps * pitch) / 2, gaps, pitch });
  for (let mm = Math.floor(1000 * Math.min(widest, length) + 1e-6); mm >= CLOSEST; mm--) {
    const [pitch, gaps] = [mm / 1000, Math.floor((1000 * length) / mm + 1e-6)];
    if (steps.some((step) => mm % step === 0) && length - gaps * pitch <= slack + 1e-9) return row(gaps, pitch);
  }
  const gaps = partsOf(length, widest);
  return row(gaps, length / gaps);
}
