// Lays out the bars of every run of beams.
import type { BarSet } from '../../../model/bar-sets.js';
import { remembered } from '../../../model/remembered.js';
import type { MeshedMember } from '../../../model/structure.js';
import { FACES } from '../../beam/reinforced-section.js';
import type { Lacking } from '../../given/given.js';
import type { Detailer, Shortfalls } from '../job.js';
import { withMoreCover } from '../more-cover.js';
import { sharedAmong } from '../sharing.js';
import { byRank, Crossings } from './crossings.js';
import { FloorSizes } from './floor-sizes.js';
import { hungFrom } from './hangers.js';
import { laidTopsOf } from './laid-tops.js';
import { mainBars } from './main-bars.js';
import { roomOf } from './room.js';
import { planRun, type RunPlan } from './run-plan.js';
import { type BeamPiece, type Run, runOf, runsOf } from './runs.js';
import { setsOf } from './sets.js';
import { envelopeOfFaces, RUN_LIKENESS } from './shared-runs.js';
import { webBars } from './web-bars.js';

/** The sets of each run of a group. Each is fitted to its own concrete. */
function layTogether(group: readonly RunPlan[]): (BarSet[] | Lacking)[] {
  const [{ job, faces, bays }] = group;
  const demanded = faces.map((_, k) => envelopeOfFaces(group.map((plan) => plan.faces[k])));
  const layouts = group.map(
    ({ room }, i) =>
      new Map(demanded.map((all) => [all[i].chain, mainBars(all[i], room, job.settings.detailing.stockLength)])),
  );
  const webs = bays.map((_, k) =>
    webBars(
      group.map((site, i) => {
        const own = site.bays[k];
        return { ...own, site, faces: FACES.flatMap((face) => layouts[i].get(own.plan.chains[face]) ?? []) };
      }),
    ),
  );
  return group.map(({ run }, i) => {
    if (!webs.every((bars) => bars !== undefined)) return { lacking: 'no link fits its section' };
    return setsOf(
      [...[...layouts[i].values()].flatMap(({ bars }) => bars), ...webs.flatMap((all) => all[i])],
      run.frame,
    );
  });
}

export const detailBeams: Detailer = (job) => {
  const beams = new Map<MeshedMember, BeamPiece>(job.beams.map((piece) => [piece.member, piece]));
  const neighbours = { crossings: new Crossings(job.analysed), sizes: new FloorSizes(job) };
  const planOf = (first: Run, shortfalls: Shortfalls): RunPlan | Lacking => {
    const pieces = withMoreCover(first.pieces, shortfalls);
    const run = pieces === first.pieces ? first : runOf(pieces, job);
    const link = Math.max(...run.bays.map(({ designed }) => designed.links.diameter));
    return planRun({ job, run, link, room: roomOf(run, job), hung: hungFrom(run, beams, job) }, neighbours, shortfalls);
  };
  const runs = runsOf(job).sort(byRank);
  const plans = runs.flatMap((run, done) => {
    job.advance?.('Planning runs of beams', done, runs.length);
    try {
      const plan = planOf(run, () => []);
      return 'lacking' in plan ? [] : plan;
    } catch {
      // It is planned again on its own, and then says what stopped it.
      return [];
    }
  });
  const groups = sharedAmong(plans, RUN_LIKENESS, job.settings.detailing.sharing);
  const [groupOf, laid] = [new Map(plans.map((plan) => [plan.run, groups.get(plan)])), remembered(layTogether)];

  /** A run that falls short leaves its group. */
  const setsFor = (run: Run, shortfalls: Shortfalls): BarSet[] | Lacking => {
    const group = run.pieces.every(({ member }) => shortfalls(member).length === 0) && groupOf.get(run);
    if (group) return laid(group)[group.findIndex((plan) => plan.run === run)];
    const plan = planOf(run, shortfalls);
    return 'lacking' in plan ? plan : layTogether([plan])[0];
  };
  return runs.map((run) => ({
    members: run.pieces.map(({ member }) => member),
    lay(shortfalls) {
      const sets = setsFor(run, shortfalls);
      if (!('lacking' in sets)) laidTopsOf(job).place(run, sets);
      return sets;
    },
  }));
};
