import { capitalised } from '../../model/capitalised.js';
import { type Flag, flagsOf } from '../../model/flags.js';
import type { ElementResult, Results } from '../../model/results.js';
import {
  asBuiltFigure,
  deviationText,
  productWords,
  rangeText,
  toleranceSentence,
} from '../../model/tolerance-words.js';
import { failingAsBuilt, groupsOf } from '../digest.js';
import { checkTitle } from '../facts.js';
import {
  FLAG_MEANINGS,
  flagHeadline,
  flagsByItem,
  flagTitle,
  isFlagAccepted,
  recordFacts,
  toleranceFacts,
} from '../flags.js';
import { counted, formatCount, NO_VALUE, STATUS_LABELS } from '../format.js';
import type { ElementNames } from './element-names.js';
import { type Content, factList, html, type Markup, table } from './markup.js';
import { checkWorking, stepLine } from './working.js';

/** Of each kind of flag. Every measured one may need its own decision; advisories repeat one detail. */
const MOST_LISTED = { exceeds: 200, 'at-risk': 10 };
const MOST_PIECES = 200;
const MOST_WORKED = 30;

/** Flags of one kind, with the working of the worst. */
function flagGroup(group: readonly Flag[], names: ElementNames): Markup {
  const [{ tolerance: worst, elements }] = group;
  const most = MOST_LISTED[worst.status === 'exceeds' ? 'exceeds' : 'at-risk'];
  const rows = group.slice(0, most).map((flag) => {
    const { tolerance } = flag;
    return [
      html`${names(flag.elements)} <small>${tolerance.location}</small>`,
      html`${isFlagAccepted(flag) && html`<b>Accepted.</b> `}${toleranceSentence(tolerance)} <em>${tolerance.cure}</em>
        <small>${tolerance.clause}</small>`,
      deviationText(tolerance) || NO_VALUE,
      rangeText(tolerance) || NO_VALUE,
    ];
  });
  const figures = worst.stage === 'design' ? ['Worst deviation', 'Room for'] : ['Deviation', 'Permitted'];
  const facts = recordFacts(worst).map(([label, value]) => `${label}: ${value}`);
  const working =
    worst.steps?.length &&
    html`<div class="worked"><h4>Working${group.length > 1 && ' of the worst'}: ${names(elements)}</h4>
      <p class="quiet">${facts.join(' · ')}</p><ol>${worst.steps.map(stepLine)}</ol></div>`;
  return html`<h3>${flagTitle(worst)} <span class="quiet">${formatCount(group.length)}</span></h3>
    ${table(['Element', 'Flag', ...figures], rows, 2)}
    ${group.length > most && html`<p class="quiet">The viewer and the workbook list ${counted(group.length - most, 'more flag')}.</p>`}
    ${working || null}`;
}

function strengthAsBuilt(elements: readonly ElementResult[], names: ElementNames): Content {
  const rows = elements.flatMap(({ id, asBuilt }) => {
    if (!asBuilt) return [];
    const { status, reason, changes, governing, designed, built } = asBuilt;
    const figure = (ratio: number | null): string => (status === 'not-checked' ? NO_VALUE : asBuiltFigure(ratio));
    const verdict = html`<span class="${status}">${STATUS_LABELS[status]}</span>
      <small>${reason ?? (governing && checkTitle(governing))}</small>`;
    return [[names([id]), capitalised(changes.join('; ')), verdict, figure(designed), figure(built)]];
  });
  const workings = failingAsBuilt(elements)
    .slice(0, MOST_WORKED)
    .map(
      ({ id, asBuilt }) =>
        asBuilt?.check &&
        html`<div class="worked"><h4>${names([id])} as built</h4>${checkWorking(asBuilt.check)}</div>`,
    );
  return (
    rows.length > 0 &&
    html`<h3>Strength as built</h3><p class="quiet">Both utilizations are with the same bars.</p>
      ${table(['Element', 'Checked with', 'As built', 'Util. as designed', 'Util. as built'], rows, 3)}${workings}`
  );
}

function missingAndExtra({ tolerances }: Results, names: ElementNames): Content {
  const rows = [
    ...(tolerances?.missing ?? []).map((id) => [names([id]), 'Designed, and missing as built']),
    ...(tolerances?.extra ?? []).map(({ id, name }) => [`${name} (${id})`, 'Built, and not in the design']),
  ];
  return (
    rows.length > 0 &&
    html`<h3>Missing and extra pieces</h3>${table(['Piece', 'State'], rows.slice(0, MOST_PIECES))}
      ${rows.length > MOST_PIECES && html`<p class="quiet">The workbook lists all ${formatCount(rows.length)}.</p>`}`
  );
}

function products(elements: readonly ElementResult[]): Content {
  const pieces = elements.flatMap(({ product, tolerances }) => (product && tolerances.length > 0 ? product : []));
  const rows = groupsOf(pieces, productWords).map(([name, group]) => [
    capitalised(name),
    capitalised(groupsOf(group, ({ evidence }) => evidence)[0][0]),
    formatCount(group.length),
    formatCount(group.filter(({ assumed }) => assumed).length),
  ]);
  return (
    rows.length > 0 &&
    html`<h3>Products</h3><p class="quiet">A piece's product chooses its limits. The workbook has every piece's schedule.</p>
      ${table(['Product', 'Commonest evidence', 'Pieces', 'Assumed'], rows, 2)}`
  );
}

export function tolerancesOf(results: Results, names: ElementNames): Markup {
  const { elements } = results;
  const flags = flagsOf(elements);
  return html`<p><b>${flagHeadline(results, flags)}</b></p>${factList(toleranceFacts(results))}
    ${flags.length > 0 && html`<p class="quiet">${FLAG_MEANINGS}</p>`}${strengthAsBuilt(elements, names)}
    ${flagsByItem(flags).map((group) => flagGroup(group, names))}${missingAndExtra(results, names)}${products(elements)}`;
}
