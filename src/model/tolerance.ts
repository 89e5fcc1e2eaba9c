// What a tolerance is said of, and the record that every output shows.
import type { Vec3 } from '../geometry/vector.js';
import type { Step } from './calculation.js';
import type { Check } from './check.js';

/** Only `exceeds` (measured, and needs review) and `at-risk` (the drawing leaves too little room) are flags. */
export type ToleranceStatus = 'within' | 'exceeds' | 'at-risk' | 'not-measured';

/** A piece against its own drawing, a piece in its place, or an advisory from the design model alone. */
type ToleranceStage = 'production' | 'erection' | 'design';

/** What can be measured from solids or surveyed points. A standard's item names the one that it limits, if any. */
export type Quantity =
  | 'length'
  | 'width'
  | 'depth'
  | 'squareness'
  | 'sweep'
  | 'camber'
  | 'differential-camber'
  | 'bow'
  | 'warp'
  | 'position'
  | 'top-level'
  | 'seat-level'
  | 'plumb'
  | 'joint-width'
  | 'joint-taper'
  | 'jog'
  | 'bearing-length'
  | 'bearing-width'
  | 'cover';

/** `pretopped` is also hollow-core that takes a carpet directly; `pretopped-roof` lies under roofing. */
export const TOPPINGS = ['topped', 'pretopped', 'untopped-roof', 'pretopped-roof'] as const;
export type Topping = (typeof TOPPINGS)[number];

/** Where the viewer shows a flag, measured from the building's origin. */
export type ToleranceMark =
  | { readonly form: 'arrow'; readonly at: Vec3 /** The true deviation, m. */; readonly by: Vec3 }
  | { readonly form: 'patch' /** Round a joint, a bearing or a clash. */; readonly corners: readonly Vec3[] };

/** A deviation from the drawn value against its permitted range. Plus means that the dimension grew. */
export interface Tolerance {
  /** Unique on its element, and the same in every run while the element and its neighbours stay. */
  readonly id: string;
  readonly item: string;
  readonly stage: ToleranceStage;
  /** With the edition. */
  readonly clause: string;
  /** Null where the range is open on that side. */
  readonly lower: number | null;
  readonly upper: number | null;
  /** Null with no measurement. Of an advisory, the worst deviation that the standard permits. */
  readonly deviation: number | null;
  /** Of the three values above and of `nominal`; m when absent. */
  readonly unit?: 'rad' | '';
  readonly status: ToleranceStatus;
  /** The deviation over the limit on its side, or a least value over the measured one. Absent at a limit of zero. */
  readonly ratio?: number;
  /** The drawn value. */
  readonly nominal?: number;
  /** Where on the element, in words. */
  readonly location?: string;
  /** The id of the neighbour, for a joint, a bearing or a clash. */
  readonly other?: string;
  /** Of a reading: where it comes from, such as `survey.csv, row 12`. */
  readonly origin?: string;
  /** A plain sentence: what a flag means, or why a limit could not be worked out. */
  readonly message?: string;
  readonly cure?: string;
  /** Kept for flags alone, as is `mark`. */
  readonly steps?: readonly Step[];
  readonly mark?: ToleranceMark;
}

export const isFlag = ({ status }: Pick<Tolerance, 'status'>): boolean => status === 'exceeds' || status === 'at-risk';

/** What an element was taken to be, which chooses its limits. */
export interface Product {
  /** A key of the catalogue, such as `double-tee` or `cast-in-place-column`. */
  readonly type: string;
  readonly precast: boolean;
  /** What told it, as a phrase. */
  readonly evidence: string;
  /** Nothing in the model or the settings said so outright. */
  readonly assumed: boolean;
}

/** One reading on one piece, from a survey or from an as-built solid, in SI. */
export interface Measurement {
  readonly element: string;
  /** A `Quantity`, or the id of an item of the piece's schedule. */
  readonly item: string;
  /** Measured less drawn. */
  readonly deviation: number;
  /** Tells apart several readings of one item, such as `start` or `along x`. Part of the record's id. */
  readonly place?: string;
  readonly nominal?: number;
  readonly other?: string;
  /** Of a position, a level or a lean: the movement in global axes, where it is known. */
  readonly movement?: Vec3;
  readonly mark?: ToleranceMark;
  /** For people, such as `survey.csv, row 12`. */
  readonly origin: string;
}

/** The strength checks of a piece that exceeds, made again as it was built. */
export interface AsBuiltCheck {
  /** What was changed for it, a phrase each. */
  readonly changes: readonly string[];
  readonly status: 'pass' | 'fail' | 'not-checked';
  readonly reason: string | null;
  /** Both with the same bars. */
  readonly designed: number | null;
  readonly built: number | null;
  readonly governing: string | null;
  /** The check that gives `built`, with its working. */
  readonly check?: Check;
  /** Of one that is not checked: there was no need, since what exceeds weakens nothing. */
  readonly harmless?: boolean;
}

/** The provisional reasons of an element whose measurements put its verdict in doubt. */
export const FAILS_AS_BUILT = 'fails as built';
export const NOT_RECHECKED = 'exceeds a tolerance, with no full check as built';

/** What a run's tolerance results rest on. */
export interface ToleranceSummary {
  /** The editions used, with a draft named as one. */
  readonly standards: readonly string[];
  /** The survey files and as-built sources, by name. */
  readonly measuredFrom: readonly string[];
  /** Ids of the pieces that an as-built model lacks. */
  readonly missing: readonly string[];
  /** What it holds beyond the design. */
  readonly extra: readonly { readonly id: string; readonly name: string }[];
}
