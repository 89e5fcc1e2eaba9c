import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Results } from '../../src/model/results.js';
import { parseResults } from '../../src/model/results-file.js';
import { diffResults } from '../../src/reports/diff.js';
import { renderDiff } from '../../src/reports/diff-text.js';
import { readText } from '../files.js';
import { finishCutShort } from '../output-folder.js';
import { orElse } from '../stale-outputs.js';
import { EXIT } from './exit-status.js';
import { printJson } from './print-json.js';

interface DiffFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

async function readResults(given: string): Promise<Results> {
  const path = orElse(() => statSync(given).isDirectory(), false) ? join(given, 'results.json') : given;
  finishCutShort(dirname(path));
  return parseResults(await readText(path, 'file of results'), path);
}

export async function diffCommand(before: string, after: string, { json, strict }: DiffFlags): Promise<void> {
  const diff = diffResults(await readResults(before), await readResults(after));
  if (json) printJson(diff);
  else console.log(renderDiff(diff));
  if (strict && diff.newlyFailing.length + diff.failingAsBuilt.length > 0) process.exitCode = EXIT.failedStrict;
}
