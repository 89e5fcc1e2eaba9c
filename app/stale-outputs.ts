// Runs on different sources name their annotated files differently, so a later run does not replace them all.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { OUR_PREFIX } from '../connector/ifc/names.js';
import type { Results } from '../src/model/results.js';
import { ANNOTATED, annotatedNamesOf } from './annotated-files.js';

export interface Stale {
  readonly removed: readonly string[];
  /** Annotated files that are not this run's, and not ours to remove. */
  readonly kept: readonly string[];
}

export function orElse<Value>(attempt: () => Value, fallback: Value): Value {
  try {
    return attempt();
  } catch {
    // Tidying must not fail a run: what cannot be read or removed is kept, and named.
    return fallback;
  }
}

const annotatedIn = (folder: string): string[] =>
  orElse(() => readdirSync(folder), []).filter((name) => name === ANNOTATED || name.endsWith(`.${ANNOTATED}`));

/** The annotated files of the run whose results are in the folder, where the coming run leaves any in place. */
export function earlierOutputs(folder: string, resultsFile: string, coming: readonly string[]): string[] {
  if (annotatedIn(folder).every((name) => coming.includes(name))) return [];
  return orElse(() => {
    const { sources }: Results = JSON.parse(readFileSync(join(folder, resultsFile), 'utf8'));
    return annotatedNamesOf(sources);
  }, []);
}

/** Two paths can name one file, through a link or through letter case. */
export function identityOf(path: string): string {
  return orElse(() => {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  }, path);
}

/** Before writing: the `earlier` run's files that will not be replaced are to be removed, unless this run read them. */
export function staleAnnotated(
  folder: string,
  files: {
    readonly earlier: readonly string[];
    readonly written: readonly string[];
    readonly sourcePaths: readonly string[];
  },
): Stale {
  const written = new Set(files.written.map((name) => identityOf(join(folder, name))));
  const read = new Set(files.sourcePaths.map(identityOf));
  const stale = annotatedIn(folder).filter((name) => !written.has(identityOf(join(folder, name))));
  const removed = stale.filter((name) => {
    const path = join(folder, name);
    if (!files.earlier.includes(name) || read.has(identityOf(path))) return false;
    return orElse(() => readFileSync(path).includes(OUR_PREFIX), false);
  });
  return { removed, kept: stale.filter((name) => !removed.includes(name)) };
}
