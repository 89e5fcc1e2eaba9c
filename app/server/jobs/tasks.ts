// What a server or worker and its child processes say to one another.
import type { Finding } from '../../../src/model/notes.js';
import type { MeasurementFile, RunSummary } from '../../../src/model/server-api.js';

export interface CheckTask {
  readonly kind: 'check';
  /** A stored file, or a Speckle URL. */
  readonly sources: readonly ({ readonly name: string; readonly path: string } | string)[];
  readonly measurements: readonly (MeasurementFile & { readonly path: string })[];
  readonly settings: Readonly<Record<string, unknown>>;
  readonly settingsDoubts?: readonly Finding[];
  readonly out: string;
  readonly threads: number;
  readonly token: string | null;
  readonly push: boolean;
}

export interface Checked {
  readonly summary: RunSummary;
  readonly files: string[];
  readonly versions: string[];
  readonly pushed: string[];
  readonly pushError: string | null;
}

export interface DiffTask {
  readonly kind: 'diff';
  /** The paths of two results files. */
  readonly before: string;
  readonly after: string;
}

export interface CalcTask {
  readonly kind: 'calc';
  readonly name: string;
  /** YAML or JSON. */
  readonly input: string;
}

export type SideTask = DiffTask | CalcTask;
export type Task = CheckTask | SideTask;

/** A side task's value comes as JSON text, which the server need not parse. */
export type ValueOf<Given extends Task> = Given extends CheckTask ? Checked : string;

export type Reply<Value> =
  | { readonly kind: 'done'; readonly value: Value }
  | { readonly kind: 'refused'; readonly message: string }
  | { readonly kind: 'bug'; readonly message: string; readonly stack: string };

export type ChildMessage =
  | { readonly kind: 'stage'; readonly stage: string }
  | { readonly kind: 'advance'; readonly words: string }
  | { readonly kind: 'reply'; readonly reply: Reply<unknown>; readonly residentBytes: number };

/** The outputs that have a copy named `NAME.gz` beside them. */
export const COMPRESSED = ['results.json', 'scene.json', 'report.html'];
