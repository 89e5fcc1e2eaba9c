import { imposedRules } from '../codes/loading-codes.js';
import { lackOf, whyStopped } from '../codes/missing-rules.js';
import type { Vec3 } from '../geometry/vector.js';
import { notChecked } from '../model/check.js';
import { readsSoil } from '../model/ground-settings.js';
import { isPrestressed, isUpright } from '../model/member.js';
import type { Settings } from '../model/settings.js';
import { isQuarterTurned, type MeshedMember } from '../model/structure.js';
import { withAnnexLimits } from './annex-limits.js';
import type { Departures } from './as-built.js';
import { withSlab } from './composite/design-beam.js';
import { designCompositeColumn } from './composite/design-column.js';
import { type DesignContext, withoutFibres } from './context.js';
import { givenCoverChecks, gradeChecks } from './cover.js';
import { PAD_LINKS } from './footing/punching-links.js';
import type { Analysed } from './forces/analysed.js';
import { beamDemand } from './forces/beam-demand.js';
import { bracingOf } from './forces/bracing.js';
import { capDemand } from './forces/cap-demand.js';
import { columnDemand } from './forces/column-demand.js';
import { padDemand } from './forces/pad-demand.js';
import { withReductions } from './forces/reductions.js';
import { slabDemand } from './forces/slab-demand.js';
import { wallDemand } from './forces/wall-demand.js';
import { withGrillage, withMarcus } from './forces/with-grillage.js';
import { drawnStrands } from './given/drawn-strands.js';
import type { Hosts } from './given/hosts.js';
import { type Again, barsDesigner, type Way } from './given/member-designs.js';
import { beamWay, capWay, columnWay, padWay, ribbedWay, slabWay, wallWay } from './given/ways.js';
import { memberContexts } from './member-contexts.js';
import type { MemberDesign } from './member-design.js';
import { checkPile } from './pile/check-pile.js';
import { designPrestressedMember } from './prestress/design-member.js';
import { unprovedWithoutFibres } from './service.js';
import { designSteel } from './steel/design-steel.js';
import { withSpecialRules } from './with-special-rules.js';

const STEEL_SHEET = 'It carries load in the analysis, but metal decks and steel plates are not checked.';

/**
 * Takes forces from the solution and designs one concrete member. With `departures`, the bars that it has or needs as drawn are
 * then checked in the member as it was built; with `laid`, its bars are those among them. `origin` is the building's, for naming places.
 */
export function memberDesigner(
  analysed: Analysed,
  settings: Settings,
  origin: Vec3,
): (member: MeshedMember, departures?: Departures, laid?: Hosts) => MemberDesign {
  const bracing = bracingOf(analysed);
  const withOwnFibres = memberContexts(analysed.code, settings);
  // The truss of a pile cap has no place for fibres.
  const contextOf = (member: MeshedMember): DesignContext =>
    member.kind === 'footing' && analysed.neighbours(member).some(({ other }) => other.kind === 'pile')
      ? withoutFibres(withOwnFibres(member))
      : withOwnFibres(member);
  const withBars = barsDesigner(analysed, origin);

  // Finding a member's forces costs more than checking it again.
  const known = new Map<MeshedMember, (again: Again) => MemberDesign>();

  const designIn = (member: MeshedMember, reduced: Analysed, again: Again = {}): MemberDesign => {
    const repeated = known.get(member);
    if (repeated) return repeated(again);
    const { departures } = again;
    const context = contextOf(member);
    const unbuilt = (reason: string): MemberDesign => ({
      checks: [notChecked('design', analysed.code.title, reason)],
      reinforcement: null,
    });
    const designed = <Demand, Bars>(way: Way<Demand, Bars>): MemberDesign => {
      const repeat = (next: Again): MemberDesign => withBars(member, way, context, next);
      if (way.asBuilt) known.set(member, repeat);
      return repeat(again);
    };
    const isIgnored = (member.choices.modelBars ?? settings.concrete.modelBars) === 'ignored';
    const strands = isIgnored ? undefined : drawnStrands(member, analysed);
    if (strands && 'lacking' in strands)
      return unbuilt(`The model draws tendons in it, which are not checked, since ${strands.lacking}.`);
    if (strands || isPrestressed(member)) {
      const own = withSpecialRules(
        designPrestressedMember(member, reduced, context, strands, departures),
        member,
        context,
      );
      if (!member.choices.bars) return own;
      const reason = 'The bars of the settings are not checked, since it is prestressed: give its strands instead.';
      return { ...own, checks: [...own.checks, notChecked('given-bars', analysed.code.title, reason)] };
    }
    if (member.form === 'bar') {
      if (member.kind === 'beam')
        return designed(beamWay(member, withGrillage(beamDemand(member, reduced), member, reduced), reduced));
      return designed(columnWay(member, columnDemand(member, reduced, bracing), reduced));
    }
    if (member.kind === 'wall') return designed(wallWay(member, wallDemand(member, reduced, bracing)));
    const site = readsSoil(settings) ? { context, datum: origin[2] } : undefined;
    const pad = member.kind === 'footing' ? padDemand(member, reduced, site) : undefined;
    if (pad === null) return { checks: [], reinforcement: null };
    const links = PAD_LINKS[settings.detailing.padLinks];
    if (pad) return designed(padWay(member, { ...pad, outerAlongY: isQuarterTurned(member), links }));
    const cap = member.kind === 'footing' && !lackOf(context.code.strutAndTie) ? capDemand(member, reduced) : undefined;
    const trussed = cap && designed(capWay(cap));
    if (trussed?.reinforcement) return trussed;
    const demand = withMarcus(slabDemand(member, reduced, origin, settings.analysis.contactGap, site), member, reduced);
    return demand.ribs
      ? designed(ribbedWay(member, demand, demand.ribs, analysed))
      : designed(slabWay(member, demand, analysed));
  };
  const design = withReductions(designIn, analysed, imposedRules(settings));

  return (member, departures, laid) => {
    try {
      const { uncheckedDetail } = member;
      const detail = uncheckedDetail ? [notChecked('detail', analysed.code.title, uncheckedDetail)] : [];
      if (member.form === 'bar' && member.corbel) return { checks: detail, reinforcement: null };
      if (member.form === 'bar' && member.kind === 'pile') return checkPile(member, analysed, settings);
      if (member.form === 'bar' && member.core) {
        const asBuilt = notChecked('design', analysed.code.title, 'A composite column is not checked as built.');
        if (departures) return { checks: [asBuilt], reinforcement: null };
        const context = withOwnFibres(
          member.material.family === 'steel' ? { ...member, material: member.core.material } : member,
        );
        const demand = () => columnDemand(member, analysed, bracing);
        return designCompositeColumn(member, member.core, demand, context, { analysed, origin });
      }
      if (member.form === 'bar' && member.material.family === 'steel')
        return withSlab(designSteel(member, analysed, settings), member, {
          analysed,
          settings,
          contextOf: withOwnFibres,
        });
      if (member.material.family === 'steel')
        return { checks: [notChecked('design', 'EN 1993-1-3', STEEL_SHEET)], reinforcement: null };
      const designed = design(member, { departures, laid });
      const inGround = member.kind === 'footing' || analysed.supportOf(member)?.type === 'springs';
      const faces = {
        slab: member.form === 'plate' && member.kind !== 'wall',
        inGround: inGround && !isUpright(member),
      };
      const isOwn = designed.reinforcement?.origin === 'designed' && !departures;
      const cover = isOwn ? givenCoverChecks(contextOf(member), faces, designed.bars) : [];
      const grade = gradeChecks(contextOf(member), { ...faces, inGround });
      // A wall checks its bars wherever it counts on fibres, and a piece with no checks is part of a pad.
      const isProved = member.kind === 'wall' || designed.checks.length === 0;
      const fibres = isProved ? [] : unprovedWithoutFibres(designed.checks, contextOf(member));
      const checks = [...withAnnexLimits(designed.checks, analysed.code), ...cover, ...grade, ...fibres, ...detail];
      return { ...designed, checks };
    } catch (error) {
      // One member that a clause refuses must not cost the run its other results.
      return {
        checks: [notChecked('design', analysed.code.title, whyStopped('Its design', error))],
        reinforcement: null,
      };
    }
  };
}
