// What a strut-and-tie model asks of a concrete code. In SI and radians, with every force and stress a magnitude.
import type { Strengths, Worked } from './concrete-terms.js';

/** A prism cannot spread. A fan spreads from one end, and a bottle between its ends, which bursts it. */
export const STRUT_SHAPES = ['prism', 'fan', 'bottle'] as const;
export type StrutShape = (typeof STRUT_SHAPES)[number];

interface Strut {
  readonly strengths: Strengths;
  readonly shape: StrutShape;
  /** The least that it makes with a tie at either end; a right angle where it meets none. */
  readonly angle: number;
}

interface Node {
  readonly strengths: Strengths;
  /** How many ties enter it, and along how many lines. */
  readonly ties: number;
  readonly directions: number;
  /** √(A2 / A1) of the concrete round it; 1 where nothing confines it. */
  readonly confinement: number;
}

export interface BottleStrut {
  readonly strengths: Strengths;
  readonly force: number;
  readonly serviceForce: number;
  /** Between its nodes. */
  readonly length: number;
  /** At its narrower end. */
  readonly width: number;
  /** Of the concrete that a crack along it must cross. */
  readonly breadth: number;
}

export interface Bursting {
  /** Along the strut, over which bars count. */
  readonly length: number;
  /** No bars are needed while `tension` is within `unaided`. */
  readonly tension: Worked;
  readonly unaided: Worked;
  /** Otherwise they carry each of these forces, square to the strut, at its stress. */
  readonly needs: readonly { readonly force: Worked; readonly stress: Worked }[];
  /** The least angle to the strut of bars that run one way only. */
  readonly leastCrossing: number;
}

interface TieBar {
  readonly strengths: Strengths;
  readonly diameter: number;
  /** Its force over its design strength. */
  readonly usage: number;
  /** The least of its covers and half the gap to the next bar. */
  readonly clearance: number;
  readonly poorBond: boolean;
  readonly hooked: boolean;
}

export interface StrutAndTieRules {
  readonly clause: string;
  /** Between a strut and a tie at a node. */
  leastAngle(tendon: boolean): Pick<Worked, 'value' | 'clause'>;
  /** The design stresses. */
  strut(strut: Strut): Worked;
  /** Where a strut with a cage of bars along it may count as a short column. */
  readonly cagedClause?: string;
  node(node: Node): Worked;
  bars(strengths: Strengths): Worked;
  /** `stress` is what the tendon reaches at failure, before any factor. */
  tendon(stress: number): Worked;
  /** What bars may reach in service. */
  serviceStress(strengths: Strengths): Worked;
  bursting(strut: BottleStrut): Bursting;
  /** From where the bar enters the node, and how much of that must lie beyond the node. */
  anchorage(bar: TieBar): Worked & { readonly beyondNode: number };
}
