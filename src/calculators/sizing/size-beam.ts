import { z } from 'zod';
import { step } from '../../design/beam/steps.js';
import {
  type BeamSteel,
  type BentBeam,
  cheapestAxis,
  depthFor,
  depthForRatio,
  steelAt,
  steelFor,
} from '../../design/sizing/beam-depth.js';
import type { Calculated } from '../../model/calculated.js';
import type { Step } from '../../model/calculation.js';
import { notChecked } from '../../model/check.js';
import { InputError } from '../../model/input-error.js';
import { rectangularBlock } from '../../sections/concrete-laws.js';
import { type Calculator, stepsOf } from '../calculator.js';
import { KILO, MM, quantity } from '../fields.js';
import { type Basis, basisFields, basisOf, roundedUpTo, steelRatioCheck } from './basis.js';

const schema = z
  .strictObject({
    ...basisFields,
    width: quantity('Of the web', 'mm', 50, 5000),
    flange: z
      .strictObject({ width: quantity('Effective', 'mm', 50, 20_000), thickness: quantity('Of it', 'mm', 20, 1000) })
      .describe('On the compressed side')
      .optional(),
    moment: quantity('The bending moment, as a magnitude', 'kNm', 0.01, 200_000),
    stressBlock: quantity("A rectangular block's depth over x; the curve when absent", '', 0.5, 1).optional(),
    neutralAxis: quantity(
      "The x/d to aim at, and not to pass; the code's limit when absent",
      '',
      0.05,
      0.95,
    ).optional(),
    cc: quantity('The moment over that of the concrete at this x/d; above 1 needs top bars', '', 0.2, 1.5).optional(),
    steelRatio: quantity('Tension steel over b d, to aim at in place of x/d', '%', 0.1, 8).optional(),
    depth: quantity('A fixed overall depth, for which only the steel is wanted', 'mm', 50, 10_000).optional(),
  })
  .refine(({ cc, steelRatio, depth }) => [cc, steelRatio, depth].filter(Boolean).length < 2, {
    message: 'Give only one of cc, steelRatio and depth.',
  })
  .refine(({ depth = Infinity, axisDistance }) => depth > 2 * axisDistance, {
    path: ['depth'],
    message: 'It must be more than twice the axisDistance.',
  })
  .refine(({ flange, width }) => !flange || flange.width >= width, {
    path: ['flange'],
    message: 'It cannot be narrower than the web.',
  });

type Input = z.output<typeof schema>;

function beamOf({ width, flange, axisDistance, stressBlock }: Input, { concrete, steel, peak }: Basis): BentBeam {
  const shape = {
    width: width * MM,
    flange: flange && { width: flange.width * MM, thickness: flange.thickness * MM },
    axisDistance: axisDistance * MM,
  };
  if (!stressBlock) return { ...shape, concrete, steel };
  // A block stands for crushed concrete, whatever the strain of the bars.
  const { compression: ultimateStrain, uniformCompression: uniformStrain } = concrete.limits;
  const block = rectangularBlock({ strength: peak, depthShare: stressBlock, ultimateStrain, uniformStrain });
  const stress = (strain: number): number => steel.stress(Math.min(strain, steel.limits.tension));
  const tangent = (strain: number): number => steel.tangent(strain);
  const limits = { ...steel.limits, tension: Infinity };
  return { ...shape, concrete: block, steel: { ...steel, stress, tangent, limits } };
}

const working = ({ d, xi, force, moment, tension, compression }: BeamSteel): Step[] => [
  step.length('d', d),
  step.length('x', xi * d, undefined, `x/d = ${xi.toFixed(3)}`),
  step.force('Fc', force, 'strain compatibility'),
  step.moment('Mc', moment, undefined, 'about the tension steel'),
  step.area('As2', compression, 'max(0, MEd − Mc) / ((d − d2) σs2)'),
  step.area('As1', tension, '(Fc + As2 σs2) / σs1'),
];

function run(input: Input): Calculated {
  const basis = basisOf(input);
  const { code, strengths } = basis.context;
  const beam = beamOf(input, basis);
  const { axisDistance, width } = beam;
  const moment = input.loadFactor * input.moment * KILO;
  const limit = input.neutralAxis ?? code.bending.neutralAxisLimit(strengths.concrete);
  const { depth: fixed, steelRatio, cc } = input;
  const d = fixed
    ? fixed * MM - axisDistance
    : steelRatio
      ? depthForRatio(beam, moment, steelRatio / 100, limit)
      : depthFor(beam, moment, limit, cc);
  if (!(d > axisDistance))
    throw new InputError('No depth between the bars and 20 m meets this target. Check the moment and its unit.');
  const exact = fixed || steelRatio ? steelFor(beam, moment, d, limit) : steelAt(beam, d, limit, moment);
  if (exact.compression === Infinity)
    throw new InputError('It needs compression bars, but they would lie below the neutral axis. Give it more depth.');

  const depth = fixed ? fixed * MM : roundedUpTo(d + axisDistance, input.step);
  const rounded = steelFor(beam, moment, depth - axisDistance, limit);
  const stretched = { height: depth, effectiveDepth: rounded.d, tensionWidth: width, webWidth: width };
  const least = input.ownMaterials ? 0 : code.detailing.minimumTensionRatio(strengths, stretched) * width * rounded.d;
  const crushing = beam.concrete.limits.compression;
  const yielding = crushing / (crushing + basis.yieldStrain);
  const cheapest = cheapestAxis(beam, d, yielding);
  const axes = { 'The target': limit, 'Least steel': cheapest, 'The bars just yield': yielding };
  const suggested = Object.entries(axes).map(([what, xi]) => {
    const own = steelAt(beam, depthFor(beam, moment, xi), xi, moment);
    return [what, xi, (own.d + axisDistance) / MM, own.tension / MM ** 2];
  });
  const { clause } = code.bending;
  const flanges = ((beam.flange?.width ?? width) - width) * Math.min(depth, beam.flange?.thickness ?? 0);
  const heavier = Math.max(rounded.tension, rounded.compression);
  return {
    values: {
      effectiveDepth: d / MM,
      neutralAxisDepth: (exact.xi * d) / MM,
      tensionSteel: exact.tension / MM ** 2,
      compressionSteel: exact.compression / MM ** 2,
      depth: Math.round(depth * 1e6) / 1e3,
      tensionSteelAtDepth: Math.max(least, rounded.tension) / MM ** 2,
      compressionSteelAtDepth: rounded.compression / MM ** 2,
      cheapestNeutralAxis: cheapest,
      basis: basis.title,
    },
    tables: [
      {
        title: 'Depths that need no compression bars',
        columns: ['Neutral axis', 'x/d', 'h, mm', 'As, mm²'],
        rows: suggested,
      },
    ],
    checks: [
      steelRatioCheck(clause, heavier, width * depth + flanges, code.detailing.maximumSteelRatio),
      notChecked(
        'design',
        clause,
        'It is sized for bending alone. Check shear, cracks and deflection with concrete-beam.',
      ),
    ],
    steps: [
      ...stepsOf('materials', [...basis.steps, step.moment('MEd', moment, 'γf M')]),
      ...stepsOf(fixed ? 'steel' : 'at the target', working(exact)),
      ...(fixed ? [] : stepsOf('at the rounded depth', [step.length('h', depth), ...working(rounded)])),
    ],
  };
}

export const sizeBeam: Calculator<typeof schema> = {
  name: 'size-beam',
  summary: 'The depth and steel of a rectangular or T beam, for a target x/d or steel ratio',
  schema,
  example: { concreteGrade: 'C30/37', width: 300, axisDistance: 50, moment: 320, neutralAxis: 0.3 },
  run,
};
