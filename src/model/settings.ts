import type { AnnexChanges } from './annex-shape.js';
import type { BackfillSettings } from './backfill-settings.js';
import type { CompositeSettings } from './composite.js';
import type {
  ConnectionSettings,
  DurabilitySettings,
  MaterialLawSettings,
  SecondOrderMethod,
} from './concrete-settings.js';
import type { AnnexName, CodeName, CombinationsName } from './design-codes.js';
import type { DetailingSettings } from './detailing-settings.js';
import type { ExposureClass } from './exposure.js';
import type { ExtraLoad } from './extra-loads.js';
import type { FloorMethod } from './floor-analysis.js';
import type { GroundSettings, Supports } from './ground-settings.js';
import type { JointSettings } from './joint-settings.js';
import type { LimitChoice } from './limit-analysis.js';
import type { MaterialModelName, ModelCodeSettings, PsiSettings } from './material-model-settings.js';
import type { Municipality } from './norwegian-places.js';
import type { Finding } from './notes.js';
import type { Override } from './overrides.js';
import type { PileSettings } from './pile-settings.js';
import type { ProjectLimit } from './project-limits.js';
import type { SiteDirection } from './site-directions.js';
import type { SiteSign } from './site-signs.js';
import type { SizingSettings } from './sizing-settings.js';
import type { SteelSettings } from './steel.js';
import type { ToleranceSettings } from './tolerance-settings.js';
import type { UseCategory } from './use-category.js';
import type { WaiverEntry } from './waiver-settings.js';

export type { ExposureClass, UseCategory };

/** EN 1990 Table B1. */
export type ConsequenceClass = 'CC1' | 'CC2' | 'CC3';

export type LoadAnnex = 'recommended' | 'finland' | 'norway';

/** EN 1991-1-4 Table 4.1, from the open sea to a city. */
export type TerrainCategory = '0' | 'I' | 'II' | 'III' | 'IV';

export type SnowExposure = 'windswept' | 'normal' | 'sheltered';

/** Where the building stands, and how snow and wind meet it. */
export interface Site {
  /** The fundamental value vb,0, m/s. */
  readonly windSpeed: number;
  /** Under AS/NZS 1170: the ultimate dynamic pressure in Pa, and the share of it in service. */
  readonly windPressure: number;
  readonly serviceWind: number;
  readonly terrain: TerrainCategory;
  /** The smoothest terrain nearby, and how far off it is, m. */
  readonly upwindTerrain: TerrainCategory;
  readonly upwindDistance: number;
  /** m; 0 on level ground. */
  readonly hillHeight: number;
  readonly hillForm: 'hill' | 'escarpment';
  /** In plan, m: from its foot to its crest, and from the site to its crest. */
  readonly hillLength: number;
  readonly crestDistance: number;
  /** cscd; null estimates it for each building and direction. */
  readonly structuralFactor: number | null;
  /** From the model's x axis to the first of the four winds, radians; null follows each building's own axes. */
  readonly windAngle: number | null;
  /** The highest and the lowest cpi. */
  readonly internalPressure: number;
  readonly internalSuction: number;
  /** sk at the site, Pa. */
  readonly groundSnow: number;
  readonly sides: 'as-modelled' | 'closed' | 'open';
  readonly snowExposure: SnowExposure;
  readonly roofSnow: 'retained' | 'slides';
  /** Above sea level, m. */
  readonly altitude: number;
  /** In the source's own coordinates, m; null finds it for each building. */
  readonly groundLevel: number | null;
  readonly municipality: 'none' | Municipality;
  /** Years. */
  readonly returnPeriod: number;
  readonly seasonFactor: number;
  /** Altitudes in m and loads in Pa; null leaves each to the municipality. */
  readonly treeLine: number | null;
  readonly summitLevel: number | null;
  readonly snowAltitude: number | null;
  readonly snowIncrease: number | null;
  readonly greatestSnow: number | null;
  readonly snowVariation: number;
  readonly openings: 'shut' | 'open' | 'fixed';
  readonly blockage: number;
  readonly windFriction: number;
  /** m², for cpe. */
  readonly loadedArea: number;
  /** For cscd: n1 in Hz, or null for 46/h; the logarithmic decrement; and the shape that chooses Annex C. */
  readonly frequency: number | null;
  readonly damping: number;
  readonly modeShape: 'none' | 'linear' | 'parabolic';
  readonly twist: 'auto' | 'always' | 'never';
  /** cpe,10 of a curved roof; null takes that of its flat facets. */
  readonly vaultWindward: number | null;
  readonly vaultCrown: number | null;
  readonly vaultLeeward: number | null;
  readonly directions: readonly SiteDirection[];
  readonly signs: readonly SiteSign[];
}

type ConcreteChoices = DurabilitySettings & ConnectionSettings & ModelCodeSettings;

/** Every choice of a run, in SI, with defaults filled in. */
export interface Settings {
  readonly code: CodeName;
  readonly annex: AnnexName;
  readonly materialModel: MaterialModelName;
  /** The user's own values in place of that annex's. */
  readonly ownAnnex: AnnexChanges | null;
  readonly materials: MaterialLawSettings & {
    /** The family of an element whose material says nothing and whose shape could be concrete. */
    readonly unnamed: 'concrete' | 'steel' | 'timber' | 'masonry';
    /** For concrete that names no grade. */
    readonly concreteGrade: string;
    /** Characteristic yield strength of reinforcing bars, Pa. */
    readonly barStrength: number;
  };
  readonly loads: PsiSettings & {
    /** `gravity` leaves out snow, wind, load patterns, sway imperfections and the building's stability. */
    readonly actions: 'all' | 'gravity';
    readonly combinations: CombinationsName;
    /** The national choices for loads and their combinations. */
    readonly annex: LoadAnnex;
    /** EN 1990 (6.10), or the worse of (6.10a) and (6.10b). */
    readonly expression: 'eq6.10' | 'eq6.10ab';
    readonly consequenceClass: ConsequenceClass;
    /** Permanent load on every floor and roof, Pa. */
    readonly finishes: number;
    readonly category: UseCategory;
    /** Imposed load on every floor and roof, Pa. */
    readonly imposed: number;
    /** Under all actions, an unused roof takes category H in place of `imposed`. */
    readonly roofs: 'unused' | 'used';
    /** Whether members take the reductions of the imposed load for area and storeys. */
    readonly reductions: 'none' | 'taken';
    readonly extra: readonly ExtraLoad[];
  };
  readonly site: Site;
  readonly concrete: ConcreteChoices & {
    readonly secondOrder: SecondOrderMethod;
    readonly modelBars: 'checked' | 'ignored';
    readonly earlierBars: 'replaced' | 'adopted';
    readonly exposure: ExposureClass;
    /** Nominal cover, m; null takes it from the exposure class. */
    readonly cover: number | null;
    /** Nominal cover in footings and rafts, m. */
    readonly foundationCover: number;
    /** Largest aggregate, m. */
    readonly aggregate: number;
    /** Relative humidity, per cent, for creep and shrinkage. */
    readonly humidity: number;
    /** Days. */
    readonly ageAtLoading: number;
    /** A member may sag by its span over this number under quasi-permanent load. */
    readonly deflectionLimit: number;
    /** Likewise, for what is added after the permanent load has first bent it. */
    readonly addedDeflectionLimit: number;
  };
  readonly detailing: DetailingSettings;
  readonly supports: Supports;
  readonly ground: GroundSettings;
  readonly backfill: BackfillSettings;
  readonly piles: PileSettings;
  readonly analysis: {
    /** Side of a shell element away from supports, m. */
    readonly meshSize: number;
    /** Solids closer than this are in contact, m. */
    readonly contactGap: number;
    /** Shares of the uncracked stiffness of concrete members. */
    readonly beamStiffness: number;
    readonly columnStiffness: number;
    readonly wallStiffness: number;
    readonly slabStiffness: number;
    readonly diaphragms: 'elastic' | 'rigid';
    readonly grillage: 'check' | 'design' | 'off';
    readonly floors: FloorMethod;
    readonly floorEdges: 'sliding' | 'held';
    readonly limit: LimitChoice;
    readonly construction: 'auto' | 'by-storey' | 'at-once';
    /** `auto` takes a file's own analysis model only when it has no solids. */
    readonly model: 'auto' | 'solids' | 'authored';
  };
  readonly joints: JointSettings;
  readonly steel: SteelSettings;
  readonly composite: CompositeSettings;
  readonly sizing: SizingSettings;
  readonly tolerances: ToleranceSettings & { readonly limits: readonly ProjectLimit[] };
  /** In the order given: a later one wins, field by field. */
  readonly overrides: readonly Override[];
  readonly waivers: readonly WaiverEntry[];
  /** The dotted keys that the user gave, such as `loads.imposed`. Every other value is assumed. */
  readonly given: readonly string[];
  /** What in the writing of their file may have been misread. */
  readonly doubts?: readonly Finding[];
}
