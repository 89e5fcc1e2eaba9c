// From the members' designs to bar sets, and to the results that those very bars give.

import { unlessMissing } from '../../codes/missing-rules.js';
import { groupBy } from '../../geometry/groups.js';
import { type MarkedSet, steelVolume } from '../../model/bar-sets.js';
import { isPrestressed } from '../../model/member.js';
import type { Advance } from '../../model/progress.js';
import { remembered } from '../../model/remembered.js';
import type { Settings } from '../../model/settings.js';
import type { MeshedMember } from '../../model/structure.js';
import type { Departures } from '../as-built.js';
import { STEEL_DENSITY } from '../bars.js';
import type { AddedLayout } from '../connection.js';
import type { Analysed } from '../forces/analysed.js';
import type { Hosts } from '../given/hosts.js';
import { pourOf } from '../given/pour.js';
import { terracesOf } from '../given/terraces.js';
import type { MemberDesign, Subject } from '../member-design.js';
import type { Cage, DetailingJob } from './job.js';
import { layCages } from './lay-cages.js';
import { marked } from './marks.js';
import { pastHoles } from './past-holes.js';
import { DETAILERS } from './registry.js';

export type Design = (member: MeshedMember, departures?: Departures, laid?: Hosts) => MemberDesign;

/** The bars as they lie. */
export interface LaidOut {
  readonly hosts: Hosts;
  /** Whether a member or a corbel has its bars among them. */
  has(member: MeshedMember): boolean;
}

export interface Detailed {
  readonly barSets: readonly MarkedSet[];
  readonly laid?: LaidOut;
  /** A member's result with its final bars; with `departures`, as it was built. */
  readonly design: (member: MeshedMember, departures?: Departures) => MemberDesign;
}

type Designs = ReadonlyMap<MeshedMember, MemberDesign>;

const isOurs = ({ reinforcement }: MemberDesign): boolean => reinforcement?.origin === 'designed';

const STRANDS = 'it is prestressed';

function jobOf(designs: Designs, analysed: Analysed, settings: Settings, advance?: Advance): DetailingJob {
  // An analysis model has centre lines, and no solids to hold bars.
  const solid = new Set(
    analysed.structure.elements.flatMap(({ source, members }) => (source.solids[0] ? members : [])),
  );
  const pieces = <Pieces>(kind: Subject['kind']): Pieces =>
    [...designs].flatMap(([member, design]) =>
      design.subject?.kind === kind && isOurs(design) && solid.has(member.index)
        ? { member, design, demand: design.subject.demand, context: design.subject.context }
        : [],
    ) as Pieces;
  const slabs = pieces<DetailingJob['slabs']>('slab');
  const terraces = slabs.filter(({ member }) => terracesOf(member, analysed));
  const plates = [...designs].flatMap(([member, design]) =>
    member.form === 'plate' && isOurs(design) && solid.has(member.index) ? { member, design } : [],
  );
  return {
    analysed,
    settings,
    advance,
    pour: pourOf(analysed.structure.elements),
    beams: pieces('beam'),
    columns: pieces('column'),
    walls: pieces('wall'),
    slabs: slabs.filter((slab) => !terraces.includes(slab)),
    terraces,
    ribbed: plates.flatMap(({ member, design }) => (design.ribbed ? { member, design, ...design.ribbed } : [])),
    caps: plates.flatMap(({ member, design }) => (design.capped ? { member, design, ...design.capped } : [])),
    pads: pieces('pad'),
  };
}

/** `steel` is its share of the sets that its element hosts, m³, and `ratio` that of the whole element. */
function withLaidBars(first: MemberDesign, again: MemberDesign, steel: number, ratio: number): MemberDesign {
  // What the design failed or could not make stays, where the check of drawn bars is silent about it.
  const kept = first.checks.filter(({ id, status }) => status !== 'pass' && !again.checks.some((own) => own.id === id));
  const { summary = '', unlaid } = again.reinforcement ?? first.reinforcement ?? {};
  const note = first.reinforcement?.note;
  return {
    ...first,
    checks: [...again.checks, ...kept],
    drawings: again.drawings ?? first.drawings,
    fire: again.fire ?? first.fire,
    anchoredBars: again.anchoredBars,
    reinforcement: {
      origin: 'designed',
      summary,
      mass: steel * STEEL_DENSITY,
      ratio,
      ...(note && { note }),
      ...(unlaid && { unlaid }),
    },
  };
}

const notLaid = (design: MemberDesign, lacking: string): MemberDesign => ({
  ...design,
  reinforcement: design.reinforcement && {
    ...design.reinforcement,
    unlaid: `Its bars are chosen but not laid out, since ${lacking}.`,
  },
});

/** Cages with the bars of their corbels and joints, and for each member that has such bars, the one whose cage holds them. */
function withAdded(cages: readonly Cage[], layouts: readonly AddedLayout[]) {
  const byCage = groupBy(layouts, ({ cage }) => cage);
  const setsOf = remembered((layout: AddedLayout) => layout.sets());
  const served = new Map<MeshedMember, MeshedMember>();
  const whole = cages.map(
    ({ members, lay }): Cage => ({
      members,
      lay(shortfalls) {
        const own = lay(shortfalls);
        if ('lacking' in own) return own;
        const added = members
          .flatMap((member) => byCage.get(member) ?? [])
          .filter((layout) => setsOf(layout).length > 0);
        for (const { member, cage } of added) served.set(member, cage);
        return [...own, ...added.flatMap(setsOf)];
      },
    }),
  );
  return { whole, served };
}

/** `designs` are those of the members that get a verdict, and `added` gives what their corbels and joints need. */
export function detailBuilding(
  designs: Designs,
  design: Design,
  analysed: Analysed,
  settings: Settings,
  added: () => readonly AddedLayout[] = () => [],
  advance?: Advance,
): Detailed {
  const designOf = (member: MeshedMember): MemberDesign => designs.get(member) ?? design(member);
  if (settings.detailing.bars !== 'laid')
    return {
      barSets: [],
      design: (member, departures) => (departures ? design(member, departures) : designOf(member)),
    };

  const job = jobOf(designs, analysed, settings, advance);
  let unsuited = 'no layout suits its kind';
  const cages = DETAILERS.flatMap((detailer) =>
    unlessMissing(
      () => detailer(job),
      ({ title }) => {
        unsuited = `Loadpath lacks rules of ${title} for that`;
        return [];
      },
    ),
  );
  const recheck = (member: MeshedMember, hosts: Hosts): MemberDesign => design(member, undefined, hosts);
  const { whole: withConnections, served } = withAdded(pastHoles(cages, job), added());
  const { laid, hosts, rechecked } = layCages(withConnections, { analysed, designOf, recheck, advance });
  const adopted = analysed.structure.drawnBars?.reduce((last, { earlierMark = 0 }) => Math.max(last, earlierMark), 0);
  const unmarked = [...laid.values()].flatMap(({ sets }) => sets);
  const barSets = marked(unmarked, adopted);
  const lacking = new Map([...laid].flatMap(([{ members }, own]) => members.map((member) => [member, own.lacking])));
  const [setsOf, piecesOf] = [
    groupBy(barSets, ({ host }) => host),
    groupBy([...rechecked.keys()], (own) => own.element),
  ];

  const finalOf = remembered((member: MeshedMember): MemberDesign => {
    const [first, again] = [designOf(member), rechecked.get(member)];
    if (!again)
      return isOurs(first)
        ? notLaid(first, lacking.get(member) ?? (isPrestressed(member) ? STRANDS : unsuited))
        : first;
    const steel = (setsOf.get(member.element) ?? []).reduce((sum, set) => sum + steelVolume(set), 0);
    const pieces = piecesOf.get(member.element) ?? [];
    const whole = pieces.reduce((sum, { netVolume }) => sum + netVolume, 0);
    // A piece that lies wholly within other members has no concrete of its own.
    if (whole < 1e-9) return withLaidBars(first, again, steel / pieces.length, 0);
    return withLaidBars(first, again, (steel * member.netVolume) / whole, steel / whole);
  });
  return {
    barSets,
    laid: { hosts, has: (member) => rechecked.has(member) || rechecked.has(served.get(member) ?? member) },
    design: (member, departures) =>
      departures ? design(member, departures, rechecked.has(member) ? hosts : undefined) : finalOf(member),
  };
}
