// What the verdicts leave out or rest on.

import { capitalised } from '../../model/capitalised.js';
import type { Finding } from '../../model/notes.js';
import type { ElementStatus, Results } from '../../model/results.js';
import { waiverSubject } from '../../model/waivers.js';
import { byReason, findingsByKind, volumeOf } from '../digest.js';
import { counted, formatCount, formatVolume, inWords, NO_VALUE } from '../format.js';
import { guessesOf, reachOf, valuesOf } from '../guesses.js';
import { kindsOf } from '../identity.js';
import type { ElementNames } from './element-names.js';
import { type Content, html, type Markup, table } from './markup.js';

const MOST_OF_A_KIND = 20;
const NONE = html`<p>None.</p>`;

export function assumptionsOf(results: Results, names: ElementNames): Content {
  const guesses = guessesOf(results)
    .filter(({ verdicts }) => verdicts.length > 0)
    .map((guess) => [
      html`<b>${capitalised(guess.title)}</b> <small>${valuesOf(guess)}</small>`,
      reachOf(guess),
      guess.howToConfirm,
    ]);
  const values = results.assumptions.map(({ what, value, why, elements }) => [
    capitalised(what),
    html`<b>${value}</b>`,
    capitalised(why),
    elements.length === 1
      ? names(elements)
      : elements.length > 0
        ? counted(elements.length, 'element')
        : 'The whole run',
  ]);
  const overrides = results.overrides.map(({ where, set, matched, elements }, index) => [
    index + 1,
    where,
    html`<b>${set}</b> <small>${names(elements)}</small>`,
    matched > 0 ? formatCount(matched) : html`<span class="fail">0</span>`,
    formatCount(elements.length),
  ]);
  return [
    guesses.length > 0 && html`<h3>Guesses to confirm</h3>${table(['Guess', 'Rests on it', 'To confirm it'], guesses)}`,
    html`<h3>Every assumed value</h3>${values.length > 0 ? table(['What', 'Value', 'Why', 'Applies to'], values) : NONE}`,
    overrides.length > 0 &&
      html`<h3>Overrides</h3>${table(['No.', 'Chooses', 'Sets', 'Matched', 'Acted on'], overrides, 3)}`,
  ];
}

export function findingsOf({ findings }: Results, names: ElementNames): Markup {
  const rows = findingsByKind(findings).map(([kind, group]) => {
    const [{ cure: first }] = group;
    const isShared = group.every(({ cure }) => cure === first);
    const item = ({ message, cure, elements }: Finding): Markup =>
      html`<p>${message}${!isShared && cure && html` <em>${cure}</em>`} <small>${names(elements)}</small></p>`;
    const rest = group.length - MOST_OF_A_KIND;
    return [
      html`<b>${capitalised(inWords(kind))}</b>`,
      [group.slice(0, MOST_OF_A_KIND).map(item), rest > 0 && `The viewer lists ${counted(rest, 'more finding')}.`],
      isShared ? first : 'Given with each finding.',
    ];
  });
  return rows.length > 0 ? table(['Kind', 'Finding and elements', 'Cure'], rows) : NONE;
}

export function waiversOf({ elements }: Results, names: ElementNames): Markup {
  const rows = elements.flatMap(({ id, waivers = [] }) =>
    waivers.map(({ check, subject, by, date, reason, lapsed }) => [
      names([id]),
      capitalised(waiverSubject({ check, subject })),
      by,
      date ?? NO_VALUE,
      reason,
      lapsed === null ? 'Holds' : html`<b class="fail">Lapsed.</b> ${lapsed}`,
    ]),
  );
  if (rows.length === 0) return NONE;
  return html`<p class="quiet">A waiver records that a person has accepted a failure or a flag. The element still fails, or is still flagged.</p>
    ${table(['Element', 'Check', 'Accepted by', 'Date', 'Reason', 'State'], rows)}`;
}

export function omissionsOf({ elements, basis }: Results, names: ElementNames): Markup {
  const reasons = (status: ElementStatus): Markup => {
    const rows = byReason(elements, status).map(([reason, group]) => [
      html`${reason} <small>${kindsOf(group)}: ${names(group.map(({ id }) => id))}</small>`,
      formatCount(group.length),
      formatVolume(volumeOf(group)),
    ]);
    return rows.length > 0 ? table(['Reason and elements', 'Count', 'Volume, m³'], rows, 1) : NONE;
  };
  return html`${basis.notCovered.length > 0 && html`<p>No element is checked for: ${basis.notCovered.join(', ')}.</p>`}
    <h3>Structural elements with no verdict</h3>${reasons('not-checked')}
    <h3>Elements set aside as non-structural</h3>${reasons('non-structural')}`;
}
