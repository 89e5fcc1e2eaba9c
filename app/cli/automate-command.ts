import { basename, dirname } from 'node:path';
import { parseRunFile } from '../../connector/speckle/automate/run-file.js';
import { inputSchema } from '../automate/input-schema.js';
import { readText } from '../files.js';
import { writeTogether } from '../output-folder.js';
import { EXIT } from './exit-status.js';
import { progressPrinters } from './progress.js';

export async function automateCommand(file: string): Promise<void> {
  const run = parseRunFile(await readText(file), file);
  const { runFunction } = await import('../automate/run.js');
  const { status, message } = await runFunction(run, progressPrinters().onProgress);
  console.log(`${status}: ${message}`);
  if (status === 'EXCEPTION') process.exitCode = EXIT.automateException;
}

export function schemaCommand(file: string): void {
  writeTogether(dirname(file), new Map([[basename(file), `${JSON.stringify(inputSchema(), null, 2)}\n`]]));
}
