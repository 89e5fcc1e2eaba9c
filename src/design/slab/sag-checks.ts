import { type Check, compare, notChecked, worstOfEach } from '../../model/check.js';
import { stiffSagChecks } from '../beam/effective-stiffness.js';
import { earlySagSteps, longTermSteps, withinModel } from '../beam/long-term.js';
import { step, working } from '../beam/steps.js';
import { imposedSagUnknown, sagLimitsOf } from '../sag-limits.js';
import { type SagModel, SHED_SHARE } from './deflection.js';
import { LAYER_NAMES } from './layout.js';
import { meshLabel } from './mesh.js';
import type { Panel } from './panels.js';

/** The whole long-term sag, and what is added once partitions are built. */
export function sagChecks(model: SagModel, panels: readonly Panel[]): Check[] {
  if (model.aged.rules.service.effectiveStiffness)
    return worstOfEach(panels.flatMap((panel) => stiffChecks(model, panel)));
  const checks =
    panels.length > 0
      ? [totalCheck(model, panels), addedCheck(model, panels), ...imposedSagUnknown(model.layout.slab.context)]
      : [];
  const sections = () => panels.flatMap((panel) => model.evaluate(panel).states.map(({ section }) => section));
  return withinModel(checks, model.aged, sections);
}

function stiffChecks(model: SagModel, panel: Panel): Check[] {
  const [{ demand, context }, found] = [model.layout.slab, model.byStiffness(panel)];
  const { combination, cantilever, at } = panel.sag;
  const location = demand.describe(at);
  if (found) return stiffSagChecks(found, { combination, cantilever, location }, model.aged);
  const reason = 'No moment was found to take its stiffness from.';
  return [{ ...notChecked('deflection', context.code.service.deflectionClause, reason), location }];
}

function addedCheck(model: SagModel, panels: readonly Panel[]): Check {
  const { context, demand } = model.layout.slab;
  const { sag, total, immediate, added, addedLimit } = panels
    .map((each) => ({ sag: each.sag, ...model.evaluate(each) }))
    .reduce((a, b) => (b.added / b.addedLimit > a.added / a.addedLimit ? b : a));
  return compare({
    id: 'added-deflection',
    clause: model.aged.rules.service.deflectionClause,
    combination: sag.combination,
    demand: added,
    capacity: addedLimit,
    unit: 'm',
    location: demand.describe(sag.at),
    steps: [
      step.length('L', sag.span, undefined, sag.cantilever ? 'twice the cantilever' : undefined),
      step.length('δel', Math.abs(sag.elasticSag), undefined, 'uncracked and short term'),
      step.length('δ', total, undefined, 'the long-term sag here, found as in its own check'),
      ...earlySagSteps(immediate, model.aged),
      step.length('δadd', added, 'δ − δ0'),
      step.length('δlim', addedLimit, `L / ${sagLimitsOf(context).added}`),
    ],
  });
}

function totalCheck(model: SagModel, panels: readonly Panel[]): Check {
  const { slab, layers } = model.layout;
  const { panel, states, softening, shape, fromShrinkage, total, limit } = panels
    .map((each) => ({ panel: each, ...model.evaluate(each) }))
    .reduce((a, b) => (b.total / b.limit > a.total / a.limit ? b : a));
  const { sag } = panel;
  const placeSteps = states.flatMap(({ place: { kind, moment, weight }, near, section, peak, share, isShed }) => {
    const { meshes, effectiveDepth } = layers[moment.layer];
    const mesh = meshes[near.rung];
    const bars = near.area > mesh.area ? 'the mean of the bars' : meshLabel(mesh);
    return [
      step.moment('Mk', peak, undefined, 'per metre'),
      step.areaPerWidth('As', near.area, undefined, `${bars} ${LAYER_NAMES[moment.layer]}`),
      step.length('d', effectiveDepth),
      step.number('w', weight, undefined, 'weight'),
      ...longTermSteps(section, share, model.aged, 'per metre', isShed ? SHED_SHARE : undefined),
    ].map((line) => ({ ...line, symbol: `${line.symbol} (${kind})` }));
  });
  const inputs = [
    step.length('L', sag.span, undefined, sag.cantilever ? 'twice the cantilever' : undefined),
    step.length('h', slab.thickness),
    step.length('δel', Math.abs(sag.elasticSag), undefined, 'uncracked and short term'),
    ...states
      .slice(0, 1)
      .map(({ place }) =>
        step.stiffness(
          'EI,g',
          model.grossStiffness(place.moment.layer),
          `${model.aged.modulusSymbol} ${slab.demand.ribs ? 'I' : 'b h³ / 12'}`,
          'per metre',
        ),
      ),
  ];
  return compare({
    id: 'deflection',
    clause: model.aged.rules.service.deflectionClause,
    combination: sag.combination,
    demand: total,
    capacity: limit,
    unit: 'm',
    location: slab.demand.describe(sag.at),
    steps: working(inputs, model.aged.steps, placeSteps, [
      step.number('κ', softening, 'max(EI,g Σ w / EI,eff, 1 + φ)'),
      step.number('kcs', shape, undefined, 'shape factor: 0.125 if free to turn, 0.09 if continuous'),
      step.length('δcs', fromShrinkage, 'kcs L² Σ w / rcs'),
      step.length('δ', total, 'κ δel + δcs'),
      step.length('δlim', limit, `L / ${sagLimitsOf(slab.context).total}`),
    ]),
  });
}
