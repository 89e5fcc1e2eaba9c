// Lines of working for values held in SI, written in the N and mm of the clauses that they sit among.
import type { Step } from './calculation.js';

export const inUnit =
  (unit: string, perSi: number) =>
  (symbol: string, inSi: number, formula?: string, note?: string): Step => {
    const value = inSi * perSi;
    if (formula) return note ? { symbol, formula, value, unit, note } : { symbol, formula, value, unit };
    return note ? { symbol, value, unit, note } : { symbol, value, unit };
  };

export const step = {
  number: inUnit('', 1),
  length: inUnit('mm', 1e3),
  inertia: inUnit('mm⁴', 1e12),
  area: inUnit('mm²', 1e6),
  areaPerWidth: inUnit('mm²/m', 1e6),
  force: inUnit('N', 1),
  moment: inUnit('N·mm', 1e3),
  stress: inUnit('MPa', 1e-6),
  pressure: inUnit('kPa', 1e-3),
  stiffness: inUnit('N·mm²', 1e6),
  curvature: inUnit('1/mm', 1e-3),
};
