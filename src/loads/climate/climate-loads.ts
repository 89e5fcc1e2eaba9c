import { loadingCode } from '../../codes/loading-codes.js';
import type { Frame } from '../../geometry/frame.js';
import type { Building } from '../../model/building.js';
import type { Action, LoadCase } from '../../model/load-case.js';
import type { Advance } from '../../model/progress.js';
import type { Settings } from '../../model/settings.js';
import { mergeNotes, NO_NOTES, type Notes } from '../../model/stage-notes.js';
import type { Structure } from '../../model/structure.js';
import { planAxesOf } from '../plan-axes.js';
import { envelopesOf } from './envelope/find-envelopes.js';
import { approachNotes } from './notes/approaches.js';
import { bareFrameNotes, envelopeNotes } from './notes/envelope-notes.js';
import { localCanopyNotes } from './notes/local-canopy.js';
import { openBarNotes } from './notes/open-bars.js';
import { signNotes } from './notes/signs.js';
import { siteNotes, type Weather } from './notes/site-notes.js';
import { guardNotes, meltingNotes } from './notes/snow-notes.js';
import { type Bearing, inOwnAxes } from './own-axes.js';
import { knownKeys } from './site-values.js';
import { snowCases } from './snow/snow-cases.js';
import { localCanopyCases } from './wind/local-canopy.js';
import { windCases } from './wind/wind-cases.js';
import { windSceneOf } from './wind/wind-scene.js';

type Climate = Notes & { cases: LoadCase[] };

/** Snow and wind on each building in the model. Nothing is made or said of the actions that are `replaced`. */
export function climateLoads(
  structure: Structure,
  building: Building,
  settings: Settings,
  replaced: readonly Action[] = [],
  advance?: Advance,
): Climate {
  const hasSnow = !loadingCode(settings).givenClimate || knownKeys(settings).includes('site.groundSnow');
  const actions = (['wind', 'snow'] as const).filter(
    (action) => !replaced.includes(action) && (action === 'wind' || hasSnow),
  );
  if (actions.length === 0) return { cases: [], ...NO_NOTES };
  return inOwnAxes(structure, settings, (squared, turned, bearing, frame) =>
    loadsOf(actions, squared, building, turned, bearing, frame, advance),
  );
}

function loadsOf(
  actions: readonly Weather[],
  structure: Structure,
  building: Building,
  settings: Settings,
  bearing: Bearing,
  frame: Frame,
  advance?: Advance,
): Climate {
  advance?.('Finding the faces that snow and wind reach');
  const [envelopes, [along]] = [envelopesOf(structure, building, settings), planAxesOf(structure)];
  const scene = actions.includes('wind') ? windSceneOf(structure, building, settings, along, frame) : undefined;
  const snow = actions.includes('snow') ? snowCases(envelopes, structure, settings, along) : [];
  const local = scene ? localCanopyCases(scene, structure) : [];
  const cases = [...snow, ...(scene ? windCases(scene, structure, settings, bearing, advance) : []), ...local];
  const notes = [
    siteNotes(actions, cases, scene, structure, settings),
    ...envelopes.map((envelope) => bareFrameNotes(envelope, structure)),
    ...(scene?.buildings.map((exposures) => envelopeNotes(exposures, structure, building, settings, bearing)) ?? []),
    ...(scene
      ? [
          approachNotes(scene.winds, cases, structure, settings),
          openBarNotes(scene, cases, structure, building, settings),
          signNotes(scene.signs, structure, settings),
        ]
      : []),
    localCanopyNotes(scene, structure),
    ...(snow.length > 0 ? [guardNotes(envelopes, settings), meltingNotes(envelopes, structure, settings)] : []),
  ];
  return { cases, ...mergeNotes(notes) };
}
