// Finds, with their bars, the collapse loads of the members that the settings choose.
import type { SolvedBuilding } from '../analysis/solved-building.js';
import { whyStopped } from '../codes/missing-rules.js';
import { crackingSlab } from '../design/cracked-floors/floors.js';
import type { Analysed } from '../design/forces/analysed.js';
import { withCollapse } from '../design/limit/collapsed.js';
import type { MemberDesign } from '../design/member-design.js';
import { groupBy } from '../geometry/groups.js';
import type { Building } from '../model/building.js';
import type { LimitAnalysis } from '../model/limit-analysis.js';
import type { Assumption, Finding } from '../model/notes.js';
import type { Advance } from '../model/progress.js';
import type { ElementResult } from '../model/results.js';
import type { Settings } from '../model/settings.js';
import { settingAssumptions } from '../model/settings-file.js';
import type { MeshedMember } from '../model/structure.js';

type Whole = SolvedBuilding & { readonly building: Building; readonly advance?: Advance };
type Designs = ReadonlyMap<MeshedMember, MemberDesign>;

function isChosen({ kind, material, choices }: MeshedMember, { analysis: { limit } }: Settings): boolean {
  if (material.family !== 'concrete' || (kind !== 'wall' && kind !== 'slab')) return false;
  return choices.limit ?? (limit === 'all' || limit === `${kind}s`);
}

export const wantsLimits = ({ structure, settings }: Whole): boolean =>
  structure.members.some((member) => isChosen(member, settings));

async function collapseSlabs(whole: Whole, analysed: Analysed, slabs: Designs): Promise<Designs> {
  if (slabs.size === 0) return slabs;
  const [{ slabLoads }, { slabCollapse }] = await Promise.all([
    import('../analysis/limit/slab-loads.js'),
    import('../design/limit/slab-collapse.js'),
  ]);
  const [loads, changed] = [slabLoads(whole), new Map<MeshedMember, MemberDesign>()];
  for (const [member, design] of slabs) {
    whole.advance?.('Finding the collapse loads of slabs', changed.size, slabs.size);
    const slab = crackingSlab(member, design);
    try {
      changed.set(
        member,
        withCollapse(design, typeof slab === 'string' ? slab : await slabCollapse(slab, design, analysed, loads)),
      );
    } catch (error) {
      // One slab that cannot be meshed must not cost the run its other results.
      changed.set(member, { ...design, limit: { notes: [whyStopped('Its limit analysis', error)] } });
    }
  }
  return changed;
}

/** `designs` are the final ones. Gives those that change. */
export async function findLimits(whole: Whole, analysed: Analysed, designs: Designs): Promise<Designs> {
  const chosen = (kind: MeshedMember['kind']): Designs =>
    new Map([...designs].filter(([member]) => member.kind === kind && isChosen(member, whole.settings)));
  const walls = chosen('wall');
  const collapsed =
    walls.size > 0 ? await (await import('./limit-walls.js')).collapseWalls(walls, designs, analysed, whole) : [];
  return new Map([...collapsed, ...(await collapseSlabs(whole, analysed, chosen('slab')))]);
}

/** Of an element in several pieces: the least factor, unless a piece has none, and the notes of all. */
export function limitResult(designs: readonly MemberDesign[]): Pick<ElementResult, 'limitAnalysis'> {
  const found = designs.flatMap(({ limit }) => limit ?? []);
  const [worst] = found.toSorted((a, b) => (a.loadFactor ?? -1) - (b.loadFactor ?? -1));
  if (!worst) return {};
  const joints = new Map(found.flatMap(({ joints = [] }) => joints.map((joint) => [joint.place, joint])));
  const notes = [...new Set(found.flatMap((own) => own.notes))];
  return { limitAnalysis: { ...worst, ...(joints.size > 0 && { joints: [...joints.values()] }), notes } };
}

const assumedBy = ({ joints = [] }: Partial<LimitAnalysis> = {}): string[] => joints.flatMap(({ assumed }) => assumed);

/** Why a verdict with a limit analysis is provisional. */
export const limitGuesses = (designs: readonly MemberDesign[]): string[] =>
  designs.flatMap(({ limit }) => [
    ...assumedBy(limit).map((key) =>
      key === 'ground.friction' ? 'friction under a wall assumed' : 'joints of precast walls assumed',
    ),
    ...(limit?.sharesBases ? ['foundation assumed to take the forces at collapse'] : []),
  ]);

export function limitFindings(elements: readonly ElementResult[]): Finding[] {
  const noted = elements.flatMap(({ id, limitAnalysis }) => limitAnalysis?.notes.map((note) => ({ id, note })) ?? []);
  return [...groupBy(noted, ({ note }) => note)].map(([message, group]) => ({
    kind: 'limit-analysis',
    message,
    elements: group.map(({ id }) => id),
  }));
}

function wallAssumptions(elements: readonly ElementResult[], settings: Settings): Assumption[] {
  const walls = elements.filter(
    ({ kind, limitAnalysis }) => kind === 'wall' && limitAnalysis?.loadFactor !== undefined,
  );
  if (walls.length === 0) return [];
  const defaults = settingAssumptions(settings).flatMap(({ key, ...assumption }) => {
    const isTaken = ({ limitAnalysis }: ElementResult): boolean =>
      key === 'joints.cohesion'
        ? assumedBy(limitAnalysis).some((own) => own.startsWith('joints.'))
        : assumedBy(limitAnalysis).includes(key);
    const users = walls.filter(isTaken).map(({ id }) => id);
    return users.length > 0 ? [{ ...assumption, elements: users }] : [];
  });
  return [
    {
      what: 'limit analysis of walls',
      value:
        'ductile bars and joints; a foundation that takes any force in their planes; no bending across them, and no buckling; only the combinations that each lists',
      why: 'joined walls are analysed as membranes under the elastic forces of all else, and their other checks cover the rest',
      elements: walls.map(({ id }) => id),
    },
    ...defaults,
  ];
}

export const limitAssumptions = (elements: readonly ElementResult[], settings: Settings): Assumption[] => [
  ...wallAssumptions(elements, settings),
  ...slabAssumptions(elements),
];

function slabAssumptions(elements: readonly ElementResult[]): Assumption[] {
  const slabs = elements.filter(
    ({ kind, limitAnalysis }) => kind === 'slab' && limitAnalysis?.loadFactor !== undefined,
  );
  if (slabs.length === 0) return [];
  return [
    {
      what: 'limit analysis of slabs',
      value:
        'bars of ductility class B or C; walls, beams and columns that neither sink nor let the slab lift; clamped at column heads, on monolithic walls, and where it runs on over a support',
      why: 'each slab is analysed by itself, and its supports are checked for the forces of the elastic analysis',
      elements: slabs.map(({ id }) => id),
    },
  ];
}
