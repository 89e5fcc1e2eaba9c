// Unlike the other outputs, this one has a name that a person's own model may well have.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXCHANGE_SET } from '../connector/ifc/analysis/names.js';
import { OUR_PREFIX } from '../connector/ifc/names.js';
import { identityOf, orElse } from './stale-outputs.js';

export const ANALYSIS = 'analysis.ifc';

/** What the folder holds under that name. Only an earlier export that this run did not read may be replaced. */
export function analysisFileIn(folder: string, sourcePaths: readonly string[]): 'none' | 'earlier' | 'foreign' {
  const path = join(folder, ANALYSIS);
  if (!existsSync(path)) return 'none';
  if (sourcePaths.map(identityOf).includes(identityOf(path))) return 'foreign';
  // As bytes, since a large building's is longer than a string may be.
  const text = orElse(() => readFileSync(path), Buffer.alloc(0));
  const isOurs =
    text.subarray(0, 400).includes("'Loadpath','Loadpath'") &&
    text.includes(EXCHANGE_SET) &&
    !text.includes(OUR_PREFIX);
  return isOurs ? 'earlier' : 'foreign';
}
