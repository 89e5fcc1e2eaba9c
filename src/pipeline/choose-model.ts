import { actionsOn, withDerivedCases } from '../loads/actions.js';
import { withAuthoredCases } from '../loads/authored.js';
import { overriddenEverywhere } from '../loads/floors/floor-cases.js';
import { mapAuthored } from '../mapping/authored/map-authored.js';
import { mapBuilding } from '../mapping/map-building.js';
import { withProposedProfiles } from '../mapping/proposed-profiles.js';
import type { AuthoredModel, PulledBuilding } from '../model/authored.js';
import type { Building } from '../model/building.js';
import { InputError } from '../model/input-error.js';
import type { LoadCase } from '../model/load-case.js';
import type { Assumption, Finding } from '../model/notes.js';
import type { Advance } from '../model/progress.js';
import type { Settings } from '../model/settings.js';
import { mergeNotes, type Notes } from '../model/stage-notes.js';
import type { Structure } from '../model/structure.js';

interface LoadedModel {
  /** With the members of an analysis model among its elements, where they stand for none. */
  readonly building: Building;
  readonly structure: Structure;
  readonly loadCases: readonly LoadCase[];
  /** What an analysis model or overrides give in place of a setting counts as given. */
  readonly settings: Settings;
}

/** Maps and loads the solids, or the source's own analysis model when it has no solids or the settings ask for it. */
export function loadedModel(building: PulledBuilding, settings: Settings, advance?: Advance): LoadedModel {
  const { authored, sources } = building;
  const { model } = settings.analysis;
  if (model === 'authored' && !authored) {
    const why = sources.length > 1 ? 'that is read from one file at a time' : 'the file has none';
    throw new InputError(
      `${sources.map(({ name }) => name).join(', ')}: the authored analysis model was asked for, but ${why}.`,
    );
  }
  const hasSolids = building.elements.some((element) => element.solids.length > 0 && element.class !== 'proxy');
  if (authored && (model === 'authored' || (model === 'auto' && !hasSolids)))
    return fromAuthored(building, authored, settings);

  const mapped = {
    ...withProposedProfiles(mapBuilding(building, settings, advance)),
    drawnBars: barsToCheck(building, settings),
  };
  const notes = [...(authored ? [unused(authored)] : []), ...noneToAdopt(building, settings)];
  const structure = { ...mapped, findings: [...mapped.findings, ...notes] };
  advance?.('Applying loads');
  const actions = actionsOn(structure, building, settings, [], advance);
  advance?.('Arranging load patterns');
  const loads = withDerivedCases(actions, structure, settings);
  return {
    building,
    structure: noted(structure, loads),
    loadCases: loads.cases,
    settings: { ...settings, given: [...settings.given, ...overriddenEverywhere(structure)] },
  };
}

function barsToCheck({ bars }: Building, { concrete, overrides }: Settings): Building['bars'] {
  const isWanted = concrete.modelBars === 'checked' || overrides.some(({ set }) => set.modelBars === 'checked');
  if (!isWanted) return undefined;
  return concrete.earlierBars === 'adopted' ? bars : bars?.filter(({ earlierMark }) => !earlierMark);
}

function noneToAdopt({ bars }: Building, { concrete }: Settings): Finding[] {
  if (concrete.earlierBars !== 'adopted' || bars?.some(({ earlierMark }) => earlierMark)) return [];
  return [
    {
      kind: 'bars-not-adopted',
      message: 'The bars of an earlier run were to be adopted, but none was found.',
      cure: 'Check the annotated IFC file of that run, or a Speckle model whose results have been pushed.',
      elements: [],
    },
  ];
}

/** The notes on the loads go with the structure's, and come first. */
function noted(structure: Structure, notes: Notes): Structure {
  const { doubts, assumptions, findings } = structure;
  const own = { doubts: [...doubts], assumptions: [...assumptions], findings: [...findings] };
  return { ...structure, ...mergeNotes([notes, own]) };
}

const unused = ({ members, cases }: AuthoredModel): Finding => ({
  kind: 'analysis-model-unused',
  message: `The file also holds an analysis model (members: ${members.length}, load cases: ${cases.length}). This run maps the solids, and uses none of its supports, releases or loads.`,
  cure: 'To check that model instead, run with --model authored.',
  elements: [],
});

function fromAuthored(physical: Building, authored: AuthoredModel, settings: Settings): LoadedModel {
  const building = { ...physical, elements: [...physical.elements, ...authored.elements] };
  const { structure, cases: own } = mapAuthored(building, authored, settings);
  const usual = actionsOn(
    structure,
    building,
    settings,
    own.map(({ action }) => action),
  );
  const { cases, replaced } = withAuthoredCases(usual.cases, own, structure.members);
  const loads = withDerivedCases({ ...usual, cases }, structure, settings);
  const floorLoads: Assumption = {
    what: 'floor loads of the settings',
    value:
      replaced.length === 2
        ? 'not applied'
        : 'only on slabs that have no surface load of the same kind, permanent or variable',
    why: 'the analysis model has loads of its own',
    elements: [],
  };
  return {
    building,
    structure: noted(structure, {
      ...loads,
      assumptions: [...(own.length > 0 ? [floorLoads] : []), ...loads.assumptions],
    }),
    loadCases: loads.cases,
    settings: { ...settings, given: [...settings.given, ...replaced, ...overriddenEverywhere(structure)] },
  };
}
