// What the verdicts leave out or rest on, with the elements by name.
import type { Finding } from '../../model/notes.js';
import type { Results } from '../../model/results.js';
import { groupsOf, notCheckedByReason } from '../digest.js';
import { capitalised, counted, inWords } from '../format.js';
import { labelsOf } from '../identity.js';
import { type Content, html, type Markup, section, table } from './markup.js';

/** Longer lists are folded. */
const MOST_IN_VIEW = 6;

type Names = ReadonlyMap<string, string>;

export function notes(results: Results): Content {
  const names = labelsOf(results.elements);
  return [
    section('not-checked', 'Not checked', notChecked(results, names)),
    section('findings', 'Findings', findings(results, names)),
    section('assumptions', 'Assumptions', assumptions(results, names)),
  ];
}

function named(ids: readonly string[], names: Names): Content {
  const all = ids.map((id) => html`<div>${names.get(id) ?? id}</div>`);
  if (ids.length <= MOST_IN_VIEW) return all;
  return html`<details><summary>${counted(ids.length, 'element')}</summary>${all}</details>`;
}

function notChecked({ elements }: Results, names: Names): Markup {
  const rows = notCheckedByReason(elements).map(([reason, group]) => {
    const ids = group.map(({ id }) => id);
    return [reason, named(ids, names)];
  });
  return rows.length > 0 ? table(['Reason', 'Elements'], rows) : html`<p>No structural element was left out.</p>`;
}

function findings(results: Results, names: Names): Markup {
  const item = ({ message, elements }: Finding): Markup =>
    html`<div class="finding">${message}<div class="quiet">${named(elements, names)}</div></div>`;
  const rows = groupsOf(results.findings, ({ kind }) => kind).map(([kind, group]) => {
    const rest = group.slice(MOST_IN_VIEW).map(item);
    const folded = html`<details><summary>${counted(rest.length, 'more finding')}</summary>${rest}</details>`;
    return [capitalised(inWords(kind)), [group.slice(0, MOST_IN_VIEW).map(item), rest.length > 0 && folded]];
  });
  return rows.length > 0 ? table(['Kind', 'Finding and elements'], rows) : html`<p>None.</p>`;
}

function assumptions(results: Results, names: Names): Markup {
  const rows = results.assumptions.map(({ what, value, why, elements }) => [
    capitalised(what),
    html`<b>${value}</b>`,
    capitalised(why),
    elements.length > 0 ? named(elements, names) : 'The whole run',
  ]);
  return rows.length > 0 ? table(['What', 'Value', 'Why', 'Applies to'], rows) : html`<p>None.</p>`;
}
