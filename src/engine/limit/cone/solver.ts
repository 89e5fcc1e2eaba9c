import type { StandardForm } from './program.js';

export type SolverAnswer =
  | { readonly status: 'optimal'; readonly x: Float64Array; readonly z: Float64Array; readonly iterations: number }
  | { readonly status: 'infeasible' | 'unbounded' | 'stalled' }
  /** Out of time or memory, so that another attempt is of no use. */
  | { readonly status: 'stopped'; readonly reason: string };

interface SolverSettings {
  /** Between the primal and the dual objective, as a share of them. */
  readonly gap: number;
  readonly seconds: number;
}

export type ConeSolver = (form: StandardForm, settings: SolverSettings) => Promise<SolverAnswer>;
