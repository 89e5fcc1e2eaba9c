import type { BucklingRestraint } from '../codes/compressed-member.js';
import type { ConcreteCode } from '../codes/concrete-code.js';
import type { CellLocation } from '../geometry/meshing/locate.js';
import type { Vec3 } from '../geometry/vector.js';
import type { Storey } from '../model/building.js';
import type { CombinationRule } from '../model/combination-rule.js';
import type { Factors } from '../model/load-case.js';
import type { Assumption, Finding } from '../model/notes.js';
import type { Advance } from '../model/progress.js';
import type { Equilibrium } from '../model/results.js';
import type { Settings } from '../model/settings.js';
import type { Stability } from '../model/stability.js';
import type { Doubt, Joint, MeshedBar, MeshedPlate, Support } from '../model/structure.js';

export interface AnalysisOptions {
  readonly code: ConcreteCode;
  readonly settings: Settings;
  readonly threads?: number;
  readonly advance?: Advance;
  /** With these, and all actions applied, the building's stability is analysed too. */
  readonly whole?: { readonly rules: readonly CombinationRule[]; readonly storeys: readonly Storey[] };
}

/** On the face that looks along the member's x, in its axes. Tension is positive, and a sagging beam has my < 0. */
export interface BarForces {
  readonly n: number;
  readonly vy: number;
  readonly vz: number;
  readonly t: number;
  readonly my: number;
  readonly mz: number;
}

/** In global axes. */
export interface Wrench {
  readonly force: Vec3;
  readonly moment: Vec3;
}

/** Where each resultant stands among the numbers of one corner of a cell. Tension and sagging are positive. */
export const RESULTANT = { nx: 0, ny: 1, nxy: 2, mx: 3, my: 4, mxy: 5, qx: 6, qy: 7 } as const;
export const PER_CORNER = 8;
export const PER_CELL = 4 * PER_CORNER;

/** How the slabs that only bear on beams are taken. The truth lies between the two. */
export type Slabs = 'stiff' | 'limp';

/** The structure under one set of loads. */
export interface Response {
  /** At a node, `side` picks the element before or after it. The slabs are stiff unless said. */
  barForces(bar: MeshedBar, station: number, side: 'before' | 'after', slabs?: Slabs): BarForces;
  /** The solutions that a bar must stand. */
  solutionsFor(bar: MeshedBar): readonly Slabs[];
  /** Per metre in the plate's axes, for four corners of each cell, not smoothed. It may be shared, so is only read. */
  plateResultants(plate: MeshedPlate): Float64Array;
  /** The mean of one resultant over some places of a plate; `resultant` is an entry of `RESULTANT`. */
  meanResultant(plate: MeshedPlate, places: readonly CellLocation[], resultant: number): number;
  /** What each tie exerts on the joint's first member, at the tie's point. */
  tieForces(joint: Joint, slabs?: Slabs): Wrench[];
  displacement(node: number, slabs?: Slabs): Vec3;
  rotation(node: number): Vec3;
  reaction(node: number): Wrench;
}

/** The combinations in which bases lift off or rods go slack. Design takes them beside the linear ones. */
export interface SinglySolved {
  /** Each stands for one combination, and its `release` is a case that `under` knows. */
  readonly rules: readonly CombinationRule[];
  /** The members whose lifting in service these cover. */
  readonly lifting: ReadonlySet<number>;
}

/** Answers by member and combination, whatever kind of analysis lies behind it. */
export interface Solution {
  readonly status: 'solved';
  readonly dof: number;
  readonly equilibrium: readonly Equilibrium[];
  readonly assumptions: readonly Assumption[];
  readonly findings: readonly Finding[];
  readonly doubts: readonly Doubt[];
  /** The joints and bases that had to be fixed for the structure to stand. */
  readonly fixings: ReadonlySet<Joint | Support>;
  /** The slabs that the second solution makes limp, by index. */
  readonly limpSlabs?: ReadonlySet<number>;
  /** Pa per metre of settlement, of a base that stood alone. */
  subgradeUnder(support: Support | undefined): number;
  under(factors: Factors): Response;
  /**
   * Where sway matters: what ultimate combinations take in place of `under`. Design searches the combinations by adding
   * up the responses to single cases, so it must be linear in the factors, as with one geometric stiffness for all.
   */
  readonly secondOrder?: (factors: Factors) => Response;
  readonly singly?: SinglySolved;
  /** The rules of the options, as a building that would float under them needs them. */
  readonly rules?: readonly CombinationRule[];
  /** Of the building as a whole, with its modes by name: six numbers a node. */
  readonly stability?: {
    readonly results: Stability;
    readonly shapes: ReadonlyMap<string, Float64Array>;
    /** Absent where the settings give some concrete another stiffness than the code's. */
    readonly critical?: BucklingRestraint['critical'];
  };
}

export interface Unsolved {
  readonly status: 'unsolved';
  readonly reason: string;
  readonly findings: readonly Finding[];
}
