import type { BarForces, Slabs } from '../../analysis/solution.js';
import type { BeamForces } from '../../design/demands.js';
import { bothWays } from '../../design/forces/aims.js';
import type { Analysed, Cut } from '../../design/forces/analysed.js';
import { beamSpanForces } from '../../design/forces/beam-demand.js';
import { jointZone } from '../../design/forces/beam-spans.js';
import { governingCases } from '../../design/forces/span-solutions.js';
import { divisions, extentOf, type Interval, partsOf } from '../../geometry/intervals.js';
import { thinned } from '../../geometry/thinning.js';
import type { BarForce, Diagrams } from '../../model/scene.js';
import type { MeshedBar } from '../../model/structure.js';
import { floats, roughFloats } from './packing.js';

const FORCES: readonly BarForce[] = ['n', 'vy', 'vz', 't', 'my', 'mz'];
/** A parabola drawn with this many chords misses its peak by less than 0.4%. */
const CHORDS = 16;
/** Of a force's peak: a station this near to the line between its neighbours is left out. */
const STRAIGHT = 1e-3;
/** N and N·m. */
const NIL = 5;

/** Forces at one place, among which are the extremes of the ultimate combinations. */
interface Reading {
  readonly station: number;
  readonly forces: readonly BarForces[];
}

export function diagramsOf(bar: MeshedBar, analysed: Analysed): Diagrams {
  if (bar.kind !== 'beam' || bar.material.family !== 'concrete' || bar.corbel) {
    const note = bar.kind === 'beam' ? undefined : "Without the member's own imperfection and second-order moment.";
    return envelope(ownReadings(bar, analysed), note);
  }
  const spans = beamSpanForces(bar, analysed);
  const readings = spans.flatMap(({ cuts, solutions }) => {
    const { ultimate } = analysed;
    const cases = governingCases(solutions, ultimate, (effects) => ({
      peaks: effects.flatMap((cut) => Object.values(cut).flatMap(bothWays)),
      cutOffs: [],
    }));
    return cuts.map(({ station }, k) => ({ station, forces: cases.map(({ forces }) => inBarAxes(forces[k])) }));
  });
  const flanged = spans.some(({ flange }) => flange) ? ', together with the slab that is its flange' : '';
  return envelope(readings, `As designed: between the faces of its supports${flanged}.`);
}

const inBarAxes = ({ axial, shear, torsion, moment, lateralMoment, lateralShear }: BeamForces): BarForces => ({
  n: axial,
  vy: lateralShear,
  vz: -shear,
  t: torsion,
  my: -moment,
  mz: lateralMoment,
});

/** Inside a column's joint the forces only pass between the ties that stand for it, so the diagram bridges it. */
function ownReadings(bar: MeshedBar, analysed: Analysed): Reading[] {
  const joints = bar.kind === 'column' ? analysed.neighbours(bar) : [];
  const zones = joints.filter(({ joint }) => joint.contact.form === 'point').map((joint) => jointZone(bar, joint));
  const all = bar.stations.slice(1).map((to, i): Interval => [bar.stations[i], to]);
  const clear = all.filter(([from, to]) => !zones.some(([low, high]) => from > low - 1e-3 && to < high + 1e-3));
  const cuts = (clear.length > 0 ? clear : all).flatMap((stretch) =>
    divisions(stretch, partsOf(stretch[1] - stretch[0], bar.length / CHORDS)).map(
      (station, k): Cut => ({ station, side: k === 0 ? 'after' : 'before' }),
    ),
  );
  const extremesAt = ({ station, side }: Cut, slabs: Slabs): BarForces[] => {
    const effects = analysed.ultimate.effects((response) => {
      const forces = response.barForces(bar, station, side, slabs);
      return FORCES.map((force) => forces[force]);
    });
    return ([-1, 1] as const).map((sign): BarForces => {
      const [n, vy, vz, t, my, mz] = effects.map((effect) => analysed.ultimate.extreme(effect, sign).value);
      return { n, vy, vz, t, my, mz };
    });
  };
  const solutions = analysed.quasiPermanent.response.solutionsFor(bar);
  return cuts.map((cut) => ({ station: cut.station, forces: solutions.flatMap((slabs) => extremesAt(cut, slabs)) }));
}

function envelope(readings: readonly Reading[], note: string | undefined): Diagrams {
  const stations = readings.map(({ station }) => station);
  const series = FORCES.flatMap((force) => {
    const ranges = readings.map(({ forces }) => extentOf(forces.map((each) => each[force])));
    const peak = ranges.reduce((most, [min, max]) => Math.max(most, -min, max), 0);
    return peak < NIL ? [] : [{ force, ranges, peak }];
  });
  const liesOnChord = (from: number, to: number, k: number): boolean => {
    const share = (stations[k] - stations[from]) / (stations[to] - stations[from]) || 0;
    const missed = (ranges: readonly Interval[], side: number): number =>
      Math.abs(ranges[from][side] + share * (ranges[to][side] - ranges[from][side]) - ranges[k][side]);
    return series.every(({ ranges, peak }) => Math.max(missed(ranges, 0), missed(ranges, 1)) <= STRAIGHT * peak);
  };
  const kept = thinned(stations.length, liesOnChord);
  const packed = (ranges: readonly Interval[], side: number) => roughFloats(kept.map((k) => ranges[k][side]));
  return {
    stations: floats(kept.map((k) => stations[k])),
    forces: Object.fromEntries(
      series.map(({ force, ranges }) => [force, { min: packed(ranges, 0), max: packed(ranges, 1) }]),
    ),
    note,
  };
}
