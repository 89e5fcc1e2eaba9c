// What a change of sizes has made worse, in ways that no member's own utilization shows.
import type { Finding } from '../../model/notes.js';
import type { Results } from '../../model/results.js';

/** Findings on the stiffness and the weight of the whole building. */
const OF_THE_WHOLE = [
  'unstable',
  'overturning',
  'no-equilibrium',
  'weak-bracing',
  'large-drift',
  'uplift',
  'mechanism',
];

type Setback = Pick<Finding, 'message' | 'elements'> & { readonly ofTheWhole: boolean };

/** New findings on the whole building, and elements that have lost their verdict. */
export function setbacksOf(before: Results, after: Results): Setback[] {
  const known = new Set(before.findings.map(({ kind }) => kind));
  const unchecked = new Set(before.elements.flatMap(({ id, status }) => (status === 'not-checked' ? id : [])));
  return [
    ...after.findings
      .filter(({ kind }) => OF_THE_WHOLE.includes(kind) && !known.has(kind))
      .map(({ message, elements }) => ({ message, elements, ofTheWhole: true })),
    ...after.elements
      .filter(({ id, status }) => status === 'not-checked' && !unchecked.has(id))
      .map(({ id, name, kind, reason }) => ({
        message: `${name || kind} is no longer fully checked. ${reason}`,
        elements: [id],
        ofTheWhole: false,
      })),
  ];
}
