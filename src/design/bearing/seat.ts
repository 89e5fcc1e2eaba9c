// The stress under a precast member on its seat.
import type { PrecastSeat } from '../../codes/connection-rules.js';
import { compare } from '../../model/check.js';
import { step } from '../beam/steps.js';
import type { ConnectionDesign } from '../connection.js';
import type { DesignContext } from '../context.js';
import type { Governing } from '../demands.js';

interface SeatDemand extends PrecastSeat {
  readonly place?: string;
  readonly reaction: Governing;
}

export function checkSeat(demand: SeatDemand, { code }: DesignContext): ConnectionDesign & { netLength: number } {
  const { reaction, place } = demand;
  const { value, clause, steps, netLength } = code.connections.bearing.seat(demand, Math.max(0, reaction.value));
  const check = compare({
    id: 'bearing',
    clause,
    combination: reaction.combination,
    demand: reaction.value,
    capacity: value,
    unit: 'N',
    location: place,
    ...(netLength === 0 && { reason: 'Its edges and the permitted deviations leave the bearing no length.' }),
    steps: [step.force('FEd', reaction.value), ...steps],
  });
  return { checks: [check], sizeCheck: check, netLength };
}
