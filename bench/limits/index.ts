// Gives the built command a file just past each limit, under a cap on memory and time.
// Usage: npm run bench:limits
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { box, column, rect, slab } from '../../examples/generator/parts.js';
import { writeIfc } from '../../examples/generator/write-ifc.js';
import { program } from '../processes.js';
import * as flood from './floods.js';

const HEAP_MEGABYTES = 1000;
const MOST_SECONDS = 120;

/** A number is the size of a file of zeros, and a map is a folder. */
type Content = string | Uint8Array | number | ReadonlyMap<string, Uint8Array>;

const post = column({ name: 'Post', at: [1, 1], bottom: 0, top: 6, section: rect(0.4, 0.4) });
const floor = (top: number) => slab({ name: `At ${top}`, outline: box([0, 0], [351, 351]), top, thickness: 0.2 });
const counting = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** The file's name, what the refusal must say, and the content. */
const CASES: readonly (readonly [string, string, () => Content])[] = [
  ['large.ifc', 'limit is 500.', () => 501e6],
  ['large.ifczip', 'limit is 500.', () => flood.zipDeclaring('a.ifc', 501e6)],
  ['large.json', 'over 500 MB', () => flood.gzippedSpaces(501)],
  ['elements.ifc', 'elements; the limit', () => flood.mappedRods('IFCBEAM', 500_001, [])],
  ['elements.json', 'elements; the limit', () => flood.nestedInstances(6)],
  ['triangles.ifc', 'triangles; the limit', () => flood.mappedRods('IFCBEAM', 41, [100, 100])],
  ['triangles.json', 'triangles; the limit', () => flood.sharedMesh(5001)],
  ['bars.ifc', 'bars; the limit', () => flood.mappedRods('IFCREINFORCINGBAR', 501, [100, 100])],
  ['freedoms.ifc', 'freedom; the limit', () => writeIfc([post, floor(3), floor(6)])],
  ['chunks.json', 'limit is 2,000.', () => flood.sharedChunk(26, 1000)],
  ['large.bundle', 'limit is 2,000.', () => flood.bundleOf(201, [' '.repeat(1e7)])],
  ['rows.bundle', 'rows; the limit', () => flood.bundleOf(501, counting(1e5).fill(0))],
  ['large.xlsx', 'limit is 200.', () => flood.zipDeclaring('xl/sharedStrings.xml', 201e6)],
  ['cells.xlsx', 'cells; the limit', () => flood.workbookOf(flood.wideSheet(1221))],
  ['merged.xlsx', 'merged cells; the limit', () => flood.workbookOf(flood.mergedSheet(['A1:A1000001']))],
  [
    'ranges.xlsx',
    'merged ranges; the limit',
    () => flood.workbookOf(flood.mergedSheet(counting(10_001).map((i) => `A${i + 1}:B${i + 1}`))),
  ],
  ['large.yaml', 'limit is 25.', () => 26e6],
  ['aliases.yaml', 'limit is 50 uses', () => flood.nestedAliases(12)],
];

function write(path: string, content: Content): void {
  if (typeof content === 'string' || content instanceof Uint8Array) writeFileSync(path, content);
  else if (typeof content === 'number') {
    writeFileSync(path, '');
    truncateSync(path, content);
  } else {
    mkdirSync(path);
    for (const [name, bytes] of content) writeFileSync(join(path, name), bytes);
  }
}

const cwd = mkdtempSync(join(tmpdir(), 'loadpath-limits-'));
const AT_EXIT = "process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())));";
write(join(cwd, 'usage.cjs'), AT_EXIT);
write(join(cwd, 'post.ifc'), writeIfc([post]));

for (const [name, words, content] of CASES) {
  write(join(cwd, name), content());
  const option = name.endsWith('.xlsx') ? '--survey' : name.endsWith('.yaml') ? '--settings' : undefined;
  const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`, '--require', './usage.cjs'];
  const command = [program, 'check', ...(option ? ['post.ifc', option] : []), name, '--out', 'out'];
  const limits = { cwd, encoding: 'utf8', timeout: 1000 * MOST_SECONDS, killSignal: 'SIGKILL' } as const;
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [...flags, ...command], limits);
  if (status === 2 && stderr.includes(words)) {
    const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(stdout);
    const cost = `${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s, ${Math.round(maxRSS / 1024)} MB`;
    console.log(`${cost.padEnd(16)} ${stderr.trim().split('\n').at(-1)}`);
  } else {
    console.log(`MISSED ${name}: ${signal ?? `status ${status}`}: ${stderr.slice(-300)}`);
    process.exitCode = 1;
  }
  rmSync(join(cwd, name), { recursive: true });
}
rmSync(cwd, { recursive: true });
