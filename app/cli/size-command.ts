import { join } from 'node:path';
import { renderSizing } from '../../src/reports/sizing.js';
import { SIZE_OUTPUTS, size } from '../size.js';
import type { SizeOptions } from '../types.js';
import { pushLines } from './check-command.js';
import { EXIT } from './exit-status.js';
import { progressPrinters } from './progress.js';

export async function sizeCommand(
  sources: readonly string[],
  flags: SizeOptions & { strict?: boolean },
): Promise<void> {
  const { sizing, pushed } = await size(sources, { ...flags, onProgress: progressPrinters().onProgress });
  const written = Object.values(SIZE_OUTPUTS).map((name) => `  ${join(flags.out, name)}`);
  console.log([renderSizing(sizing), 'Written:', ...written, ...(pushed ? pushLines(pushed) : [])].join('\n'));
  if (flags.strict && sizing.failing.length > 0) process.exitCode = EXIT.failedStrict;
}
