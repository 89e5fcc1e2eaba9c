import { z } from 'zod';
import {
  fixingStrength,
  PROTOTYPE_SERVICE_FACTOR,
  prototypeFactor,
  strengthFromCores,
} from '../../codes/as3600/site/testing.js';
import { cite } from '../../codes/as3600/working.js';
import { mean } from '../../geometry/numbers.js';
import type { Calculated } from '../../model/calculated.js';
import { compare } from '../../model/check.js';
import type { Calculator } from '../calculator.js';
import { KILO, quantity } from '../fields.js';
import type { Worksheet } from '../worksheet.js';
import { australianSheet, codeField } from './sheet.js';

const force = (description: string) => quantity(description, 'kN', 0.01, 1e6);
const variation = quantity('The expected coefficient of variation; Table B4.3 ends at 30', '%', 0, 30);

const loadTest = z.strictObject({
  strengthLoad: force('The design load for strength'),
  serviceLoad: force('The design load in service'),
  prototypes: z
    .strictObject({ units: quantity('How many are tested', '', 2, 1000).int(), variation })
    .describe('Without them it is a proof test of the member itself')
    .optional(),
});

const fixing = z
  .strictObject({
    load: force('Its design load, with impact where it lifts').optional(),
    ultimate: force("Its anchorage's calculated strength").optional(),
    failureLoads: z
      .array(force('A failure load'))
      .min(2, 'B4.2 needs two tests or more.')
      .max(1000)
      .describe('Or those of tests, kN')
      .optional(),
    variation: variation.optional(),
  })
  .refine(({ ultimate, failureLoads, variation }) => (failureLoads ? !ultimate && variation !== undefined : ultimate), {
    error: 'Give either ultimate, or failureLoads with variation.',
  });

const schema = z
  .strictObject({
    code: codeField,
    loadTest: loadTest.describe('For the loads of a test').optional(),
    fixing: fixing.describe('For the design strength of a fixing').optional(),
    cores: z
      .array(quantity('A core', 'MPa', 1, 200))
      .min(3, 'B6.4.1 needs three cores or more.')
      .max(1000)
      .describe('The strengths of cores, MPa')
      .optional(),
  })
  .refine(({ loadTest, fixing, cores }) => loadTest || fixing || cores, { error: 'Give loadTest, fixing or cores' });

function workFixing(
  sheet: Worksheet,
  { load, ultimate = 0, failureLoads, variation = 0 }: z.output<typeof fixing>,
): void {
  const tested =
    failureLoads && mean(failureLoads) / sheet.work('fixing', prototypeFactor(failureLoads.length, variation));
  const { value, clause } = fixingStrength(tested ?? ultimate);
  sheet.values.fixingStrength = sheet.work('fixing', fixingStrength(tested ?? ultimate));
  if (load)
    sheet.add(
      compare({
        id: 'fixing',
        clause,
        combination: null,
        demand: load * KILO,
        capacity: value * KILO,
        unit: 'N',
        steps: [],
      }),
    );
  if (!tested)
    sheet.leaveOpen(
      'cone',
      cite('14.3(d)'),
      'A shallow fixing may pull out a cone, for which the standard gives no method.',
    );
}

function run({ loadTest, fixing, cores }: z.output<typeof schema>): Calculated {
  const sheet = australianSheet();
  if (loadTest) {
    const { prototypes } = loadTest;
    const onStrength = prototypes
      ? sheet.work('load test', prototypeFactor(prototypes.units, prototypes.variation))
      : sheet.take('load test', 'k', 1, cite('B2.3'));
    const onService = sheet.take(
      'load test',
      'k in service',
      prototypes ? PROTOTYPE_SERVICE_FACTOR : 1,
      cite(prototypes ? 'B4.3' : 'B2.3'),
    );
    sheet.values.strengthTestLoad = onStrength * loadTest.strengthLoad;
    sheet.values.serviceTestLoad = onService * loadTest.serviceLoad;
    sheet.values.held = prototypes ? '5 minutes for strength and 1 hour in service, by B4.5' : '24 hours each, by B3.2';
  }
  if (fixing) workFixing(sheet, fixing);
  if (cores) sheet.values.strengthInMember = sheet.work('cores', strengthFromCores(cores));
  return sheet.answer('kN and MPa');
}

export const strengthTests: Calculator<typeof schema> = {
  name: 'strength-tests',
  summary: 'Test loads, the design strength of a fixing, and the strength of concrete from cores, by AS 3600',
  schema,
  example: {
    loadTest: { strengthLoad: 100, serviceLoad: 60, prototypes: { units: 3, variation: 20 } },
    fixing: { load: 15, failureLoads: [48, 52, 50], variation: 10 },
    cores: [28.5, 31, 30.5],
  },
  run,
};
