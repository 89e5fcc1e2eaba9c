// Whose bars a member is checked with: those of the settings, else the model's, else its own design's.

import type { Extents } from '../../geometry/box.js';
import type { Frame } from '../../geometry/frame.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { WrittenBars } from '../../model/bar-words.js';
import { type Check, notChecked } from '../../model/check.js';
import type { DrawnBar } from '../../model/drawn-bars.js';
import { isUpright } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import type { Reinforcement } from '../../model/results.js';
import type { MeshedMember } from '../../model/structure.js';
import type { AsBuilt, Departures } from '../as-built.js';
import { STEEL_DENSITY } from '../bars.js';
import { type DesignContext, designContext } from '../context.js';
import { coverChecks, givenCoverChecks } from '../cover.js';
import type { BarTrial } from '../earthquake/checks.js';
import { contextInFire } from '../fire/rate.js';
import type { Analysed } from '../forces/analysed.js';
import type { MemberDesign, Subject } from '../member-design.js';
import { isLarge } from '../shelf.js';
import { withSpecialRules } from '../with-special-rules.js';
import { checkGiven } from './check-given.js';
import { inFrame, type LocalBar } from './crossings.js';
import { drawnCover } from './drawn-cover.js';
import type { Given, Lacking } from './given.js';
import { type Hosts, hostsOf } from './hosts.js';
import { Readings } from './readings.js';

/** How one kind of member is designed, and how it takes given bars. */
export interface Way<Demand, Bars> {
  readonly kind?: Subject['kind'];
  readonly demand: Demand;
  readonly design: (demand: Demand, context: DesignContext, given?: Bars) => MemberDesign;
  readonly asBuilt?: AsBuilt<Demand, Bars>;
  /** The axes of its demand, where they are not the member's own. */
  readonly frame?: Frame;
  /** What its demand covers, where that is more than the member. */
  readonly extents?: Extents;
  readonly drawn: (bars: readonly LocalBar[], context: DesignContext) => Given<Demand, Bars> | Lacking;
  readonly written: (bars: WrittenBars, context: DesignContext) => Given<Demand, Bars> | Lacking;
}

/** How a member is checked again, after its design. */
export interface Again {
  /** As it was built. */
  readonly departures?: Departures;
  /** With the bars that were laid out for it, among these. */
  readonly laid?: Hosts;
}

type Designer = <Demand, Bars>(
  member: MeshedMember,
  way: Way<Demand, Bars>,
  context: DesignContext,
  again: Again,
) => MemberDesign;

const withSteel = remembered(
  (context: DesignContext) =>
    remembered((barStrength: number): DesignContext => {
      const { code, settings, strengths } = context;
      if (barStrength === strengths.steel || context.outOfScope) return context;
      return designContext(
        code,
        { ...settings, materials: { ...settings.materials, barStrength } },
        { strength: strengths.concrete },
      );
    }),
  new WeakMap(),
);

/** Bars of several grades all count as the weakest. */
const contextFor = (bars: readonly DrawnBar[], context: DesignContext): DesignContext =>
  withSteel(context)(
    bars.reduce((least, { strength = context.strengths.steel }) => Math.min(least, strength), Infinity),
  );

const from = (design: MemberDesign, facts: Partial<Reinforcement>, more: readonly Check[]): MemberDesign => ({
  ...design,
  checks: [...design.checks, ...more],
  reinforcement: design.reinforcement && { ...design.reinforcement, ...facts },
});

/** `origin` is the building's, for naming places. */
export function barsDesigner(analysed: Analysed, origin: Vec3): Designer {
  const readings = new Readings<MemberDesign | Lacking>();
  return (member, way, general, { departures, laid }) => {
    const { kind, demand, design, asBuilt } = way;
    const hosts = laid ?? hostsOf(analysed);
    const element = hosts?.elementOf(member);
    const held = element && hosts?.held.get(element);
    const faces = {
      slab: member.form === 'plate' && member.kind !== 'wall',
      inGround: (member.kind === 'footing' || analysed.supportOf(member)?.type === 'springs') && !isUpright(member),
    };
    const context = contextInFire(member, demand, general, faces.inGround);
    const subject = kind && ({ kind, demand, context } as Subject);
    const special = (
      result: MemberDesign,
      own: DesignContext,
      trials: readonly { demand: unknown; bars: unknown }[],
    ): MemberDesign =>
      faces.inGround || departures
        ? result
        : withSpecialRules(result, member, own, { demand, trials: trials as BarTrial[] });
    const withBars = (given: Exclude<ReturnType<typeof way.drawn>, Lacking>, own: DesignContext): MemberDesign => {
      const result = checkGiven(given, (trial) => {
        const [built, bars] =
          departures && asBuilt ? asBuilt(trial.demand, trial.bars, departures) : [trial.demand, trial.bars];
        return design(built, own, bars);
      });
      return {
        ...special(result, own, given.trials),
        subject,
        sizeCheck: departures || laid ? undefined : design(demand, own).sizeCheck,
      };
    };
    const designed = (note?: string): MemberDesign => {
      const chosen = design(demand, context);
      const own = { ...special(chosen, context, chosen.bars ? [{ demand, bars: chosen.bars }] : []), subject };
      if (!departures || !asBuilt || !own.bars) return note ? from(own, { note }, []) : own;
      const [built, bars] = asBuilt(demand, own.bars as Parameters<typeof asBuilt>[1], departures);
      return design(built, context, bars);
    };

    const { bars: written, modelBars = context.settings.concrete.modelBars } = member.choices;
    if (context.outOfScope) return designed();
    if (written) {
      const given = way.written(written, context);
      if ('lacking' in given) {
        const reason = `The bars of the settings are not checked, since ${given.lacking}.`;
        return from(designed(), {}, [notChecked('given-bars', context.code.title, reason)]);
      }
      const placed = (given.laid ?? []).map((bar) => ({ ...bar, slab: faces.slab }));
      const cover = departures ? [] : [...givenCoverChecks(context, faces), ...coverChecks(placed, context)];
      return from(withBars(given, context), { origin: 'settings' }, cover);
    }
    // The first member of an element answers for the cover in it.
    const coverIn = (own: DesignContext) =>
      hosts && element && !departures && member.index === element.members[0]
        ? drawnCover(element, hosts, faces, own, origin)
        : undefined;
    const unread = (lacking: string): MemberDesign => ({
      ...from(designed(), { unlaid: `Its laid bars are not checked again, since ${lacking}.` }, []),
      uncovered: coverIn(context)?.uncovered,
    });
    const bare = (): MemberDesign => (laid ? unread('none lies in its solid') : designed());
    if (!hosts || !element || !held || (modelBars === 'ignored' && !laid)) return bare();
    const near = new Set(hosts.barsAbout(member, way.extents));
    const own = [...held.bars].filter((bar) => !bar.tendon && (hosts.owners.get(bar) === element || near.has(bar)));
    if (own.length === 0) return bare();
    const graded = contextFor(own, context);
    const read = (): MemberDesign | Lacking => {
      if (graded.outOfScope) return { lacking: 'their grade is outside the code' };
      const local = [...near].map((bar) => inFrame(bar, way.frame ?? member.frame));
      const drawn = way.drawn(local, graded);
      return 'lacking' in drawn ? drawn : withBars(drawn, graded);
    };
    const given = laid && !departures && !isLarge(analysed) ? readings.of(way, [...near], graded, read) : read();
    if ('lacking' in given && laid) return unread(given.lacking);
    if ('lacking' in given)
      return designed(`The model's bars in it are not checked, since ${given.lacking}. It is designed instead.`);
    const { members } = analysed.structure;
    const volume = element.members.reduce((sum, index) => sum + members[index].netVolume, 0);
    const mass = (STEEL_DENSITY * held.steel * member.netVolume) / volume;
    const { checks = [], uncovered } = coverIn(graded) ?? {};
    const facts = { origin: 'model', mass, ratio: held.steel / volume } as const;
    return { ...from(given, facts, checks), uncovered };
  };
}
