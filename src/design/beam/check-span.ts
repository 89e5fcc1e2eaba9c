import { sagRules } from '../../codes/concrete-code.js';
import { lackOf } from '../../codes/missing-rules.js';
import type { Check } from '../../model/check.js';
import { bentSpan } from './bending.js';
import { bendingCheck } from './bending-check.js';
import { deflectionChecks } from './deflection.js';
import type { MainBars } from './face-bars.js';
import { type FlangeBars, flangeChecks } from './flange-shear.js';
import { serviceChecks } from './in-service.js';
import { lateralChecks } from './lateral.js';
import type { Face } from './reinforced-section.js';
import { type RequiredSteel, requiredSteel, requiredSteps } from './required-steel.js';
import type { SideBars } from './side-bars.js';
import type { Span } from './span.js';
import { spanDepthSteps } from './span-depth.js';
import { bestStrut, type Links, type Truss } from './truss.js';
import { trussChecks } from './truss-checks.js';

export interface Cage {
  readonly bars: MainBars;
  readonly links: Links;
  readonly sideBars?: SideBars;
  readonly flangeBars?: FlangeBars;
}

export interface CheckedSpan {
  readonly checks: Check[];
  readonly required?: Readonly<Record<Face, RequiredSteel>>;
}

/** A `trial` cage is only compared with another, so the steel that it needs is not worked out, nor always its service. */
export function checkSpan(
  span: Span,
  { bars, links, flangeBars }: Cage,
  truss: Truss,
  trial?: { readonly inService: boolean; readonly inPart?: boolean },
): CheckedSpan {
  const best = bestStrut(truss, links);
  const bent = bentSpan(span, bars, best.strut);
  const required = trial ? undefined : { bottom: requiredSteel(bent, 'bottom'), top: requiredSteel(bent, 'top') };
  const checks = [
    bendingCheck(bent, required ? requiredSteps(bent, required) : []),
    ...trussChecks(truss, links, best),
    ...flangeChecks(truss, flangeBars),
    ...(span.equivalentLength > 0 && !trial?.inPart && !lackOf(sagRules(span.context.code).service)
      ? deflectionChecks(span, bars, required ? spanDepthSteps(span, bars, required) : [])
      : []),
    ...(trial?.inService === false ? [] : serviceChecks(span, bars, links.diameter)),
    ...lateralChecks(span),
  ];
  return { checks, required };
}
