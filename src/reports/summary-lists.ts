// The lists that end the terminal's summary.

import type { Results } from '../model/results.js';
import { UNUSED_ROWS } from '../model/survey.js';
import { describeWaiver, isOfFlag } from '../model/waivers.js';
import { findingsByKind, overridingFinding } from './digest.js';
import { counted, formatCount, inWords } from './format.js';
import { givenName, sampleNames } from './identity.js';
import { clipped, type Paint, wrapped } from './terminal.js';

const MOST_ITEMS = 6;

export const cureLines = (indent: string, cure: string | undefined): string[] =>
  cure ? wrapped(`${indent}Cure: `, cure, 2) : [];

/** The lines of one entry of a list. */
type Item = readonly string[];

export const bullet = (text: string): Item => wrapped('  - ', text, 2);

export function findings(results: Results): Item[] {
  const lead = overridingFinding(results);
  const byId = new Map(results.elements.map((element) => [element.id, element]));
  return findingsByKind(results.findings.filter((finding) => finding !== lead && finding.kind !== UNUSED_ROWS)).map(
    ([kind, group]) => {
      const [{ message, cure, elements }] = group;
      const label = group.length > 1 ? `${inWords(kind)} (first of ${formatCount(group.length)})` : inWords(kind);
      const named = sampleNames(elements.flatMap((id) => byId.get(id) ?? []));
      return [
        ...bullet(`${label}: ${message}`),
        ...(elements.length > 0 ? wrapped('    ', `${counted(elements.length, 'element')}: ${named}`, 1) : []),
        ...cureLines('    ', cure),
      ];
    },
  );
}

export function unusedRows({ findings }: Results): Item[] {
  return findings
    .filter(({ kind }) => kind === UNUSED_ROWS)
    .map(({ message, cure }) => [...bullet(message), ...cureLines('    ', cure)]);
}

export function overrides(results: Results): Item[] {
  return results.overrides.map(({ where, set, elements }, index) =>
    wrapped(`  ${index + 1}. `, `${counted(elements.length, 'element')}: ${set}, where ${where}`, 1),
  );
}

export function waivers({ elements }: Results, ofFlags: boolean): Item[] {
  return elements.flatMap((element) =>
    (element.waivers ?? [])
      .filter((waiver) => waiver.lapsed === null && isOfFlag(waiver) === ofFlags)
      .map((waiver) => bullet(`${clipped(givenName(element) ?? element.id, 30)}: ${describeWaiver(waiver)}`)),
  );
}

export function assumptions(results: Results): Item[] {
  return results.assumptions.map(({ what, value, elements }) => {
    const reach = elements.length > 0 ? ` (${counted(elements.length, 'element')})` : '';
    return bullet(`${what}: ${value}${reach}`);
  });
}

export function list(title: string, items: readonly Item[], paint: Paint, most = MOST_ITEMS): string[] {
  if (items.length === 0) return [];
  const rest = items.length - most;
  return [
    paint('bold', title),
    ...items.slice(0, most).flat(),
    ...(rest > 0 ? [`  and ${formatCount(rest)} more in the report`] : []),
  ];
}
