// Limit analysis in a run: what the settings ask, and what an element's result says of it.
import type { Setting } from './setting.js';

const LIMIT_CHOICES = ['none', 'walls', 'slabs', 'all'] as const;
export type LimitChoice = (typeof LIMIT_CHOICES)[number];

export const LIMIT_SETTINGS = {
  'analysis.limit': {
    what: 'limit analysis',
    description: 'Which concrete members also get their collapse load by limit analysis; overrides choose single ones',
    choices: LIMIT_CHOICES,
    default: 'none',
  },
} as const satisfies Record<string, Setting>;

/** A joint of a wall, as the worst combination leaves it at collapse. */
export interface LimitJoint {
  readonly place: string;
  readonly kind: 'in-line' | 'corner' | 'tee' | 'level' | 'bedded' | 'soil' | 'dry';
  readonly length: number;
  /** The shear on its faces over what they can take, piece by piece from its lower or its first end. */
  readonly shearUse: readonly number[];
  /** Of its length. */
  readonly yieldedShare: number;
  /** The steel across it, and the least that would do, m²/m. */
  readonly ties: number;
  readonly tiesNeeded?: number;
  /** The keys of the settings whose defaults it rests on. */
  readonly assumed: readonly string[];
}

export interface LimitAnalysis {
  /** On the design loads, in the worst combination that was tried. Absent where none was found. */
  readonly loadFactor?: number;
  /** Whether the model is proved to carry that much. Otherwise it is an estimate. */
  readonly isLowerBound?: boolean;
  /** The factor is on the unfavourable loads, and the favourable ones stay at their design values. */
  readonly keepsFavourable?: boolean;
  /** Its group stands on several bases, and the factor counts on forces that shift between them. */
  readonly sharesBases?: boolean;
  /** Of a wall: those that were tried, the worst first. */
  readonly combinations?: readonly { readonly name: string; readonly loadFactor: number }[];
  /** Of a wall: the least even mesh that would do, both faces together, m²/m. */
  readonly steelNeeded?: { readonly horizontal: number; readonly vertical: number };
  readonly joints?: readonly LimitJoint[];
  /** What else a reader must know, or why there is no factor. Each is a sentence. */
  readonly notes: readonly string[];
}

export function limitAnalysisText({ loadFactor, isLowerBound, keepsFavourable, notes }: LimitAnalysis): string {
  const loads = keepsFavourable ? 'its unfavourable design loads, beside the favourable ones' : 'its design loads';
  const times = loadFactor !== undefined && `${(Math.floor(100 * loadFactor) / 100).toFixed(2)} times ${loads}`;
  const found = isLowerBound
    ? `It carries at least ${times}: a strict lower bound.`
    : `It collapses at about ${times}: an estimate, and no bound.`;
  return [...(times ? [found] : []), ...notes].join(' ');
}
