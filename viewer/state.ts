// What the page shows. Panels and the 3D view know each other only through these signals.
import { signal } from '@preact/signals';
import type { Vec3 } from '../src/geometry/vector.js';
import type { Results } from '../src/model/results.js';
import type { Scene } from '../src/model/scene.js';

export interface Review {
  readonly results: Results;
  readonly scene: Scene;
  /** In the page of a large building: the ids of the only elements that have their working, figures and bars. */
  readonly inFull?: readonly string[];
}

/** How one element is drawn. */
export interface Look {
  /** `#rrggbb`. */
  readonly colour: string;
  /** A ghost is faint and cannot be picked. */
  readonly presence: 'solid' | 'ghost' | 'hidden';
  /** `hatched` says that nothing was checked, and `dotted` that the verdict is provisional. */
  readonly pattern: 'plain' | 'hatched' | 'dotted';
}

export interface Viewpoint {
  readonly position: Vec3;
  readonly target: Vec3;
  /** Of a plan view: the height of the picture, m. */
  readonly height?: number;
}

/** What lies beyond `at` along the axis is cut away; when `flipped`, what lies before it. */
export interface SectionPlane {
  readonly axis: 'x' | 'y' | 'z';
  readonly at: number;
  readonly flipped: boolean;
}

export type AnalysisLayer = 'axes' | 'meshes' | 'offsets' | 'supports';

/** The analysis model, drawn over ghosted solids. */
export interface AnalysisView {
  readonly layers: readonly AnalysisLayer[];
  /** The load case whose loads are drawn. */
  readonly loads: string | null;
  /** The load case or combination whose deformed shape is drawn. */
  readonly deformed: string | null;
  /** Times the automatic scale. */
  readonly exaggeration: number;
  /** The id of a contour field. */
  readonly contours: string | null;
}

export const review = signal<Review | null>(null);
/** An element's id. */
export const selected = signal<string | null>(null);
/** When set, only these are drawn solid. */
export const isolated = signal<readonly string[] | null>(null);
/** The element whose load path is drawn. */
export const traced = signal<string | null>(null);
/** The storey that is seen in plan. */
export const planStorey = signal<string | null>(null);
export const sectionPlane = signal<SectionPlane | null>(null);
export const analysisView = signal<AnalysisView | null>(null);
/** The bars are drawn, within see-through concrete. */
export const xRay = signal(false);
/** The 3D view writes it whenever the camera comes to rest, and follows it when a link sets it. */
export const viewpoint = signal<Viewpoint | null>(null);
/** A request to bring these elements into view; none means the whole building. With `around`, only those points of them. */
export const zoomRequest = signal<{ readonly elements: readonly string[]; readonly around?: readonly Vec3[] } | null>(
  null,
);
/** The id of the open tab. */
export const openTab = signal<string>('summary');
