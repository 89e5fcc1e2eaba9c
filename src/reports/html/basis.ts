import { capitalised } from '../../model/capitalised.js';
import type { AnalysisSummary, Results } from '../../model/results.js';
import { type Agreement, balanceOf, weightAgreement } from '../digest.js';
import { basisFacts, factorsOf } from '../facts.js';
import { formatCount, formatKilo } from '../format.js';
import { type Content, factList, html, type Markup, table } from './markup.js';

export function basisOf(results: Results): Markup {
  const cases = results.basis.loadCases.map(({ id, description }) => [id, description]);
  const combinations = results.basis.combinations.map((combination) => [
    combination.name,
    capitalised(combination.limitState),
    combination.clause,
    factorsOf(combination),
  ]);
  const rules = (results.basis.combinationRules ?? []).map(({ sum, limitState, clause, count }) => [
    sum,
    capitalised(limitState),
    clause,
    formatCount(count),
  ]);
  const searched = html`<h3>Combinations that were searched</h3>${table(['Sum', 'Limit state', 'Clause', 'Combinations'], rules, 3)}`;
  return html`${factList(basisFacts(results))}
    <h3>Load cases</h3>${table(['Case', 'Description'], cases)}
    ${rules.length > 0 && searched}
    <h3>Combinations</h3>${table(['Combination', 'Limit state', 'Clause', 'Factors'], combinations)}`;
}

const judged = ({ error, acceptable }: Agreement): Content =>
  acceptable ? error : html`<b class="fail">${error}, too large</b>`;

export function equilibriumOf({ equilibrium, weight }: AnalysisSummary): Content {
  const forces = ['Applied', 'Reactions'].flatMap((force) => ['x', 'y', 'z'].map((axis) => `${force} ${axis}`));
  const rows = equilibrium.map((row) => [
    row.case,
    ...[...row.applied, ...row.reactions].map(formatKilo),
    judged(balanceOf([row])),
  ]);
  const balance = html`<p class="quiet">Resultant forces in kN, with z up.</p>
    ${table(['Load case', ...forces, 'Relative error'], rows, 1)}`;
  return [
    rows.length > 0 ? balance : html`<p>No load case was solved.</p>`,
    factList([
      ['Analysed weight', `${formatKilo(weight.analysed)} kN`],
      ['Weight of the solids', `${formatKilo(weight.solids)} kN, with overlaps counted once`],
      ['Difference', judged(weightAgreement(weight))],
    ]),
  ];
}
