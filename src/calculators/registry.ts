import type { AnyCalculator } from './calculator.js';
import { loadCalculators } from './loaders.js';

/** Every calculator, loaded. A new one is added in loaders.ts. */
export const CALCULATORS: readonly AnyCalculator[] = await loadCalculators();
