// The viewer as one HTML file that needs no network: with a run inside it, or empty for the server.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Results } from '../src/model/results.js';
import type { Scene } from '../src/model/scene.js';
import { abridged } from '../src/reports/abridged.js';
import { type Content, html, LINE_BREAK, Markup } from '../src/reports/html/markup.js';
import { titleOf } from '../src/reports/identity.js';
import { packResults } from '../src/reports/packed-results.js';
import { jsonPieces } from './json-pieces.js';

const BUNDLE = fileURLToPath(new URL('./viewer-bundle', import.meta.url));

interface PageContent {
  readonly results: Results;
  readonly scene: Scene;
  /** Static HTML, for printing and for readers whose scripts are off. */
  readonly calculationReport: Markup;
}

/** report.html. The same run gives the same page, whatever its timings. `bundle` is the built viewer's folder. */
export function viewerPage({ results, scene, calculationReport }: PageContent, bundle = BUNDLE): string {
  const { results: shown, ...rest } = abridged(results, scene);
  const json = Buffer.concat([...jsonPieces({ packed: packResults(shown), ...rest }, 4)]);
  const data = gzipSync(json).toString('base64');
  return page(bundle, {
    title: `${titleOf(results)}: structural check, ${results.basis.loading}`,
    connectTo: "'none'",
    body: html`${calculationReport}${LINE_BREAK}
      <script type="application/gzip" id="review-data">${new Markup(data)}</script>`,
  });
}

/** The same page with no run in it, which may speak to the server that sent it. */
export function servedPage(bundle = BUNDLE): string {
  const body = html`<noscript>This page needs scripts. A run's report.html can be read without them.</noscript>`;
  return page(bundle, { title: 'Loadpath', connectTo: "'self'", body });
}

function page(bundle: string, parts: { title: string; connectTo: string; body: Content }): string {
  const read = (name: string): string => readFileSync(join(bundle, name), 'utf8');
  // These two sequences would end or confuse the element. They occur only in strings and patterns.
  const script = read('viewer.js').replace(/<(?=\/script|!--)/gi, '\\x3c');
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    "style-src 'unsafe-inline'",
    'font-src data:',
    'img-src data:',
    `connect-src ${parts.connectTo}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  // The script comes before the report, and hides it before it is laid out.
  return html`<!doctype html><html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${parts.title}</title><link rel="icon" href="data:,">
    <style>${new Markup(read('viewer.css'))}</style></head><body>
    <div id="viewer" class="viewer"></div>${LINE_BREAK}
    <script>${new Markup(script)}</script>${LINE_BREAK}${parts.body}${LINE_BREAK}
    <template id="licences">${read('licences.md')}</template></body></html>${LINE_BREAK}`.source;
}
