import { createHash } from 'node:crypto';
import { extentOf } from '../../../src/geometry/intervals.js';
import { moveToOrigin } from '../../../src/geometry/origin.js';
import type { BuildingElement } from '../../../src/model/building.js';
import { InputError } from '../../../src/model/input-error.js';
import { IN_PARTS, requireWithin } from '../../../src/model/limits.js';
import type { Finding } from '../../../src/model/notes.js';
import { uniqueIds } from '../../../src/model/unique-ids.js';
import type { Identity, SpeckleModel, SpeckleObject, VersionData } from '../version.js';
import { authoredModel } from './analysis/authored-model.js';
import { isAnalytical, readAnalysis } from './analysis/read-analysis.js';
import { isBar, readBars } from './bars.js';
import { applicationIdOf, type Contents, contentsOf, type Item } from './contents.js';
import { Display } from './display.js';
import { isRead, readElements, readingFindings } from './elements.js';
import { linkGraph } from './link-graph.js';
import { readRooms } from './rooms.js';
import { levelOf, storeysOf } from './storeys.js';
import { at, textAt } from './values.js';

const NO_UNIT: Finding = {
  kind: 'no-length-unit',
  message: 'Some of the geometry has no unit; its lengths are read as metres.',
  elements: [],
};

async function rootOf(data: VersionData, name: string): Promise<SpeckleObject> {
  // The Parquet readers are large, and an object graph needs none of them.
  return data.form === 'graph'
    ? linkGraph(data, name)
    : (await import('./bundle/bundle-root.js')).bundleRoot(data, name);
}

/** A downloaded graph is known by its root's id, which is a hash of everything in it. */
function digestOf(data: VersionData): string {
  const hash = createHash('sha256');
  if (data.form === 'graph') return data.sha256 ?? hash.update(data.rootId).digest('hex');
  for (const [, bytes] of [...data.files].sort(([a], [b]) => (a < b ? -1 : 1))) hash.update(bytes);
  return hash.digest('hex');
}

function requireSourceModel({ root, items }: Contents, name: string): void {
  if (
    root.applicationId === 'loadpath-results' ||
    items.some(({ object }) => at(object, 'properties', 'Loadpath_Source'))
  ) {
    const source = textAt(root, 'properties', 'Source1');
    throw new InputError(
      `${name}: this is a results model that Loadpath made. Check the model that it was made from${source ? ` (${source})` : ''}.`,
    );
  }
  if (items.length === 0) {
    throw new InputError(`${name}: the version is empty: it holds no objects. Publish the building's elements to it.`);
  }
}

function identityOf({ object }: Item): Identity {
  const applicationId = applicationIdOf(object) ?? textAt(object, 'GlobalId') ?? null;
  return { objectId: textAt(object, 'id') ?? applicationId ?? '', applicationId };
}

function idFindings(
  given: readonly (string | undefined)[],
  ids: readonly string[],
  nested: (i: number) => boolean,
): Finding[] {
  const cure = 'Publish the model again from its authoring program, with each element once.';
  const repeated = ids.filter((id, i) => given[i] !== undefined && id !== given[i] && !nested(i));
  const unnamed = ids.filter((_, i) => given[i] === undefined);
  return [
    {
      kind: 'duplicate-id',
      message: 'These repeat the id of another object, so they are listed under numbered ids.',
      cure,
      elements: repeated,
    },
    {
      kind: 'missing-id',
      message: 'These have no id, so they are listed under numbered ones.',
      cure,
      elements: unnamed,
    },
  ].filter(({ elements }) => elements.length > 0);
}

/** Reads a whole version, of any sender and in either form. `name` is for messages and for `building.sources`. */
export async function readVersion(
  data: VersionData,
  { name, url }: { name: string; url?: string },
): Promise<SpeckleModel> {
  const contents = contentsOf(await rootOf(data, name), name);
  requireSourceModel(contents, name);
  const display = new Display(contents);
  const drawable = contents.items.filter((item) => isRead(item) || isBar(item) || isAnalytical(item));
  const triangles = drawable.reduce((sum, item) => sum + display.trianglesOf(item), 0);
  requireWithin('triangles', triangles, `${name}: the version has`, IN_PARTS);
  const physical = readElements(
    contents.items.filter((item) => !isAnalytical(item) && !isBar(item)),
    display,
  );
  const analysis = readAnalysis(contents, display);

  const read = [...physical, ...analysis.members];
  const identities = read.map(({ item }) => identityOf(item));
  const given = identities.map(({ objectId, applicationId }) => applicationId ?? (objectId || undefined));
  const ids = uniqueIds(given);
  const idOf = new Map(read.map(({ item }, i) => [item, ids[i]]));
  const parentOf = ({ parent }: Item): string | undefined => parent && (idOf.get(parent) ?? parentOf(parent));
  const levels = read.map(({ item }) => levelOf(item, contents));
  const elements = read.map(
    ({ item, element }, i): BuildingElement => ({
      id: ids[i],
      ...element,
      storey: levels[i]?.name,
      parent: parentOf(item),
    }),
  );

  const solids = elements.flatMap((element) => element.solids);
  const { model: authored, origin } = authoredModel(
    analysis,
    elements.slice(physical.length),
    solids.length > 0 ? moveToOrigin(solids) : undefined,
  );
  const tenants = levels.flatMap((level, i) => {
    const stated = analysis.members[i - physical.length]?.points?.map(([, , z]) => z - origin[2]);
    const heights =
      stated ?? elements[i].solids.flatMap(({ positions }) => [...positions.filter((_, k) => k % 3 === 2)]);
    return level ? { level, heights: extentOf(heights) } : [];
  });
  const { findings: barFindings, ...drawn } = readBars(contents.items, display, parentOf, origin);
  const building = {
    sources: [{ kind: 'speckle' as const, name, sha256: digestOf(data), ...(url && { url }) }],
    name: textAt(contents.root, 'name') ?? name.replace(/\.(json|bundle)$/i, ''),
    origin,
    storeys: storeysOf(tenants, origin[2]),
    elements: elements.slice(0, physical.length),
    rooms: readRooms(contents.items, display, origin),
    ...drawn,
    authored,
    findings: [
      ...(display.assumedMetres ? [NO_UNIT] : []),
      ...idFindings(given, ids, (i) => read[i].item.within.length > 0),
      ...readingFindings(physical, ids),
      ...barFindings,
    ],
  };
  return { building, identities };
}
