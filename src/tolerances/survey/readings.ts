import type { Limit } from '../../codes/tolerances/limit.js';
import { addScaled, scale, UP, type Vec3 } from '../../geometry/vector.js';
import { quoted, RowFault, type SurveyReading, type SurveyValue, wordsOf } from '../../model/survey.js';
import type { Measurement } from '../../model/tolerance.js';
import type { Piece } from '../piece.js';
import { drawnValue, isDeparture, isLevel, isSize } from './drawn.js';
import { itemOf } from './items.js';
import type { Finder } from './names.js';
import { isUpright, type SurveySite } from './site.js';
import { type Spot, spotsOf } from './spots.js';

/** m and rad. More than this is a slip of the unit or of the column, not a fault of the piece. */
const IMPLAUSIBLE = { length: 0.5, angle: 0.5 };
/** m. No tape or instrument on a site reads so finely, so the number is in a larger unit than its header says. */
const FINEST = 5e-5;
/** m or rad: what rounding may leave between two figures for one thing. */
const ROUNDING = 0.0016;

export const inMillimetres = (length: number): string => `${Number((1000 * length).toFixed(1))} mm`;

function amountOf(value: SurveyValue | undefined, limit: Limit, piece: Piece): number | undefined {
  if (!value) return undefined;
  const wanted = limit.unit ?? 'm';
  if (value.unit === wanted || (value.unit === null && value.amount === 0)) return value.amount;
  if (value.unit === null) {
    const cure = 'Put it in the header, as in "Deviation (mm)", in a column "Unit", or after each number.';
    throw new RowFault('The value has no unit.', cure, [piece.id]);
  }
  const height = isUpright(piece) ? piece.size.length : piece.size.depth;
  if (limit.id === 'plumb' && value.unit !== 'm') return value.amount * height;
  const kind = wanted === 'm' ? 'a length' : 'an angle';
  throw new RowFault(`${quoted(value.text)} is not ${kind}, which ${limit.id} is.`, 'Correct the unit.', [piece.id]);
}

const isAt = ({ place, side }: Spot, typed = ''): boolean =>
  typed === place || (side !== '' && wordsOf(typed) === wordsOf(side));

/** The joints or bearings that a row may mean. */
function spotsMeant(reading: SurveyReading, place: string | undefined, all: readonly Spot[], find: Finder): Spot[] {
  const others = reading.other === undefined ? undefined : find.elements({ piece: reading.other });
  const beside = all.filter(({ other }) => others?.some(({ id }) => id === other) ?? true);
  if (all.length > 0 && beside.length === 0) {
    const cause = `The piece has no such joint or bearing with ${quoted(reading.other ?? '')} in the model.`;
    throw new RowFault(cause, 'Correct the neighbour, or leave it out and give the deviation.');
  }
  const here = beside.filter((spot) => isAt(spot, place));
  return here.length > 0 ? here : beside;
}

interface Figures {
  readonly measured?: number;
  readonly deviation?: number;
  /** As the row gives it, and as the model does. */
  readonly stated?: number;
  readonly modelled?: number;
}

function deviationOf(figures: Figures, limit: Limit, piece: Piece): { deviation: number; nominal?: number } {
  const { measured, deviation, stated, modelled } = figures;
  const fault = (cause: string, cure: string): RowFault => new RowFault(cause, cure, [piece.id]);
  // A position or a level may be taken from any datum, but a size or a gap has one drawn value.
  const nominal =
    isDeparture(limit) || isLevel(limit) || limit.id === 'camber' ? (stated ?? modelled) : (modelled ?? stated);
  if (measured === undefined) return { deviation: deviation ?? 0, nominal };
  if (stated !== undefined && nominal !== undefined && Math.abs(stated - nominal) > ROUNDING) {
    const cause = `The drawn ${limit.id} is ${inMillimetres(stated)} here, and ${inMillimetres(nominal)} in the model.`;
    throw fault(cause, 'Check the piece and the item. If the drawing is right, give the deviation alone.');
  }
  if (nominal === undefined) {
    if (deviation !== undefined) return { deviation, nominal: measured - deviation };
    const cure =
      'Give the deviation, or fill a column "Drawn". For a joint or a bearing, name the piece under "Neighbour".';
    throw fault(`The model gives no single drawn value for ${limit.id}.`, cure);
  }
  if (deviation !== undefined && Math.abs(measured - nominal - deviation) > (limit.unit ? 1e-4 : ROUNDING)) {
    throw fault('The measured value and the deviation disagree.', 'A deviation is measured less drawn. Give only one.');
  }
  return { deviation: measured - nominal, nominal };
}

function requirePlausible(
  reading: SurveyReading,
  limit: Limit,
  piece: Piece,
  deviation: number,
  nominal?: number,
): void {
  const typed = reading.measured ?? reading.deviation;
  const most = limit.unit ? IMPLAUSIBLE.angle : IMPLAUSIBLE.length;
  const isLarge = Math.abs(deviation) > (isSize(limit.id) ? Math.min(most, piece.size[limit.id] / 2) : most);
  const amount = Math.abs(typed?.amount ?? 0);
  const isFine = typed?.unit === 'm' && amount > 1e-9 && amount < FINEST;
  if (!isLarge && !isFine) return;
  const against = reading.measured && nominal && !limit.unit ? ` drawn as ${inMillimetres(nominal)}` : '';
  const cause = `${quoted(typed?.text ?? '')} is implausible ${reading.measured ? 'for' : 'as a deviation of'} a ${limit.id}${against}.`;
  const cure = 'Check the unit, and that deviations stand under "Deviation" and whole values under "Measured".';
  throw new RowFault(cause, cure, [piece.id]);
}

/** A reading says which way the piece moved only if its place is an axis of the project. */
function directionOf(limit: Limit, place: string | undefined): Vec3 | undefined {
  if (isLevel(limit)) return UP;
  const axis = /^(?:along |in )?(x|y)$/.exec(wordsOf(place ?? ''))?.[1];
  if (!axis || (limit.id !== 'position' && limit.id !== 'plumb')) return undefined;
  return axis === 'x' ? [1, 0, 0] : [0, 1, 0];
}

export function measureReading(reading: SurveyReading, site: SurveySite, find: Finder): Omit<Measurement, 'origin'> {
  const piece = find.piece(reading.names);
  const { limit, place: inName } = itemOf(reading.item, piece, site.limitsOf(piece));
  const typedPlace = reading.place ?? inName;
  const all = spotsOf(piece, site.interfaces).filter(({ item }) => item === limit.id);
  const spots = spotsMeant(reading, typedPlace, all, find);
  const isOneValue = spots.every(({ nominal }) => Math.abs(nominal - spots[0].nominal) < 1e-4);
  const ofSpots = isOneValue ? spots[0]?.nominal : undefined;
  const modelled = drawnValue(limit, piece, site, ofSpots);
  const [measured, given, stated] = [reading.measured, reading.deviation, reading.drawn].map((value) =>
    amountOf(value, limit, piece),
  );
  const { deviation, nominal } = deviationOf({ measured, deviation: given, stated, modelled }, limit, piece);
  requirePlausible(reading, limit, piece, deviation, nominal);

  const spot = spots.length === 1 ? spots[0] : undefined;
  const isOwnPlace = !typedPlace || (spot && isAt(spot, typedPlace));
  const place = spot && isOwnPlace ? spot.place : [spot?.place, typedPlace].filter(Boolean).join(', ') || undefined;
  const direction = directionOf(limit, typedPlace);
  const movement = direction && scale(direction, deviation);
  const { frame, size } = piece;
  const at = addScaled(frame.origin, frame.axes[0], isUpright(piece) && limit.id !== 'position' ? size.length / 2 : 0);
  return {
    element: piece.id,
    item: limit.id,
    deviation,
    place,
    nominal: isDeparture(limit) || isLevel(limit) ? undefined : nominal,
    other: spot?.other,
    movement,
    mark: spot?.mark ?? (movement && { form: 'arrow', at, by: movement }),
  };
}
