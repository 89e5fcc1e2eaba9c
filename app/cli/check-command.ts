import { join } from 'node:path';
import { InputError } from '../../src/model/input-error.js';
import { renderSummary } from '../../src/reports/summary.js';
import { check, OUTPUTS } from '../check.js';
import { EXIT } from './exit-status.js';
import { progressPrinter } from './progress.js';

interface CheckFlags {
  readonly out: string;
  readonly settings?: string;
  readonly threads?: number;
  readonly strict?: boolean;
}

export async function checkCommand(sources: readonly string[], flags: CheckFlags): Promise<void> {
  if (sources.length > 1) {
    throw new InputError(
      `${sources.length} sources were given, and this version checks one at a time. Put quotes round a path with spaces.`,
    );
  }
  const { out, settings, threads, strict } = flags;
  const { results } = await check(sources[0], { out, settings, threads, onProgress: progressPrinter() });

  const colour = process.stdout.isTTY === true && process.stdout.hasColors();
  const written = Object.values(OUTPUTS).map((name) => `  ${join(out, name)}`);
  console.log([renderSummary(results, { colour }).trimEnd(), '', 'Written:', ...written].join('\n'));
  if (strict && results.elements.some(({ status }) => status === 'fail')) process.exitCode = EXIT.failedStrict;
}
