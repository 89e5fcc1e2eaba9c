import { extentOf, type Interval, lengthOf, mergeIntervals, uncovered } from '../../geometry/intervals.js';
import { clamp } from '../../geometry/vector.js';
import { pointAlong } from '../../model/member.js';
import type { MeshedBar } from '../../model/structure.js';
import type { ColumnDemand, ColumnLift, ColumnLoading, ColumnMoment } from '../demands.js';
import { type Analysed, type Loading, metres } from './analysed.js';
import { type Cut, cutsAlong } from './beam-demand.js';
import type { Bracing } from './bracing.js';
import { columnRestraints, jointZone } from './column-restraint.js';

const SHORTEST_LIFT = 0.15;
/** An axial force that varies by less than this share along a lift is taken at its largest. */
const STEADY_AXIAL = 0.1;

/** A column is checked storey by storey, between the faces of what frames into it. */
export function columnDemand(column: MeshedBar, analysed: Analysed, bracing: Bracing): ColumnDemand {
  const whole: Interval = [0, column.length];
  const zones = analysed
    .neighbours(column)
    .filter(({ joint }) => joint.contact.form === 'point')
    .map((neighbour) => jointZone(column, neighbour));
  const clear = uncovered(whole, mergeIntervals(zones, SHORTEST_LIFT)).filter((lift) => lengthOf(lift) > SHORTEST_LIFT);
  const [, y, z] = column.frame.axes;
  const [alongX, alongY] = [y, z].map((direction) => columnRestraints(column, direction, analysed, bracing));
  const lifts = (clear.length > 0 ? clear : [whole]).map((lift): ColumnLift => {
    const cuts = cutsAlong(column, lift);
    const sustained = largest(
      cuts.map(({ station, side }) => analysed.quasiPermanent.response.barForces(column, station, side).n),
    );
    const ultimate = analysed.ultimate.flatMap((loading) => loadingsOf(column, cuts, loading, sustained));
    const compression = -Math.min(...ultimate.map(({ axial }) => axial));
    return {
      place: `level ${lift.map((station) => metres(pointAlong(column, station)[2])).join(' to ')}`,
      length: lengthOf(lift),
      restraint: { x: alongX(lift, compression), y: alongY(lift, compression) },
      ultimate,
    };
  });
  return { section: column.leastSection ?? column.section, length: column.length, lifts };
}

const largest = (values: readonly number[]): number => values.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));

/** The least axial force is a case of its own where it differs much, as in a column that a wall runs along. */
function loadingsOf(
  column: MeshedBar,
  cuts: readonly Cut[],
  { name, response }: Loading,
  sustained: number,
): ColumnLoading[] {
  const forces = cuts.map(({ station, side }) => response.barForces(column, station, side));
  const along = (values: readonly number[]): ColumnMoment => ({
    bottom: values[0],
    top: values[values.length - 1],
    peak: largest(values),
  });
  const range = extentOf(forces.map(({ n }) => n));
  const most = largest(range);
  const axials = lengthOf(range) > STEADY_AXIAL * Math.abs(most) ? range : [most];
  return axials.map((axial) => ({
    combination: name,
    axial,
    moment: { x: along(forces.map(({ mz }) => mz)), y: along(forces.map(({ my }) => -my)) },
    shear: [Math.abs(largest(forces.map(({ vy }) => vy))), Math.abs(largest(forces.map(({ vz }) => vz)))],
    sustainedShare: sustainedShare(sustained, most),
  }));
}

/** Quasi-permanent over design load. Where the design load is too small to tell, all of it counts as sustained. */
export const sustainedShare = (sustained: number, design: number): number =>
  Math.abs(design) < 1 ? 1 : clamp(sustained / design, 0, 1);
