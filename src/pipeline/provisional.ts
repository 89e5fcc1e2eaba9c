import { isEstimatedBuckling } from '../design/beam/lateral.js';
import type { Analysed } from '../design/forces/analysed.js';
import type { MemberDesign } from '../design/member-design.js';
import { prestressGuesses } from '../design/prestress/design-member.js';
import { resistanceKeysOf, stiffnessKeyOf } from '../model/ground-settings.js';
import { isPrestressed, isUpright } from '../model/member.js';
import type { ElementResult } from '../model/results.js';
import type { Settings } from '../model/settings.js';
import type { Doubt, MappedElement, MeshedMember } from '../model/structure.js';
import { annexGuesses } from './annex-notes.js';
import { connectionGuesses } from './connections/results.js';
import { groundGuesses } from './ground-notes.js';
import { limitGuesses } from './limit-analysis.js';

interface Judged {
  readonly element: MappedElement;
  readonly members: readonly MeshedMember[];
  readonly designs: readonly MemberDesign[];
  readonly connected: Parameters<typeof connectionGuesses>[0];
  readonly verdict: Pick<ElementResult, 'checks' | 'reinforcement'>;
  readonly doubts: readonly Omit<Doubt, 'members'>[];
}

/** The guesses that an element's verdict rests on. */
export function provisionalReasons(judged: Judged, analysed: Analysed, settings: Settings): string[] {
  const { element, members, designs, connected, verdict, doubts } = judged;
  const reasons = [
    ...guessesAbout(element, members, analysed, settings),
    ...annexGuesses(verdict.checks, members, analysed.code, settings),
    ...members.filter(isPrestressed).flatMap((member) => prestressGuesses(member, verdict.reinforcement)),
    ...(verdict.reinforcement?.note ? ['its drawn bars are not checked'] : []),
    ...groundGuesses(verdict.checks, settings),
    ...designs.flatMap(({ steel }) => steel?.guesses ?? []),
    ...designs.flatMap(({ composite }) => composite?.guesses ?? []),
    ...limitGuesses(designs),
    ...connectionGuesses(connected, verdict.reinforcement),
    ...(verdict.checks.some(isEstimatedBuckling) ? ['sideways stiffness of a slender beam assumed'] : []),
    ...doubts.flatMap((doubt) => (doubt.cannotPass ? [] : doubt.reason)),
  ];
  return [...new Set(reasons)];
}

function guessesAbout(
  { material }: MappedElement,
  members: readonly MeshedMember[],
  analysed: Analysed,
  { given, supports, ground }: Settings,
): string[] {
  // An analysis model gives its own springs, but never the pressure that the ground may take.
  const onSoil = members.some((member) => {
    const support = analysed.supportOf(member);
    return support?.type === 'springs' && !(support.stated && isUpright(member));
  });
  // Footings that settle unequally move load from one member to another, all the way up.
  const settles = analysed.structure.supports.some(({ type, stated }) => type === 'springs' && !stated);
  const isMissing = (...keys: string[]): boolean => keys.some((key) => !given.includes(key));
  return [
    ...(material.familyAssumed ? [`material assumed to be ${material.family}`] : []),
    ...(material.gradeAssumed ? [`${material.family} grade assumed`] : []),
    ...(isMissing('loads.finishes', 'loads.imposed') ? ['floor loads assumed'] : []),
    ...(onSoil && isMissing(...resistanceKeysOf(ground), ...stiffnessKeyOf(supports)) ? ['soil assumed'] : []),
    ...(settles && !onSoil && isMissing(...stiffnessKeyOf(supports)) ? ['settlement assumed'] : []),
    ...(members.some((member) => isUpright(member) && member.kind !== 'pile' && analysed.supportOf(member))
      ? ['no footing modelled, so the ground is not checked']
      : []),
    ...(material.precast && !members.some((member) => isPrestressed(member) || member.kind === 'pile')
      ? ['precast member checked as solid and not prestressed']
      : []),
  ];
}
