// The bars of a member, as a design gives them out and as it takes them to check instead of choosing its own.
import type { Strengths } from '../codes/concrete-code.js';
import type { Piece } from '../geometry/curves.js';
import { addScaled2, type Vec2 } from '../geometry/vector.js';
import type { DesignContext } from './context.js';

/** Bars at a pitch, or links along a beam. */
export interface Spaced {
  readonly diameter: number;
  readonly spacing: number;
}

/** Stands where there are no bars, since every check needs some. It carries nothing that shows. */
export const NO_BARS: Spaced = { diameter: 0.006, spacing: 1000 };

export interface BeamFace {
  readonly diameter: number;
  /** Of the area of that many bars of that size, where they differ or are not fully anchored. */
  readonly share?: number;
  /** From the side to the centre of an outer bar. */
  readonly axisDistance: number;
  /** `depth` is from this face to the centres of the row. */
  readonly rows: readonly { readonly count: number; readonly depth: number }[];
}

export interface BeamLinks extends Spaced {
  readonly legs: number;
  /** To the axis, in degrees; upright when absent. */
  readonly angle?: number;
  /** The inner diameter of their bends, where it is known. */
  readonly mandrel?: number;
}

export interface SpanBars {
  readonly bottom: BeamFace;
  readonly top: BeamFace;
  readonly links: BeamLinks;
  /** On each side of the web, between the top and the bottom bars. */
  readonly sideBars?: { readonly count: number; readonly diameter: number };
  /** Across a flange, beyond those that a slab needs for itself. */
  readonly flangeBars?: Spaced;
}

export interface BeamBars {
  readonly form: 'beam';
  /** They were chosen to meet the detailing rules, which a recheck as built does not repeat. */
  readonly designed?: boolean;
  /** The demand has only some places of its spans, so nothing that needs a whole span is worked out. */
  readonly inPart?: boolean;
  /** One for each span of the demand; undefined where it has none. */
  readonly spans: readonly (SpanBars | undefined)[];
}

/** The main bars that are anchored at each station of a beam. */
export interface BarsAlongBeam {
  readonly form: 'along';
  at(station: number): Pick<SpanBars, 'bottom' | 'top'>;
}

export interface LiftBars {
  /** The thickest. */
  readonly diameter: number;
  /** One for each bar, where they differ. */
  readonly diameters?: readonly number[];
  /** In each set of ties, where it is known. */
  readonly crossTies?: number;
  /** The centres, in the axes of the demand's section. */
  readonly at: readonly Vec2[];
  readonly ties: Spaced;
  /** To the ties. */
  readonly cover: number;
}

export interface ColumnBars {
  readonly form: 'column';
  /** They were chosen to meet the detailing rules, which a recheck as built does not repeat. */
  readonly designed?: boolean;
  /** One for each lift of the demand. */
  readonly lifts: readonly LiftBars[];
}

export interface WallMesh extends Spaced {
  /** From the nearer face to the bars' centres. A single curtain lies in the middle, whatever this is. */
  readonly axisDistance: number;
}

export interface WallBars {
  readonly form: 'wall';
  /** They were chosen to meet the detailing rules, which a recheck as built does not repeat. */
  readonly designed?: boolean;
  readonly curtains: 1 | 2;
  /** Through the wall, on a square grid, wherever `at` says that it is linked. */
  readonly links?: Spaced;
  /** At a place in the wall's plane, for the cut that loads the bars of one direction. */
  at(
    place: Vec2,
    loaded: 'vertical' | 'horizontal',
  ): { readonly vertical: WallMesh; readonly horizontal: WallMesh; readonly linked: boolean };
}

export interface PunchingRings {
  readonly count: number;
  readonly ringSpacing: number;
  /** In each ring. */
  readonly legs: number;
  /** In each ring beyond the control perimeter, where that is more. */
  readonly outerLegs?: number;
  readonly diameter: number;
  /** How much nearer to the face the last ring lies than the widest first gap and the spacing would put it. */
  readonly drawnIn?: number;
  /** To the slab's plane, in radians; upright by default. */
  readonly angle?: number;
}

/** All that the places of the rings round a loaded area depend on. */
export interface Ringed {
  /** The line of a ring, from the area's centre, at some effective depths from its face. */
  readonly stresses: { curveAt?(distance: number): readonly Piece[] };
  readonly slab: { readonly strengths: Strengths; readonly effectiveDepth: number };
  readonly context: DesignContext;
  /** From the face, in effective depths. By default it is as far out as the rules allow. */
  readonly firstRing?: number;
}

/** A loaded area, as legs that are drawn round it need it to be read as rings. */
interface RingSite extends Ringed {
  /** That which is stretched. */
  readonly face: 'bottom' | 'top';
  needsLinks(): boolean;
}

/** A torsion strip on one side of a column. */
export interface TieArm {
  /** The middle of the strip, at the column's face. */
  readonly from: Vec2;
  readonly way: Vec2;
  readonly length: number;
  /** Between the legs of a tie. */
  readonly width: number;
}

/** Closed ties along the torsion strips of the column at `centre`. */
export interface StripTies extends Spaced {
  readonly centre: Vec2;
  readonly arms: readonly TieArm[];
}

/** The middle of each tie: from half a pitch off the face to the arm's end. */
export function tiesAlong({ from, way, length }: TieArm, spacing: number): Vec2[] {
  const first = Math.min(spacing / 2, length);
  const gaps = Math.ceil((length - first) / spacing - 1e-6);
  return Array.from({ length: gaps + 1 }, (_, i) =>
    addScaled2(from, way, first + (i && (i * (length - first)) / gaps)),
  );
}

type SlabLayer = `${'bottom' | 'top'}${'X' | 'Y'}`;

export interface SlabBars {
  readonly form: 'slab';
  /** The rules of detailing are not applied: a design chose these bars to them, or they are checked apart. */
  readonly chosen?: boolean;
  /** From a layer's own face to its centre. */
  readonly axisDistance: Readonly<Record<SlabLayer, number>>;
  meshAt(place: Vec2, layer: SlabLayer): Spaced;
  /** Single legs on a square grid. */
  readonly links?: Spaced & { covers(place: Vec2): boolean };
  /** Round the loaded area that is centred on a place. */
  ringsAt(centre: Vec2, site?: RingSite): PunchingRings | undefined;
  /** Those that fill all of these arms. A design's own have their arms with them. */
  tiesAt?(centre: Vec2, arms: readonly TieArm[]): Spaced | undefined;
  readonly ties?: readonly StripTies[];
}

export interface RibbedBars {
  readonly form: 'ribbed';
  /** The bars of one rib count as a mesh at the ribs' spacing over their number. */
  readonly ribs: SlabBars;
  readonly solid?: SlabBars;
  readonly topping: WallMesh;
}

/** Round a column of a pad, all with as many legs. A single row of bent-up bars has the spacing that it counts as. */
export interface PadRings extends PunchingRings {
  /** From the face to the first, m. */
  readonly first: number;
}

export interface PadBars {
  readonly form: 'pad';
  /** They were chosen to meet the detailing rules, which a recheck as built does not repeat. */
  readonly designed?: boolean;
  /** Along x and along y. */
  readonly bottom: readonly [WallMesh, WallMesh];
  readonly top?: readonly [WallMesh, WallMesh];
  /** Round each column in turn, unless they are to be chosen where they are needed. */
  readonly rings?: readonly (PadRings | undefined)[] | 'needed';
}

/** A prestressing strand, or a tendon of several. */
export interface Strand {
  /** At midspan, from the centroid of the section: across, and up. */
  readonly at: Vec2;
  readonly diameter: number;
  readonly area: number;
  /** At the jack. */
  readonly stress: number;
  /** How much higher it lies at the member's ends, on a parabola. Only a post-tensioned tendon may rise. */
  readonly rise?: number;
}

export type MemberBars = BeamBars | ColumnBars | WallBars | SlabBars | PadBars | RibbedBars;

export const BARS_DO_NOT_FIT = 'The given bars do not fit its section.';
