// Analyses, resizes and analyses again, until no size changes.

import type { PulledBuilding } from '../../model/authored.js';
import { InputError } from '../../model/input-error.js';
import type { Settings } from '../../model/settings.js';
import type { Proposal } from '../../model/sizing.js';
import { type Outcome, type PipelineOptions, runPipeline } from '../run.js';
import { bestMended } from './mending.js';
import { needOf, needWithBars } from './needs.js';
import { proposalOf, stateOf } from './proposal.js';
import { Resizer, type Round, type Step } from './resizer.js';
import { SteelSizer } from './steel-sizes.js';

/** Later passes only make members larger, so that the search must end. */
const SHRINKING_PASSES = 3;

interface Sized {
  readonly proposal: Proposal;
  /** The first pass, of the sizes as they are, and the full check of those proposed. */
  readonly present: Outcome;
  readonly resized: Outcome;
}

const refusal = ({ sources }: PulledBuilding, why: string): InputError =>
  new InputError(`${sources.map(({ name }) => name).join(', ')}: it cannot be sized, since ${why}`.trim());

function requireSolids(building: PulledBuilding, { analysis }: Settings): void {
  const hasSolids = building.elements.some((element) => element.solids.length > 0 && element.class !== 'proxy');
  if (hasSolids ? analysis.model === 'authored' : building.authored)
    throw refusal(building, 'sizing changes solids, and an authored analysis model has none.');
}

export async function sizeBuilding(
  source: PulledBuilding,
  settings: Settings,
  { threads, onProgress }: Pick<PipelineOptions, 'threads' | 'onProgress'> = {},
): Promise<Sized> {
  requireSolids(source, settings);
  const quick: Settings = { ...settings, detailing: { ...settings.detailing, bars: 'chosen' } };
  const analysed = async (building: PulledBuilding, own: Settings, stage: string): Promise<Round & Outcome> => {
    onProgress?.(stage);
    const { sizes, ...outcome } = await runPipeline(building, own, { threads });
    if (sizes) return { ...outcome, building, sizes };
    const why = outcome.results.elements.find(({ status }) => status === 'not-checked')?.reason ?? '';
    throw refusal(source, `it could not be analysed. ${why}`);
  };

  // Drawn bars would not fit other sizes.
  const bare = { ...source, bars: source.bars?.filter(({ tendon }) => tendon) };
  const present = await analysed(bare, quick, 'Checking the present sizes');
  const resizer = new Resizer(present, settings);
  const before = stateOf(present, resizer.candidatesIn(present));
  let [round, passes] = [present, 0];
  const steel = new SteelSizer(settings.sizing);
  const plan = (from: Round) => {
    const step = resizer.next(from, needOf);
    const building = steel.next(from, step?.building ?? from.building) ?? step?.building;
    return building && { step, building };
  };
  let next = plan(round);
  while (next && passes < settings.sizing.passes) {
    passes++;
    const tried = await analysed(next.building, quick, `Checking the sizes of pass ${passes}`);
    const compared = [round.results, tried.results] as const;
    const isHarmful = (step?: Step): boolean =>
      [step && resizer.rejects(step, ...compared), steel.rejects(...compared)].includes(true);
    if (passes === settings.sizing.passes || !isHarmful(next.step)) round = tried;
    if (passes >= SHRINKING_PASSES) for (const sizer of [resizer, steel]) sizer.stopShrinking();
    next = plan(round);
  }
  const stable = !next;

  resizer.stopShrinking();
  const designed = new Map(round.results.elements.map((own) => [own.id, own]));
  if (settings.detailing.bars === 'laid') {
    const { best, mends } = await bestMended(
      round.building,
      (building, isMended) =>
        analysed(building, settings, `Checking the ${isMended ? 'mended ' : ''}proposal with its bars laid`),
      (last) => (stable ? resizer.next(last, (...own) => needWithBars(...own, designed))?.building : undefined),
    );
    round = best;
    passes += mends;
  }
  const after = stateOf(round, resizer.candidatesIn(round));
  return { proposal: proposalOf(before, after, round.building, settings, { passes, stable }), present, resized: round };
}
