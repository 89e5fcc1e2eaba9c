import type { Response } from '../../analysis/solution.js';
import { divisions } from '../../geometry/intervals.js';
import type { PeakForces } from '../../model/results.js';
import type { MeshedBar } from '../../model/structure.js';
import type { Analysed } from './analysed.js';
import { beamSpanForces } from './beam-demand.js';
import { jointZone } from './beam-spans.js';
import type { Loading } from './envelope.js';

/** The largest magnitudes along bars. A beam cast with a slab reports the forces of the two together, as it is designed. */
export function peakForces(
  bars: readonly MeshedBar[],
  loadings: readonly Loading[],
  analysed: Analysed,
): Record<string, PeakForces> {
  const sources = bars.map((bar) => (bar.kind === 'beam' ? beamSpanForces(bar, analysed) : undefined));
  const entries = loadings.map((loading): [string, PeakForces] => {
    const all = bars.flatMap((bar, i) => {
      const spans = sources[i];
      if (!spans?.some(({ flange }) => flange)) return ownForces(bar, loading.response, analysed);
      return spans.flatMap((span) => span.under(loading).forces);
    });
    const peak = (key: keyof PeakForces): number =>
      all.reduce((most, forces) => Math.max(most, Math.abs(forces[key])), 0);
    return [loading.name, { axial: peak('axial'), shear: peak('shear'), moment: peak('moment') }];
  });
  return Object.fromEntries(entries);
}

/** Inside a column's joint, the shear only passes between the ties that stand for that joint, and is left out. */
function ownForces(bar: MeshedBar, response: Response, analysed: Analysed): PeakForces[] {
  const joints =
    bar.kind === 'column' ? analysed.neighbours(bar).filter(({ joint }) => joint.contact.form === 'point') : [];
  const zones = joints.map((neighbour) => jointZone(bar, neighbour));
  return bar.stations.slice(1).flatMap((to, i) => {
    const inJoint = zones.some(([low, high]) => bar.stations[i] > low - 1e-3 && to < high + 1e-3);
    return divisions([bar.stations[i], to], 4).flatMap((station, k) =>
      response.solutionsFor(bar).map((slabs) => {
        const { n, vy, vz, my, mz } = response.barForces(bar, station, k === 4 ? 'before' : 'after', slabs);
        return { axial: n, shear: inJoint ? 0 : Math.hypot(vy, vz), moment: Math.hypot(my, mz) };
      }),
    );
  });
}
