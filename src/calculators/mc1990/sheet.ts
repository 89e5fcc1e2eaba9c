// What the calculators of the Model Code 1990 share. They give values and curves, and never a verdict.
import { z } from 'zod';
import { CEMENTS } from '../../codes/mc1990/ageing.js';
import { type Concrete, concreteOf } from '../../codes/mc1990/concrete.js';
import { OutOfRange } from '../../codes/mc1990/working.js';
import { divisions, type Interval } from '../../geometry/intervals.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { Calculated, CalculatorChart } from '../../model/calculated.js';
import type { Computed } from '../../model/calculation.js';
import { type AggregateRock, MODEL_CODE_SETTINGS } from '../../model/material-model-settings.js';
import { concreteFields, gradeStrength, quantity } from '../fields.js';
import { Worksheet } from '../worksheet.js';

export const fields = {
  concreteGrade: concreteFields.concreteGrade,
  aggregateRock: z
    .enum(MODEL_CODE_SETTINGS['concrete.aggregateRock'].choices)
    .describe('The rock of the aggregate, which scales the modulus')
    .default('quartzite'),
  cement: z.enum(CEMENTS).describe('Slow, normal, rapid, or rapid cement of high strength').default('N'),
  barStrength: quantity('The characteristic yield strength of the bars', 'MPa', 200, 700).default(500),
  humidity: quantity('The relative humidity of the air', '%', 0, 100).default(50),
  notionalSize: quantity('Twice the area over the perimeter that is open to the air', 'mm', 20, 5000).default(150),
};

export const situationFields = {
  situation: z
    .enum(['persistent', 'accidental'])
    .describe('The design situation, for the partial factors')
    .default('persistent'),
  tolerances: z
    .enum(['normal', 'halved'])
    .describe('Halved and strictly controlled tolerances lower the partial factors')
    .default('normal'),
};

export const temperatureField = (description: string) => quantity(description, '°C', -50, 200);

/** The spans of time that make up an age. */
export const historyField = (description: string) =>
  z
    .array(
      z.strictObject({
        days: quantity('How long', 'days', 0.01, 100_000),
        temperature: temperatureField('The temperature of the concrete'),
      }),
    )
    .min(1)
    .max(100)
    .describe(description);

/** The name of a value, and the symbol of its step. A number beside the symbol multiplies it. */
type Named = Readonly<Record<string, string | readonly [symbol: string, factor: number]>>;

export class ModelSheet extends Worksheet {
  readonly charts: CalculatorChart[] = [];

  /** Input outside a clause's range ends only this part, and leaves its reason. */
  attempt(part: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof OutOfRange)) throw error;
      this.leaveOpen(`${part}-range`, error.clause, error.message);
    }
  }

  /** Lists a clause's working, and makes some of its steps values of the answer. */
  record(part: string, clause: Computed, named: Named = {}): number {
    for (const [name, wanted] of Object.entries(named)) {
      const [symbol, factor] = typeof wanted === 'string' ? [wanted, 1] : wanted;
      this.values[name] = stepValue(clause, symbol) * factor;
    }
    return this.work(part, clause);
  }

  /** One clause as a part of its own. */
  apart(part: string, clause: () => Computed, named?: Named): void {
    this.attempt(part, () => this.record(part, clause(), named));
  }
}

export function stepValue({ steps, clause }: Computed, symbol: string): number {
  const step = steps.find((own) => own.symbol === symbol);
  if (!step) throw new Error(`${clause} has no step ${symbol}`);
  return step.value;
}

/** A calculator's `run`, from the work that it does on a concrete within the Code's grades. */
export const onConcrete =
  <Input extends { readonly concreteGrade: string; readonly aggregateRock?: AggregateRock }>(
    units: string,
    work: (input: Input, concrete: Concrete, sheet: ModelSheet) => void,
  ) =>
  (input: Input): Calculated => {
    const sheet = new ModelSheet();
    sheet.attempt('material', () =>
      work(input, concreteOf(gradeStrength(input.concreteGrade), input.aggregateRock), sheet),
    );
    return { ...sheet.answer(units), charts: sheet.charts };
  };

const STEPS = 60;

/** Points of a function, with its `corners` among them. Those outside a clause's range are left out. */
export function traced(range: Interval, y: (x: number) => number, corners: readonly number[] = []): Vec2[] {
  const inside = corners.filter((x) => x > range[0] && x < range[1]);
  return pointsAt(
    [...divisions(range, STEPS).slice(0, -1), range[1], ...inside].sort((a, b) => a - b),
    y,
  );
}

/** The same, for a logarithmic axis. */
export function tracedByDecades([low, high]: Interval, y: (x: number) => number): Vec2[] {
  const between = divisions([Math.log(low), Math.log(high)], STEPS).slice(1, -1);
  return pointsAt([low, ...between.map(Math.exp), high], y);
}

function pointsAt(places: readonly number[], y: (x: number) => number): Vec2[] {
  return places.flatMap((x): Vec2[] => {
    try {
      return [[x, y(x)]];
    } catch (error) {
      if (error instanceof OutOfRange) return [];
      throw error;
    }
  });
}
