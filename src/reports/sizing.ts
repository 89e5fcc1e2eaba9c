// A proposal of sizes in words, for the terminal, the report and the viewer.
import { groupBy } from '../geometry/groups.js';
import { capitalised } from '../model/capitalised.js';
import type { SizeChange, SizedTotals, Sizing } from '../model/sizing.js';
import { counted, formatCount } from './format.js';
import { padded, wrapped } from './terminal.js';

export function sizingHeadline({ changes, before, after }: Sizing): string {
  const larger = changes.filter((change) => change.larger).length;
  const changed =
    changes.length > 0
      ? `${counted(changes.length, 'element')} resized (${formatCount(larger)} larger, ${formatCount(changes.length - larger)} smaller).`
      : 'No size changes.';
  const left =
    after.failing === 0
      ? 'Nothing fails'
      : `${formatCount(after.failing)} still ${after.failing > 1 ? 'fail' : 'fails'}`;
  const unchecked = after.notChecked > 0 ? ` ${counted(after.notChecked, 'element')} not checked.` : '';
  return `${changed} ${left} with the proposed sizes, against ${formatCount(before.failing)} now.${unchecked}`;
}

export function sizingFacts({ before, after, passes, stable, loading }: Sizing): [label: string, value: string][] {
  const change = (of: keyof SizedTotals, unit: string, size: number): string => {
    const [from, to] = [before, after].map((totals) => (totals[of] ?? 0) / size);
    const share = from > 0 ? ` (${to < from ? '−' : '+'}${Math.abs(100 * (to / from - 1)).toFixed(1)}%)` : '';
    return `${from.toFixed(2)} to ${to.toFixed(2)} ${unit}${share}`;
  };
  const sections: [string, string][] = before.sections
    ? [['Sections', `${change('sections', 't', 1000)} of steel members, on the axes that are drawn`]]
    : [];
  return [
    ['Concrete', change('concrete', 'm³', 1)],
    ['Steel', `${change('steel', 't', 1000)}, as chosen, without laps`],
    ...sections,
    ['Passes', `${passes}; ${stable ? 'the sizes have settled' : 'the sizes have NOT settled: raise sizing.passes'}`],
    ['Loading', capitalised(loading)],
  ];
}

/** Elements of one kind that go from one size to another. */
export const alikeChanges = ({ changes }: Sizing): SizeChange[][] => [
  ...groupBy(
    changes.toSorted((a, b) => a.kind.localeCompare(b.kind, 'en')),
    ({ kind, before, after }) => `${kind} ${before.size} ${after.size}`,
  ).values(),
];

export const changeInWords = ({ before, after }: SizeChange): string => `${before.size} to ${after.size}`;

export const keptInWords = ({ why, elements }: Sizing['kept'][number]): string =>
  `${counted(elements.length, 'element')} not resized: ${why}.`;

/** What a reader of either page of a proposal must know first: a statement, then more. */
export const SIZING_NOTICES = {
  present: [
    'The colours are those of the present sizes.',
    'All bars are designed, and none is laid out. Ghosts show the proposal.',
  ],
  proposed: [
    'These results are for proposed sizes, not for those of the model.',
    'Change the model, and check it again.',
  ],
} as const;

const MOST_LINES = 30;

export function renderSizing(sizing: Sizing): string {
  const first = <Item>(items: readonly Item[], lines: (item: Item) => string[]): string[] => [
    ...items.slice(0, MOST_LINES).flatMap(lines),
    ...(items.length > MOST_LINES ? [`  and ${formatCount(items.length - MOST_LINES)} more, in sizing.json`] : []),
  ];
  const changes = first(alikeChanges(sizing), (group) => {
    const [{ kind, before, after, name }] = group;
    const who = group.length > 1 ? counted(group.length, kind) : name || kind;
    return [`  ${padded(who, 34)} ${padded(before.size, 24)} to ${after.size}`];
  });
  const failing = first(sizing.failing, ({ name, kind, why }) => wrapped('  ', `${name || kind}: ${why}`));
  return [
    wrapped('', sizingHeadline(sizing)),
    changes,
    sizingFacts(sizing).map(([label, value]) => `  ${padded(label, 9)} ${value}`),
    failing.length > 0 ? ['Still failing:', ...failing] : [],
    first(sizing.warnings, ({ message }) => wrapped('Warning: ', message)),
    sizing.kept.flatMap((kept) => wrapped('', keptInWords(kept))),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
