import { STAGE_ACTIVITIES } from '../../src/reports/stage-names.js';
import { collectSoonerIfLarge } from '../memory.js';

/** Whole lines, each with the time so far, so that a terminal and a log read alike. */
export function progressPrinters(): { onProgress: (stage: string) => void; onAdvance: (words: string) => void } {
  const start = performance.now();
  const print = (words: string): void => {
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    process.stderr.write(`[${seconds.padStart(5)} s] ${words}\n`);
  };
  const onAdvance = (words: string): void => {
    collectSoonerIfLarge();
    print(`  ${words}`);
  };
  return { onProgress: (stage) => print(STAGE_ACTIVITIES[stage] ?? stage), onAdvance };
}
