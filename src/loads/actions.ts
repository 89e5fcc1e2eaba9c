import type { Building } from '../model/building.js';
import type { Action, LoadCase } from '../model/load-case.js';
import type { Advance } from '../model/progress.js';
import type { Settings } from '../model/settings.js';
import { mergeNotes, type Notes } from '../model/stage-notes.js';
import type { Structure } from '../model/structure.js';
import { climateLoads } from './climate/climate-loads.js';
import { deformationLoads } from './deformations.js';
import { earthLoads } from './earth/earth-loads.js';
import { extraLoads } from './extra/extra-cases.js';
import { withReducibleCase } from './floors/reducible.js';
import { withFreeIds } from './free-ids.js';
import { gravityLoads } from './gravity.js';
import { imperfectionCases } from './imperfections.js';
import { patternCases } from './patterns/patterns.js';
import { planAxesOf } from './plan-axes.js';

interface Loads extends Notes {
  readonly cases: LoadCase[];
}

type LoadMaker = (structure: Structure, building: Building, settings: Settings) => Loads;

/** These act in every run. */
const GRAVITY: readonly LoadMaker[] = [gravityLoads, extraLoads, deformationLoads, earthLoads];

/**
 * The load cases that the settings ask for, and what their makers have to say. An analysis model's own snow or wind,
 * named in `authored`, takes the place of the site's.
 */
export function actionsOn(
  structure: Structure,
  building: Building,
  settings: Settings,
  authored: readonly Action[] = [],
  advance?: Advance,
): Loads {
  const isAll = settings.loads.actions === 'all' && structure.members.length > 0;
  const made = [
    ...GRAVITY.map((make) => make(structure, building, settings)),
    ...(isAll ? [climateLoads(structure, building, settings, authored, advance)] : []),
  ];
  return { ...mergeNotes(made), cases: made.flatMap(({ cases }) => cases) };
}

/** Adds the cases that follow from the others: the patterns of the imposed load, and the lean of the building. */
export function withDerivedCases(given: Loads, structure: Structure, settings: Settings): Loads {
  const { cases, findings } = withReducibleCase(given.cases, structure, settings);
  const loads = { ...given, cases, findings: [...given.findings, ...findings] };
  if (settings.loads.actions !== 'all' || structure.members.length === 0) return loads;
  const axes = planAxesOf(structure);
  const derived = [
    patternCases(loads.cases, structure, axes, settings.loads.category),
    imperfectionCases(loads.cases, structure, axes, settings),
  ];
  return {
    ...loads,
    cases: withFreeIds(
      loads.cases,
      derived.flatMap(({ cases }) => cases),
    ),
    assumptions: [...loads.assumptions, ...derived.flatMap(({ assumptions }) => assumptions)],
  };
}
