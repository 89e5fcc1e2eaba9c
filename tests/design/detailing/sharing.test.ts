import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { beam, column, rect } from '../../../examples/generator/parts.js';
import { clearOf } from '../../../src/design/detailing/beam/column-bars.js';
import { clashesAmong } from '../../../src/design/detailing/clashes.js';
import { layCages } from '../../../src/design/detailing/lay-cages.js';
import { sharedAmong } from '../../../src/design/detailing/sharing.js';
import { pointAlong } from '../../../src/model/member.js';
import { drawingSheets } from '../../../src/reports/drawings/sheets.js';
import { mapped } from '../../support/generated.js';
import { laidIn } from '../../support/laid.js';

const sum = (values: readonly number[]): number => values.reduce((all, value) => all + value, 0);
const groupsOf = (profiles: number[][]) => [
  ...new Set(sharedAmong(profiles, { shapeOf: () => '', profileOf: (own) => own }, 10).values()),
];

test('no group takes over 10% more steel than its members apart, and their order changes no group', () => {
  const profile = fc.array(fc.integer({ min: 8, max: 14 }), { minLength: 3, maxLength: 3 });
  const named = (groups: (readonly number[][])[]) => groups.map((group) => group.map(String).sort().join(' ')).sort();
  fc.assert(
    fc.property(fc.array(profile, { maxLength: 14 }), (profiles) => {
      const groups = groupsOf(profiles);
      for (const group of groups) {
        const envelope = [0, 1, 2].map((i) => Math.max(...group.map((own) => own[i])));
        expect(group.length * sum(envelope)).toBeLessThanOrEqual(1.100001 * sum(group.flat()));
      }
      expect(named(groupsOf(profiles.toReversed()))).toEqual(named(groups));
    }),
    { seed: 9, numRuns: 60 },
  );
  expect(groupsOf([[10], [20], [11], [19]])).toEqual([
    [[20], [19]],
    [[11], [10]],
  ]);
});

describe('three portals, two of them loaded alike but at opposite ends', () => {
  const LOADS = [
    { at: 1.5, down: 180 },
    { at: 3.5, down: 175 },
    { at: 1.5, down: 20 },
  ];
  const runTurned = (angle: number, order: number[]) => {
    const place = (x: number, i: number): [number, number] => [
      x * Math.cos(angle) - 3 * i * Math.sin(angle),
      x * Math.sin(angle) + 3 * i * Math.cos(angle),
    ];
    const parts = order.flatMap((i) => [
      ...[0, 5].map((x) => column({ name: `C${i} ${x}`, at: place(x, i), bottom: 0, top: 3, section: rect(0.4, 0.4) })),
      beam({ name: `B${i}`, from: [...place(0.2, i), 2.75], to: [...place(4.8, i), 2.75], section: rect(0.4, 0.5) }),
    ]);
    const extra = LOADS.map(({ at, down }, i) => {
      return { name: `P${i}`, action: 'permanent', form: 'point', at: [[...place(at, i), 3]], down };
    });
    return laidIn(parts, { loads: { extra } });
  };
  const scheduleOf = ({ element, results }, name: string): string[] =>
    element(name)
      .quantities.bars.map(({ mark, count }) => {
        const { diameter, length } = results.barMarks.find((own) => own.mark === mark);
        return `${count} ${diameter} ${length}`;
      })
      .sort();
  let run: Awaited<ReturnType<typeof laidIn>>;
  beforeAll(async () => {
    run = await runTurned(0, [0, 1, 2]);
  }, 60_000);

  test('those two share a layout, and each is checked with it under its own load', () => {
    expect(scheduleOf(run, 'B1')).toEqual(scheduleOf(run, 'B0'));
    expect(run.element('B2').reinforcement.mass).toBeLessThan(0.8 * run.element('B0').reinforcement.mass);
    expect(run.results.elements.filter(({ status }) => status !== 'pass')).toEqual([]);
    const bending = (name: string) => run.element(name).checks.find(({ id }) => id === 'bending').utilization;
    expect(bending('B1')).toBeLessThan(bending('B0'));
  });

  test('turned and in another order, they have the same bars', async () => {
    const turned = await runTurned(Math.PI / 2, [2, 1, 0]);
    for (const name of ['B0', 'B1', 'B2']) expect(scheduleOf(turned, name)).toEqual(scheduleOf(run, name));
  });

  test('one elevation lists both, and the column schedule has a column of the table for each kind of stack', () => {
    const textsOn = (kind: string): string[] =>
      [...drawingSheets(run.results, run.scene)]
        .filter(({ title }) => title.startsWith(kind))
        .flatMap(({ figure }) => figure.shapes.flatMap((shape) => (shape.form === 'text' ? shape.text : [])));
    expect(textsOn('Beams').filter((text) => /^B0; B1$|^B1; B0$/.test(text))).toHaveLength(1);
    const schedule = textsOn('Column schedule');
    expect(sum(schedule.map((text) => Number(/^(\d+) stacks?, on$/.exec(text)?.[1] ?? 0)))).toBe(6);
    expect(schedule).toEqual(expect.arrayContaining(['Storey', 'S1', 'Elevation C1', '400 × 400 mm, C30/37']));
  });

  test("beams as wide as their columns pass inside the columns' bars", () => {
    expect(clashesAmong(run.sets.filter(({ role }) => role === 'main' || role === 'bottom'))).toEqual([]);
  });
});

test('a clash is as deep as the radii overlap, and bars that touch or share a host have none', () => {
  const bar = (host: string, from: number[], to: number[]) =>
    ({ host, role: 'top', diameter: 0.02, bendRadius: 0, corners: [from, to], shifts: [[0, 0, 0]] }) as const;
  const across = (host: string, x: number, z: number) => bar(host, [x, -1, z], [x, 1, z]);
  const sets = [bar('a', [0, 0, 0], [4, 0, 0]), across('b', 1, 0.005), across('c', 2, 0.02), across('a', 3, 0)];
  expect(clashesAmong(sets)).toMatchObject([{ at: [1, 0, 0], depth: expect.closeTo(0.015, 9) }]);
});

test("a row's bars step aside from a column's, and keep their pitch", () => {
  const places = clearOf([-0.11, -0.055, 0, 0.055, 0.11], [[-0.008, 0.008]], 0.02, 0.045);
  expect(Math.min(...places.map(Math.abs))).toBeGreaterThan(0.0179);
  for (const [i, to] of places.slice(1).entries()) expect(to - places[i]).toBeGreaterThan(0.0449);
  expect(Math.max(...places.map(Math.abs))).toBeLessThan(0.1101);
});

describe('a cage that falls short', () => {
  const member = {
    form: 'bar',
    element: 'a',
    length: 1,
    section: rect(1, 1),
    frame: {
      origin: [0, 0, 0],
      axes: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
    },
  };
  const analysed = { structure: { elements: [], members: [] } };
  /** Its bar grows by a size for every second remedy. */
  const sizeLaid = (usage: (millimetres: number) => number): number => {
    const lay = (shortfalls) => {
      const diameter = (10 + Math.floor(shortfalls(member).length / 2)) / 1000;
      return [
        {
          host: 'a',
          role: 'main',
          diameter,
          bendRadius: 0,
          corners: [
            [0, 0, 0],
            [1, 0, 0],
          ],
          shifts: [[0, 0, 0]],
        },
      ];
    };
    const recheck = (_, { bars: [{ diameter }] }) => {
      const utilization = usage(Math.round(1000 * diameter));
      return { checks: [{ id: 'bending', utilization, status: utilization > 1 ? 'fail' : 'pass' }] };
    };
    const { hosts } = layCages([{ members: [member], lay }], { analysed, designOf: () => ({ checks: [] }), recheck });
    return Math.round(1000 * hosts.bars[0].diameter);
  };

  test('is raised until its bars change, and then until they pass', () => expect(sizeLaid((mm) => 11.5 / mm)).toBe(12));

  test('keeps its best try where none passes', () => expect(sizeLaid((mm) => (mm === 11 ? 1.1 : 2))).toBe(11));
});

test("the piece that answers for an element's cover is checked again when a far piece gets other bars", async () => {
  const posts = [0, 8].map((x) => column({ name: `C${x}`, at: [x, 0], bottom: 0, top: 3, section: rect(0.4, 0.4) }));
  const whole = beam({ name: 'B', from: [0.2, 0, 2.75], to: [7.8, 0, 2.75], section: rect(0.4, 0.5) });
  const { structure, members, element } = await mapped([...posts, whole]);
  const [far] = members('B');
  const first = { ...far, index: structure.members.length, length: 1 };
  const elements = [{ ...element('B'), members: [first.index, far.index] }];
  const analysed = { structure: { members: [...structure.members, first], elements }, neighbours: () => [] };
  const cageOf = (member, station: number) => ({
    members: [member],
    lay: (shortfalls) => [
      {
        host: far.element,
        role: 'main',
        diameter: shortfalls(member).length > 0 ? 0.016 : 0.012,
        bendRadius: 0,
        corners: [pointAlong(far, station), pointAlong(far, station + 0.5)],
        shifts: [[0, 0, 0]],
      },
    ],
  });
  const recheck = (member, { bars }) => {
    const thickest = Math.max(...bars.map(({ diameter }) => diameter));
    return { thickest, checks: member === far && thickest < 0.016 ? [{ id: 'bending', status: 'fail' }] : [] };
  };
  const cages = [cageOf(first, 0.2), cageOf(far, 6)];
  const { rechecked } = layCages(cages, { analysed, designOf: () => ({ checks: [] }), recheck });
  expect(rechecked.get(first).thickest).toBe(0.016);
});
