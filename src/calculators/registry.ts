import type { Calculator } from './calculator.js';
import { concreteBeam } from './concrete-beam.js';

/** Every calculator, in the order they are listed. */
export const CALCULATORS: readonly Calculator[] = [concreteBeam];
