import { type Interval, lengthOf, mergeIntervals, uncovered } from '../../geometry/intervals.js';
import { clamp } from '../../geometry/vector.js';
import { pointAlong } from '../../model/member.js';
import type { MeshedBar } from '../../model/structure.js';
import type { ColumnDemand, ColumnLift, ColumnLoading, ColumnMoment } from '../demands.js';
import { type Analysed, type Loading, metres } from './analysed.js';
import { type Cut, cutsAlong } from './beam-demand.js';
import type { Bracing } from './bracing.js';
import { jointZone, restraintOf } from './column-restraint.js';

const SHORTEST_LIFT = 0.15;

/** A column is checked storey by storey, between the faces of what frames into it. */
export function columnDemand(column: MeshedBar, analysed: Analysed, bracing: Bracing): ColumnDemand {
  const whole: Interval = [0, column.length];
  const zones = analysed
    .neighbours(column)
    .filter(({ joint }) => joint.contact.form === 'point')
    .map((neighbour) => jointZone(column, neighbour));
  const clear = uncovered(whole, mergeIntervals(zones, SHORTEST_LIFT)).filter((lift) => lengthOf(lift) > SHORTEST_LIFT);
  const lifts = (clear.length > 0 ? clear : [whole]).map((lift): ColumnLift => {
    const cuts = cutsAlong(column, lift);
    const [, y, z] = column.frame.axes;
    return {
      place: `level ${lift.map((station) => metres(pointAlong(column, station)[2])).join(' to ')}`,
      length: lengthOf(lift),
      restraint: {
        x: restraintOf(column, lift, y, analysed, bracing),
        y: restraintOf(column, lift, z, analysed, bracing),
      },
      ultimate: analysed.ultimate.map((loading) => loadingOf(column, cuts, loading, analysed)),
    };
  });
  return { section: column.leastSection ?? column.section, length: column.length, lifts };
}

const largest = (values: readonly number[]): number => values.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));

function loadingOf(
  column: MeshedBar,
  cuts: readonly Cut[],
  { name, response }: Loading,
  analysed: Analysed,
): ColumnLoading {
  const forces = cuts.map(({ station, side }) => response.barForces(column, station, side));
  const along = (values: readonly number[]): ColumnMoment => ({
    bottom: values[0],
    top: values[values.length - 1],
    peak: largest(values),
  });
  const axial = largest(forces.map(({ n }) => n));
  const sustained = largest(
    cuts.map(({ station, side }) => analysed.quasiPermanent.response.barForces(column, station, side).n),
  );
  return {
    combination: name,
    axial,
    moment: { x: along(forces.map(({ mz }) => mz)), y: along(forces.map(({ my }) => -my)) },
    shear: [Math.abs(largest(forces.map(({ vy }) => vy))), Math.abs(largest(forces.map(({ vz }) => vz)))],
    sustainedShare: sustainedShare(sustained, axial),
  };
}

/** Quasi-permanent over design load. Where the design load is too small to tell, all of it counts as sustained. */
export const sustainedShare = (sustained: number, design: number): number =>
  Math.abs(design) < 1 ? 1 : clamp(sustained / design, 0, 1);
