import type { Step } from '../../model/calculation.js';
import { countLabel } from '../bars.js';
import type { MainBars } from './face-bars.js';
import { type Face, opposite } from './reinforced-section.js';
import type { Span } from './span.js';
import { step } from './steps.js';

function barStep(symbol: string, bars: MainBars, face: Face, remark?: string): Step {
  const { area, count, diameter, rows } = bars[face];
  const label = `${countLabel(count, diameter)} ${face}${rows.length > 1 ? ` in ${rows.length} layers` : ''}`;
  return step.area(symbol, area, undefined, remark ? `${label}, ${remark}` : label);
}

/** The concrete and the bars, under a moment that stretches `face`. `remark` is on the bars opposite. */
export function sectionSteps({ outline, concrete, demand }: Span, bars: MainBars, face: Face, remark?: string): Step[] {
  const flange = concrete.parts.length > 1 ? demand.flange : undefined;
  const width = (face === 'top' && flange?.hoggingWidth) || (flange?.width ?? 0);
  return [
    step.length('b', outline.width),
    step.length('h', outline.height),
    ...(flange ? [step.length('beff', width), step.length('hf', flange.thickness)] : []),
    barStep('As1', bars, face),
    step.length('d', bars[face].effectiveDepth),
    barStep('As2', bars, opposite(face), remark),
    step.length('d2', outline.height - bars[opposite(face)].effectiveDepth),
  ];
}
