import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { inputSchema } from '../app/automate/input-schema.js';
import { exportsOf } from '../scripts/docs/library.js';
import { pagePaths, ROOT, regenerated } from '../scripts/docs/pages.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');
const PAGES = new Map(pagePaths().map((path) => [path, read(path)]));

const prose = (page) => page.replace(/^ *```[\s\S]*?^ *```/gm, '');

/** As GitHub makes them. */
function anchorsOf(page) {
  const slugs = [...prose(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}
const ANCHORS = new Map([...PAGES].map(([path, page]) => [path, anchorsOf(page)]));

const linksOf = (from) =>
  [...prose(PAGES.get(from)).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]*))?\)/g)].map(([, file, anchor]) => ({
    from,
    path: file ? posix.join(posix.dirname(from), file) : from,
    anchor,
  }));

const isBroken = ({ path, anchor }) => !(anchor ? ANCHORS.get(path)?.includes(anchor) : existsSync(join(ROOT, path)));
const unnamedIn = (path, keys) => keys.filter((key) => !new RegExp(`\`[\\w.]*\\b${key}\``).test(PAGES.get(path)));

test('the generated parts are current', () => {
  const stale = [...PAGES].filter(([, page]) => regenerated(page) !== page).map(([path]) => path);

  expect(stale, 'Run "npm run docs"').toEqual([]);
});

test('every link and anchor resolves', () => {
  const links = [...PAGES.keys()].flatMap(linksOf);

  expect(links.length).toBeGreaterThan(PAGES.size);
  expect(links.filter(isBroken)).toEqual([]);
});

test('every page is in the contents of its folder', () => {
  const isListed = (page) => linksOf(`${posix.dirname(page)}/README.md`).some(({ path }) => path === page);

  expect([...PAGES.keys()].filter((page) => !page.endsWith('README.md') && !isListed(page))).toEqual([]);
});

test('the files that the manual names are there', () => {
  const named = [...PAGES].flatMap(([from, page]) =>
    [...page.matchAll(/`((?:src|app|connector|viewer|tests|scripts|bench|examples)\/[\w./-]*)`/g)].map(([, path]) => ({
      from,
      path,
    })),
  );

  expect(named.filter(isBroken)).toEqual([]);
});

test('the pages that the source names are there', () => {
  const files = ['src', 'app', 'connector', 'viewer', 'bench', 'scripts', 'tests'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const named = files
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((from) => (read(from).match(/docs\/[\w/-]+\.md/g) ?? []).map((path) => ({ from, path })));

  expect(named.filter(isBroken)).toEqual([]);
});

test.each(['Results', 'ElementResult', 'Check', 'Sizing'])('the page on results names every field of %s', (name) => {
  const [{ members }] = exportsOf(join(ROOT, 'app/index.ts')).get(name);
  const fields = members.map((member) => member.name.text);

  expect(unnamedIn('docs/results.md', fields)).toEqual([]);
});

test('the page on settings names every key of an override', () => {
  const { where, set } = inputSchema().properties.overrides.items.properties;

  expect(unnamedIn('docs/settings.md', Object.keys({ ...where.properties, ...set.properties }))).toEqual([]);
});
