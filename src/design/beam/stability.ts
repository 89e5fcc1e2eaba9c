// Buckling, which beam design does not cover: a span that may be prone to it says so.
import { type Check, notChecked } from '../../model/check.js';
import { opposite } from './reinforced-section.js';
import type { Span } from './span.js';

/** Beyond this share of the concrete's strength, a member longer than a few depths is a column lying down. */
const STRUT = { compression: 0.1, lengthOverDepth: 5 };

function lateralBuckling({ context, outline, demand, stretched, equivalentLength, inGround }: Span): Check[] {
  if (demand.heldSideways || inGround) return [];
  const width = Math.min(...stretched.map((face) => outline.halfWidth[opposite(face)]));
  const found = context.code.bending.lateralInstability(equivalentLength, width, outline.height);
  return found ? [{ ...notChecked('lateral-buckling', found.clause, found.reason), location: demand.place }] : [];
}

function axialBuckling({ context, outline, demand, stations, grossArea, equivalentLength }: Span): Check[] {
  const compression = stations.reduce((most, { forces }) => Math.max(most, -forces.axial), 0);
  const share = compression / (grossArea * context.laws.concrete.strength);
  const depth = demand.heldSideways ? outline.height : Math.min(outline.width, outline.height);
  if (share <= STRUT.compression || equivalentLength <= STRUT.lengthOverDepth * depth) return [];
  const reason = `Axial compression takes ${Math.round(100 * share)}% of the concrete's strength, and the second-order effects of a beam are not covered.`;
  return [{ ...notChecked('buckling', context.code.bending.clause, reason), location: demand.place }];
}

export const stabilityChecks = (span: Span): Check[] => [...lateralBuckling(span), ...axialBuckling(span)];
