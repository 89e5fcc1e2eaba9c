import { loadingCode } from '../codes/loading-codes.js';
import type { Detailed } from '../design/detailing/detail-building.js';
import { type Drawings, worstPart } from '../design/drawings.js';
import { overloadedGround } from '../design/footing/beam-pressure.js';
import { flotationDesigner } from '../design/footing/flotation.js';
import { settlementDesigner } from '../design/footing/settlement.js';
import { slidingDesigner } from '../design/footing/sliding.js';
import { liftedBase } from '../design/footing/uplift.js';
import type { Analysed } from '../design/forces/analysed.js';
import type { Loading } from '../design/forces/envelope.js';
import { footingPlan } from '../design/forces/footing-plan.js';
import { peakForces } from '../design/forces/peak-forces.js';
import { missingChecks } from '../design/missing-checks.js';
import { capShear } from '../design/pile/cap-shear.js';
import { extentOf, lengthOf } from '../geometry/intervals.js';
import { area } from '../geometry/polygon.js';
import { notChecked } from '../model/check.js';
import { boxOf } from '../model/member.js';
import { type Advance, mapCounted } from '../model/progress.js';
import type { ElementResult } from '../model/results.js';
import type { Settings } from '../model/settings.js';
import type { Doubt, MappedElement, MeshedMember, Structure } from '../model/structure.js';
import { millimetres } from '../model/units.js';
import type { DrawnPieces } from '../tolerances/drawn-pieces.js';
import { compositeResult, withCoreVerdicts } from './composite-results.js';
import { designConnections } from './connections/connections.js';
import type { DesignedCorbel } from './connections/corbel-as-built.js';
import { verdictWith } from './connections/results.js';
import { floorResult } from './cracked-floors.js';
import { limitResult } from './limit-analysis.js';
import { provisionalReasons } from './provisional.js';
import { steelResult } from './steel-results.js';
import { noVerdict } from './verdict.js';

interface Checking {
  readonly analysed: Analysed;
  readonly cases: readonly Loading[];
  readonly doubts: readonly Doubt[];
  readonly settings: Settings;
  readonly design: Detailed['design'];
  readonly laid?: Detailed['laid'];
  readonly pieces: () => DrawnPieces;
  readonly advance?: Advance;
}

interface CheckedElements {
  readonly elements: ElementResult[];
  /** By element id: those of its worst member. */
  readonly drawings: ReadonlyMap<string, Drawings>;
  readonly corbels: readonly DesignedCorbel[];
}

function doubtsAbout(doubts: readonly Doubt[]): (element: MappedElement) => Omit<Doubt, 'members'>[] {
  const doubted = doubts.map((doubt) => ({ ...doubt, members: new Set(doubt.members) }));
  return ({ members }) => doubted.filter((doubt) => members.some((i) => doubt.members.has(i)));
}

const refusalOf = (element: MappedElement, own: readonly Omit<Doubt, 'members'>[]): string | undefined =>
  own.find(({ grave }) => grave)?.reason ?? whyNotChecked(element);

/** Those of the elements that can get a verdict. */
export function membersToDesign({ elements, members }: Structure, doubts: readonly Doubt[]): MeshedMember[] {
  const doubtsOf = doubtsAbout(doubts);
  return elements.flatMap((element) =>
    refusalOf(element, doubtsOf(element)) ? [] : element.members.map((index) => members[index]),
  );
}

export function checkElements(checking: Checking): CheckedElements {
  const { analysed, cases, doubts, settings, design, laid, pieces, advance } = checking;
  advance?.('Checking connections');
  const { structure } = analysed;
  const sliding = slidingDesigner(analysed, settings);
  const floating = flotationDesigner(analysed, settings);
  const settling = settlementDesigner(analysed, settings);
  const designed = new Set(membersToDesign(structure, doubts));
  const designOf = (member: MeshedMember) => (designed.has(member) ? design(member) : undefined);
  const isBolted = (index: number) => designOf(structure.members[index])?.checks.some(({ id }) => id === 'rock-bolts');
  const doubtsOf = doubtsAbout(doubts.filter(({ unlessBolted }) => !unlessBolted?.every(isBolted)));
  const connections = designConnections({ analysed, settings, drawn: pieces, designOf, laid });
  const drawings = new Map<string, Drawings>();
  const elements = mapCounted(structure.elements, 'Giving verdicts', advance, (element): ElementResult => {
    const members = element.members.map((index) => structure.members[index]);
    if (members.length === 0) return unanalysed(element, element.reason ?? '');
    const own = doubtsOf(element);
    const reason = refusalOf(element, own);
    const connected = [
      ...(connections.designs.get(element.source.id) ?? []),
      ...(reason ? [] : members.flatMap((member) => capShear(member, design(member), analysed, laid?.has(member)))),
    ];
    const pieceByPiece = reason
      ? []
      : members.flatMap((member) => [
          design(member),
          ...overloadedGround(member, analysed, settings),
          ...sliding(member),
          ...settling(member),
          ...floating(member),
        ]);
    // A base that is checked for overturning has its lifting checked too, with the soil that lies on it.
    const isWeighed = pieceByPiece.some(({ checks }) => checks.some(({ id }) => id === 'overturning'));
    const designs = reason || isWeighed ? pieceByPiece : [...pieceByPiece, ...liftedBase(members, analysed)];
    const unproven = own.flatMap((doubt) =>
      doubt.cannotPass ? notChecked('equilibrium', loadingCode(settings).equilibriumClause, doubt.reason) : [],
    );
    const verdict = reason
      ? noVerdict('not-checked', reason)
      : verdictWith(
          connected,
          element,
          designs,
          [...unproven, ...missingChecks(members, analysed)],
          laid !== undefined,
        );
    const drawn = worstPart(designs, (piece) => (piece.drawings ? piece.checks : []))?.drawings;
    const figures = [drawn, worstPart(connected, (part) => (part.drawings ? part.checks : []))?.drawings];
    if (figures.some(Boolean)) drawings.set(element.source.id, () => figures.flatMap((draw) => draw?.() ?? []));
    const bars = members.filter((member) => member.form === 'bar');
    const steel = steelResult(designs, verdict.status === 'fail', element.choices);
    const judged = { element, members, designs, connected, verdict, doubts: own };
    return {
      ...identity(element),
      analysed: true,
      provisional: verdict.checks.length > 0 ? provisionalReasons(judged, analysed, settings) : [],
      ...steel,
      ...compositeResult(designs),
      ...floorResult(designs),
      ...limitResult(designs),
      size: steel?.size ?? sizeOf(members[0], analysed),
      forces: bars.length > 0 ? peakForces(bars, cases, analysed) : undefined,
      ...verdict,
    };
  });
  return { elements: withCoreVerdicts(elements, structure, drawings), drawings, corbels: connections.corbels };
}

/** `reason` applies when mapping found nothing against the element itself. */
export function unanalysed(element: MappedElement, reason: string): ElementResult {
  const verdict = noVerdict(
    element.structural ? 'not-checked' : 'non-structural',
    element.members.length > 0 ? reason : (element.reason ?? reason),
  );
  return { ...identity(element), analysed: false, provisional: [], size: null, ...verdict };
}

type Identity = Pick<
  ElementResult,
  'id' | 'source' | 'name' | 'storey' | 'kind' | 'material' | 'volume' | 'duplicateOf' | 'roleReason' | 'tolerances'
>;

function identity({ source, kind, material, volume, duplicateOf, roleReason }: MappedElement): Identity {
  const { family, grade, familyAssumed, gradeAssumed } = material;
  const { id, name, storey = null } = source;
  return {
    id,
    source: source.sourceIndex ?? 0,
    name,
    storey,
    kind,
    material: { family, grade, assumed: familyAssumed || gradeAssumed },
    volume,
    duplicateOf,
    roleReason,
    tolerances: [],
  };
}

function whyNotChecked({ kind, material, reason }: MappedElement): string | undefined {
  // Its capacity is given, whatever it is made of.
  if (kind === 'pile') return reason;
  if (material.family === 'concrete' || material.family === 'steel') return reason;
  const name = material.family === 'other' ? (material.grade ?? 'this material') : material.family;
  return `It carries load in the analysis, but only reinforced concrete and steel are checked, and it is ${name}.`;
}

function sizeOf(member: MeshedMember, analysed: Analysed): string {
  const [, second, third] = boxOf(member).extents.map(lengthOf);
  if (member.form === 'plate') {
    if (member.kind !== 'footing') return `${millimetres(member.thickness)} mm thick`;
    const { size, pieces } = footingPlan(member, analysed);
    const depths = extentOf(pieces.map(({ thickness }) => millimetres(thickness)));
    return `${size.map((side) => side.toFixed(2)).join(' × ')} m, ${[...new Set(depths)].join(' to ')} mm thick`;
  }
  const filled = area(member.section) / (second * third);
  if (Math.abs(second - third) < 0.02 * second && Math.abs(filled - Math.PI / 4) < 0.03)
    return `Ø${millimetres(second)} mm`;
  return `${millimetres(second)} × ${millimetres(third)} mm${filled > 0.98 ? '' : ' overall'}`;
}
