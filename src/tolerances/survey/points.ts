import { groupBy } from '../../geometry/groups.js';
import { attemptRow, type Survey, type SurveyPoint, type SurveyProblem } from '../../model/survey.js';
import type { Measurement, Quantity } from '../../model/tolerance.js';
import { type UnlimitedPlace, unlimitedPlaces } from '../unlimited-places.js';
import { locator } from './locate.js';
import type { Finder } from './names.js';
import { meetingFrom, type Surveyed } from './point-joints.js';
import { type Derived, quantitiesOf } from './point-quantities.js';
import { whereIn } from './report.js';
import type { SurveySite } from './site.js';

/** What points on one piece can give. */
const OF_POINTS: readonly Quantity[] = [
  'position',
  'top-level',
  'seat-level',
  'plumb',
  'length',
  'width',
  'depth',
  'squareness',
  'sweep',
  'camber',
  'bow',
  'warp',
];
const MORE_POINTS =
  'Survey both ends for a lean, opposite faces for a size, and the middle too for a bend. Or give those items as readings.';

interface FromPoints {
  readonly measurements: Measurement[];
  /** Points that are not used. */
  readonly problems: SurveyProblem[];
  /** Items that the points on a piece leave open. */
  readonly open: SurveyProblem[];
  readonly unlimited: UnlimitedPlace[];
}

/** In a list of points, a column "Id" or "Name" that mostly names no element is the points' own. */
function withPieceNames(points: readonly SurveyPoint[], find: Finder): SurveyPoint[] {
  const namesPieces = (column: 'id' | 'name'): boolean => {
    const texts = points.flatMap(({ names }) => names[column] ?? []);
    return 2 * texts.filter(find.knows).length > texts.length;
  };
  const [byId, byName] = [namesPieces('id'), namesPieces('name')];
  return points.map(({ names: { id, name, ...rest }, ...point }) => ({
    ...point,
    label: point.label ?? (byName ? undefined : name),
    names: { ...rest, ...(byId && id && { id }), ...(byName && name && { name }) },
  }));
}

export function measurePoints({ name, points }: Survey, site: SurveySite, find: Finder): FromPoints {
  const found: FromPoints = { measurements: [], problems: [], open: [], unlimited: [] };
  if (points.length === 0) return found;
  const locate = locator(site, find);
  const located = withPieceNames(points, find).flatMap(
    (point) => attemptRow(point, found.problems, () => locate(point)) ?? [],
  );
  const surveyed = new Map<string, Surveyed>();
  for (const [piece, own] of groupBy(located, ({ piece }) => piece)) {
    surveyed.set(piece.id, { piece, shifts: own.flatMap(({ shifts }) => shifts) });
  }
  const meetings = groupBy(site.interfaces, ({ piece }) => piece);

  const used = new Set<unknown>();
  for (const own of surveyed.values()) {
    const { piece, shifts } = own;
    const limits = new Map(site.limitsOf(piece).map((limit) => [limit.id, limit]));
    const atMeetings = (meetings.get(piece.id) ?? []).flatMap((meeting): Derived[] => {
      const other = surveyed.get(meeting.other);
      return other && meeting.kind !== 'clearance' ? meetingFrom(meeting, own, other) : [];
    });
    const derived = [...quantitiesOf(piece, shifts, limits.get('squareness')?.byDiagonals === true), ...atMeetings];
    for (const { from, ...measurement } of derived.filter(({ item }) => limits.has(item))) {
      const rows = from.map(({ point }) => point);
      for (const point of rows) used.add(point);
      found.measurements.push({ ...measurement, element: piece.id, origin: whereIn(name, rows) });
    }
    found.unlimited.push(...unlimitedPlaces(piece.id, derived, [...limits.values()]));
    const open = OF_POINTS.filter((id) => limits.has(id) && !derived.some(({ item }) => item === id));
    const cause = `The points do not determine ${open.join(', ')}.`;
    for (const { point } of open.length > 0 ? shifts : []) {
      found.open.push({ sheet: point.sheet, row: point.row, cause, cure: MORE_POINTS, elements: [piece.id] });
    }
  }
  for (const { piece, shifts } of located) {
    const { point } = shifts[0];
    const cause = 'The point determines no item of its piece, alone or with the others.';
    if (!used.has(point)) found.problems.push({ ...point, cause, cure: MORE_POINTS, elements: [piece.id] });
  }
  return found;
}
