import { dirname, join } from 'node:path';
import type { Pushed } from '../../connector/speckle/pushed.js';
import { hasFailure } from '../../src/reports/digest.js';
import { renderSummary } from '../../src/reports/summary.js';
import { checkIntoFolder } from '../check.js';
import type { RunOptions } from '../types.js';
import { EXIT } from './exit-status.js';
import { progressPrinters } from './progress.js';

interface CheckFlags {
  readonly out: string;
  readonly settings?: string;
  readonly code?: RunOptions['code'];
  readonly annex?: string;
  readonly model?: RunOptions['model'];
  readonly adoptBars?: boolean;
  readonly survey?: readonly string[];
  readonly asBuilt?: readonly string[];
  readonly threads?: number;
  readonly strict?: boolean;
  readonly push?: boolean;
  readonly resultsModel?: string;
}

export function pushLines({ created, modelName, url, resultsUrl, report, reportRefused }: Pushed): string[] {
  return [
    created ? `Pushed to Speckle as "${modelName}":` : `Speckle has these results already, as "${modelName}":`,
    `  With the source  ${url}`,
    `  Alone            ${resultsUrl}`,
    report ? `  Report           ${report.url}` : `  The report is NOT attached. ${reportRefused}`,
  ];
}

export async function checkCommand(sources: readonly string[], flags: CheckFlags): Promise<void> {
  const { out, settings, model, threads, strict, push, resultsModel } = flags;
  const { results, written, removed, kept, pushed } = await checkIntoFolder(sources, {
    out,
    settings,
    code: flags.code,
    annex: flags.annex,
    model,
    adoptBars: flags.adoptBars,
    surveys: flags.survey,
    asBuilt: flags.asBuilt,
    threads,
    push,
    resultsModel,
    ...progressPrinters(),
  });

  const colour = process.stdout.isTTY === true && process.stdout.hasColors();
  const listed = (title: string, names: readonly string[]): string[] =>
    names.length > 0 ? [title, ...names.map((name) => `  ${join(out, name)}`)] : [];
  const lines = [
    renderSummary(results, { colour }),
    ...listed('Written:', [...new Set(written.map((name) => (dirname(name) === '.' ? name : dirname(name))))]),
    ...listed('Removed, since they held the results of the run before:', removed),
    ...listed('Also in the folder, but NOT from this run:', kept),
    ...(pushed ? pushLines(pushed) : []),
  ];
  console.log(lines.join('\n'));
  if (strict && hasFailure(results.elements)) process.exitCode = EXIT.failedStrict;
}
