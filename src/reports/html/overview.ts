import { COLOUR_BANDS, type ColourBand, colourBand } from '../../model/colours.js';
import type { ElementResult, Results } from '../../model/results.js';
import {
  balanceOf,
  countWithStatus,
  headline,
  isProvisional,
  overridingFinding,
  STATUS_ORDER,
  weightAgreement,
} from '../digest.js';
import { formatCount, STATUS_LABELS } from '../format.js';
import type { ElementLinks } from './element-links.js';
import { failures } from './failures.js';
import { type Content, html, type Markup } from './markup.js';

export const chip = (band: ColourBand): Markup =>
  html`<span class="chip band-${band.id}" role="img" aria-label="${band.label}"></span>`;

/** What a reader must know before trusting any colour. */
export function overview(results: Results, links: ElementLinks): Markup {
  const { basis, elements } = results;
  const notCovered = basis.notCovered.length > 0 && html`Not covered: ${basis.notCovered.join(', ')}.`;
  const lead = overridingFinding(results);
  return html`<section id="overview">
    ${lead && html`<p class="notice alarm"><strong>${lead.message}</strong> ${lead.cure}</p>`}
    <p class="headline">${headline(elements)}</p>
    <p class="notice"><strong>Loading: ${basis.loading}.</strong> ${notCovered}</p>
    ${warnings(results)}${tiles(elements)}${legend(elements)}${failures(elements, links)}</section>`;
}

function warnings({ analysis }: Results): Content {
  const weight = weightAgreement(analysis.weight);
  const warning = (title: string, advice: string): Markup =>
    html`<p class="notice alarm"><strong>${title}</strong> ${advice} See <a href="#equilibrium">equilibrium</a>.</p>`;
  return [
    !balanceOf(analysis.equilibrium).acceptable &&
      warning('The reactions do not balance the loads.', 'Do not rely on these results.'),
    analysis.equilibrium.length > 0 &&
      !weight.acceptable &&
      warning('The analysed weight disagrees with the solids.', `It differs by ${weight.error}.`),
  ];
}

function tiles(elements: readonly ElementResult[]): Markup {
  const tile = (kind: string, count: number, label: string): Markup =>
    html`<li class="${count > 0 && kind}"><b>${formatCount(count)}</b> ${label}</li>`;
  const byStatus = STATUS_ORDER.map((status) => tile(status, countWithStatus(elements, status), STATUS_LABELS[status]));
  const provisional = tile('guessed', elements.filter(isProvisional).length, 'provisional verdicts');
  return html`<ul class="tiles">${byStatus}${provisional}</ul>`;
}

function legend(elements: readonly ElementResult[]): Markup {
  const bands = elements.filter(({ status }) => status !== 'non-structural').map(colourBand);
  const entries = COLOUR_BANDS.map((band) => {
    const count = formatCount(bands.filter(({ id }) => id === band.id).length);
    return html`<li>${chip(band)} ${band.label} <span class="quiet">(${count})</span></li>`;
  });
  return html`<ul class="legend" aria-label="Colour legend">${entries}</ul>
    <p class="quiet">The colour shows <b>size utilization</b> where the bars were designed, and <b>utilization</b>
    where they are known. Utilization is demand over capacity with the element's bars; designed bars are chosen to
    bring it close to 1.0. Size utilization is demand over the most that the concrete outline can carry with
    buildable bars. A <span class="mark">provisional</span> verdict rests on a guess until the settings confirm it.</p>`;
}
