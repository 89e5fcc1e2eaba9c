import { join } from 'node:path';
import { renderSummary } from '../../src/reports/summary.js';
import { checkIntoFolder } from '../check.js';
import type { RunOptions } from '../types.js';
import { EXIT } from './exit-status.js';
import { progressPrinter } from './progress.js';

interface CheckFlags {
  readonly out: string;
  readonly settings?: string;
  readonly model?: RunOptions['model'];
  readonly threads?: number;
  readonly strict?: boolean;
}

export async function checkCommand(sources: readonly string[], flags: CheckFlags): Promise<void> {
  const { out, settings, model, threads, strict } = flags;
  const { results, written, removed, kept } = await checkIntoFolder(sources, {
    out,
    settings,
    model,
    threads,
    onProgress: progressPrinter(),
  });

  const colour = process.stdout.isTTY === true && process.stdout.hasColors();
  const listed = (title: string, names: readonly string[]): string[] =>
    names.length > 0 ? [title, ...names.map((name) => `  ${join(out, name)}`)] : [];
  const lines = [
    renderSummary(results, { colour }),
    ...listed('Written:', written),
    ...listed('Removed, since they held the results of the run before:', removed),
    ...listed('Also in the folder, but NOT from this run:', kept),
  ];
  console.log(lines.join('\n'));
  if (strict && results.elements.some(({ status }) => status === 'fail')) process.exitCode = EXIT.failedStrict;
}
