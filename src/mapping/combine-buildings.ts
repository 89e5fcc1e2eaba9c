import { type Frame, frameIn, toGlobal } from '../geometry/frame.js';
import type { TriangleMesh } from '../geometry/triangle-mesh.js';
import { fromAxes, GLOBAL_AXES, norm, type Vec3 } from '../geometry/vector.js';
import type { PulledBuilding } from '../model/authored.js';
import {
  type Building,
  type BuildingElement,
  type Storey,
  sourceFrame,
  sourceIdOf,
  sourceLabels,
} from '../model/building.js';
import type { Finding } from '../model/notes.js';
import { largestOf, positionSources } from './source-positions.js';

interface Combined {
  readonly building: PulledBuilding;
  /** Each source's share of it, with the ids and the origin of the whole. */
  readonly parts: readonly Building[];
  /** The frame of each source's own coordinates in the building. */
  readonly frames: readonly Frame[];
}

/** m. Trades set a storey at the top of the slab, or of the finishes on it. */
const SAME_LEVEL = 0.3;

/** Makes one building of several with one source each. */
export function combineBuildings(buildings: readonly PulledBuilding[]): Combined {
  if (buildings.length === 1) return { building: buildings[0], parts: buildings, frames: [sourceFrame(buildings[0])] };
  const { name } = largestOf(buildings);
  const sources = buildings.flatMap((building) => building.sources);
  const labels = sourceLabels(sources);
  const renames = uniqueIds(buildings);
  const { origin, georeference, frames, findings: positionFindings } = positionSources(buildings, labels);
  const parts = buildings.map((building, index) => ({
    ...renamed(placed(building, frames[index]), index, renames[index]),
    origin,
  }));
  const { storeys, spellings } = mergedStoreys(parts.flatMap((part) => part.storeys));
  const findings = parts.flatMap((part, index) =>
    [...part.findings, ...repeatedIds(renames[index]), ...unusedAnalysisModel(part)].map((finding) => ({
      ...finding,
      message: `${labels[index]}: ${finding.message}`,
    })),
  );
  const elements = parts
    .flatMap((part) => part.elements)
    .map((element) => ({ ...element, storey: element.storey && (spellings.get(element.storey) ?? element.storey) }));
  return {
    building: {
      sources,
      name,
      origin,
      georeference,
      storeys,
      elements,
      rooms: parts.flatMap((part) => part.rooms ?? []),
      bars: parts.flatMap((part) => part.bars ?? []),
      findings: [...positionFindings, ...findings],
    },
    parts,
    frames: buildings.map((building, index) => sourceFrame(building, frames[index])),
  };
}

/** A second model of the same building, in the coordinates of the first. Its findings say only how it was moved. */
export function setAgainst(home: Building, other: Building): Building {
  const labels = ['the design', other.sources.map(({ name }) => name).join(', ')];
  const { frames, findings } = positionSources([home, other], labels);
  const frame = frameIn(frames[0], frames[1]);
  const moves = findings
    .filter(({ kind }) => kind === 'source-moved')
    .map((finding) => ({
      ...finding,
      message: `${labels[1]} has other coordinates than the design, and is set against it through their places on the map.`,
      cure: 'If every piece seems to have moved alike, correct the georeferencing in the authoring program.',
    }));
  return { ...placed(other, frame), origin: home.origin, georeference: home.georeference, findings: moves };
}

/** For each building, new ids for those that an earlier building has. */
function uniqueIds(buildings: readonly Building[]): Map<string, string>[] {
  const taken = new Set(buildings.flatMap(({ elements }) => elements.map(({ id }) => id)));
  const seen = new Set<string>();
  const lastNumber = new Map<string, number>();
  const freshId = (stem: string): string => {
    let number = lastNumber.get(stem) ?? 1;
    do number++;
    while (taken.has(`${stem}~${number}`));
    lastNumber.set(stem, number);
    return `${stem}~${number}`;
  };
  return buildings.map(({ elements }) => {
    const repeated = elements.filter(({ id }) => seen.has(id));
    for (const { id } of elements) seen.add(id);
    return new Map(repeated.map(({ id }) => [id, freshId(sourceIdOf(id))]));
  });
}

function repeatedIds(renames: ReadonlyMap<string, string>): Finding[] {
  if (renames.size === 0) return [];
  return [
    {
      kind: 'duplicate-id',
      message: 'These have the id of an element in an earlier file, so they are listed under numbered ids.',
      cure: 'Export each element to one file only, and do not check two versions of a model together.',
      elements: [...renames.values()],
    },
  ];
}

function unusedAnalysisModel({ authored }: PulledBuilding): Finding[] {
  if (!authored) return [];
  return [
    {
      kind: 'analysis-model-unused',
      message:
        'It holds an analysis model. A run on several files maps their solids, and uses none of its members, supports or loads.',
      cure: 'To check that model, give this file alone.',
      elements: [],
    },
  ];
}

function placed(building: Building, frame: Frame): Building {
  if (norm(frame.origin) === 0 && frame.axes === GLOBAL_AXES) return building;
  const movedPoints = (points: Float64Array): Float64Array => {
    const positions = points.slice();
    for (let i = 0; i < positions.length; i += 3)
      positions.set(toGlobal(frame, [positions[i], positions[i + 1], positions[i + 2]]), i);
    return positions;
  };
  const moved = (solid: TriangleMesh): TriangleMesh => ({ ...solid, positions: movedPoints(solid.positions) });
  const turned = (direction: Vec3 | undefined): Vec3 | undefined => direction && fromAxes(frame.axes, direction);
  return {
    ...building,
    storeys: building.storeys.map(({ name, elevation }) =>
      elevation === undefined ? { name } : { name, elevation: elevation + frame.origin[2] },
    ),
    rooms: building.rooms?.map((room) => ({ ...room, solids: room.solids.map(moved) })),
    bars: building.bars?.map((bar) => ({ ...bar, path: movedPoints(bar.path) })),
    elements: building.elements.map((element) => ({
      ...element,
      solids: element.solids.map(moved),
      materials: element.materials.map((layer) => ({ ...layer, layerDirection: turned(layer.layerDirection) })),
    })),
  };
}

function renamed(building: Building, sourceIndex: number, renames: ReadonlyMap<string, string>): Building {
  const newId = (id: string): string => renames.get(id) ?? id;
  return {
    ...building,
    elements: building.elements.map(
      (element): BuildingElement => ({
        ...element,
        id: newId(element.id),
        sourceIndex,
        parent: element.parent && newId(element.parent),
      }),
    ),
    bars: building.bars?.map((bar) => ({ ...bar, host: bar.host && newId(bar.host) })),
    findings: building.findings.map((finding) => ({ ...finding, elements: finding.elements.map(newId) })),
  };
}

/** Storeys of one name and level become one. `spellings` leads from each name to the first way of writing it. */
function mergedStoreys(all: readonly Storey[]): { storeys: Storey[]; spellings: Map<string, string> } {
  const bare = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ');
  const firstSpelling = new Map(all.toReversed().map(({ name }) => [bare(name), name]));
  const spellings = new Map(all.map(({ name }) => [name, firstSpelling.get(bare(name)) ?? name]));
  const rising = all
    .map((storey) => ({ ...storey, name: spellings.get(storey.name) ?? storey.name }))
    .sort((a, b) => (a.elevation ?? Number.MAX_VALUE) - (b.elevation ?? Number.MAX_VALUE));
  const isSame = (lower: Storey, { name, elevation }: Storey): boolean =>
    lower.name === name && (elevation === undefined || elevation - (lower.elevation ?? elevation) <= SAME_LEVEL);
  return { storeys: rising.filter((storey) => rising.find((other) => isSame(other, storey)) === storey), spellings };
}
