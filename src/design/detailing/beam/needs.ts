// The steel that each face of a bay needs along it, on the shifted envelope.

import { divisions, lengthOf, partsOf } from '../../../geometry/intervals.js';
import { clamp } from '../../../geometry/vector.js';
import { type BentSpan, bentSpan, chordForce, shiftAt, torsionPull } from '../../beam/bending.js';
import { sagUsage } from '../../beam/deflection.js';
import { type MainBars, minimumArea } from '../../beam/face-bars.js';
import { serviceUsage } from '../../beam/in-service.js';
import { needsIfDeep } from '../../beam/non-flexural.js';
import { FACES, type Face, opposite, pureBending, senseOf } from '../../beam/reinforced-section.js';
import { isStrut, type Span } from '../../beam/span.js';
import { strutRange } from '../../beam/truss-web.js';
import type { BeamLoading } from '../../demands.js';
import { frameArea } from '../../earthquake/frame-beams.js';
import { tieStress } from '../../factored.js';
import { SIMPLE } from '../../given/beam-cut-offs.js';
import { WELL_BENT } from '../../given/span-parts.js';
import type { BayPlan } from './plan.js';
import type { Remedy } from './remedies.js';
import type { Bay } from './runs.js';

export interface Need {
  readonly station: number;
  /** m², anchored. */
  readonly area: number;
  /** m² that must lie there for the span's stiffness, anchored or not. */
  readonly present: number;
}

/** m. */
const [STEP, SAME_PLACE] = [0.1, 1.3e-4];
/** On the steel for strength, since the chords' forces are estimates. */
const MARGIN = 1.03;
/** Fewer bars are both more stressed and further apart, so cracks widen faster than the steel falls. */
const CRACK_POWER = 0.62;
/** Of the least steel for strength: what a section that cracks needs at most. */
const FOR_FIRST_CRACK = 1.6;
/** Bars on the compressed face are kept where the concrete is used beyond this. */
const HARD_PRESSED = 0.6;

/** Straight between the span's own positions, with the greater value where one repeats. */
export function valueAt(positions: readonly number[], values: readonly number[], wanted: number): number {
  const position = clamp(wanted, positions[0], positions[positions.length - 1]);
  let most = positions.length === 1 ? values[0] : -Infinity;
  for (let i = 1; i < positions.length; i++) {
    const [from, to] = [positions[i - 1], positions[i]];
    if (position < from - 1e-9 || position > to + 1e-9) continue;
    const [a, b] = [values[i - 1], values[i]];
    most = Math.max(most, to - from < 1e-9 ? Math.max(a, b) : a + ((b - a) * (position - from)) / (to - from));
  }
  return most;
}

/** At each position, the greatest of a value of the span's stations. */
export function envelopeOf({ demand: { positions }, stations }: Span, make: (index: number) => number): number[] {
  const most = positions.map(() => 0);
  for (const i of stations.keys()) most[i % most.length] = Math.max(most[i % most.length], make(i));
  return most;
}

/** The span's own positions, with more between them. */
export function positionsOf({ span: { demand }, range }: Bay): number[] {
  const even = divisions([0, lengthOf(range)], partsOf(lengthOf(range), STEP));
  // A place that came twice, apart by rounding alone, would pass for a peak.
  const isNew = (position: number, others: readonly number[]): boolean =>
    others.every((other) => Math.abs(other - position) > SAME_PLACE);
  const own = demand.positions.filter((position, i, all) => isNew(position, all.slice(0, i)));
  return [...own, ...even.filter((position) => isNew(position, own))].sort((a, b) => a - b);
}

function forStrength(bent: BentSpan, face: Face): number[] {
  const { span, bars, section } = bent;
  const strength = tieStress(span.context.laws);
  const own = bars[face];
  const fullArm = pureBending(section, span.concrete, face).moment / (own.area * strength);
  const arm = Math.min(Math.max(fullArm, own.effectiveDepth / 2), own.effectiveDepth, span.leverArm?.value ?? Infinity);
  const across = Math.max(span.outline.shearWidth - 2 * own.axisDistance, span.outline.shearWidth / 2);
  return envelopeOf(span, (i) => {
    const { forces, peak } = span.stations[i];
    const shift = shiftAt(bent, span.stations[i]);
    const moved = senseOf(face) * forces.moment + Math.max(shift.value, own.effectiveDepth) * Math.abs(forces.shear);
    const stretches = senseOf(face) * peak > 0;
    const moment = stretches ? Math.min(moved, Math.abs(peak)) : Math.min(moved, 0);
    const axial = Math.max(forces.axial, 0) + torsionPull(bent, span.stations[i]);
    return (MARGIN * (moment / arm + axial / 2 + (1.2 * Math.abs(forces.lateralMoment)) / across)) / strength;
  });
}

/** At each position, the moment in service that stretches a face, with the pull of an axial force. */
function servicePulls({ demand, outline }: Span, face: Face, loadings: readonly BeamLoading[]): number[] {
  const pull = ({ moment, axial, lateralMoment }: BeamLoading['forces'][number]): number =>
    senseOf(face) * moment + outline.height * (0.4 * Math.max(axial, 0) + Math.abs(lateralMoment) / outline.width / 2);
  return demand.positions.map((_, i) => Math.max(0, ...loadings.map(({ forces }) => pull(forces[i]))));
}

/** The share of its peak that the service load reaches at each position, in the state where that is most. */
function serviceShares(span: Span, face: Face): number[] {
  const { service, characteristic, quasiPermanent, positions } = span.demand;
  const states = service ? Object.values(service) : [[characteristic], [quasiPermanent]];
  const shares = states.map((loadings) => {
    const pulls = servicePulls(span, face, loadings);
    return pulls.map((pull) => pull / (Math.max(...pulls) || 1));
  });
  return positions.map((_, i) => Math.max(...shares.map((own) => own[i])));
}

/** The faces that sag would not allow to fall to their `fewest` bars. */
function stiffFaces(span: Span, bars: MainBars, fewest: MainBars): readonly Face[] {
  if (!(span.equivalentLength > 0)) return [];
  const passes = (trial: MainBars): boolean => sagUsage(span, trial) < 0.98;
  if (FACES.every((face) => bars[face] === fewest[face]) || passes(fewest)) return [];
  const main = span.demand.ends.includes('free') ? 'top' : 'bottom';
  return passes({ ...fewest, [main]: bars[main] }) ? [main] : FACES;
}

/** At each end, the bottom steel that the code has pass a simple support. `strength` is what that face needs. */
function atSimpleEnds({ demand, context }: Span, strength: readonly number[]): number[] {
  const share = context.code.beams.curtailment?.pastSimpleEnd;
  if (!share) return [0, 0];
  const peak = Math.max(...strength);
  const { ends, supports, ultimate } = demand;
  const sagging = Math.max(0, ...ultimate.flatMap(({ forces }) => forces.map(({ moment }) => moment)));
  return ends.map((kind, end) => {
    const isHeld = ultimate.some(({ forces }) => -(forces.at(-end)?.moment ?? 0) >= SIMPLE * sagging);
    return kind === 'continued' || ends.includes('free') || supports?.[end].continues || isHeld ? 0 : share * peak;
  });
}

export function needsOf(bay: Bay, { bars, fewest }: BayPlan, link: number, remedy: Remedy): Record<Face, Need[]> {
  const { span } = bay;
  const { positions, characteristic, service } = span.demand;
  const bent = bentSpan(span, bars, strutRange(span, bars)[1]);
  const stiff = stiffFaces(span, bars, fewest);
  const { width, height } = span.outline;
  const cracking = (span.aged.crackingStress * Math.min(width, span.outline.shearWidth) * height ** 2) / 6;
  const deep = needsIfDeep(span, bars);
  const [bottom, top] = FACES.map((face) => {
    // A tie keeps its force from end to end.
    const tied = (MARGIN * (deep?.forces[face] ?? 0)) / tieStress(span.context.laws);
    const { area, effectiveDepth } = bars[face];
    const [strength, shares] = [forStrength(bent, face), serviceShares(span, face)];
    const atEnds = face === 'bottom' ? atSimpleEnds(span, strength) : [0, 0];
    const pulls = servicePulls(span, face, service?.characteristic ?? [characteristic]);
    const used = Math.min(serviceUsage(span, bars, face, link).steel, 1);
    const pressing = bent.compressed.includes(face)
      ? envelopeOf(span, (i) => chordForce(bent, span.stations[i], opposite(face))).map(
          (force) => force / (bars[opposite(face)].area * tieStress(span.context.laws)),
        )
      : serviceShares(span, opposite(face)).map(
          (share) => share * serviceUsage(span, bars, opposite(face), link).concrete ** 4,
        );
    const moments = characteristic.forces.map(({ moment }) => senseOf(face) * moment);
    const bentFrom = (WELL_BENT - 0.02) * Math.max(...moments);
    const needs = positionsOf(bay).map((position): Need => {
      const at = (values: readonly number[]): number => valueAt(positions, values, position);
      const forCracks =
        area * Math.max(used * at(shares), 0) ** CRACK_POWER * Math.min(1, at(pulls) / (0.7 * cracking));
      const least = at(pulls) > 0.7 * cracking ? FOR_FIRST_CRACK * minimumArea(span, face, effectiveDepth) : 0;
      const passing = atEnds[[positions[0], positions.at(-1)].indexOf(position)] ?? 0;
      const pressed = at(pressing) > HARD_PRESSED ? area : 0;
      const isStiff = stiff.includes(face) && (bentFrom <= 0 || at(moments) >= bentFrom);
      return {
        station: bay.stationAt(position),
        area:
          remedy.bars *
          Math.min(
            area,
            Math.max(at(strength), tied, forCracks, least, pressed, passing, frameArea(span, bars, face, position)),
          ),
        present: isStiff || tied > 0 || isStrut(span) || !remedy.curtailed ? area : 0,
      };
    });
    // A bay may point against its run.
    return needs.sort((a, b) => a.station - b.station);
  });
  return { bottom, top };
}
