// Measures the pieces of a design on the solids of a second model, which shows them as they were built.
import type { Limit } from '../../codes/tolerances/limit.js';
import { lengthOf } from '../../geometry/intervals.js';
import { measureFrom } from '../../geometry/origin.js';
import { type Surface, surfaceOf } from '../../geometry/solid.js';
import { add, norm, subtract, type Vec3, ZERO } from '../../geometry/vector.js';
import type { Building, BuildingElement } from '../../model/building.js';
import type { Finding } from '../../model/notes.js';
import { remembered } from '../../model/remembered.js';
import type { Measurement, ToleranceSummary } from '../../model/tolerance.js';
import type { Interface } from '../fit/interfaces.js';
import type { Piece } from '../piece.js';
import { type UnlimitedPlace, unlimitedFindings, unlimitedPlaces } from '../unlimited-places.js';
import { alignmentOf, bearingOf, type Erected, jointOf } from './between.js';
import { erectionOf } from './erection.js';
import { datumFindings, extraFindings, type Remark, remarkFindings } from './findings.js';
import { commonMovement, matchElements, NEAR, type Placed, placedOf } from './match.js';
import { NO_CHANGE } from './numbers.js';
import { type Found, productionOf } from './production.js';
import { readPiece } from './reading.js';

interface AsBuilt extends Pick<ToleranceSummary, 'missing' | 'extra'> {
  readonly measurements: readonly Measurement[];
  readonly findings: readonly Finding[];
}

/** Shares of a piece's sections that have no answer in its as-built solid. */
const [SOME_STRAYS, TOO_MANY_STRAYS] = [0.02, 0.6];
/** m. The two longest sides of anything that may be a piece. */
const SMALLEST_PIECE = [0.5, 0.1];

const surfaceOfElement = remembered((element: BuildingElement): Surface => surfaceOf(element.solids), new WeakMap());

/**
 * `asBuilt` has the design's axes, and may have another origin. With `limitsOf`, a piece gets readings only of the
 * items in its schedule.
 */
export function measureAsBuilt(
  pieces: readonly Piece[],
  interfaces: readonly Interface[],
  design: Building,
  asBuilt: Building,
  limitsOf?: (piece: Piece) => readonly Limit[],
): AsBuilt {
  const name = asBuilt.sources.map((source) => source.name).join(', ');
  const drawn = placedOf(design.elements);
  const { built, movement, hasDatum } = onDesignDatum(drawn, asBuilt, subtract(design.origin, asBuilt.origin));
  const matching = matchElements(drawn, built);
  const solidOf = (id: string): Surface | undefined => {
    const partner = matching.partners.get(id);
    return partner && surfaceOfElement(partner);
  };
  const pieceOf = new Map(pieces.map((piece) => [piece.id, piece]));
  const remarks: [Remark, string][] = [];
  const remark = (kind: Remark, ids: readonly string[]): void => {
    for (const id of ids) if (pieceOf.has(id)) remarks.push([kind, id]);
  };
  const measurements: Measurement[] = [];
  const scheduleOf = limitsOf && remembered(limitsOf);
  const keep = (piece: Piece, found: readonly Found[]): void => {
    for (const one of found) {
      const isAsked = scheduleOf?.(piece).some(({ id }) => id === one.item) ?? true;
      if (isAsked && Number.isFinite(one.deviation)) measurements.push({ ...one, element: piece.id, origin: name });
    }
  };

  const erected = new Map<string, Erected>();
  const unlimited: UnlimitedPlace[] = [];
  for (const piece of pieces) {
    const solid = solidOf(piece.id);
    if (!solid) continue;
    const measured = measurePiece(piece, solid, hasDatum, scheduleOf?.(piece));
    for (const kind of measured.remarks) remark(kind, [piece.id]);
    keep(piece, measured.found);
    if (scheduleOf) unlimited.push(...unlimitedPlaces(piece.id, measured.found, scheduleOf(piece)));
    if (measured.erected) erected.set(piece.id, measured.erected);
  }
  for (const meeting of interfaces) {
    const [piece, own, other] = [pieceOf.get(meeting.piece), solidOf(meeting.piece), solidOf(meeting.other)];
    if (!piece || !own || !other || meeting.kind === 'clearance') continue;
    if (meeting.kind === 'bearing') keep(piece, bearingOf(meeting, own, other));
    else {
      const [joint, a, b] = [jointOf(meeting, own, other), erected.get(meeting.piece), erected.get(meeting.other)];
      if (!joint) remark('parted', [piece.id]);
      keep(piece, [...(joint ?? []), ...(a && b ? alignmentOf(meeting, a, b) : [])]);
    }
  }

  const missing = pieces
    .map(({ id }) => id)
    .filter((id) => !matching.partners.has(id) && !matching.unsure.includes(id));
  const extra = matching.extra.filter(mayBePiece).map(({ element }) => ({ id: element.id, name: element.name }));
  remark('missing', missing);
  remark('unsure', matching.unsure);
  remark('by-place', matching.byPlace);
  remark('far-off', matching.farOff);
  const findings = [
    ...asBuilt.findings.filter(({ kind }) => kind === 'source-moved'),
    ...datumFindings(name, movement, hasDatum),
    ...unlimitedFindings(name, unlimited),
    ...remarkFindings(name, remarks),
    ...extraFindings(name, extra, matching.extra.length - extra.length),
  ];
  return { measurements, missing, extra, findings };
}

function shifted(elements: readonly BuildingElement[], origin: Vec3): readonly BuildingElement[] {
  if (norm(origin) === 0) return elements;
  return elements.map((element) => {
    const solids = element.solids.map((solid) => ({ ...solid, positions: solid.positions.slice() }));
    measureFrom(origin, solids);
    return { ...element, solids };
  });
}

/** A best fit would erase a building's error of position, so the whole is moved only where no erector could have. */
function onDesignDatum(drawn: readonly Placed[], { elements }: Building, origin: Vec3) {
  const built = placedOf(shifted(elements, origin));
  const byId = new Map(built.map((placed) => [placed.element.id, placed]));
  const movement = commonMovement(
    drawn.flatMap((one) => {
      const namesake = byId.get(one.element.id);
      return namesake ? [[one, namesake] as const] : [];
    }),
  );
  const hasDatum = norm(movement) <= NEAR;
  return { movement, hasDatum, built: hasDatum ? built : placedOf(shifted(elements, add(origin, movement))) };
}

function mayBePiece({ box }: Placed): boolean {
  const sides = box.map(lengthOf).sort((a, b) => b - a);
  return SMALLEST_PIECE.every((least, i) => sides[i] >= least);
}

interface MeasuredPiece {
  readonly found: readonly Found[];
  readonly remarks: readonly Remark[];
  readonly erected?: Erected;
}

const UNREAD: MeasuredPiece = { found: [], remarks: ['unread'] };

function measurePiece(piece: Piece, solid: Surface, hasDatum: boolean, limits: readonly Limit[] = []): MeasuredPiece {
  try {
    const reading = readPiece(piece, surfaceOfElement(piece.element.source), solid);
    const strays = Math.max(reading.along.strayShare, reading.across?.strayShare ?? 0);
    if (strays > TOO_MANY_STRAYS) return UNREAD;
    const byDiagonals = limits.some((limit) => limit.byDiagonals);
    const production = productionOf(reading, { byDiagonals, designCamber: piece.element.choices?.camber });
    const erection = erectionOf(reading, hasDatum);
    const isReshaped = strays > SOME_STRAYS || reading.seats.includes(undefined);
    const hasMoved = erection.some(({ movement }) => norm(movement ?? ZERO) > NO_CHANGE);
    const remark = isReshaped ? 'reshaped' : production.isCopy && (hasMoved ? 'moved' : 'unchanged');
    return {
      found: [...production.found, ...erection],
      remarks: remark ? [remark] : [],
      erected: { reading, production },
    };
  } catch {
    // One broken solid must not stop the rest, and the piece is reported as not measured.
    return UNREAD;
  }
}
