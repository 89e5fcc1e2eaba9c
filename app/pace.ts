import type { Advance } from '../src/model/progress.js';

/** ms between lines: a tenth of the time so far, within these. */
const [SHORTEST, LONGEST] = [10_000, 30_000];

const counted = (count: number): string => count.toLocaleString('en');

/** Passes on a line now and then, so that a long run is never silent and a short one says nothing more. */
export function paced(say: (words: string) => void, now = () => performance.now()): Advance {
  const start = now();
  let due = start + SHORTEST;
  return (doing, done, total) => {
    const time = now();
    if (time < due) return;
    due = time + Math.min(LONGEST, Math.max(SHORTEST, (time - start) / 10));
    say(done === undefined || total === undefined ? doing : `${doing}: ${counted(done)} of ${counted(total)}`);
  };
}
