import type { Entity, StepFile } from '../step/file.js';
import { numberOf, symbolOf } from '../step/values.js';

const PREFIX_EXPONENTS: Readonly<Record<string, number>> = {
  EXA: 18,
  PETA: 15,
  TERA: 12,
  GIGA: 9,
  MEGA: 6,
  KILO: 3,
  HECTO: 2,
  DECA: 1,
  DECI: -1,
  CENTI: -2,
  MILLI: -3,
  MICRO: -6,
  NANO: -9,
  PICO: -12,
  FEMTO: -15,
  ATTO: -18,
};
const POWERS: Readonly<Record<string, number>> = { SQUARE_METRE: 2, CUBIC_METRE: 3 };
const MAX_NESTING = 8;

const sizes = new WeakMap<Entity, number>();

/** The unit's size in SI; NaN when its definition is broken. */
export function unitSize(file: StepFile, unit: Entity | undefined, depth = 0): number {
  if (!unit || depth > MAX_NESTING) return Number.NaN;
  if (!sizes.has(unit)) {
    // Met again before it has a size, it is defined in terms of itself.
    sizes.set(unit, Number.NaN);
    sizes.set(unit, definedSize(file, unit, depth));
  }
  return sizes.get(unit) ?? Number.NaN;
}

function definedSize(file: StepFile, unit: Entity, depth: number): number {
  if (unit.type === 'IFCSIUNIT') {
    const name = symbolOf(unit.values[3]) ?? '';
    const prefix = symbolOf(unit.values[2]);
    const exponent = (prefix ? PREFIX_EXPONENTS[prefix] : 0) * (POWERS[name] ?? 1);
    return Number(`1e${name === 'GRAM' ? exponent - 3 : exponent}`);
  }
  if (unit.type === 'IFCDERIVEDUNIT') {
    const factors = file
      .getAll(unit.values[0])
      .map(({ values }) => unitSize(file, file.get(values[0]), depth + 1) ** (numberOf(values[1]) ?? 1));
    return factors.reduce((product, factor) => product * factor, 1);
  }
  const conversion = file.get(unit.values[3])?.values;
  return (numberOf(conversion?.[0]) ?? Number.NaN) * unitSize(file, file.get(conversion?.[1]), depth + 1);
}

/** The project's unit of a kind such as `LENGTHUNIT`. Files also declare units that they do not use. */
export function projectUnit(file: StepFile, kind: string): Entity | undefined {
  const assignment = file.get(file.ofType('IFCPROJECT')[0]?.values[8]);
  return file.getAll(assignment?.values[0]).find((unit) => symbolOf(unit.values[1]) === kind);
}

/** IFC takes a unit that is not declared to be the SI one. */
export function projectUnitSize(file: StepFile, kind: string): number {
  const unit = projectUnit(file, kind);
  return unit ? unitSize(file, unit) : 1;
}
