import { z } from 'zod';
import { atAge, maturity } from '../../codes/mc1990/ageing.js';
import type { Concrete } from '../../codes/mc1990/concrete.js';
import {
  creepCoefficient,
  type DryingSection,
  FINAL_DURATION,
  SCATTER,
  shrinkageStrain,
} from '../../codes/mc1990/creep.js';
import { computed, line } from '../../codes/mc1990/working.js';
import type { CalculatorChart } from '../../model/calculated.js';
import type { Calculator } from '../calculator.js';
import { flag, quantity } from '../fields.js';
import {
  fields,
  historyField,
  type ModelSheet,
  onConcrete,
  stepValue,
  temperatureField,
  tracedByDecades,
} from './sheet.js';

const { concreteGrade, aggregateRock, cement, humidity, notionalSize } = fields;

const schema = z.strictObject({
  concreteGrade,
  aggregateRock,
  cement,
  humidity,
  notionalSize,
  ageAtLoading: z
    .union([quantity('At 20 °C', 'days', 0.5, 100_000), historyField('The spans of time until loading')])
    .describe('The age at loading in days at 20 °C, or a list of days and temperatures')
    .default(28),
  duration: quantity('The time under load', 'days', 0.01, 100_000).default(FINAL_DURATION),
  dryingTime: quantity('The time since curing ended; the time under load without it', 'days', 0.01, 100_000).optional(),
  stress: quantity('The lasting compression', 'MPa', 0, 100).default(0),
  temperature: temperatureField('The temperature of the concrete while it creeps and dries').default(20),
  heatedUnderLoad: flag('Whether it reached that temperature after it was loaded'),
});

type Input = z.output<typeof schema>;

const MILLION = 1e6;

/** The mean with its 5% and 95% values. */
function scattered(
  title: string,
  up: string,
  days: number,
  mean: (days: number) => number,
  scatter: readonly number[],
): CalculatorChart {
  const range = [Math.min(1, days), Math.max(FINAL_DURATION, days)] as const;
  const lines = Object.entries({ mean: 1, '95%': scatter[3], '5%': scatter[0] }).map(([label, factor]) => ({
    label,
    points: tracedByDecades(range, (at) => factor * mean(at)),
  }));
  return { title, across: 'Time, days', up, logarithmic: true, lines, marks: [[days, mean(days)]] };
}

function addCreep(input: Input, section: DryingSection, sheet: ModelSheet): void {
  const { ageAtLoading, duration, stress, heatedUnderLoad } = input;
  const history = typeof ageAtLoading === 'number' ? [{ days: ageAtLoading, temperature: 20 }] : ageAtLoading;
  const t0T = sheet.record('age', maturity(history));
  const young = atAge(section.concrete, input.cement, t0T);
  sheet.record('age', young);
  const kSigma = stress / stepValue(young, 'fcm(t)');
  const after = (days: number) => creepCoefficient(section, { t0T, duration: days, kSigma, heatedUnderLoad });
  const phi = sheet.record('creep', after(duration), { creep: 'φ' });
  const J = 1 / young.value + phi / section.concrete.Eci;
  const compliance = computed('(2.1-62)', [
    line('J', '1 / Eci(t) + φ / Eci', J, '1/MPa'),
    line('Eeff', '1 / J', 1 / J, 'MPa'),
    line('εcσ', '−σc J', 0 - stress * J),
  ]);
  sheet.record('creep', compliance, { effectiveModulus: 'Eeff', ...(stress > 0 && { strainUnderLoad: 'εcσ' }) });
  sheet.charts.push(scattered('Creep', 'Creep coefficient', duration, (days) => after(days).value, SCATTER.creep));
}

function work(input: Input, concrete: Concrete, sheet: ModelSheet): void {
  const section = { concrete, cement: input.cement, h: input.notionalSize, RH: input.humidity, T: input.temperature };
  sheet.attempt('creep', () => addCreep(input, section, sheet));
  sheet.attempt('shrinkage', () => {
    const days = input.dryingTime ?? input.duration;
    const strain = sheet.record('shrinkage', shrinkageStrain(section, days), { shrinkage: 'εcs' });
    const size = (at: number): number => MILLION * Math.abs(shrinkageStrain(section, at).value);
    sheet.charts.push(
      scattered(strain > 0 ? 'Swelling' : 'Shrinkage', 'Strain, millionths', days, size, SCATTER.shrinkage),
    );
  });
  const rows = (['creep', 'shrinkage'] as const).flatMap((name) => {
    const mean = sheet.values[name];
    return typeof mean === 'number' ? [[name, ...SCATTER[name].map((factor) => factor * mean)]] : [];
  });
  if (rows.length > 0)
    sheet.tables.push({
      title: 'Scatter',
      columns: ['Fractile', ...SCATTER.fractiles.map((share) => `${share}%`)],
      rows,
    });
}

export const mc1990Creep: Calculator<typeof schema> = {
  name: 'mc1990-creep',
  summary: 'Model Code 1990: creep and shrinkage with their scatter, for any cement, stress and temperature',
  schema,
  example: { concreteGrade: 'C30/37', humidity: 50, notionalSize: 150, ageAtLoading: 28, stress: 10 },
  run: onConcrete('MPa; strains as plain numbers, negative where they shorten', work),
};
