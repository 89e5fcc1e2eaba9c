// What beam design asks of a concrete code, beyond the rules that it shares with other members. All in SI.
import type { Step } from '../model/calculation.js';
import type { BeamLimit } from './beam-limit.js';
import type { Strengths, Worked } from './concrete-terms.js';
import type { CurtailmentRules } from './curtailment-rules.js';
import type { TorsionSection, Web } from './shear-rules.js';

/** Where a flange meets its web. */
export interface FlangeJoint {
  readonly strengths: Strengths;
  readonly thickness: number;
  readonly compressed: boolean;
}

/** Resistances are stresses along the joint, and `steel` is the area that crosses a unit length of it. */
export interface FlangeRules {
  readonly clause: string;
  /** At the strut angle that gives the most. */
  resistance(joint: FlangeJoint, steel: number): Worked;
  /** What no steel can add to. */
  crushing(joint: FlangeJoint): Worked;
  /** Zero where the concrete alone will do. */
  steelFor(joint: FlangeJoint, stress: number): number;
  readonly steelFormula?: string;
  widestPitch?(joint: FlangeJoint): number;
}

export type { BeamLimit };

/** A section under a moment of one sign, for the least steel that it needs. */
export interface StretchedSection {
  readonly height: number;
  readonly effectiveDepth: number;
  /** The mean width of the stretched concrete. */
  readonly tensionWidth: number;
  readonly webWidth: number;
  readonly flange?: { readonly width: number; readonly thickness: number; readonly stretched: boolean };
  /** Of a slab that may stand on columns. */
  readonly onColumns?: boolean;
}

export interface DetailedFace {
  /** From the concrete's surface to the centre of an outer bar. */
  readonly axisDistance: number;
  /** What `minimumTensionRatio` asks of it. */
  readonly leastArea: number;
  /** When it is stretched: the neutral axis over the outermost bars' depth, the moment over that at failure, and the concrete that is compressed. */
  readonly atFailure?: { readonly axisRatio: number; readonly used: number; readonly compressedArea: number };
  readonly name: string;
  readonly area: number;
  readonly diameter: number;
  readonly effectiveDepth: number;
  /** The mean width of the concrete that it would hold together; absent where no moment stretches it. */
  readonly tensionWidth?: number;
  /** The closest and the widest clear distances along a layer, and the closest between layers. */
  readonly gaps: { readonly closest?: number; readonly widest?: number; readonly betweenLayers?: number };
  /** Whether the resistance counts on it in compression. */
  readonly compressed: boolean;
  /** Of its outer layer. */
  readonly outerBars: number;
}

export interface DetailedBeam {
  readonly strengths: Strengths;
  readonly aggregate: number;
  readonly area: number;
  readonly web: Web;
  /** Between the centroids of the top and the bottom bars. */
  readonly betweenBars: number;
  readonly bottom: DetailedFace;
  readonly top: DetailedFace;
  readonly links: {
    readonly diameter: number;
    readonly spacing: number;
    /** Of all legs, over the spacing. */
    readonly area: number;
    readonly legs: number;
    readonly betweenLegs: number;
    readonly mandrel?: number;
  };
  /** Up one side: the widest distance between the centres of bars, and their area over it. */
  readonly side: { readonly pitch: number; readonly area: number };
  /** Absent where the torque is slight. */
  readonly twisted?: { readonly perimeter: number; readonly leastSide: number; readonly tube: TorsionSection };
  readonly deep: boolean;
}

export type SpanSystem = 'simple' | 'end' | 'inner' | 'cantilever';

interface SpanProportions {
  readonly strengths: Strengths;
  readonly system: SpanSystem;
  /** The tension steel that is needed, over b d, and what is provided over that. */
  readonly steelRatio: number;
  readonly surplus: number;
  readonly flangeOverWeb: number;
}

export interface BentRectangle {
  readonly strengths: Strengths;
  readonly width: number;
  readonly effectiveDepth: number;
  /** From the compressed face to the bars near it. */
  readonly compressionDepth: number;
  readonly tensionSteel: number;
  readonly moment: number;
}

export interface BeamRules {
  /** The steel that the moment needs, and what the tension bars resist, by the code's stress block. */
  byHand(rectangle: BentRectangle): readonly Step[];
  /** Of the truss. */
  leverArm(web: Web): number;
  /** The ratio of span to effective depth under which deflection need not be calculated. */
  spanDepth?(span: SpanProportions): Worked;
  /** How far the moment diagram moves along the beam, since a truss's chord pulls more than M/z. */
  shift(web: Web, strut: number, needsLinks: boolean): Worked;
  /** In heights: the longest shift, where the diagram itself moves. When absent, only the span's peak caps a shifted moment. */
  readonly longestShift?: number;
  /** The links carry the shear right up to a support, with no relief for the load beside it. */
  readonly wholeShearAtSupports?: boolean;
  /** Where more is to be anchored at a simple support. */
  shiftAtSimpleEnd?(web: Web, strut: number): Worked;
  /** In effective depths. With a point load this near, no load counts as going straight into the support. */
  readonly reliefEndsWithin?: number;
  /** The bars of each side face, where the code sets them: the widest pitch, and the area for a unit height. */
  skin?(height: number, web?: Web): { readonly pitch: number; readonly area: number } | undefined;
  /** The share of a load on the top, at a clear distance from a support, that does not go straight into it. */
  nearLoadShare(distance: number, effectiveDepth: number): number;
  /** What the links between such a load and the support hold up. */
  nearLoadLinks(web: Web, links: number, distance: number): Worked;
  /** The most link steel for each unit of length that can yield before the struts crush. */
  mostEffectiveLinks?(web: Web): Worked;
  /** The greatest distances between links along a beam, and between their legs across it. */
  linkSpacing(web: Web, betweenBars: number): { readonly along: number; readonly across: number };
  /** On each face and each way: the least area for a unit length, and the widest pitch. */
  deepMesh(thickness: number): { readonly area: number; readonly pitch: number };
  readonly flange: FlangeRules;
  /** Within all of these, a beam that nothing holds sideways is too stocky to buckle. A cantilever's length is twice its reach. */
  lateralSlenderness(length: number, width: number, height: number, cantilever?: boolean): readonly BeamLimit[];
  /** The sideways bow that a more slender one is taken to have, over its length. */
  readonly lateralBow: number;
  /** The thinnest link that holds a bar which counts in compression; any when absent. */
  holdingLink?(barDiameter: number): number;
  /** The legs that hold a layer of such bars, which lie at a pitch. */
  holdingLegs?(bars: number, pitch: number): number;
  /** Where the code has rules for bars that stop, beyond the shift and their anchorage. */
  readonly curtailment?: CurtailmentRules;
  /** Some of `detailing` cannot always be met by choosing bars, so chosen ones are set against it too. */
  readonly checksChosen?: boolean;
  readonly detailingClause: string;
  detailing(beam: DetailedBeam): readonly BeamLimit[];
}
