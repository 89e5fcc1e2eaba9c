// What the design of prestressed members asks of a concrete code. SI. Prestress and its compression are positive here.
import type { DesignLaws, Worked } from './concrete-terms.js';
import type { ShearRules, Web } from './shear-rules.js';

export interface PrestressingSteel {
  /** Characteristic: in tension, and at 0.1% proof strain. */
  readonly strength: number;
  readonly proofStrength: number;
  readonly modulus: number;
  /** 1 is ordinary wire or strand, 2 is of low relaxation, and 3 is bar. */
  readonly relaxationClass: 1 | 2 | 3;
  /** Per cent after 1000 hours; by default the code's for the class. */
  readonly relaxation?: number;
  /** Indented wire bonds otherwise than strand. */
  readonly wire?: boolean;
}

/** Concrete when it is first prestressed. */
export interface YoungConcrete {
  readonly strength: number;
  readonly meanTensileStrength: number;
  readonly modulus: number;
  /** Days in which it would reach that strength with no heating. */
  readonly age: number;
}

export interface BondedStrand {
  readonly steel: PrestressingSteel;
  readonly diameter: number;
  /** Just after release. */
  readonly stress: number;
  readonly suddenRelease: boolean;
  /** From the soffit, and the depth of the member. Concrete settles away from steel that lies high. */
  readonly height: number;
  readonly depth: number;
}

/** `value` is the mean length. */
export interface Transmission extends Worked {
  /** For local stresses at release, and for resistance. */
  readonly short: number;
  readonly long: number;
  /** The part at the very end that holds no stress. */
  readonly unstressed?: number;
  /** Why the length may not be relied on. */
  readonly open?: string;
}

export interface LastingLoss {
  readonly steel: PrestressingSteel;
  readonly concreteModulus: number;
  readonly creep: number;
  readonly shrinkage: number;
  readonly relaxation: number;
  /** Beside the tendon, under the first prestress and the lasting load. */
  readonly concreteStress: number;
  /** In the tendon, just after transfer. */
  readonly tendonStress: number;
  /** Of all the tendons: Ap/Ac (1 + Ac z²/Ic). */
  readonly restraint: number;
}

/** A tendon that is stressed from its start, and turns evenly. */
export interface Duct {
  readonly length: number;
  /** Radians for each metre: as drawn, and unintended. */
  readonly curvature: number;
  readonly wobble: number;
  readonly friction: number;
  readonly drawIn: number;
}

export interface UncrackedWeb {
  readonly strength: number;
  readonly inertia: number;
  /** At the level where the shear stress is highest. */
  readonly width: number;
  readonly firstMoment: number;
  /** At the centroid, with as much of the prestress as has built up. */
  readonly compression: number;
  /** Where the web meets a flange, in a section that bending has not cracked. */
  readonly junctions?: () => readonly Pick<UncrackedWeb, 'width' | 'firstMoment' | 'compression'>[];
  /** Of a hollow-core slab; absent otherwise. */
  readonly hollowDepth?: number;
}

/** The tendons on the stretched side of a section that fails in bending. */
interface FailingTendons {
  readonly steel: PrestressingSteel;
  /** Of the concrete. */
  readonly strength: number;
  /** After all losses. */
  readonly stress: number;
  readonly area: number;
  /** The mean width of the concrete in compression, and the depth of the tendons' centre. */
  readonly width: number;
  readonly depth: number;
  readonly bonded: boolean;
  readonly spanOverDepth: number;
}

export interface PrestressRules {
  readonly clause: string;
  readonly anchorageClause: string;
  readonly camberClause: string;
  readonly detailingClause: string;
  /** The strand that is assumed, with its tensile strength where that is given. */
  usualSteel(strength?: number): PrestressingSteel;
  /** On the prestress, in resistance. */
  readonly favourable: number;
  /** The lower and upper characteristic prestress, over the mean. */
  scatter(pretensioned: boolean): readonly [number, number];
  designLaw(steel: PrestressingSteel): DesignLaws['steel'] & Pick<DesignLaws, 'steps'>;
  /** Where the code gives the greatest stress at failure by a formula, in place of the law's and of `unbondedGain`. */
  stressAtFailure?(tendons: FailingTendons): Worked;
  /** What an unbonded tendon gains by the time that the member fails. */
  readonly unbondedGain: number;
  /** Where the code does not allow tendons that stay unbonded. */
  readonly unbondedBan?: { readonly clause: string; readonly reason: string };
  /** The widest pitch of the lowest tendons, under a `tension` at the soffit from the frequent load; any when undefined. */
  widestPitch?(
    soffit: Readonly<Record<'strength' | 'tension' | 'height', number>> & { readonly slab: boolean },
  ): { readonly clause: string; readonly value: number } | undefined;
  /** The span over the top's width, beyond which a beam that nothing holds needs bars in its top. */
  readonly bareTopTo?: { readonly clause: string; readonly value: number };
  /** The least resistance with unbonded tendons, over the cracking moment. */
  readonly unbondedReserve: number;
  /** Likewise with bonded ones, where the code asks for that in place of a least area. */
  readonly bondedReserve?: number;
  /** The deepest neutral axis over the lowest tendons' depth, under a moment beyond a share of that at failure. */
  readonly ductility?: { readonly clause: string; readonly deepestAxis: number; readonly fromShare: number };
  jackingLimit(steel: PrestressingSteel, pretensioned: boolean): Worked;
  limitAfterTransfer?(steel: PrestressingSteel): Worked;
  young(strength: number, strengthAtTransfer: number): YoungConcrete;
  /**
   * `proven`: tests or experience show that pretensioning to the higher limit splits nothing.
   * `evenness` is the least compression in the section over the greatest.
   */
  transferCompression(young: YoungConcrete, proven: boolean, evenness: number): Worked;
  /** The loss of stress. */
  relaxation(steel: PrestressingSteel, stress: number, hours: number): Worked;
  /** The time after which relaxation is final. */
  readonly finalHours: number;
  /** The stress along a tendon after friction and draw-in. */
  lockedOff(steel: PrestressingSteel, jacking: number, duct: Duct): (distance: number) => number;
  lastingLoss(loss: LastingLoss): Worked;
  /** Over the concrete's strength: the stress beside the tendons up to which that loss holds. Any, when absent. */
  readonly lossHoldsTo?: number;
  /** How much of the creep a stress meets that grows with time. */
  readonly ageing: number;
  transmission(strand: BondedStrand, young: YoungConcrete): Transmission;
  /** From the end to where the strand can carry `designStress`. `strand.stress` is that after all losses. */
  anchorage(strand: BondedStrand, transmission: Transmission, designStress: number, strength: number): Worked;
  /** The tension in bending beyond which shear, and anchorage, are those of a cracked member. */
  crackedAbove(strength: number): { readonly shear: number; readonly anchorage: number };
  uncrackedShear(web: UncrackedWeb): Worked;
  /** Where flexure and shear may crack any section: with the shear at which its bending just undoes the prestress. */
  flexureShear?(web: Web, decompression: number): Worked;
  /** On the shear that sloping tendons carry, where that is not `favourable`. */
  readonly liftFactor?: number;
  /** The share of the concrete's strength in shear that ribs with no links may use; all of it when absent. */
  readonly ribsUnlinkedTo?: number;
  /** With the gain that struts have from prestress. */
  readonly shear: ShearRules;
  /** What is left of a web beside ducts whose diameters add up to `ducts`. */
  widthBesideDucts(width: number, ducts: number, diameter: number, grouted: boolean): number;
  /** The least clear distances between strands. */
  strandGaps(diameter: number, aggregate: number): { readonly across: number; readonly up: number };
  /** A tendon's bond strength over that of ribbed bars. */
  bondRatio(steel: PrestressingSteel, pretensioned: boolean, strength: number): number;
}
