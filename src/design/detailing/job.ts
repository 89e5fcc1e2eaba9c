// What the detailer of each kind of member is given, and what it gives back.

import type { BarSet } from '../../model/bar-sets.js';
import type { Check } from '../../model/check.js';
import type { Advance } from '../../model/progress.js';
import type { Settings } from '../../model/settings.js';
import type { MeshedBar, MeshedMember, MeshedPlate } from '../../model/structure.js';
import type { CapDemand, ChosenCap } from '../cap-demands.js';
import type { DesignContext } from '../context.js';
import type { BeamDemand, ColumnDemand, PadDemand, SlabDemand, WallDemand } from '../demands.js';
import type { Analysed } from '../forces/analysed.js';
import type { Lacking } from '../given/given.js';
import type { Pour } from '../given/pour.js';
import type { MemberDesign } from '../member-design.js';

/** A member that Loadpath has designed, and whose bars are to be laid out. */
export interface Piece<Member extends MeshedMember, Demand> {
  readonly member: Member;
  readonly demand: Demand;
  readonly context: DesignContext;
  readonly design: MemberDesign;
}

/** Members whose bars are given, and those that cannot be designed, are in none of the lists. */
export interface DetailingJob {
  readonly analysed: Analysed;
  readonly settings: Settings;
  readonly advance?: Advance;
  /** The concrete as the solids have it. */
  readonly pour: Pour;
  readonly beams: readonly Piece<MeshedBar, BeamDemand>[];
  readonly columns: readonly Piece<MeshedBar, ColumnDemand>[];
  readonly walls: readonly Piece<MeshedPlate, WallDemand>[];
  /** With rafts, ground slabs and strip footings. */
  readonly slabs: readonly Piece<MeshedPlate, SlabDemand>[];
  /** The pieces of footings that slope or step, which are not among the slabs. */
  readonly terraces: readonly Piece<MeshedPlate, SlabDemand>[];
  readonly ribbed: readonly Piece<MeshedPlate, SlabDemand>[];
  readonly caps: readonly (Piece<MeshedPlate, CapDemand> & { readonly chosen: ChosenCap })[];
  readonly pads: readonly Piece<MeshedPlate, PadDemand>[];
}

/** The checks that a member passed as designed and failed with the bars laid out: a list for each try so far. */
export type Shortfalls = (member: MeshedMember) => readonly (readonly Check[])[];

/** Members whose bars are laid out together, such as a run of beams or a stack of columns. */
export interface Cage {
  readonly members: readonly MeshedMember[];
  /** Is called again, a few times at most, while one of the members falls short. */
  lay(shortfalls: Shortfalls): readonly BarSet[] | Lacking;
}

export type Detailer = (job: DetailingJob) => Cage[];
