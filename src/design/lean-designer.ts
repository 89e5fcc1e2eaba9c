// A member's design holds all its working, through the functions that draw it and that tell its anchored bars. A large
// building keeps only what later stages read.
import type { Check } from '../model/check.js';
import type { Settings } from '../model/settings.js';
import type { MeshedMember } from '../model/structure.js';
import type { Design } from './detailing/detail-building.js';
import { alreadyDrawn, type Drawings } from './drawings.js';

/** A figure that cannot be drawn must not cost the run its results. */
function drawnNow(drawings: Drawings): Drawings {
  try {
    return alreadyDrawn(drawings());
  } catch {
    return drawings;
  }
}

const drawnAgain =
  (design: Design, member: MeshedMember): Drawings =>
  () =>
    design(member).drawings?.() ?? [];

/** The steps of those that pass are worked out again if they are ever read. */
function withStepsAgain(design: Design, member: MeshedMember, checks: readonly Check[]): Check[] {
  let again: readonly Check[] | undefined;
  const stepsOf = (place: number): Check['steps'] => {
    again ??= design(member).checks;
    return again[place].steps;
  };
  return checks.map((check, place) =>
    check.status === 'pass' ? Object.defineProperty({ ...check }, 'steps', { get: stepsOf.bind(null, place) }) : check,
  );
}

/** `readsAnchored` says that a nonlinear or limit analysis will want the bars as they are anchored. */
export function leanDesigner(design: Design, { detailing }: Settings, readsAnchored: boolean): Design {
  return (member, departures, laid) => {
    const own = design(member, departures, laid);
    if (departures) return own;
    // Those of its laid bars will most likely take their place.
    const isFirst = !laid && detailing.bars === 'laid' && own.reinforcement?.origin === 'designed';
    const drawings = own.drawings && (isFirst ? drawnAgain(design, member) : drawnNow(own.drawings));
    if (!laid) return { ...own, drawings, ...(isFirst && { checks: withStepsAgain(design, member, own.checks) }) };
    const { checks, reinforcement, fire, uncovered, anchoredBars } = own;
    const keepsAnchored = readsAnchored || member.kind === 'footing';
    return { checks, reinforcement, fire, uncovered, drawings, ...(keepsAnchored && { anchoredBars }) };
  };
}
