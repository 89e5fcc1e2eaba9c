// Everything that the design model alone can say of whether the precast pieces will fit.
import type { Limit } from '../../codes/tolerances/limit.js';
import { groupBy } from '../../geometry/groups.js';
import type { Finding } from '../../model/notes.js';
import { remembered } from '../../model/remembered.js';
import type { Settings } from '../../model/settings.js';
import type { MappedElement, Structure } from '../../model/structure.js';
import type { Tolerance } from '../../model/tolerance.js';
import type { Piece } from '../piece.js';
import { type FitContext, growth, mm, remark } from './advisory.js';
import { bearingAdvice } from './bearing-advice.js';
import { surroundingsOf } from './bodies.js';
import { CHAIN_CLAUSE, chainOf } from './chain.js';
import { clashAdvice } from './clashes.js';
import { clearanceAdvice } from './clearance-advice.js';
import { spans } from './find-bearings.js';
import { type Gap, type Interface, isBearing, isGap } from './interface.js';
import { isClosed, isMeantOpen, jointAdvice } from './joint-advice.js';
import { narrowestOfEachPair, realGaps } from './real-gaps.js';
import { stackUpAdvice } from './stack-up.js';

interface FitInput {
  readonly pieces: readonly Piece[];
  readonly interfaces: readonly Interface[];
  readonly structure: Pick<Structure, 'elements'>;
  readonly settings: Settings;
  readonly limitsOf: (piece: Piece) => readonly Limit[];
  /** Absent when nothing was solved. */
  readonly reactionOf?: FitContext['reactionOf'];
}

interface Advisories {
  /** By element id. */
  readonly records: ReadonlyMap<string, readonly Tolerance[]>;
  readonly findings: readonly Finding[];
}

export function fitContextOf({ pieces, structure, settings, limitsOf, reactionOf }: FitInput): FitContext {
  const elements = new Map(structure.elements.map((element) => [element.source.id, element]));
  const byId = new Map(pieces.map((piece) => [piece.id, piece]));
  const scheduleOf = remembered((id: string) => {
    const piece = byId.get(id);
    return new Map((piece ? limitsOf(piece) : []).filter(({ reason }) => !reason).map((limit) => [limit.id, limit]));
  });
  return {
    settings,
    elementOf: (id) => elements.get(id) as MappedElement,
    pieceOf: (id) => byId.get(id),
    limitOf: (id, ...items) => items.map((item) => scheduleOf(id).get(item)).find(Boolean),
    reactionOf: reactionOf ?? (() => undefined),
  };
}

/** What the engineer may wish to apply as an offset of the load on a column or a wall. */
function eccentricityOf(piece: Piece, context: FitContext): Tolerance[] {
  const [position, plumb] = ['position', 'plumb'].map((item) => growth(context.limitOf(piece.id, item)));
  if (spans(piece) || !piece.element.structural || position === 0 || plumb === 0) return [];
  const links = [position, plumb].map((size) => ({ what: '', size }));
  const message = `It may stand ${mm(position)} out of place and ${mm(plumb)} out of plumb, which offsets its load by ${chainOf(links, context.settings).words}. The strength checks take the design code's imperfection instead.`;
  return [remark({ id: 'eccentricity', item: 'eccentricity from erection', clause: CHAIN_CLAUSE, message })];
}

/** Fewer closed joints than this are flagged one by one, however few joints there are. */
const FEWEST_UNDRAWN = 3;

function undrawnJoints(gaps: readonly Gap[], context: FitContext): Finding[] {
  const joints = gaps.filter((gap) => isMeantOpen(gap, context));
  const closed = joints.filter(isClosed);
  if (closed.length < FEWEST_UNDRAWN || closed.length <= joints.length / 2) return [];
  return [
    {
      kind: 'joints-not-drawn',
      message: `${closed.length} of the ${joints.length} joints between precast pieces are drawn closed. The model seems to show pieces at their module size, so those joints were not judged, and the bearings may be drawn longer than they will be built.`,
      cure: 'Check a model that shows the joints, or give each joint the width that its record names.',
      elements: [...new Set(closed.map(({ piece }) => piece))],
    },
  ];
}

export function advisoriesOf(input: FitInput): Advisories {
  const context = fitContextOf(input);
  const gaps = realGaps(input.interfaces.filter(isGap), context);
  const findings = undrawnJoints(gaps, context);
  const undrawn = findings.length > 0;
  const byPiece = groupBy([...input.interfaces.filter(isBearing), ...narrowestOfEachPair(gaps)], ({ piece }) => piece);
  const records = new Map<string, Tolerance[]>();
  for (const surroundings of surroundingsOf(input.pieces, input.structure)) {
    const { piece } = surroundings.body;
    const own = byPiece.get(piece.id) ?? [];
    const ofKind = (kind: Gap['kind']): Gap[] => own.filter(isGap).filter((gap) => gap.kind === kind);
    try {
      records.set(piece.id, [
        ...clashAdvice(surroundings),
        ...bearingAdvice(piece, own.filter(isBearing), context),
        ...ofKind('joint').flatMap((gap) => jointAdvice(gap, context, undrawn)),
        ...clearanceAdvice(ofKind('clearance'), context),
        ...eccentricityOf(piece, context),
      ]);
    } catch (error) {
      const message = `Its fit could not be checked (${error instanceof Error ? error.message : error}).`;
      records.set(piece.id, [remark({ id: 'fit', item: 'fit', clause: CHAIN_CLAUSE, message })]);
    }
  }
  const precast = input.pieces.filter(({ id }) => records.has(id));
  for (const [id, record] of stackUpAdvice(precast, gaps, context, undrawn)) records.get(id)?.push(record);
  return { records, findings };
}
