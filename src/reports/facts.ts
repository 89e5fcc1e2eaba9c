// What the viewer and the calculation report both say, as labels and finished text.

import { groupBy } from '../geometry/groups.js';
import { sourceLabels } from '../model/building.js';
import { capitalised } from '../model/capitalised.js';
import type { Check } from '../model/check.js';
import { fireText } from '../model/fire-rating.js';
import { floorAnalysisText } from '../model/floor-analysis.js';
import { limitAnalysisText } from '../model/limit-analysis.js';
import type { Combination, ElementResult, Reinforcement, Results } from '../model/results.js';
import { bucklingText } from '../model/steel.js';
import { failureWaivers, isAccepted } from '../model/waivers.js';
import { balanceOf, isProvisional, overridingFinding, weightAgreement } from './digest.js';
import { counted, formatCount, formatNumber, formatQuantity, inWords } from './format.js';
import { columnLoadText } from './grillage.js';
import { settlementText } from './settlement.js';
import { SIZING_NOTICES } from './sizing.js';

export type Fact = readonly [label: string, value: string];

export const known = (facts: Readonly<Record<string, string | false | null | undefined>>): Fact[] =>
  Object.entries(facts).flatMap(([label, value]) => (value ? [[label, value] as const] : []));

export const BAR_ORIGINS: Readonly<Record<Reinforcement['origin'], string>> = {
  designed: 'designed',
  model: 'from the model',
  settings: 'from the settings',
};

const barsText = ({ origin, summary, mass, ratio, note }: Reinforcement): string =>
  `${summary} (${BAR_ORIGINS[origin]}; ${formatNumber(mass)} kg, ${formatNumber(100 * ratio, 2)}% by volume)${note ? `. ${note}` : ''}`;

function materialText({ family, grade, assumed }: ElementResult['material']): string {
  const words = family === 'other' ? (grade ?? 'not known') : [family, grade].filter(Boolean).join(' ');
  return capitalised(words) + (assumed ? ' (assumed)' : '');
}

export function elementFacts(element: ElementResult, { sources, grillage, settlement }: Results): Fact[] {
  const { steel } = element;
  return known({
    Size: element.size,
    Material: materialText(element.material),
    Bars: element.reinforcement && barsText(element.reinforcement),
    Deflection: element.floorAnalysis && floorAnalysisText(element.floorAnalysis),
    'Limit analysis': element.limitAnalysis && limitAnalysisText(element.limitAnalysis),
    Fire: element.fire && fireText(element.fire),
    Class: steel && String(steel.class),
    'Composite action': element.composite,
    'Buckling lengths': steel && bucklingText(steel),
    'Critical temperature': steel && `${steel.criticalTemperature} °C`,
    'Lightest that passes': steel?.lightest,
    Volume: `${formatNumber(element.volume)} m³${element.analysed ? '' : ', not analysed'}`,
    'Gravity load': columnLoadText(grillage, element.id),
    Settlement: settlementText(settlement, element.id),
    Role: element.roleReason !== element.reason && element.roleReason,
    File: sources.length > 1 && sourceLabels(sources)[element.source],
    Id: element.id,
  });
}

export const checkTitle = (id: string): string => capitalised(inWords(id));

export function checkFacts(check: Check): Fact[] {
  return known({
    Clause: check.clause,
    Combination: check.combination,
    Location: check.location,
    Demand: check.demand !== null && formatQuantity(check.demand, check),
    Capacity: check.capacity !== null && formatQuantity(check.capacity, check),
    Reason: check.reason,
  });
}

export function basisFacts({ basis, sources, analysis }: Results): Fact[] {
  const model = [counted(analysis.nodes, 'node'), counted(analysis.bars, 'bar'), counted(analysis.shells, 'shell')];
  return [
    ...known({
      Code: basis.title,
      Edition: basis.notice,
      Loading: capitalised(basis.loading),
      'Not covered': capitalised(basis.notCovered.join(', ')),
      'Analysis model': `${model.join(', ')}, ${formatCount(analysis.dof)} degrees of freedom`,
    }),
    ...sourceLabels(sources).map((label, i): Fact => ['Source', `${label}, SHA-256 ${sources[i].sha256}`]),
  ];
}

/** What a reader must know before trusting any colour: a statement, then advice. */
export function alarmsOf(results: Results): Fact[] {
  const { equilibrium, weight } = results.analysis;
  const lead = overridingFinding(results);
  const weighed = weightAgreement(weight);
  return [
    ...(results.sizing ? [SIZING_NOTICES[results.sizing.shown]] : []),
    ...(lead ? [[lead.message, lead.cure ?? ''] as const] : []),
    ...known({
      'The reactions do not balance the loads.': !balanceOf(equilibrium).acceptable && 'Do not rely on these results.',
      'The analysed weight disagrees with the solids.':
        equilibrium.length > 0 && !weighed.acceptable && `It differs by ${weighed.error}.`,
    }),
  ];
}

export const TWO_UTILIZATIONS =
  "Utilization is demand over capacity with the element's bars; designed bars are chosen to bring it close to 1.0. " +
  'Size utilization is demand over the most that the concrete outline can carry with buildable bars.';

/** Such as "1.35 × (self-weight, finishes), 1.5 × imposed". */
export function factorsOf({ factors }: Combination): string {
  const acting = Object.keys(factors).filter((loadCase) => factors[loadCase] !== 0);
  return [...groupBy(acting, (loadCase) => formatNumber(factors[loadCase], 4))]
    .map(([factor, cases]) => `${factor} × ${cases.length > 1 ? `(${cases.join(', ')})` : cases[0]}`)
    .join(', ');
}

/** What qualifies a verdict wherever it is shown. */
export function marksOf(element: ElementResult): string[] {
  const waived = isAccepted(element) ? 'accepted' : 'partly accepted';
  const holds = failureWaivers(element).some(({ lapsed }) => lapsed === null);
  return [...(isProvisional(element) ? ['provisional'] : []), ...(holds ? [waived] : [])];
}
