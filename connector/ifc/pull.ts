import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import type { Frame } from '../../src/geometry/frame.js';
import type { PulledBuilding } from '../../src/model/authored.js';
import { type BuildingElement, type SourceMaterial, sourceFrame } from '../../src/model/building.js';
import { decodeLegacy } from '../../src/model/decode-text.js';
import { InputError } from '../../src/model/input-error.js';
import { IN_PARTS, requireWithin } from '../../src/model/limits.js';
import { loadBearingOf } from '../../src/model/load-bearing.js';
import type { Finding } from '../../src/model/notes.js';
import { guessedEncoding } from '../../src/model/text-encoding.js';
import { pullAnalysis } from './analysis/pull-analysis.js';
import { bodyHolders, sweptProfiles } from './body.js';
import { readBars } from './read/bars.js';
import { assignIds, classOf, findElements, labelOf, subclassOf } from './read/elements.js';
import { type Geometry, readGeometry } from './read/geometry.js';
import { readGeoreference } from './read/georeference.js';
import { withLayout } from './read/layers.js';
import { materialProfileName, materialReader } from './read/materials.js';
import { readProperties } from './read/properties.js';
import { readRooms } from './read/rooms.js';
import { profileParameters } from './read/steel-profile.js';
import { readStoreys, storeyName } from './read/storeys.js';
import { projectUnit, projectUnitSize } from './read/units.js';
import { ancestorsOf, type Relations, readRelations } from './relations.js';
import { type Entity, StepFile } from './step/file.js';
import { unpack } from './step/unpack.js';
import { textOf } from './step/values.js';

/** A building, and what it takes to write results back into its file. */
export interface IfcModel {
  readonly building: PulledBuilding;
  /** The STEP text, one character a byte. */
  readonly text: string;
  /** The STEP id of each of `building.elements`, then of each element of its analysis model. */
  readonly entityIds: readonly number[];
  /** Of the file's own coordinates, in the building. */
  readonly frame: Frame;
}

const RAW_BYTE = /[\x80-\xff]/;

interface Reading {
  readonly file: StepFile;
  readonly relations: Relations;
  readonly ids: ReadonlyMap<Entity, string>;
  readonly metre: number;
  readonly materialsIn: (definitions: readonly Entity[]) => SourceMaterial[];
}

function describe(element: Entity, reading: Reading): Omit<BuildingElement, 'id' | 'solids'> {
  const { file, relations, ids, metre, materialsIn } = reading;
  const type = relations.types(element).at(0);
  const ancestors = ancestorsOf(element, relations);
  const storey = ancestors.find((ancestor) => ancestor.type === 'IFCBUILDINGSTOREY');
  const properties = readProperties(file, [...file.getAll(type?.values[5]), ...relations.propertySets(element)]);
  const [own, ofType] = [relations.materials(element), relations.materials(type)];
  const ofParts = bodyHolders(file, relations, element).flatMap(relations.materials);
  const materials = [own, ofType, ofParts].map(materialsIn).find((found) => found.length > 0) ?? [];
  const profiles = sweptProfiles(file, element);
  return {
    class: classOf(element),
    subclass: subclassOf(file, element, type),
    name: textOf(element.values[2]) ?? '',
    tag: textOf(element.values[7]),
    typeName: textOf(type?.values[2]) ?? textOf(element.values[4]),
    profileName:
      profiles.map(({ values }) => textOf(values[1])).find(Boolean) ?? materialProfileName(file, [...own, ...ofType]),
    profile: profileParameters(profiles.at(0), metre),
    storey: storey && storeyName(storey),
    parent: ancestors.flatMap((ancestor) => ids.get(ancestor) ?? []).at(0),
    loadBearing: loadBearingOf(properties),
    materials: withLayout(file, relations, element, materials, metre),
    properties,
  };
}

function lengthUnit(file: StepFile, name: string): { metre: number; findings: Finding[] } {
  const unit = projectUnit(file, 'LENGTHUNIT');
  const metre = projectUnitSize(file, 'LENGTHUNIT');
  if (!(metre > 0)) throw new InputError(`${name}: the length unit (#${unit?.id}) has no valid size in metres.`);
  const message = 'The file declares no length unit; its lengths are read as metres.';
  return { metre, findings: unit ? [] : [{ kind: 'no-length-unit', message, elements: [] }] };
}

function bodyFindings(ids: ReadonlyMap<Entity, string>, { bodies }: Geometry): Finding[] {
  const findings = [...ids].flatMap(([entity, id]): Finding[] => {
    const fault = bodies.get(entity)?.fault;
    if (!fault) return [];
    return [
      {
        kind: 'unreadable-body',
        message: `${labelOf(entity)} has a body that cannot be read: ${fault}.`,
        elements: [id],
      },
    ];
  });
  // Proxies are often trees and furniture, drawn as surfaces on purpose.
  const open = [...ids].flatMap(([entity, id]) => (bodies.get(entity)?.open && classOf(entity) !== 'proxy' ? id : []));
  const message = 'These elements have gaps in their surface, so their volume and weight are approximate.';
  return open.length > 0 ? [...findings, { kind: 'open-solid', message, elements: open }] : findings;
}

/** A header or a comment may be in any encoding, since nothing is taken from it. */
function encodingFindings(file: StepFile): Finding[] {
  if (!RAW_BYTE.test(file.text)) return [];
  for (const { text } of file.entities.values()) {
    const bytes = RAW_BYTE.test(text) && Buffer.from(text, 'latin1');
    if (bytes && !isUtf8(bytes))
      return guessedEncoding(file.name, decodeLegacy(bytes), 'Export it again, or convert the file to UTF-8.');
  }
  return [];
}

function buildingName(file: StepFile, fileName: string): string {
  const names = file.ofType('IFCPROJECT', 'IFCBUILDING').flatMap(({ values }) => textOf(values[2]) ?? []);
  return names.at(0) ?? fileName.replace(/\.ifc(zip)?$/i, '');
}

/** Reads an IFC or ifcZIP file. `name` is the file's name, for messages and for `building.sources`. */
export async function pullIfc(bytes: Uint8Array, name: string): Promise<IfcModel> {
  const file = new StepFile(unpack(bytes, name), name);
  const { metre, findings: unitFindings } = lengthUnit(file, name);
  const relations = readRelations(file);
  const entities = findElements(file, relations);
  requireWithin('elements', entities.length, `${name}: the model has`, IN_PARTS);
  const { ids, findings: idFindings } = assignIds(entities);
  const geometry = await readGeometry(file, relations, entities, metre);
  const reading = { file, relations, ids, metre, materialsIn: materialReader(file, metre) };

  const elements = [...ids].map(
    ([entity, id]): BuildingElement => ({
      id,
      ...describe(entity, reading),
      solids: geometry.bodies.get(entity)?.solids ?? [],
      ...(geometry.bodies.get(entity)?.crossed && { drawnCrossed: true }),
    }),
  );
  const analysis = pullAnalysis(
    file,
    relations,
    ids,
    elements.some(({ solids }) => solids.length > 0) ? geometry.origin : undefined,
  );
  const origin = analysis?.origin ?? geometry.origin;
  const { bars, findings: barFindings } = await readBars(reading, origin);
  const building: PulledBuilding = {
    sources: [{ kind: 'ifc', name, sha256: createHash('sha256').update(bytes).digest('hex') }],
    name: buildingName(file, name),
    origin,
    georeference: readGeoreference(file, metre),
    storeys: readStoreys(file, geometry, metre),
    elements,
    rooms: readRooms(file, geometry),
    ...(bars && { bars }),
    authored: analysis?.model,
    findings: [
      ...unitFindings,
      ...idFindings,
      ...bodyFindings(ids, geometry),
      ...barFindings,
      ...encodingFindings(file),
    ],
  };
  const entityIds = [...entities.map(({ id }) => id), ...(analysis?.entityIds ?? [])];
  return { building, text: file.text, entityIds, frame: sourceFrame(building) };
}
