// What every output says about a run, gathered from its results.
import { groupBy } from '../geometry/groups.js';
import { type Check, worstCheck } from '../model/check.js';
import { overlayUtilization } from '../model/colours.js';
import type { Finding } from '../model/notes.js';
import {
  type AnalysisSummary,
  type ElementResult,
  type ElementStatus,
  type Equilibrium,
  LEAST_LOAD,
  type Results,
} from '../model/results.js';
import { counted, formatCount, NO_VALUE } from './format.js';

export const STATUS_ORDER: readonly ElementStatus[] = ['fail', 'not-checked', 'pass', 'non-structural'];

/** Beyond these, an output warns: the error of the reactions, and of the analysed weight. */
const EQUILIBRIUM_TOLERANCE = 1e-6;
const WEIGHT_TOLERANCE = 0.03;

export const hasVerdict = ({ status }: ElementResult): boolean => status === 'pass' || status === 'fail';
export const isProvisional = (element: ElementResult): boolean => hasVerdict(element) && element.provisional.length > 0;

export function countWithStatus(elements: readonly ElementResult[], status: ElementStatus): number {
  return elements.filter((element) => element.status === status).length;
}

/** Findings about the model as a whole, in the light of which every other statement must be read. */
const OVERRIDING_KINDS = ['no-structure', 'not-a-building', 'unsolvable', 'sources-apart'];

export function overridingFinding({ findings, elements }: Results): Finding | undefined {
  const overriding = findings.find(({ kind }) => OVERRIDING_KINDS.includes(kind));
  return overriding ?? (elements.some(({ analysed }) => analysed) ? undefined : findings.at(0));
}

export const failingAsBuilt = (elements: readonly ElementResult[]): ElementResult[] =>
  elements.filter(({ asBuilt }) => asBuilt?.status === 'fail');

/** Whether anything fails, as designed or as built. */
export const hasFailure = (elements: readonly ElementResult[]): boolean =>
  countWithStatus(elements, 'fail') + failingAsBuilt(elements).length > 0;

export function headline(elements: readonly ElementResult[]): string {
  const built = failingAsBuilt(elements).length;
  const lead = `${counted(built, 'element')} ${built > 1 ? 'fail' : 'fails'} as built. As designed: `;
  const designed = designHeadline(elements);
  return built > 0 ? lead + designed[0].toLowerCase() + designed.slice(1) : designed;
}

function designHeadline(elements: readonly ElementResult[]): string {
  const [failing, unchecked, passing] = STATUS_ORDER.map((status) => countWithStatus(elements, status));
  const checked = counted(failing + passing, 'checked element');
  if (failing + passing === 0) {
    const analysed = elements.filter((element) => element.analysed).length;
    return `No element could be checked; ${analysed === 0 ? 'none' : formatCount(analysed)} ${analysed > 1 ? 'were' : 'was'} analysed.`;
  }
  const verdict =
    failing === 0 ? `No failure in ${checked}` : `${formatCount(failing)} of ${checked} fail${failing > 1 ? '' : 's'}`;
  return unchecked === 0 ? `${verdict}.` : `${verdict}; ${formatCount(unchecked)} more could not be checked.`;
}

export function governingCheck(element: ElementResult): Check | undefined {
  return element.checks.find((check) => check.id === element.governing) ?? worstCheck(element.checks);
}

/** A failure with no utilization has no capacity, which is worse than any ratio. */
function severity(utilization: number | null, element: ElementResult): number {
  return utilization ?? (element.status === 'fail' ? Number.MAX_VALUE : -1);
}

/** By status, then by the utilization that the colour shows. */
export function worstFirst(elements: readonly ElementResult[]): ElementResult[] {
  const rank = (element: ElementResult): number => STATUS_ORDER.indexOf(element.status);
  const shown = (element: ElementResult): number => severity(overlayUtilization(element), element);
  return elements.toSorted((a, b) => rank(a) - rank(b) || shown(b) - shown(a));
}

/** The largest group first. */
export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  return [...groupBy(items, keyOf)].sort((a, b) => b[1].length - a[1].length);
}

/** Elements of one kind and status that the same check governs, worst first within a group and among the groups. */
export function byGoverningCheck(elements: readonly ElementResult[]): ElementResult[][] {
  const sorted = worstFirst(elements);
  const groups = groupsOf(sorted, (element) => `${element.status} ${element.kind} ${governingCheck(element)?.id}`);
  return groups.map(([, group]) => group).sort((a, b) => sorted.indexOf(a[0]) - sorted.indexOf(b[0]));
}

/** m³. */
export const volumeOf = (elements: readonly ElementResult[]): number =>
  elements.reduce((sum, { volume }) => sum + volume, 0);

/** The elements of one status, the largest volume first: a thousand bolts matter less than one wall. */
export function byReason(elements: readonly ElementResult[], status: ElementStatus): [string, ElementResult[]][] {
  const chosen = elements.filter((element) => element.status === status);
  return groupsOf(chosen, ({ reason }) => reason ?? 'No reason was recorded.').sort(
    ([, a], [, b]) => volumeOf(b) - volumeOf(a),
  );
}

/** In the order of the results, which is that of consequence. */
export const findingsByKind = (findings: readonly Finding[]): [string, Finding[]][] => [
  ...groupBy(findings, ({ kind }) => kind),
];

export interface Agreement {
  readonly error: string;
  readonly acceptable: boolean;
}

export function relativeError({ applied, reactions }: Equilibrium): number {
  const residual = Math.hypot(...applied.map((force, axis) => force + reactions[axis]));
  const load = Math.max(Math.hypot(...applied), Math.hypot(...reactions));
  // Forces that cancel, as the earth's round a basement do, leave a sum of a few newtons at most.
  return residual / (load < LEAST_LOAD / 1000 ? LEAST_LOAD : load);
}

/** The worst of the cases. */
export function balanceOf(cases: readonly Equilibrium[]): Agreement {
  const error = Math.max(0, ...cases.map(relativeError));
  if (!Number.isFinite(error)) return { error: NO_VALUE, acceptable: false };
  return { error: error === 0 ? '0' : error.toExponential(1), acceptable: error <= EQUILIBRIUM_TOLERANCE };
}

export function weightAgreement({ analysed, solids }: AnalysisSummary['weight']): Agreement {
  const excess = analysed === solids ? 0 : analysed / solids - 1;
  if (!Number.isFinite(excess)) return { error: NO_VALUE, acceptable: false };
  const percent = Math.round(1000 * excess) / 10;
  return { error: `${percent > 0 ? '+' : ''}${percent.toFixed(1)}%`, acceptable: Math.abs(excess) <= WEIGHT_TOLERANCE };
}
