import type { Building } from '../model/building.js';
import type { Finding } from '../model/notes.js';
import type { Choices } from '../model/overrides.js';
import type { Settings } from '../model/settings.js';

export interface Overridden {
  /** By element id. */
  readonly choices: ReadonlyMap<string, Choices>;
  readonly findings: readonly Finding[];
}

export function matchOverrides(_building: Building, _settings: Settings): Overridden {
  return { choices: new Map(), findings: [] };
}
