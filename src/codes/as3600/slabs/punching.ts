// 9.2, in N, mm and MPa, and as `ConcreteCode` offers it.
import type { Computed, Step } from '../../../model/calculation.js';
import { lastValue } from '../../../model/calculation.js';
import { inSi, MM, MPA, NMM } from '../../en1992/units.js';
import { lacking } from '../../missing-rules.js';
import type { ClosedTies, PunchingRules, StripRules, Transfer } from '../../punching-rules.js';
import { least, most } from '../limits.js';
import { PHI } from '../materials/capacity-factors.js';
import { cite, computed } from '../working.js';

/** The standard has no rule for the end or the corner of a wall. With this βh it gets three quarters of a column's fcv. */
const WALL_TIP = 4;

function shearStrength(fc: number, betaH = WALL_TIP): Step[] {
  const value = Math.min(0.17 * (1 + 2 / betaH), 0.34) * Math.sqrt(fc);
  return [
    { symbol: "f'c", value: fc, unit: 'MPa' },
    { symbol: 'βh', value: betaH, unit: '', note: 'the length of the loaded area over its width' },
    { symbol: 'fcv', formula: "min(0.17 (1 + 2 / βh), 0.34) √f'c", value, unit: 'MPa' },
  ];
}

/** The width and the depth of the torsion strip or the spandrel beam, in m. The fitment is taken to fill it. */
const stripOf = ({ side, thickness, spandrel }: Transfer): number[] =>
  spandrel ? [spandrel.width, spandrel.depth] : [side, thickness];

const legOf = ({ diameter, spacing }: ClosedTies): number => (Math.PI * diameter ** 2) / 4 / spacing;

/** Asw / s of 9.2.5, in m²/m. */
const leastLeg = (transfer: Transfer): number =>
  (0.2 * Math.max(...stripOf(transfer))) / (transfer.strengths.steel / MPA);

/** Eq. 9.2.4(2) to (5). `eccentricity` is u Mv* / V*. */
function tiedSteps(transfer: Transfer, ties: ClosedTies, Vuo: number, eccentricity: number): Step[] {
  const { spandrel, thickness } = transfer;
  const [a, [x, y]] = [transfer.side / MM, stripOf(transfer).sort((p, q) => p - q)];
  const [rule, VuMin] = spandrel
    ? [
        '1.2 Vuo (Db / Ds) / (1 + u Mv* / (2 V* a bw))',
        (1.2 * Vuo * spandrel.depth) / thickness / (1 + eccentricity / ((2 * a * spandrel.width) / MM)),
      ]
    : ['1.2 Vuo / (1 + u Mv* / (2 V* a²))', (1.2 * Vuo) / (1 + eccentricity / (2 * a * a))];
  const [VuMax, gain] = [3 * VuMin * Math.sqrt(x / y), Math.sqrt(legOf(ties) / leastLeg(transfer))];
  const formula = 'min(Vu.min √((Asw/s) / (0.2 y1 / fsy.f)), Vu.max)';
  return [
    { symbol: 'Asw/s', value: legOf(ties) / MM, unit: 'mm²/mm', note: 'one leg of a closed fitment' },
    { symbol: 'y1', value: y / MM, unit: 'mm' },
    { symbol: 'Vu.min', formula: rule, value: VuMin, unit: 'N' },
    { symbol: 'Vu.max', formula: '3 Vu.min √(x / y)', value: VuMax, unit: 'N' },
    { symbol: 'Vu', formula, value: Math.min(VuMin * gain, VuMax), unit: 'N' },
  ];
}

/** m. A smaller eccentricity is rounding, and with no moment the standard lets fitments add nothing. */
const NO_ECCENTRICITY = 0.001;

function tieLimits(transfer: Transfer, ties: ClosedTies) {
  // 9.2.6 prints the greater of the two. The rules for beams take the lesser, and so does this.
  const widest = Math.min(0.3, transfer.spandrel?.depth ?? transfer.thickness);
  return [
    ...least(
      '9.2.5',
      ['Asw/s', 'the steel of one leg of the closed fitments', legOf(ties)],
      leastLeg(transfer),
      'm²/m',
    ),
    ...most('9.2.6', ['s', 'the pitch of the closed fitments', ties.spacing], widest),
  ];
}

function resistance(transfer: Transfer, ties?: ClosedTies): Computed {
  const [u, dom, a, M] = [
    transfer.length / MM,
    transfer.effectiveDepth / MM,
    transfer.side / MM,
    transfer.moment / NMM,
  ];
  const fcv = shearStrength(transfer.strengths.concrete / MPA, transfer.elongation);
  const [Vuo, eccentricity] = [u * dom * lastValue(fcv), (u * M) / transfer.force];
  const formula = 'Vuo / (1 + u Mv* / (8 V* a dom))';
  const plain = [{ symbol: 'Vu', formula, value: Vuo / (1 + eccentricity / (8 * a * dom)), unit: 'N' }];
  const counts =
    ties &&
    transfer.moment > NO_ECCENTRICITY * transfer.force &&
    tieLimits(transfer, ties).every(
      ({ bound, value, limit }) => (bound === 'most' ? value / limit : limit / value) < 1.002,
    );
  const tied = counts ? tiedSteps(transfer, ties, Vuo, eccentricity) : plain;
  const Vu = lastValue(tied) > lastValue(plain) ? tied : plain;
  return computed(Vu !== plain ? '9.2.4(d)' : M > 0 ? '9.2.4(a)' : '9.2.3(a)', [
    { symbol: 'V*', value: transfer.force, unit: 'N' },
    { symbol: 'Mv*', value: M, unit: 'N·mm' },
    { symbol: 'dom', value: dom, unit: 'mm' },
    { symbol: 'u', value: u, unit: 'mm', note: 'at dom / 2 from the loaded area' },
    { symbol: 'a', value: a, unit: 'mm', note: 'of the perimeter, in the direction of Mv*' },
    ...fcv,
    { symbol: 'Vuo', formula: 'u dom fcv', value: Vuo, unit: 'N' },
    ...Vu,
    { symbol: 'φVu', formula: `${PHI.shear} Vu`, value: PHI.shear * lastValue(Vu), unit: 'N' },
  ]);
}

const strips: StripRules = {
  // 9.2.1.2
  openingWidths: 2.5,
  momentFlow: (moment, side, depth) => moment / (8 * side * depth),
  momentFormula: 'M/(8 a,M d²)',
  resistance: (transfer, ties) => inSi(resistance(transfer, ties)),
  tieLimits,
  // 9.2.6
  tieReach: 1 / 4,
};

const factoredStress = (clause: string, steps: readonly Step[], of: string) =>
  inSi(
    computed(clause, [
      ...steps,
      { symbol: 'φvu', formula: `${PHI.shear} ${of}`, value: PHI.shear * lastValue(steps), unit: 'MPa' },
    ]),
    MPA,
  );

/** Rings of links are not in the standard, so whatever asks for them is not checked. */
function withoutRings(title: string) {
  const none = <Rules extends object>(): Rules => lacking(title, 'rings of punching links');
  const rules: Pick<
    PunchingRules,
    'rings' | 'expressions' | 'momentShare' | 'withLinks' | 'mostWithLinks' | 'ringAreaFor' | 'leastLinkRatio'
  > = {
    rings: none(),
    expressions: none(),
    momentShare: none(),
    withLinks: none(),
    mostWithLinks: none(),
    ringAreaFor: none(),
    leastLinkRatio: none(),
  };
  return {
    ...rules,
    edgeRun: NaN,
    singleRowSpacing: NaN,
    legSpacing: NaN,
    outerLegSpacing: NaN,
    usefulSteelRatio: NaN,
    biaxialFactor: NaN,
  };
}

export const punchingRules = (title: string): PunchingRules => ({
  ...withoutRings(title),
  clause: cite('9.2'),
  detailingClause: cite('9.2.5 and 9.2.6'),
  controlDistance: 0.5,
  // Round the tip of a wall, where the size of an opening is not weighed.
  openingDistance: 6,
  wallFactor: { end: 1, corner: 1 },
  strips,
  withoutLinks: ({ strengths }, _distance, elongation) =>
    factoredStress('9.2.3(a)', shearStrength(strengths.concrete / MPA, elongation), 'fcv'),
  crushing: ({ concrete }) =>
    factoredStress(
      '8.2.6',
      [{ symbol: 'vu.max', formula: "0.2 f'c", value: (0.2 * concrete) / MPA, unit: 'MPa' }],
      'vu.max',
    ),
});
