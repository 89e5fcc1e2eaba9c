// A piece's bearings as drawn and as built, by EN 1992-1-1 10.9.5.

import { bearingResistance, leastBearing } from '../../codes/en1992/bearings.js';
import { MM } from '../../codes/en1992/units.js';
import { addScaled, dot, scale, subtract, type Vec3, ZERO } from '../../geometry/vector.js';
import { type Check, compare, notChecked } from '../../model/check.js';
import { standingIn } from '../../model/design-codes.js';
import type { Measurement } from '../../model/tolerance.js';
import type { FitContext } from '../../tolerances/fit/advisory.js';
import { detailOf } from '../../tolerances/fit/bearing-need.js';
import type { Bearing } from '../../tolerances/fit/interface.js';
import type { Piece } from '../../tolerances/piece.js';
import { inMillimetres } from '../../tolerances/survey/readings.js';
import { furthest, LEAST, POSITIONS, readingsBy, shortBy } from './readings.js';

const CLAUSE = 'EN 1992-1-1 10.9.5.2';

export const isOfBearing = (item: string): boolean => item === 'bearing-length' || item === 'bearing-width';

/** m, never negative. */
export interface Loss {
  readonly bearing: Bearing;
  readonly length: number;
  readonly width: number;
}

const movedBy = (readings: readonly Measurement[], items: readonly string[], direction: Vec3): number =>
  Math.max(0, furthest(readings, items, direction));

/**
 * The bearings that have lost something, by the readings of the piece and of its supports. A reading that names no
 * bearing counts for each that it may mean. One that is not measured loses what the piece and the seat are short by,
 * and what the two have moved apart.
 */
export function lossesOf(
  piece: Piece,
  bearings: readonly Bearing[],
  readings: readonly Measurement[],
  all = readings,
): Loss[] {
  const names = ({ place }: Measurement, bearing: Bearing): boolean => place?.startsWith(bearing.place) ?? false;
  const losses = bearings.map((bearing) => {
    const isMeant = (reading: Measurement): boolean =>
      reading.element === piece.id &&
      (bearings.some((one) => names(reading, one))
        ? names(reading, bearing)
        : (reading.other ?? bearing.other) === bearing.other);
    const lost = (item: string, inferred: number): number =>
      all.some((reading) => reading.item === item && isMeant(reading))
        ? shortBy(readings.filter(isMeant), item)
        : Math.max(0, inferred);
    const [own, seat] = [piece.id, bearing.other].map((id) => readingsBy(readings, id));
    const apart = (direction: Vec3): number =>
      movedBy(own, POSITIONS, scale(direction, -1)) +
      movedBy(seat, POSITIONS, direction) +
      movedBy(seat, ['plumb'], direction);

    const { corners } = bearing.drawn;
    const centre = corners.reduce((sum, corner) => addScaled(sum, corner, 1 / corners.length), ZERO);
    const [along, across] = bearing.frame.axes;
    const outward = scale(along, Math.sign(dot(subtract(centre, piece.frame.origin), along)));
    const short = shortBy(own, 'length') + shortBy(seat, 'ledge-width', 'corbel-size');
    // A floor unit slides along its ledge and loses nothing; a beam's seat may be no wider than the beam.
    const sideways = piece.element.kind === 'beam' ? Math.max(apart(across), apart(scale(across, -1))) : 0;
    return {
      bearing,
      length: lost('bearing-length', short + apart(outward) - bearing.overhang),
      width: lost('bearing-width', sideways),
    };
  });
  return losses.filter(({ length, width }) => Math.max(length, width) >= LEAST);
}

const placeOf = ({ end }: Bearing): string =>
  end === 'middle' ? 'bearing within its length' : `bearing at its ${end}`;

export function describeLoss({ bearing, length, width }: Loss): string {
  const lost = [
    ...(length >= LEAST ? [`${inMillimetres(length)} shorter`] : []),
    ...(width >= LEAST ? [`${inMillimetres(width)} narrower`] : []),
  ];
  return `${placeOf(bearing)} ${lost.join(' and ')}`;
}

/** The stress on the net length, and that length against the least for its band of stress in Table 10.2. */
export function bearingChecks(piece: Piece, { bearing, ...loss }: Loss, context: FitContext): Check[] {
  const clause = standingIn(CLAUSE, context.settings);
  const { drawn, pad, adjoining } = bearing;
  const detail = detailOf(bearing, piece, context);
  const length = Math.max(0, drawn.length + adjoining - loss.length) / MM;
  const b1 = Math.max(0, Math.min(pad?.width ?? Infinity, drawn.width - loss.width)) / MM;
  const load = detail.load && b1 > 0 ? { ...detail.load, b1 } : undefined;
  const need = leastBearing({ ...detail, load });
  const a1 = b1 > 0 ? Math.max(0, Math.min((pad?.length ?? Infinity) / MM, length - need.edges)) : 0;
  const combination = context.reactionOf(bearing)?.combination ?? null;
  const steps = [
    { symbol: 'a', value: length, unit: 'mm', note: 'the length of the bearing' },
    { symbol: 'a2 + a3', value: need.edges, unit: 'mm', note: 'ineffective at the two edges' },
  ];
  const about = { clause, combination, location: placeOf(bearing) };
  const byLength = compare({
    ...about,
    id: 'bearing-length',
    demand: need.a1 * MM,
    capacity: a1 * MM,
    unit: 'm',
    steps: [...steps, ...need.steps],
  });
  if (!load) return [byLength, notChecked('bearing-stress', clause, 'The analysis gives no reaction at its bearing.')];
  const resistance = bearingResistance(a1, load);
  const byStress = compare({
    ...about,
    id: 'bearing-stress',
    demand: load.FEd,
    capacity: resistance.value,
    unit: 'N',
    steps: [{ symbol: 'FEd', value: load.FEd / 1000, unit: 'kN' }, ...steps, ...resistance.steps],
  });
  const { family } = context.elementOf(bearing.other).material;
  const reason = `The stress in the ${family === 'other' ? 'support' : family} under its bearing is not checked.`;
  const support = family === 'concrete' || family === 'steel' ? [] : [notChecked('bearing-support', clause, reason)];
  const isTabled = need.a1 * resistance.value > 1.001 * a1 * load.FEd;
  return [byStress, ...(isTabled ? [byLength] : []), ...support];
}
