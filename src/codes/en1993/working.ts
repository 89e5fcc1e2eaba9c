// Everything in this folder is in N, mm and MPa, with tension positive.
import type { Step } from '../../model/calculation.js';

export const GENERAL = 'EN 1993-1-1';
export const FIRE = 'EN 1993-1-2';
export const PLATES = 'EN 1993-1-5';

export const given = (symbol: string, value: number, unit = '', note?: string): Step =>
  note ? { symbol, value, unit, note } : { symbol, value, unit };

export const worked = (symbol: string, formula: string, value: number, unit = '', note?: string): Step =>
  note ? { symbol, formula, value, unit, note } : { symbol, formula, value, unit };

/** A demand against a resistance. Most are outdone by another, so the working is only written when it is asked for. */
export interface Ratio {
  readonly id: string;
  readonly clause: string;
  readonly demand: number;
  readonly capacity: number;
  readonly unit: 'N' | 'N·mm' | 'MPa' | 'mm' | '°C' | '';
  /** Of a rule that is met or not, and says nothing of how much of the member is used. */
  readonly threshold?: boolean;
  readonly reason?: string;
  readonly steps: () => readonly Step[];
}

export const useOf = ({ demand, capacity }: Ratio): number => (demand > 0 ? demand / Math.max(capacity, 0) : 0);

/** A rule that is needed and cannot be applied. */
export interface Gap {
  readonly id: string;
  readonly clause: string;
  readonly reason: string;
}
