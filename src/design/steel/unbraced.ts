// A bay of a member under one loading, as the buckling clauses take it.

import { interpolate } from '../../codes/en1991/working.js';
import { criticalMoment, eulerLoad } from '../../codes/en1993/critical-loads.js';
import { LateralModes } from '../../codes/en1993/lateral-modes.js';
import type { Steel } from '../../codes/en1993/materials.js';
import { type MomentFactors, momentFactors, peakOf, UNIFORM } from '../../codes/en1993/moment-factors.js';
import { type Forces, principalForces, type SteelSection } from '../../codes/en1993/section.js';
import type { Lateral, Unbraced } from '../../codes/en1993/stability.js';
import { given, worked } from '../../codes/en1993/working.js';
import { common, type Interval, lengthOf, overlap } from '../../geometry/intervals.js';
import { boundsOf } from '../../geometry/polygon.js';
import { clamp, type Vec2 } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import type { Bay, Reach, SteelDemand, SteelLoading } from './demand.js';

/** mm. */
const HAIR = 0.5;
/** mm. A reaction may reach the nodes this far beside its support. */
const SEAT = 150;

/** From zero at the start of a range. A jump at either end belongs to the joint there. */
function diagramOver(whole: readonly Vec2[], [from, to]: Interval): Vec2[] {
  const inner = whole.filter(([x]) => x > from + HAIR && x < to - HAIR);
  const points: Vec2[] = [[from, interpolate(whole, from + HAIR)], ...inner, [to, interpolate(whole, to - HAIR)]];
  return points.map(([x, value]) => [x - from, value]);
}

const valuesOf = (diagram: readonly Vec2[]): number[] => diagram.map(([, value]) => value);

function meanOf(diagram: readonly Vec2[]): number {
  const sum = diagram.slice(1).reduce((own, [x, value], i) => own + (x - diagram[i][0]) * (value + diagram[i][1]), 0);
  return sum / (2 * diagram[diagram.length - 1][0]);
}

const plainFactors = (C1: number) => ({ C1, C2: 0, C3: 1, zg: 0, k: 1 });

/** Table 6.6 agrees with this for each of its diagrams. */
export const correctionOf = (C1: number): number => clamp(1 / Math.sqrt(C1), 0.6, 1);

/** A section that is no stiffer one way than the other cannot buckle laterally. */
export const canTopple = ({ Iy, Iz }: SteelSection): boolean => Iz < 0.99 * Iy;

/** The principal axes of an angle are askew to what holds its legs. */
const isSquare = ({ turn }: SteelSection): boolean => Math.abs(turn) < 0.05;

function lateralSolver(section: SteelSection, steel: Steel, demand: SteelDemand, twist: Reach) {
  const { range, free, length } = twist;
  const { lateralLength, C1 } = demand.choices;
  const { min, max } = boundsOf(section.polygon.outline);
  const heightOf = (level: number): number => (min[1] + max[1] + level * (max[1] - min[1])) / 2 - section.z0;
  const holds = (isSquare(section) && lateralLength === undefined ? demand.holds : [])
    .filter(({ over }) => overlap(over, range) >= 0 && over[1] > range[0] + HAIR && over[0] < range[1] - HAIR)
    .map(({ over, level }) => {
      const [from, to] = common(over, range);
      return { over: [from - range[0], to - range[0]] as const, height: heightOf(level) };
    });
  const seats = demand.supports.map(([from, to]) => ({
    over: [from - range[0] - SEAT, to - range[0] + SEAT] as const,
    height: heightOf(-demand.loadLevel),
  }));
  const { bedding, share = 1 } = demand.frame ?? {};
  let made: LateralModes | undefined;
  const modes = (): LateralModes => {
    made ??= new LateralModes(section, steel, { length: lengthOf(range), free, holds, seats, bedding });
    return made;
  };
  const offsetLoad =
    holds.length > 0 && length > 0 ? modes().underCompression(eulerLoad(steel.E, section.Iz, length)) : undefined;

  const lateralOf = (diagram: readonly Vec2[]): Lateral | undefined => {
    const peak = peakOf(valuesOf(diagram));
    if (length === 0 || peak === 0 || !canTopple(section)) return undefined;
    const closed = (factor: number) => criticalMoment(section, steel, length, plainFactors(factor), Math.sign(peak));
    const uniform = closed(1).value;
    if (lateralLength !== undefined || C1 !== undefined)
      return { critical: closed(C1 ?? 1), uniform, kc: correctionOf(C1 ?? 1) };
    const zg = demand.loadLevel === 0 ? 0 : heightOf(demand.loadLevel);
    const guess = uniform / Math.abs(peak);
    const factor = modes().underMoments(diagram, zg, guess);
    if (factor === Infinity) return undefined;
    const Mcr = share * factor * Math.abs(peak);
    const isPlain = holds.length === 0 && !free;
    const shapeFactor = isPlain ? (zg === 0 ? factor : modes().underMoments(diagram, 0, guess)) / guess : 1;
    const held = holds.length > 0 ? ', with its flange restraints' : '';
    const steps = [
      given('L', lengthOf(range), 'mm', free ? 'a cantilever' : 'between restraints against twisting'),
      given('zg', zg, 'mm', 'of the loads, above the shear centre'),
      ...(isPlain ? [given('C1', shapeFactor, '', 'of its moment diagram')] : []),
      ...(bedding ? [given('ks', bedding, 'N', 'of the web and the slab, by EN 1994-1-1 6.4.2(6)')] : []),
      given('αcr', factor, '', `by an eigenvalue solution of its moment diagram${held}`),
      ...(share === 1 ? [] : [given('κ', share, '', 'gives the steel the slenderness of the composite section')]),
      worked('Mcr', `${share === 1 ? '' : 'κ '}αcr My,max`, Mcr, 'N·mm'),
    ];
    return { critical: { value: Mcr, steps }, uniform: Math.min(uniform, Mcr), kc: correctionOf(shapeFactor) };
  };
  return { offsetLoad, lateralOf, isHeld: holds.length > 0 };
}

export interface Placed {
  readonly bay: Bay;
  readonly member: Unbraced;
}

/** Elastic buckling does not depend on the strength, so `steel` is that at 20 °C and one answer serves every temperature. */
export function unbracedBays(
  section: SteelSection,
  steel: Steel,
  demand: SteelDemand,
): (loading: SteelLoading) => Placed[] {
  const { stations, bays, choices, interaction } = demand;
  const solverOf = remembered((twist: Reach) => lateralSolver(section, steel, demand, twist));
  return remembered((loading: SteelLoading) => {
    const forces = loading.forces.map((own) => principalForces(own, section));
    const along = (key: keyof Forces): Vec2[] => stations.map((x, i) => [x, forces[i][key]]);
    const [N, My, Mz] = [along('N'), along('My'), along('Mz')];
    const shapeOver = (whole: readonly Vec2[]) =>
      remembered((reach: Reach): MomentFactors => {
        if (choices.Cm !== undefined) return { ...UNIFORM, Cm: choices.Cm, Cm0: [choices.Cm, 0] };
        return momentFactors(diagramOver(whole, reach.range), reach.sways);
      });
    const [aboutY, aboutZ] = [shapeOver(My), shapeOver(Mz)];
    const lateralIn = remembered((twist: Reach) => solverOf(twist).lateralOf(diagramOver(My, twist.range)));
    return bays.map((bay): Placed => {
      const { y, z, twist } = bay;
      const { offsetLoad, isHeld } = solverOf(twist);
      const longer = Math.max(y.length, z.length);
      const lengths = isSquare(section) ? { y: y.length, z: z.length } : { y: longer, z: longer };
      const bent = twist.length > 0 ? common(y.range, twist.range) : bay.range;
      // A slight piece must steady the load of a stouter one that buckles with it.
      const shared = [y, z].flatMap(({ range, length }) => (length > 0 ? meanOf(diagramOver(N, range)) : []));
      const member: Unbraced = {
        forces: {
          N: Math.min(...valuesOf(diagramOver(N, bay.range)), ...shared),
          My: peakOf(valuesOf(diagramOver(My, bent))),
          Mz: peakOf(valuesOf(diagramOver(Mz, z.length > 0 ? z.range : bay.range))),
        },
        lengths: { ...lengths, torsion: isHeld ? Math.min(z.length, twist.length) : twist.length },
        offsetLoad,
        byOneLeg: demand.byOneLeg,
        lateral: lateralIn(twist),
        shapes: { y: aboutY(y), z: z.length > 0 ? aboutZ(z) : UNIFORM, lateral: aboutY(twist) },
        interaction,
      };
      return { bay, member };
    });
  });
}
