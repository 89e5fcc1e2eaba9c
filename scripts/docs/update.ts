// Brings the generated parts of the manual up to date.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pagePaths, ROOT, regenerated } from './pages.js';

for (const path of pagePaths()) {
  const before = readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');
  const after = regenerated(before);
  if (after === before) continue;
  writeFileSync(join(ROOT, path), after);
  console.log(`Wrote ${path}.`);
}
