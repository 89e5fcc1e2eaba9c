// What a run needs, before any bar is cut: the size and the number of its main bars along each face.
import { BAR_DIAMETERS } from '../../bars.js';
import type { Lacking } from '../../given/given.js';
import type { DetailingJob, Shortfalls } from '../job.js';
import { columnBarsIn } from './column-bars.js';
import type { Crossings } from './crossings.js';
import type { Demanded } from './curtailment.js';
import type { FloorSizes } from './floor-sizes.js';
import type { Hung } from './link-zones.js';
import { needsOf } from './needs.js';
import { type BayPlan, chainsIn, planOf } from './plan.js';
import { type Remedy, remedyFor } from './remedies.js';
import type { Room } from './room.js';
import type { Bay, Run } from './runs.js';

/** m. A bar that is thicker by no more leaves its row as crowded. */
const SIZE_STEP = 0.003;

/** What laying out one run has to hand. */
export interface Site {
  readonly job: DetailingJob;
  readonly run: Run;
  readonly room: Room;
  readonly hung: readonly Hung[];
  /** The diameter of its links, which is the same all along so that the main bars keep their level. */
  readonly link: number;
}

export interface PlannedBay {
  readonly bay: Bay;
  readonly plan: BayPlan;
  readonly remedy: Remedy;
}

export interface RunPlan extends Site {
  /** In order along the run. */
  readonly bays: readonly PlannedBay[];
  /** One for each chain. */
  readonly faces: readonly Demanded[];
}

/** What the runs that are planned so far ask of the next. */
interface Neighbours {
  readonly crossings: Crossings;
  readonly sizes: FloorSizes;
}

export function planRun(site: Site, { crossings, sizes }: Neighbours, shortfalls: Shortfalls): RunPlan | Lacking {
  const { job, run, room, link } = site;
  const remedyOf = (bay: Bay): Remedy => remedyFor(shortfalls(bay.piece.member), bay);
  const chains = chainsIn(run.bays, link, room, (row, face) => {
    const short = row.filter((bay) => remedyOf(bay).asDesigned);
    const terms = {
      hooked: row.some((bay) => remedyOf(bay).hooked),
      surcharge: sizes.surchargeIn(run),
      taken: columnBarsIn(run, row, job),
    };
    if (short.length === 0) return { ...terms, inset: crossings.insetOf(run, row, face, link) };
    const size = Math.max(...short.map(({ designed }) => designed[face].diameter));
    const isCrowded = short.some((bay) => remedyOf(bay).crowded.includes(face));
    return { ...terms, inset: 0, diameter: isCrowded ? BAR_DIAMETERS.find((next) => next > size + SIZE_STEP) : size };
  });
  if (!chains) return { lacking: 'its section has no room for bars inside the links' };
  crossings.place(run, chains);
  sizes.place(run, chains);
  const bays = [...planOf(chains, link, (bay) => remedyOf(bay).spare)].map(([bay, plan]) => {
    const remedy = remedyOf(bay);
    return { bay, plan, remedy, needs: needsOf(bay, plan, link, remedy) };
  });
  const faces = chains.map((chain): Demanded => {
    const own = bays.filter(({ bay }) => chain.bays.includes(bay));
    return {
      chain,
      through: Math.min(...own.map(({ plan }) => plan.fewest[chain.face].count)),
      counts: own.map(({ plan }) => plan.bars[chain.face].count),
      needs: own.map(({ needs }) => needs[chain.face]),
    };
  });
  return { ...site, bays, faces };
}
