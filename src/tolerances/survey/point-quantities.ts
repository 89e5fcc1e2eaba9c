// What the shifts of one piece say of its place, its size and its shape.
import { toGlobal } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import { mean } from '../../geometry/numbers.js';
import { add, scale, type Vec3, ZERO } from '../../geometry/vector.js';
import type { Measurement, Quantity } from '../../model/tolerance.js';
import { worstOf } from '../as-built/numbers.js';
import { isPlate } from '../fit/interface.js';
import type { Piece } from '../piece.js';
import { type Shift, sizesOf } from './shifts.js';
import { isUpright } from './site.js';
import { type Field, fieldOf, type Term } from './terms.js';

export interface Derived extends Omit<Measurement, 'element' | 'origin'> {
  readonly item: Quantity;
  readonly from: readonly Shift[];
}

const SIZES = ['length', 'width', 'depth'] as const;
/** The outer share of the half length that counts as an end. */
const END = 0.7;
/** m. Points on opposite faces that are this near in the other two directions span the size between them. */
const OPPOSITE = 0.1;

function fieldsOf(piece: Piece, shifts: readonly Shift[]): Field[] {
  return [0, 1, 2].map((axis) => {
    const along = shifts.filter((shift) => shift.axis === axis);
    // A ledge or a flange has a size of its own, so its faces are not mixed with the outer ones.
    const outer = along.filter((shift) => shift.outer);
    const pool = 2 * outer.length >= along.length ? outer : along.filter((shift) => !shift.outer);
    const isBroad = axis === 2 && isPlate(piece);
    const hasRoll = axis === 0 || isBroad || !isUpright(piece);
    const terms: Term[] = ['mean', 'growth', 'slopeU'];
    if (hasRoll) terms.push('slopeV');
    if (axis > 0) terms.push('bendU');
    if (isBroad) terms.push('twist', 'bendV');
    return fieldOf(pool, axis, sizesOf(piece), terms);
  });
}

function moved(piece: Piece, item: Quantity, deviation: number, from: readonly Shift[], place?: string): Derived {
  const movement = scale(piece.frame.axes[from[0].axis], deviation);
  const centre = scale(
    from.reduce((sum, { at }) => add(sum, at), ZERO),
    1 / from.length,
  );
  const at = toGlobal(piece.frame, item === 'plumb' && isUpright(piece) ? [piece.size.length / 2, 0, 0] : centre);
  const signed = place === 'along x' ? movement[0] : place === 'along y' ? movement[1] : deviation;
  return { item, deviation: signed, place, from, movement, mark: { form: 'arrow', at, by: movement } };
}

const along = (piece: Piece, { at }: Shift): number => (2 * at[0]) / piece.size.length;
const riseOf = (piece: Piece, axis: number): number => piece.frame.axes[axis][2];

function sizeOf(piece: Piece, field: Field, axis: number): Derived[] {
  const [low, high] = [-1, 1].map((side) => field.shifts.filter((shift) => shift.outer && shift.side === side));
  const isOpposite = (a: Vec3, b: Vec3): boolean =>
    a.every((part, k) => k === axis || Math.abs(part - b[k]) < OPPOSITE);
  const pairs = low.flatMap((a) => high.filter((b) => isOpposite(a.at, b.at)).map((b) => b.by - a.by));
  const growth = low.length > 0 && high.length > 0 ? field.amplitude('growth') : undefined;
  const found = pairs.length > 0 ? pairs : growth === undefined ? [] : [2 * growth];
  if (found.length === 0) return [];
  const item = SIZES[axis];
  return [{ item, nominal: piece.size[item], deviation: worstOf(found, (one) => one), from: [...low, ...high] }];
}

/** At the foot of what stands, and at the seats of what lies: the worse end of either. */
function positionOf(piece: Piece, field: Field, axis: number): Derived[] {
  const upright = isUpright(piece);
  const lean: Term = upright ? 'slopeU' : 'slopeV';
  const [slope, growth] = [axis > 0 ? field.amplitude(lean) : undefined, field.amplitude('growth') ?? 0];
  const isPlaced = (shift: Shift): boolean =>
    upright ? along(piece, shift) < -END : Math.abs(along(piece, shift)) > END;
  const placed = field.shifts.filter(isPlaced);
  const used = placed.length > 0 || (upright && slope === undefined) ? placed : field.shifts;
  if (used.length === 0) return [];
  const endOf = (shift: Shift): number =>
    upright ? Math.sign(axis === 2 && isPlate(piece) ? shift.at[1] : 0) : Math.sign(axis > 0 ? shift.at[0] : 0);
  const atBase = (shift: Shift): number =>
    shift.by - growth * shift.side - (slope ?? 0) * (field.shape(lean, shift) + 1);
  const ends = [...groupBy(used, endOf).values()].map((own) => ({ own, by: mean(own.map(atBase)) }));
  const { own, by } = worstOf(ends, (end) => end.by);
  return [{ ...moved(piece, 'position', by, own, placeOf(piece, axis)), from: used }];
}

function levelsOf(piece: Piece, shifts: readonly Shift[]): Derived[] {
  const level = shifts.filter(({ axis }) => riseOf(piece, axis) > 0.99);
  // Between its ends a precast piece has camber, which is an item of its own.
  const atEnds = level.filter(
    (shift) => isUpright(piece) || !piece.product.precast || Math.abs(along(piece, shift)) > END,
  );
  const isSeat = ({ side, outer }: Shift): boolean =>
    isUpright(piece) ? side > 0 && !outer && !isPlate(piece) : side < 0 && outer;
  const groups: [Quantity, Shift[]][] = [
    ['top-level', atEnds.filter(({ side, outer }) => side > 0 && outer)],
    ['seat-level', atEnds.filter(isSeat)],
  ];
  return groups.flatMap(([item, from]) => {
    // The limits of a level are lopsided, so the highest point and the lowest are both judged.
    const [high, low] = [1, -1].map((sign) => from.filter(({ by }) => (sign > 0 ? by >= 0 : by < 0)));
    return [high, low].flatMap((own) => {
      if (own.length === 0) return [];
      const worst = worstOf(own, ({ by }) => by);
      const place = own.length === from.length ? undefined : own === high ? 'highest' : 'lowest';
      return { ...moved(piece, item, worst.by, [worst], place), from: own };
    });
  });
}

function placeOf(piece: Piece, axis: number): string {
  const [x, y] = piece.frame.axes[axis].map(Math.abs);
  return x > 0.999 ? 'along x' : y > 0.999 ? 'along y' : `along its ${SIZES[axis]}`;
}

function plumbOf(piece: Piece, field: Field, axis: number): Derived[] {
  const slope = isUpright(piece) ? field.amplitude('slopeU') : axis === 1 ? field.amplitude('slopeV') : undefined;
  return slope === undefined ? [] : [moved(piece, 'plumb', 2 * slope, field.shifts, placeOf(piece, axis))];
}

function shapeOf(piece: Piece, [ends, sides, faces]: readonly Field[], byDiagonals: boolean): Derived[] {
  const { length, width } = piece.size;
  const upright = isUpright(piece);
  const lengthwise = !upright ? 'camber' : isPlate(piece) ? 'bow' : 'sweep';
  const [bend, twist] = [faces.peak('bendU'), faces.amplitude('twist')];
  const [skew, turn] = [ends.amplitude('slopeU'), sides.amplitude('slopeU')];
  const shear = skew === undefined || turn === undefined ? undefined : (2 * skew) / width + (2 * turn) / length;
  // The ends of a wall are its short edges, whichever way it stands.
  const end = upright && isPlate(piece) ? Math.min(length, width) : width;
  const span = byDiagonals ? (2 * length * width) / Math.hypot(length, width) : end;
  const designed = upright ? 0 : (piece.element.choices?.camber ?? 0);
  const found: [Quantity, number | undefined, readonly Shift[], string?][] = [
    ['sweep', sides.peak('bendU'), sides.shifts, upright ? placeOf(piece, 1) : undefined],
    [lengthwise, bend === undefined ? bend : bend - designed, faces.shifts, upright ? placeOf(piece, 2) : undefined],
    ['bow', faces.peak('bendV'), faces.shifts, 'across its width'],
    ['warp', twist === undefined ? twist : 4 * twist, faces.shifts],
    ['squareness', shear === undefined ? shear : shear * span, [...ends.shifts, ...sides.shifts]],
  ];
  return found.flatMap(([item, deviation, from, place]) =>
    deviation === undefined ? [] : { item, deviation, from, place },
  );
}

/** Only what the points determine. `byDiagonals`: squareness is the difference of the diagonals. */
export function quantitiesOf(piece: Piece, shifts: readonly Shift[], byDiagonals: boolean): Derived[] {
  const fields = fieldsOf(piece, shifts);
  const inPlan = (field: Field, axis: number): Derived[] =>
    Math.abs(riseOf(piece, axis)) < 0.15 ? [...positionOf(piece, field, axis), ...plumbOf(piece, field, axis)] : [];
  return [
    ...fields.flatMap((field, axis) => [...sizeOf(piece, field, axis), ...inPlan(field, axis)]),
    ...levelsOf(piece, shifts),
    ...shapeOf(piece, fields, byDiagonals),
  ];
}
