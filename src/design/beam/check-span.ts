import type { Check } from '../../model/check.js';
import { bendingCheck, bentSpan } from './bending.js';
import { deflectionCheck } from './deflection.js';
import type { MainBars } from './face-bars.js';
import type { SideBars } from './side-bars.js';
import type { Span } from './span.js';
import { bestStrut, type Links, type Truss, trussChecks } from './truss.js';

export interface Cage {
  readonly bars: MainBars;
  readonly links: Links;
  readonly sideBars?: SideBars;
}

export function checkSpan(span: Span, { bars, links }: Cage, truss: Truss): Check[] {
  const { strut } = bestStrut(truss, links);
  const deflection = span.equivalentLength > 0 ? [deflectionCheck(span, bars)] : [];
  return [bendingCheck(bentSpan(span, bars, strut)), ...trussChecks(truss, links, strut), ...deflection];
}
