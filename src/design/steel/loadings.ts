// The few combinations that govern a steel member, with its forces under each.
import { type Forces, NO_FORCES, type SteelSection } from '../../codes/en1993/section.js';
import { type Interval, overlap } from '../../geometry/intervals.js';
import type { Analysed } from '../forces/analysed.js';
import { jointZone } from '../forces/beam-spans.js';
import { type Aim, type Combined, type Effect, type Envelope, eitherWay } from '../forces/envelope.js';
import { type Bay, MM_PER_M, type SteelLoading } from './demand.js';
import type { Line, LineCut, Reader } from './line.js';
import type { Bearing } from './patches.js';

interface Loaded {
  readonly line: Line;
  readonly cuts: readonly LineCut[];
  readonly read: Reader;
  readonly bays: readonly Bay[];
  readonly bearings: readonly Bearing[];
  readonly section: SteelSection;
}

const KEYS = ['N', 'My', 'Mz', 'Vy', 'Vz', 'T'] as const;
type Effects = Readonly<Record<keyof Forces, Effect>>;

/** How much more than its share of the squash load an axial force may count: in tension, and as it buckles. */
const AXIAL_WEIGHTS = [1, -1, -4];

/** The cuts where some load case is greatest. Their sums peak at or close to one of these. */
const peaksOf = (cuts: readonly Effects[], key: keyof Forces): Effects[] => [
  ...new Set(cuts[0][key].map((_, c) => cuts.reduce((a, b) => (Math.abs(b[key][c]) > Math.abs(a[key][c]) ? b : a)))),
];

function aimsOf(effects: readonly Effects[], { line, cuts, bays, section }: Loaded): Aim[] {
  const within = (range: Interval): Effects[] =>
    effects.filter(
      (_, i) => cuts[i].piece === line.bar && overlap(range, [MM_PER_M * cuts[i].at, MM_PER_M * cuts[i].at]) > -1,
    );
  const own = within([-Infinity, Infinity]);
  const alone = KEYS.flatMap((key) => {
    const peaks = peaksOf(own, key);
    const [most, least] = [1, -1].map((sense) => peaks.map((cut) => cut[key].map((value) => sense * value)));
    return key === 'N' ? [most, least] : [[...most, ...least]];
  });
  const reaches = new Set(bays.flatMap(({ twist }) => (twist.length > 0 ? twist : [])));
  const stretches = reaches.size > 0 ? [...reaches].map(({ range }) => within(range)) : [own];
  const together = stretches.flatMap((stretch) => {
    if (stretch.length === 0) return [];
    const probes = [...new Set([...peaksOf(stretch, 'My'), ...peaksOf(stretch, 'Mz')])];
    return [1, -1].flatMap((sense) => [
      probes.map(({ My }) => My.map((value) => sense * value)),
      ...AXIAL_WEIGHTS.map((weight) =>
        probes.flatMap(({ N, My, Mz }) =>
          eitherWay(
            [
              [sense / section.Wely, My],
              [weight / section.A, N],
            ],
            [[1 / section.Welz, Mz]],
          ),
        ),
      ),
    ]);
  });
  return [...alone, ...together];
}

const valueIn = ({ cases, weights }: Combined, effect: Effect): number =>
  cases.reduce((sum, c, k) => sum + weights[k] * effect[c], 0);

/** Inside a column's joint, shear and twist only pass between the ties that stand for that joint. */
function inJoints({ line: { bar }, cuts }: Loaded, analysed: Analysed): boolean[] {
  const joints = analysed
    .neighbours(bar)
    .filter(({ joint }) => joint.contact.form === 'point' && joint.ties.length > 1);
  const zones = bar.kind === 'column' ? joints.map((neighbour) => jointZone(bar, neighbour)) : [];
  return cuts.map(({ at, side }) => {
    const inside = at + (side === 'after' ? 1e-3 : -1e-3);
    return zones.some(([low, high]) => low < inside && inside < high);
  });
}

export function loadingsOf(loaded: Loaded, envelope: Envelope, analysed: Analysed): SteelLoading[] {
  const { line, cuts, read, bearings } = loaded;
  const isInJoint = inJoints(loaded, analysed);
  return envelope.cases[0].solutionsFor(line.bar).flatMap((slabs) => {
    const pressing = envelope.effects((response) => bearings.map(({ force }) => force(response, slabs)));
    const byCase = envelope.cases.map((response) => read(response, slabs));
    const effects = cuts.map((_, i): Effects => {
      const of = (key: keyof Forces): Effect => byCase.map((forces) => forces[i][key]);
      const outside = (key: keyof Forces): Effect => (isInJoint[i] ? byCase.map(() => 0) : of(key));
      return { N: of('N'), My: of('My'), Mz: of('Mz'), Vy: outside('Vy'), Vz: outside('Vz'), T: outside('T') };
    });
    const shortlist = envelope.shortlist(() => [...aimsOf(effects, loaded), ...pressing.map((effect) => [effect])]);
    return shortlist.map((combined) => {
      const of = (effect: Effect): number => valueIn(combined, effect);
      const forces = effects.map(({ N, My, Mz, Vy, Vz, T }) => ({
        N: of(N),
        My: of(My),
        Mz: of(Mz),
        Vy: of(Vy),
        Vz: of(Vz),
        T: of(T),
      }));
      return { combination: combined.name, forces, pressing: pressing.map(of) };
    });
  });
}

/**
 * One of a pair of rods, which hangs like a cable. The linear analysis shares their load between them, so each takes
 * what both carry: twice its pull, or its whole range.
 */
export function rodLoadings({ line, cuts }: Loaded, envelope: Envelope, analysed: Analysed): SteelLoading[] {
  const { bar } = line;
  const [pull] = envelope.effects((response) => [response.barForces(bar, bar.length / 2, 'after').n]);
  const linear = pull.map((value, c) => (c < analysed.cases.length ? value : 0));
  const [most, least] = [envelope.extreme(linear), envelope.extreme(linear, -1)];
  const pulled = (combination: string, N: number): SteelLoading => ({
    combination,
    forces: cuts.map(() => ({ ...NO_FORCES, N: Math.max(0, N) })),
    pressing: [],
  });
  return [
    pulled(most.combination, Math.max(2 * most.value, most.value - least.value)),
    ...envelope.singly.map((combined) => pulled(combined.name, valueIn(combined, pull))),
  ];
}
