import type { ElementResult } from '../../model/results.js';
import { byGoverningCheck, governingCheck } from '../digest.js';
import { capitalised, counted, formatUtilization, inWords } from '../format.js';
import { kindInWords } from '../identity.js';
import type { ElementLinks } from './element-links.js';
import { type Content, html, table } from './markup.js';

/** One line for each way in which the building fails. */
export function failures(elements: readonly ElementResult[], links: ElementLinks): Content {
  const groups = byGoverningCheck(elements.filter(({ status }) => status === 'fail'));
  if (groups.length === 0) return null;
  const rows = groups.map((group) => {
    const [worst] = group;
    const check = governingCheck(worst);
    return [
      counted(group.length, kindInWords(worst)),
      capitalised(inWords(check?.id ?? '')),
      check?.clause,
      links([worst.id]),
      html`<span class="fail">${formatUtilization(worst.utilization, check)}</span>`,
    ];
  });
  return html`<h3>What fails</h3>${table(['Elements', 'Governing check', 'Clause', 'The worst', 'Utilization'], rows, 4)}`;
}
