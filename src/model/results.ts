import type { Source } from './building.js';
import type { Check } from './check.js';
import type { FireRating } from './fire-rating.js';
import type { FloorAnalysis } from './floor-analysis.js';
import type { GrillageCheck } from './grillage.js';
import type { LimitAnalysis } from './limit-analysis.js';
import type { MaterialFamily } from './material.js';
import type { Assumption, Finding } from './notes.js';
import type { BarMark, Quantities } from './quantities.js';
import type { Settlement } from './settlement.js';
import type { SizeEstimate, Sizing } from './sizing.js';
import type { Stability } from './stability.js';
import type { SteelSummary } from './steel.js';
import type { AsBuiltCheck, Product, Tolerance, ToleranceSummary } from './tolerance.js';

export const RESULTS_FORMAT = 1;

export type ElementKind = 'beam' | 'column' | 'brace' | 'slab' | 'wall' | 'footing' | 'pile' | 'other';
export type ElementStatus = 'pass' | 'fail' | 'not-checked' | 'non-structural';

export interface Reinforcement {
  readonly origin: 'designed' | 'model' | 'settings';
  readonly summary: string;
  /** kg. */
  readonly mass: number;
  /** Volume of steel over volume of concrete. */
  readonly ratio: number;
  /** Why the bars that the model has in it were not used. */
  readonly note?: string;
  /** Of designed bars that were to be laid out and checked as they lie: why they were not. */
  readonly unlaid?: string;
}

/** The largest magnitudes along a bar in one load case, before any factor: N and N·m. */
export interface PeakForces {
  readonly axial: number;
  readonly shear: number;
  readonly moment: number;
}

/** A failure or a flag that a named person has accepted. It never changes a status or a colour. */
export interface Waiver {
  /** The id of the check that it accepts, or `tolerance:` and the id of a flag. */
  readonly check: string;
  /** Of a flag: what it accepts, in words. */
  readonly subject?: string;
  readonly by: string;
  readonly reason: string;
  /** YYYY-MM-DD. */
  readonly date: string | null;
  /** Why it no longer holds, as a sentence; null while it does. */
  readonly lapsed: string | null;
}

export interface ElementResult {
  readonly id: string;
  /** Its file's place in `sources`. */
  readonly source: number;
  readonly name: string;
  readonly storey: string | null;
  readonly kind: ElementKind;
  readonly material: { readonly family: MaterialFamily; readonly grade: string | null; readonly assumed: boolean };
  /** Part of the solved model. */
  readonly analysed: boolean;
  readonly status: ElementStatus;
  /** Why the element is `not-checked` or `non-structural`. */
  readonly reason: string | null;
  readonly duplicateOf?: string;
  /** Why it has its kind, or is non-structural: one of a fixed set of sentences. */
  readonly roleReason?: string;
  /** The guesses that the verdict rests on. */
  readonly provisional: readonly string[];
  /** Of its solid, m³. */
  readonly volume: number;
  /** The size that was analysed, in words, such as `300 × 500 mm` or `200 mm thick`. */
  readonly size: string | null;
  /** Demand over capacity with the element's bars. Null when nothing was checked or a capacity is zero. */
  readonly utilization: number | null;
  /** Demand over the most that this outline can carry with buildable bars. */
  readonly sizeUtilization: number | null;
  /** The id of the check that gives `utilization`. */
  readonly governing: string | null;
  /** By load case; bars only. */
  readonly forces?: Readonly<Record<string, PeakForces>>;
  readonly checks: readonly Check[];
  /** The check that gives `sizeUtilization`, with its working. */
  readonly sizeCheck?: Check;
  readonly reinforcement: Reinforcement | null;
  /** Under a code that has rules for fire. */
  readonly fire?: FireRating;
  /** Of a slab whose deflection the settings want from a nonlinear analysis. */
  readonly floorAnalysis?: FloorAnalysis;
  /** Of a wall or a slab whose collapse load the settings want. */
  readonly limitAnalysis?: LimitAnalysis;
  /** Of a steel bar that was checked. */
  readonly steel?: SteelSummary;
  /** How its steel and concrete act together, in words; or why a beam that was meant to does not. */
  readonly composite?: string;
  /** Of a concrete or steel element that fails. */
  readonly sizeEstimate?: SizeEstimate;
  readonly quantities?: Quantities;
  /** Changes with the element's solid, place, kind or material, so that a waiver can lapse. */
  readonly fingerprint?: string;
  readonly waivers?: readonly Waiver[];
  /** Of concrete elements: what chose their tolerances. */
  readonly product?: Product;
  readonly tolerances: readonly Tolerance[];
  readonly asBuilt?: AsBuiltCheck;
}

/** N: the least that a mismatch of loads and reactions is measured against. Moments, and forces that cancel, have no sum. */
export const LEAST_LOAD = 1e4;

/** Resultant forces of one load case along global x, y and z, N. The two sum to zero. */
export interface Equilibrium {
  readonly case: string;
  readonly applied: readonly [number, number, number];
  readonly reactions: readonly [number, number, number];
}

/** `ultimate` is for strength, and `equilibrium` for tipping and lifting. */
export type LimitState = 'ultimate' | 'equilibrium' | 'accidental' | 'characteristic' | 'frequent' | 'quasi-permanent';

export interface Combination {
  /** Reads as the sum it stands for, such as `1.35 G + 1.5 Q`. */
  readonly name: string;
  readonly limitState: LimitState;
  readonly clause: string;
  /** By load case id. */
  readonly factors: Readonly<Record<string, number>>;
}

export interface Basis {
  readonly code: string;
  readonly annex: string;
  /** The standard and its national choices, in words. */
  readonly title: string;
  /** That the edition is replaced or withdrawn, where it is; every output repeats it. */
  readonly notice?: string;
  /** The yield strength of the bars that Loadpath chooses, Pa. */
  readonly barStrength?: number;
  /** Which actions were applied; every output repeats it. */
  readonly loading: string;
  readonly notCovered: readonly string[];
  readonly loadCases: readonly { readonly id: string; readonly description: string; readonly action?: string }[];
  /** Those that a check names, and a few plain ones. */
  readonly combinations: readonly Combination[];
  /** What was searched for them: every choice of factors and arrangements in each sum. */
  readonly combinationRules?: readonly {
    readonly limitState: LimitState;
    readonly clause: string;
    readonly sum: string;
    readonly count: number;
  }[];
}

export interface AnalysisSummary {
  readonly dof: number;
  readonly nodes: number;
  readonly bars: number;
  readonly shells: number;
  readonly equilibrium: readonly Equilibrium[];
  /** N: the self-weight that was analysed, and that of all structural solids with overlaps counted once. */
  readonly weight: { readonly analysed: number; readonly solids: number };
}

/** What one override did in a run. */
export interface OverrideEffect {
  /** Its selectors and its choices, in words. */
  readonly where: string;
  readonly set: string;
  /** How many elements it chose. */
  readonly matched: number;
  /** Those on which a choice of it took effect: not replaced by a later override, and fit for the element. */
  readonly elements: readonly string[];
}

/** The content of `results.json`, in SI. The same input gives the same results, apart from `timings`. */
export interface Results {
  readonly format: typeof RESULTS_FORMAT;
  readonly name: string;
  readonly sources: readonly Source[];
  readonly basis: Basis;
  readonly analysis: AnalysisSummary;
  /** Of a solved run with all actions. */
  readonly stability?: Stability;
  /** Of a solved run, unless the settings turn it off. */
  readonly grillage?: GrillageCheck;
  /** Absent when nothing stands on soil that yields. */
  readonly settlement?: Settlement;
  readonly tolerances?: ToleranceSummary;
  /** From `loadpath size` alone. `shown` says which sizes the other results are for. */
  readonly sizing?: Sizing & { readonly shown: 'present' | 'proposed' };
  readonly assumptions: readonly Assumption[];
  readonly findings: readonly Finding[];
  /** One for each override of the settings, in their order. */
  readonly overrides: readonly OverrideEffect[];
  readonly elements: readonly ElementResult[];
  /** Of the bars that were laid out. The elements' quantities count them. */
  readonly barMarks?: readonly BarMark[];
  /** Seconds, by stage. */
  readonly timings: Readonly<Record<string, number>>;
}
