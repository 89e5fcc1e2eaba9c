// What the verdicts leave out or rest on, with the elements by name.
import type { Finding } from '../../model/notes.js';
import type { ElementStatus, Results } from '../../model/results.js';
import { byReason, findingsByKind, volumeOf } from '../digest.js';
import { capitalised, counted, formatCount, formatVolume, inWords } from '../format.js';
import { kindsOf } from '../identity.js';
import { type ElementLinks, MOST_IN_VIEW } from './element-links.js';
import { type Content, html, type Markup, section, table } from './markup.js';

export function notes(results: Results, links: ElementLinks): Content {
  const reasons = (status: ElementStatus, none: string): Markup => {
    const rows = byReason(results.elements, status).map(([reason, group]) => [
      [reason, html`<small>${kindsOf(group)}</small>`],
      links(group.map(({ id }) => id)),
      formatCount(group.length),
      formatVolume(volumeOf(group)),
    ]);
    return rows.length > 0 ? table(['Reason', 'Elements', 'Count', 'Volume, m³'], rows, 2) : html`<p>${none}</p>`;
  };
  return [
    section('not-checked', 'Not checked', reasons('not-checked', 'No structural element was left out.')),
    section('non-structural', 'Non-structural', reasons('non-structural', 'No element was set aside.')),
    results.overrides.length > 0 && section('overrides', 'Overrides', overrides(results, links)),
    section('assumptions', 'Assumptions', assumptions(results, links)),
  ];
}

export function findingsSection({ findings }: Results, links: ElementLinks): Markup {
  const rows = findingsByKind(findings).map(([kind, group]) => {
    const [{ cure: first }] = group;
    const isShared = group.every(({ cure }) => cure === first);
    const item = ({ message, cure, elements }: Finding): Markup =>
      html`<div class="finding">${message}${!isShared && cure && html` <em>${cure}</em>`}${links(elements)}</div>`;
    const rest = group.slice(MOST_IN_VIEW).map(item);
    const folded = html`<details><summary>${counted(rest.length, 'more finding')}</summary>${rest}</details>`;
    const concerned = new Set(group.flatMap(({ elements }) => elements)).size;
    return [
      html`<b>${capitalised(inWords(kind))}</b> <small>${concerned > 0 && counted(concerned, 'element')}</small>`,
      [group.slice(0, MOST_IN_VIEW).map(item), rest.length > 0 && folded],
      isShared ? first : 'Given with each finding.',
    ];
  });
  const listed = html`<p class="quiet">What to look at in the model, the gravest first.</p>
    ${table(['Kind', 'Finding and elements', 'Cure'], rows)}`;
  return section('findings', 'Findings', rows.length > 0 ? listed : html`<p>None.</p>`);
}

function overrides(results: Results, links: ElementLinks): Markup {
  const rows = results.overrides.map(({ where, set, matched, elements }, index) => [
    index + 1,
    where,
    html`<b>${set}</b>`,
    links(elements),
    matched > 0 ? formatCount(matched) : html`<span class="fail">0</span>`,
    formatCount(elements.length),
  ]);
  return html`<p class="quiet">An override does not act where a later one replaces it, or where its choice does not
    suit the element.</p>${table(['No.', 'Chooses', 'Sets', 'Elements', 'Matched', 'Acted on'], rows, 4)}`;
}

function assumptions(results: Results, links: ElementLinks): Markup {
  const rows = results.assumptions.map(({ what, value, why, elements }) => [
    capitalised(what),
    html`<b>${value}</b>`,
    capitalised(why),
    elements.length > 0 ? links(elements) : 'The whole run',
  ]);
  return rows.length > 0 ? table(['What', 'Value', 'Why', 'Applies to'], rows) : html`<p>None.</p>`;
}
