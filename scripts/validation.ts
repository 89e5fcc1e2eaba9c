// Runs the tests that call `validated`, and writes what they compared to docs/validation.md.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { groupBy } from '../src/geometry/groups.js';
import type { ValidationRow } from '../tests/support/validated.js';
import { cell } from './docs/markdown.js';

const PAGE = 'docs/validation.md';
const INTRODUCTION = `# Validation

Each row sets a result of Loadpath against a value from outside it, and a test holds it within the limit shown.
\`npm run validation\` writes this page from those tests. [Clauses](clauses.md) says what is checked.
`;

const testFiles = (): string[] =>
  readdirSync('tests', { recursive: true, encoding: 'utf8' })
    .map((name) => join('tests', name))
    .filter((path) => path.endsWith('.test.ts') && /\bvalidated\b/.test(readFileSync(path, 'utf8')));

/** Undefined when a test fails or is skipped, since the page would then lose rows. */
function recordedRows(folder: string): ValidationRow[] | undefined {
  const [log, report] = [join(folder, 'rows.jsonl'), join(folder, 'report.json')];
  const flags = ['--reporter=dot', '--reporter=json', `--outputFile.json=${report}`];
  const { status } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...flags, ...testFiles()], {
    stdio: 'inherit',
    env: { ...process.env, LOADPATH_VALIDATION_LOG: log },
  });
  if (status !== 0 || JSON.parse(readFileSync(report, 'utf8')).numPendingTests > 0) return undefined;
  const lines = readFileSync(log, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

const figure = (value: number, unit = ''): string => `${Number(value.toPrecision(5))} ${unit}`.trim();

function line({ case: name, source, expected, ours, tolerance, unit }: ValidationRow): string {
  const limit = typeof tolerance === 'number' ? `${figure(100 * tolerance)}%` : figure(tolerance.absolute, unit);
  return `| ${[name, source, figure(expected, unit), figure(ours, unit), limit].map(cell).join(' | ')} |`;
}

/** Files are sorted by name. Within one, tests run in the order they are written. */
function page(rows: readonly ValidationRow[]): string {
  const files = [...groupBy(rows, ({ file }) => relative('tests', file).replaceAll('\\', '/'))];
  const sections = files
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([file, own]) => {
      const heading = `## [${file.replace('.test.ts', '').replaceAll('/', ': ')}](../tests/${file})`;
      const table = ['| Case | Source | Expected | Ours | Limit |', '|---|---|---|---|---|', ...new Set(own.map(line))];
      return `${heading}\n\n${table.join('\n')}\n`;
    });
  return [INTRODUCTION, ...sections].join('\n');
}

const folder = mkdtempSync(join(tmpdir(), 'loadpath-validation-'));
try {
  const rows = recordedRows(folder);
  if (rows) {
    writeFileSync(PAGE, page(rows));
    console.log(`${PAGE}: ${rows.length} cases.`);
  } else {
    console.error(`${PAGE} is unchanged, since a test failed or was skipped.`);
    process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
