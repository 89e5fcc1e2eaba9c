import { sourceLabels } from '../../model/building.js';
import type { AnalysisSummary, Combination, Results } from '../../model/results.js';
import { type Agreement, balanceOf, weightAgreement } from '../digest.js';
import { capitalised, counted, formatCount, formatKilo, formatNumber } from '../format.js';
import { type Content, html, type Markup, section, table } from './markup.js';

export function basisSection({ basis, sources, analysis }: Results): Markup {
  const model = [counted(analysis.nodes, 'node'), counted(analysis.bars, 'bar'), counted(analysis.shells, 'shell')];
  const files = sourceLabels(sources).map(
    (label, i) => html`<dd>${label} <small>SHA-256 ${sources[i].sha256}</small></dd>`,
  );
  const cases = basis.loadCases.map(({ id, description }) => [id, description]);
  return section(
    'basis',
    'Basis',
    html`<dl class="facts">
      <dt>Code</dt><dd>${basis.title}</dd>
      <dt>Loading</dt><dd>${basis.loading}</dd>
      ${files.length > 0 && html`<dt>Source</dt>${files}`}
      <dt>Analysis model</dt><dd>${model.join(', ')}, ${formatCount(analysis.dof)} degrees of freedom</dd></dl>
      <h3>Load cases</h3>${table(['Case', 'Description'], cases)}
      <h3>Combinations</h3>
      ${table(['Combination', 'Limit state', 'Clause', 'Factors'], basis.combinations.map(combinationRow))}`,
  );
}

function combinationRow({ name, limitState, clause, factors }: Combination): Content[] {
  const terms = Object.entries(factors).map(([loadCase, factor]) => `${formatNumber(factor, 4)} × ${loadCase}`);
  return [name, capitalised(limitState), clause, terms.join(', ')];
}

const judged = ({ error, acceptable }: Agreement): Content =>
  acceptable ? error : html`<b class="fail">${error}, too large</b>`;

export function equilibriumSection({ equilibrium, weight }: AnalysisSummary): Markup {
  const forces = ['Applied', 'Reactions'].flatMap((force) => ['x', 'y', 'z'].map((axis) => `${force} ${axis}`));
  const rows = equilibrium.map((row) => [
    row.case,
    ...[...row.applied, ...row.reactions].map(formatKilo),
    judged(balanceOf([row])),
  ]);
  const balance = html`<p class="quiet">Resultant forces in kN, with z up.</p>
    ${table(['Load case', ...forces, 'Relative error'], rows, 1)}`;
  return section(
    'equilibrium',
    'Equilibrium',
    html`${rows.length > 0 ? balance : html`<p>No load case was solved.</p>`}
      <dl class="facts">
      <dt>Analysed weight</dt><dd>${formatKilo(weight.analysed)} kN</dd>
      <dt>Weight of the solids</dt><dd>${formatKilo(weight.solids)} kN, with overlaps counted once</dd>
      <dt>Difference</dt><dd>${judged(weightAgreement(weight))}</dd></dl>`,
  );
}
