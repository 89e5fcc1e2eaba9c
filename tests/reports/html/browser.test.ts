// The page's script, in the system's Chromium. Expected values are those of the hand-written sample.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import type { Results } from '../../../src/model/results.js';
import { renderReport } from '../../../src/reports/html/report.js';
import { sampleElement, sampleResults } from '../../support/sample-results.js';
import { resultsSaying } from '../hostile.js';

const chromium = process.env.CHROMIUM ?? 'chromium';
const missing = spawnSync(chromium, ['--version']).status !== 0;
const FLAGS = [
  ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync'],
  ...['--disable-background-networking', '--disable-component-update'],
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

const ACTIONS = `
  const find = (selector) => document.querySelector(selector);
  const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.innerText.replace(/\\s+/g, ' '));
  const names = () => texts('[data-row] button');
  const enter = (name, value) => {
    const field = find('#filters').elements[name];
    field[field.type === 'checkbox' ? 'checked' : 'value'] = value;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const seen = {};`;

/** Runs `steps` in the loaded page and returns what they put in `seen`. */
function visit(results: Results, steps: string) {
  const folder = mkdtempSync(join(tmpdir(), 'report-'));
  try {
    const page = join(folder, 'report.html');
    const driver = `{ ${ACTIONS} ${steps}; document.documentElement.textContent = encodeURIComponent(JSON.stringify(seen)); }`;
    writeFileSync(page, `${renderReport(results)}<script type="module">${driver}</script>`);
    const flags = [...FLAGS, `--user-data-dir=${folder}`, '--dump-dom', pathToFileURL(page).href];
    const dump = execFileSync(chromium, flags, { encoding: 'utf8', stdio: 'pipe', timeout: 60_000 });
    return JSON.parse(decodeURIComponent(dump.replace(/<[^>]*>/g, '')));
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

test('a reader sorts, filters, pages, opens and prints a long table', ({ skip }) => {
  skip(missing, 'needs chromium on the PATH, or its path in CHROMIUM');
  const joists = Array.from({ length: 400 }, (_, i) => sampleElement({ id: `j${i}`, name: `Joist ${i}` }));
  const seen = visit(
    sampleResults({ elements: [...sampleResults().elements, ...joists] }),
    `seen.firstPage = names().length;
    dispatchEvent(new Event('beforeprint')); seen.printed = names().length; dispatchEvent(new Event('afterprint'));
    find('#more').click(); seen.afterMore = [names().length, find('#more').hidden];
    find('[data-column=utilization] button').click(); seen.byUtilization = names().slice(0, 4);
    find('[data-column=name] button').click(); enter('search', 'JOIST 39'); seen.found = names().slice(0, 3);
    enter('search', 'joist 399'); find('[data-row] button').click(); seen.checks = texts('.check');
    enter('search', ''); enter('provisional', true); seen.provisional = names();
    enter('status', 'fail'); find('#open-all').click(); seen.pad = texts('.working');
    find('#non-structural a').click(); seen.followed = [...names(), ...texts('.working')]`,
  );

  expect(seen).toMatchObject({
    firstPage: 300,
    printed: 410,
    afterMore: [410, true],
    byUtilization: ['Column E1, ground floor', 'Pad B2', 'Terrace slab, level 2', 'Slab, level 1'],
    found: ['Joist 39', 'Joist 139', 'Joist 239'],
    followed: ['Beam A1-B1, level 1 (2)', expect.stringContaining('Duplicate of beam')],
    provisional: ['Pad B2', 'Slab, level 1'],
    pad: [expect.stringMatching(/Provisional ground pressure assumed.*Demand 372 kPa Capacity 200 kPa/)],
  });
  expect(seen.checks).toHaveLength(4);
  expect(seen.checks[0]).toContain(
    'Clause EN 1992-1-1 6.1 Combination 1.35 G + 1.5 Q Location 2.80 m from the start Demand 196 kNm Capacity 211 kNm',
  );
  expect(seen.checks[0]).toContain('x As fyd / (0.8 b fcd) 85.33 mm x/d < 0.45');
  expect(seen.checks[1]).toContain('VRd,s (Asw/s) z fywd cot θ 270.4 kN');
  expect(seen.checks[3]).toContain('Size check: bending');
});

test('markup in a model stays text in rows, filters and working', ({ skip }) => {
  skip(missing, 'needs chromium on the PATH, or its path in CHROMIUM');
  const text = '"\'></script></noscript><!--<marquee>&amp;';
  const seen = visit(
    resultsSaying(text),
    `find('#filters').elements.storey.selectedIndex = 1; enter('search', 'marquee'); find('#open-all').click();
    Object.assign(seen, { names: names(), symbols: texts('.steps td:first-child'), made: texts('marquee') })`,
  );

  expect(seen).toEqual({ names: [text, text], symbols: [text, text], made: [] });
});
