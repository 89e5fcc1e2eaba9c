import type { Pushed } from '../connector/speckle/pushed.js';
import type { Results } from '../src/model/results.js';
import type { SettingsInput } from '../src/model/settings-schema.js';
import type { Sizing } from '../src/model/sizing.js';

/**
 * The URL of a Speckle model; the path of an `.ifc` or `.ifczip` file, or of a saved Speckle version (`.json`, or a
 * bundle's folder); or a file's name and content.
 */
export type ModelSource = string | { readonly name: string; readonly bytes: Uint8Array };

/** The path of a CSV or xlsx file, or a file's name and content. */
export type SurveySource = string | { readonly name: string; readonly bytes: Uint8Array };

/** A handle on a model that `pull` has read. It can be run any number of times. */
export interface Model {
  /** The project's name. */
  readonly name: string;
}

/** A handle on several files that `pull` has read as one building. */
export interface CombinedModel extends Model {
  /** The files' names. */
  readonly sources: readonly string[];
}

/** One source with a run's property sets and colours added. */
export interface AnnotatedFile {
  /** The name that `check` would give it. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface RunOptions extends PullOptions {
  /** Settings in engineers' units, or the path of a YAML or JSON file of them. */
  readonly settings?: SettingsInput | string;
  /** In place of the setting `code`. */
  readonly code?: SettingsInput['code'];
  /** In place of the setting `annex`: recommended, fi, no, or the path of a YAML or JSON file of your own annex. */
  readonly annex?: string;
  /** In place of the setting `analysis.model`. */
  readonly model?: 'auto' | 'solids' | 'authored';
  /** Check the bars that an earlier run wrote as the model's, and keep them: the setting `concrete.earlierBars`. */
  readonly adoptBars?: boolean;
  /** Measured items or surveyed points, to judge against the pieces' tolerances. */
  readonly surveys?: SurveySource | readonly SurveySource[];
  /** A second model, of the pieces as they were built, to measure against the design. Several are one building. */
  readonly asBuilt?: ModelSource | readonly ModelSource[];
  /** The most threads that the solver may use. */
  readonly threads?: number;
  /** Called as each stage starts. The names are for people to read, and may change. */
  readonly onProgress?: (stage: string) => void;
  /** Called within a long stage, every 10 to 30 seconds, with words on how far it has come. */
  readonly onAdvance?: (words: string) => void;
}

export interface PullOptions {
  /** For a Speckle URL. When absent it is the environment's `SPECKLE_TOKEN`; null means none. */
  readonly token?: string | null;
}

export interface PublishOptions extends PullOptions {
  /** The name of the results model, in place of `loadpath/` and the source's name. */
  readonly resultsModel?: string;
}

export interface CheckOptions extends RunOptions, PublishOptions {
  /** The folder for the outputs. It is made if need be. */
  readonly out: string;
  /** Also publish the results to Speckle, beside the source. */
  readonly push?: boolean;
}

export interface Run {
  /** The content of `results.json`. */
  readonly results: Results;
}

export interface CheckedRun extends Run {
  /** With the option `push`. */
  readonly pushed?: Pushed;
}

export type SizeOptions = Pick<
  CheckOptions,
  'out' | 'settings' | 'code' | 'annex' | 'threads' | 'onProgress' | 'token' | 'push' | 'resultsModel'
>;

export interface SizedRun {
  /** The content of `sizing.json`. */
  readonly sizing: Sizing;
  /** With the option `push`. */
  readonly pushed?: Pushed;
}
