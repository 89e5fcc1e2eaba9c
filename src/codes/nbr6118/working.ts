// The standard's text is not held, so a rule is cited by its subject and by the source that gives it.
import type { Step } from '../../model/calculation.js';
import { EDITIONS } from '../../model/design-codes.js';
import { bounded } from '../beam-limit.js';
import type { Worked } from '../concrete-terms.js';

export const TITLE = EDITIONS['nbr6118-1978'].title;

export const cite = (subject: string, source: string): string => `${TITLE}, ${subject} (${source})`;
export const leite = (subject: string, section: string): string => cite(subject, `Leite 1990, ${section}`);
export const unconfirmed = (subject: string): string => cite(subject, 'unconfirmed');

export const given = (symbol: string, value: number, unit: string, note?: string): Step => ({
  symbol,
  value,
  unit,
  ...(note && { note }),
});

export const found = (symbol: string, formula: string, value: number, unit: string, note?: string): Step => ({
  ...given(symbol, value, unit, note),
  formula,
});

/** Its value is that of the last step, of which `unit` is one in SI. */
export const worked = (clause: string, steps: readonly Step[], unit = 1): Worked => ({
  clause,
  steps,
  value: steps[steps.length - 1].value * unit,
});

export const least = bounded('least');
export const most = bounded('most');
