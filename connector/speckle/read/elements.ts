import { groupBy } from '../../../src/geometry/groups.js';
import type { BuildingElement, SourceMaterial } from '../../../src/model/building.js';
import type { Finding } from '../../../src/model/notes.js';
import { attempt } from '../../../src/model/unreadable.js';
import type { SpeckleObject } from '../version.js';
import type { Item } from './contents.js';
import { type Display, type ShownMesh, solidsOf } from './display.js';
import { OUR_PREFIX, type Sender } from './senders/description.js';
import { ifcImporter } from './senders/ifc.js';
import { others } from './senders/others.js';
import { revit } from './senders/revit.js';
import { tekla } from './senders/tekla.js';

interface ReadElement {
  readonly item: Item;
  readonly element: Omit<BuildingElement, 'id' | 'storey' | 'parent'>;
  /** Why it has no solids although it has a body, as the end of a sentence. */
  readonly fault?: string;
  readonly caveats: Readonly<Record<keyof typeof CAVEATS, boolean | undefined>>;
}

const CAVEATS = {
  'open-solid': { message: 'These elements have gaps in their surface, so their volume and weight are approximate.' },
  'material-from-appearance': {
    message:
      'The version gives no material for these, so the name of their render material is taken as one. Their layers are not known, and each counts as that material throughout.',
    cure: 'Confirm them with "material" overrides. If the model was uploaded as IFC, check the IFC file itself.',
  },
  'layers-estimated': {
    message:
      'The version does not list the layers of these. Each material is taken as one layer, as thick as its share of the volume.',
    cure: 'Where one material forms two leaves, as in a sandwich wall, model the bearing leaf as an element of its own.',
  },
} as const;

/** Names that importers and viewers make up, and the colours of an earlier run. */
const NO_MATERIAL = new RegExp(`^(default|ifc[a-z]+$|unnamed|<.*>$|color|[-\\d_. ]*$|${OUR_PREFIX})`, 'i');

const senderOf = (object: SpeckleObject): Sender =>
  [ifcImporter, revit, tekla].find(({ sent }) => sent(object)) ?? others;

/** An element, or a part of one. */
export function isRead({ object }: Item): boolean {
  const sender = senderOf(object);
  return Boolean(sender.classOf(object) || sender.isPart?.(object));
}

function appearancesOf(meshes: readonly ShownMesh[]): SourceMaterial[] {
  const names = new Set(meshes.map(({ appearance = '' }) => appearance));
  return [...names].filter((name) => !NO_MATERIAL.test(name)).map((name) => ({ name, seenOnly: true }));
}

/** The items that are building elements, in their order. */
export function readElements(items: readonly Item[], display: Display): ReadElement[] {
  const parts = groupBy(
    items.filter(({ object }) => senderOf(object).isPart?.(object)),
    ({ parent }) => parent,
  );
  return items.flatMap((item): ReadElement[] => {
    const sender = senderOf(item.object);
    const kind = sender.classOf(item.object);
    if (!kind) return [];
    const { value: meshes = [], fault } = attempt(() => {
      const own = display.meshesOf(item);
      return own.length > 0 ? own : (parts.get(item) ?? []).flatMap((part) => display.meshesOf(part));
    });
    const { layersEstimated, ...described } = sender.describe(item, meshes);
    const seen = described.materials.length > 0 ? [] : appearancesOf(meshes);
    const { solids, closed } = solidsOf(meshes);
    // Proxies are often trees and furniture, of which none of this is worth saying.
    const matters = kind.class !== 'proxy';
    const caveats = {
      'open-solid': matters && !closed,
      'material-from-appearance': matters && seen.length > 0,
      'layers-estimated': matters && layersEstimated,
    };
    return [
      {
        item,
        element: { ...kind, ...described, materials: [...described.materials, ...seen], solids },
        fault,
        caveats,
      },
    ];
  });
}

/** `ids` has one for each of `read`. */
export function readingFindings(read: readonly ReadElement[], ids: readonly string[]): Finding[] {
  const faulty = groupBy(read.keys(), (i) => read[i].fault);
  faulty.delete(undefined);
  const faults = [...faulty].map(([fault, places]) => ({
    kind: 'unreadable-body',
    message: `Each of these has a body that cannot be read: ${fault}.`,
    cure: 'Publish the model again, with the element drawn in a simpler way.',
    elements: places.map((i) => ids[i]),
  }));
  const caveats = (Object.keys(CAVEATS) as (keyof typeof CAVEATS)[]).map((kind) => ({
    kind,
    ...CAVEATS[kind],
    elements: ids.filter((_, i) => read[i]?.caveats[kind]),
  }));
  return [...faults, ...caveats.filter(({ elements }) => elements.length > 0)];
}
