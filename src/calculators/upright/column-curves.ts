// A column's N-M curve with and without the moments that are added to it, and its secant stiffness.
import { STATIONS } from '../../codes/compression-rules.js';
import { lackOf } from '../../codes/missing-rules.js';
import { softSection } from '../../design/column/actual-curvature.js';
import { AXES, bendingPlanes, bentMember } from '../../design/column/axial-bending.js';
import type { Cage } from '../../design/column/cage.js';
import { sideOf } from '../../design/column/solved-strength.js';
import type { DesignContext } from '../../design/context.js';
import type { ColumnLift, ColumnLoading } from '../../design/demands.js';
import type { CalculatorTable } from '../../model/calculated.js';
import type { Drawing } from '../../model/drawing.js';
import { momentCurvature } from '../../sections/moment-curvature.js';
import { KILO } from '../fields.js';
import { inKilo } from '../section/curves.js';

const AXIAL_STEPS = 12;
const HALVINGS = 12;
const CURVATURE_STEPS = 10;
const STRAIGHT = { bottom: 0, top: 0, peak: 0 };

interface Curved {
  readonly cage: Cage;
  readonly lift: ColumnLift;
  /** The one that governs. */
  readonly load: ColumnLoading;
}

/** The greatest first-order moment, shaped as the load's, whose design moment is resisted. Null where none is. */
function firstOrderLimit(
  { cage, lift, load }: Curved,
  axis: number,
  axial: number,
  resistance: number,
  context: DesignContext,
) {
  const own = load.moment[AXES[axis]];
  const shape = own.peak === 0 ? { ...STRAIGHT, peak: 1 } : own;
  const isResisted = (peak: number): boolean => {
    const share = peak / Math.abs(shape.peak);
    const bent = { bottom: share * shape.bottom, top: share * shape.top, peak: share * shape.peak };
    const tried = { ...load, axial, moment: { x: STRAIGHT, y: STRAIGHT, [AXES[axis]]: bent } };
    const moments = context.code.compression.designMoments(
      cage.member,
      tried,
      bendingPlanes(cage, lift, tried, context)[axis],
    );
    return STATIONS.every((at) => Math.abs(moments[at].firstOrder) + moments[at].leading <= resistance);
  };
  if (isResisted(resistance)) return resistance;
  if (!isResisted(0)) return null;
  let [low, high] = [0, resistance];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (low + high) / 2;
    [low, high] = isResisted(middle) ? [middle, high] : [low, middle];
  }
  return low;
}

export function columnCurves(
  curved: Curved,
  context: DesignContext,
): { tables: CalculatorTable[]; drawings: Drawing[] } {
  const { cage, lift, load } = curved;
  const { squash } = cage.strength;
  const steps = Array.from({ length: AXIAL_STEPS }, (_, k) => (squash * k) / AXIAL_STEPS);
  const levels = [...new Set([...steps, load.axial])].sort((a, b) => b - a);
  const byAxis = [1, 0].map((axis) => {
    const points = levels.map((axial) => {
      const senses = (cage.symmetric ? [1] : [1, -1]).map((sense) =>
        cage.strength.momentAt(axial, sideOf(axis, sense)),
      );
      if (senses.includes(undefined)) return { axial, section: null, first: null };
      const section = Math.min(...senses.map((found) => found ?? 0));
      return { axial, section, first: firstOrderLimit(curved, axis, axial, section, context) };
    });
    return { axis, points };
  });
  const orNone = (value: number | null) => (value === null ? null : inKilo(value));
  const soft = lackOf(context.code.compression.curvatureLaw) ? undefined : softSection(bentMember(cage), load, context);
  const curvatures = (axis: number) =>
    soft
      ? momentCurvature(soft, load.axial, sideOf(axis, load.moment[AXES[axis]].peak < 0 ? -1 : 1), CURVATURE_STEPS)
      : [];
  const curves: CalculatorTable = {
    title: `N-M curves of ${lift.place}, each plane alone and in its weaker sense`,
    columns: [
      'Compression, kN',
      ...byAxis.flatMap(({ axis }) => [
        `MRd along ${AXES[axis]}, kNm`,
        `Less the added moments along ${AXES[axis]}, kNm`,
      ]),
    ],
    rows: levels.map((axial, i) => [
      inKilo(-axial),
      ...byAxis.flatMap(({ points }) => [points[i].section, points[i].first].map(orNone)),
    ]),
  };
  const stiffness: CalculatorTable = {
    title: 'Secant stiffness at the governing axial force, on the curve of 3.1.5 with design values and creep',
    columns: ['Along', 'Moment, kNm', 'Curvature, 1/km', 'Secant EI, kNm²'],
    rows: [1, 0].flatMap((axis) =>
      curvatures(axis).map(({ moment, curvature, secantStiffness }) => [
        AXES[axis],
        inKilo(moment),
        curvature * KILO,
        inKilo(secantStiffness),
      ]),
    ),
  };
  const drawings = byAxis.flatMap(({ axis, points }): Drawing[] => {
    const half = points.flatMap(({ axial, first }) => (first === null ? [] : { axial: -axial, moment: first }));
    if (half.length < 2) return [];
    return [
      {
        type: 'interaction',
        title: `First-order moment along ${AXES[axis]}, ${lift.place}`,
        caption:
          'The curve is what is left after imperfection and second order, in this plane alone. The check takes both planes.',
        curve: [...half, ...half.map(({ axial, moment }) => ({ axial, moment: -moment })).reverse()],
        points: [{ axial: -load.axial, moment: load.moment[AXES[axis]].peak, label: load.combination, governs: true }],
      },
    ];
  });
  return { tables: [curves, stiffness].filter(({ rows }) => rows.length > 0), drawings };
}
