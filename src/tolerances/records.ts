// Sets a piece's readings against its schedule.
import { impliedReadings, judge } from '../codes/tolerances/judge.js';
import type { Limit } from '../codes/tolerances/schedule.js';
import { groupBy } from '../geometry/groups.js';
import { remembered } from '../model/remembered.js';
import type { Measurement, Tolerance } from '../model/tolerance.js';
import { toleranceSentence } from '../model/tolerance-words.js';

/** A reading with its record. */
export interface Judged {
  readonly reading: Measurement;
  readonly record: Tolerance;
}

interface Records {
  /** In the schedule's order. Of several readings at one place, the worst. */
  readonly records: readonly Tolerance[];
  /** Every reading that was taken, without those that only follow from another. */
  readonly judged: readonly Judged[];
  /** Those that show nothing: no limit is known for them. */
  readonly unjudged: readonly Judged[];
}

const NO_LIMIT = 'No limit';

const unmeasured = remembered(
  ({ id, item, stage, clause, lower, upper, unit, reason, warning }: Limit): Tolerance => ({
    id,
    item,
    stage,
    clause,
    lower,
    upper,
    deviation: null,
    status: 'not-measured',
    ...(unit && { unit }),
    ...((reason ?? warning) && { message: reason ?? warning }),
  }),
  new WeakMap(),
);

export function recordsOf(limits: readonly Limit[], readings: readonly Measurement[]): Records {
  if (readings.length === 0) return { records: limits.map(unmeasured), judged: [], unjudged: [] };
  const byId = new Map(limits.map((limit) => [limit.id, limit]));
  const judged = readings.map((reading) => ({ reading, record: recordOf(reading, byId.get(reading.item)) }));
  const implied = judged.flatMap(({ reading, record }) =>
    impliedReadings(limits, reading.item, reading.deviation)
      .filter(({ limit }) => !readings.some(({ item, origin }) => item === limit.id && origin === reading.origin))
      .map(({ limit, deviation }): Judged => {
        // A reading that is flagged itself keeps its arrow, and with it the figure that was measured.
        const mark = record.status === 'exceeds' ? undefined : reading.mark;
        const follows = { ...reading, item: limit.id, deviation, nominal: undefined, mark };
        return { reading: follows, record: recordOf(follows, limit) };
      }),
  );
  const byItem = groupBy([...judged, ...implied], ({ reading }) => reading.item);
  const measured = (item: string): Tolerance[] =>
    [...groupBy(byItem.get(item) ?? [], ({ record }) => record.id).values()].map(worstOf);
  return {
    records: [
      ...limits.flatMap((limit) => (byItem.has(limit.id) ? measured(limit.id) : unmeasured(limit))),
      ...[...byItem.keys()].filter((item) => !byId.has(item)).flatMap(measured),
    ],
    judged,
    unjudged: judged.filter(({ record }) => record.status === 'not-measured'),
  };
}

const severity = ({ status, ratio }: Tolerance): number =>
  status === 'exceeds' ? 3 + (ratio ?? Number.MAX_VALUE) : status === 'within' ? (ratio ?? 0) : 2;

function worstOf(readings: readonly Judged[]): Tolerance {
  const worst = readings.map(({ record }) => record).reduce((a, b) => (severity(b) > severity(a) ? b : a));
  return readings.length > 1
    ? { ...worst, origin: `${worst.origin}, the worst of ${readings.length} readings` }
    : worst;
}

function recordOf(reading: Measurement, limit: Limit | undefined): Tolerance {
  const { item, place, deviation, nominal, other, origin, mark } = reading;
  const taken = {
    id: place ? `${item}@${place}` : item,
    ...(nominal !== undefined && { nominal }),
    ...(place && { location: locationOf(place, other) }),
    ...(other && { other }),
    origin,
  };
  const open = { lower: null, upper: null, status: 'not-measured' } as const;
  const named = limit
    ? { item: limit.item, stage: limit.stage, clause: limit.clause, ...(limit.unit && { unit: limit.unit }) }
    : ({ item, stage: 'erection', clause: NO_LIMIT } as const);
  if (!Number.isFinite(deviation))
    return { ...taken, ...named, ...open, deviation: null, message: 'The reading is not a number.' };
  if (!limit) return { ...taken, ...named, ...open, deviation, message: "The piece's schedule has no limit for it." };

  const { status, lower, upper, ratio, steps, message } = judge(limit, deviation, nominal);
  const record = { ...taken, ...named, lower, upper, deviation, status, ...(ratio !== undefined && { ratio }) };
  if (status === 'not-measured') return { ...record, message };
  const warned = message ? { ...record, message: `${toleranceSentence(record)} ${message}` } : record;
  return status === 'exceeds' ? { ...warned, steps, ...(mark && { mark }) } : warned;
}

/** A place may hold the neighbour's id, which the record has in a field of its own. */
const locationOf = (place: string, other?: string): string | undefined =>
  (other ? place.replace(other, '') : place).replace(/^[\s,:/]+|(?<![\s,:/])[\s,:/]+$/g, '') || undefined;
