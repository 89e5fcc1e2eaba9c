// How far a steel beam sags between its supports.
import type { Response, Slabs } from '../../analysis/solution.js';
import { STEEL_MODULUS } from '../../codes/en1993/materials.js';
import { bentShape, offChord } from '../../codes/en1993/moment-factors.js';
import { type Forces, inTurned, principalForces, type SteelSection } from '../../codes/en1993/section.js';
import { type Interval, lengthOf, overlap } from '../../geometry/intervals.js';
import type { Vec2 } from '../../geometry/vector.js';
import { pointAlong, stationOf } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import type { SteelSettings } from '../../model/steel.js';
import type { MeshedBar } from '../../model/structure.js';
import { areaMoments } from '../../sections/moments.js';
import type { Analysed } from '../forces/analysed.js';
import type { Effect } from '../forces/envelope.js';
import { inMillimetres, reachesOf } from './bays.js';
import { MM_PER_M, type Reach, type Sag } from './demand.js';
import type { Holds } from './holds.js';
import type { Line, LineCut, Reader } from './line.js';

/** m. Anything shorter only follows what holds it. */
const SHORTEST = 0.6;

/** The second moment that resists a sag along `up`, which is in the profile's axes. */
export function inertiaAlong(section: SteelSection, up: Vec2): number {
  const [y, z] = inTurned(up, section.turn);
  return 1 / (y ** 2 / section.Iz + z ** 2 / section.Iy);
}

/** Downwards, from the chord between two supports or from the level of a cantilever's root. */
function sagsFrom(places: readonly number[], rises: readonly number[], { free }: Reach): number[] {
  if (!free) return offChord(places, rises).map((rise) => -rise);
  return [free === 'end' ? rises[0] - rises[rises.length - 1] : rises[rises.length - 1] - rises[0]];
}

export interface Span extends Reach {
  /** Of a whole truss, and not of its chord from node to node. */
  readonly ofTruss: boolean;
}

export function spansOn(line: Line, { supports, firm }: Holds): Span[] {
  const across = (held: readonly Interval[], ofTruss: boolean): Span[] =>
    line.isBeam && held.length > 0 ? reachesOf(line, held).map((reach) => ({ ...reach, ofTruss })) : [];
  return [...across(supports, false), ...(firm.length < supports.length ? across(firm, true) : [])].filter(
    ({ range, length }) => length > 0 && lengthOf(range) > SHORTEST && overlap(range, [0, line.bar.length]) > 0.05,
  );
}

/** From the place nearest to one end of a range to that nearest to the other. */
function between<Place extends { readonly at: number }>(places: readonly Place[], range: Interval): Place[] {
  const [from, to] = range.map(
    (end) => places.reduce((a, b) => (Math.abs(b.at - end) < Math.abs(a.at - end) ? b : a)).at,
  );
  return places.filter(({ at }) => from <= at && at <= to);
}

const drawnInertia = ({ section }: MeshedBar): number => areaMoments(section).ixx;

export interface Beam {
  readonly line: Line;
  readonly cuts: readonly LineCut[];
  readonly read: Reader;
  readonly section: SteelSection;
  readonly up: Vec2;
}

/** The movements of the nodes, and the curvature, which also shows the sag where the slabs give no help. */
function sagsUnder(
  { line, cuts, read, section, up }: Beam,
  span: Span,
  weights: ReadonlySet<Response>,
): (response: Response) => number[] {
  const { bar, pieces } = line;
  const all = pieces
    .flatMap((piece) =>
      piece.stations.map((station, i) => ({
        node: piece.firstNode + i,
        at: stationOf(bar, pointAlong(piece, station)),
      })),
    )
    .sort((a, b) => a.at - b.at);
  const [nodes, within] = [
    between(all, span.range),
    between(
      cuts.map((cut, index) => ({ ...cut, index })),
      span.range,
    ),
  ];
  const isOnePiece = within.every(({ piece }) => piece === bar);
  const isPlain = isOnePiece && !span.free && !span.ofTruss;
  const isBent = (slabs: Slabs): boolean => within.length > 2 && !span.ofTruss && (isOnePiece || slabs === 'limp');
  const stiffer = remembered((piece: MeshedBar) => drawnInertia(piece) / drawnInertia(bar));
  const fromRoot = span.free === 'start' ? within.toReversed() : within;
  const places = fromRoot.map(({ at }) => MM_PER_M * Math.abs(at - fromRoot[0].at));
  const [upY, upZ] = inTurned(up, section.turn);
  const curvature = ({ My, Mz }: Forces): number => ((upZ * My) / section.Iy - (upY * Mz) / section.Iz) / STEEL_MODULUS;
  const moved = (response: Response, slabs: Slabs): number[] =>
    nodes.length > 1 && nodes[nodes.length - 1].at > nodes[0].at
      ? sagsFrom(
          nodes.map(({ at }) => at),
          nodes.map(({ node }) => MM_PER_M * response.displacement(node, slabs)[2]),
          span,
        )
      : [0];
  return (response) => [
    ...moved(response, 'stiff'),
    // Curvature misses the turn of a hinge or of a cantilever's root, and the stretch of a truss. Only weight is read
    // with the slabs limp, since they then hold nothing against the wind.
    ...(isPlain ? [] : moved(response, weights.has(response) ? 'limp' : 'stiff')),
    ...response
      .solutionsFor(bar)
      .filter(isBent)
      .flatMap((slabs) => {
        const diagram = fromRoot.map(({ index, piece }, i): Vec2 => {
          const forces = principalForces(read(response, slabs)[index], section);
          return [places[i], curvature(forces) / stiffer(piece)];
        });
        return sagsFrom(places, bentShape(diagram), { ...span, free: span.free && 'end' });
      }),
  ];
}

/** `all` are the sags at some places of a span, each by load case, with a second moment of `inertia`. */
export function worstSags(
  reach: Span,
  all: readonly Effect[],
  inertia: number,
  analysed: Analysed,
  settings: SteelSettings,
): Sag[] {
  const envelope = analysed.characteristic;
  const variable = (effect: Effect): Effect =>
    effect.map((value, c) => ((analysed.cases[c]?.action ?? 'permanent') === 'permanent' ? 0 : value));
  // A tip that only rises with the turn of the loaded span behind it is no worse than that span, which has its own check.
  const lifted = (effect: Effect): Effect =>
    effect.map((value, c) => (analysed.cases[c]?.action === 'wind' ? -value : Math.min(0, -value)));
  // Each case sags most at one place, and their sums do so close to one of those.
  const deepest = (c: number): Effect => all.reduce((a, b) => (Math.abs(b[c]) > Math.abs(a[c]) ? b : a));
  const effects = [...new Set(envelope.cases.map((_, c) => deepest(c)))];
  const range = inMillimetres(reach.range);
  const sag = (id: Sag['id'], limit: number, of: readonly Effect[]): Sag => {
    const { value, combination, lifts } = of
      .flatMap((effect) => [
        { ...(reach.free ? envelope.extreme(effect) : envelope.largest(effect)), lifts: false },
        ...(reach.free ? [{ ...envelope.extreme(lifted(effect)), lifts: true }] : []),
      ])
      .reduce((a, b) => (b.value > a.value ? b : a));
    return {
      id,
      combination,
      range,
      span: (reach.free ? 2 : 1) * lengthOf(range),
      limit,
      timesInertia: Math.max(0, value) * inertia,
      lifts,
    };
  };
  return [
    sag('deflection', settings.deflectionLimit, effects),
    sag('imposed-deflection', settings.variableDeflectionLimit, effects.map(variable)),
  ];
}

export function sagsOf(beam: Beam, spans: readonly Span[], analysed: Analysed, settings: SteelSettings): Sag[] {
  const envelope = analysed.characteristic;
  const inertia = inertiaAlong(beam.section, beam.up);
  const weights = new Set(
    envelope.cases.filter((_, c) => ['permanent', 'imposed', 'snow'].includes(analysed.cases[c]?.action)),
  );
  return spans.flatMap((reach) =>
    worstSags(reach, envelope.effects(sagsUnder(beam, reach, weights)), inertia, analysed, settings),
  );
}
