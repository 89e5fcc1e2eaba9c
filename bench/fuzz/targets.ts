// What is fuzzed. A reader may refuse its input with an `InputError`; whatever else it throws is a find.
import { unzipSync, zipSync } from 'fflate';
import { blankSurveyFile } from '../../app/blank-survey.js';
import { requireFiniteResults } from '../../app/finite.js';
import { readSavedGraph } from '../../app/saved-version.js';
import { pullIfc } from '../../connector/ifc/pull.js';
import { parseAddress } from '../../connector/speckle/client/address.js';
import { geometryOf } from '../../connector/speckle/read/bundle/geometry.js';
import { metresIn } from '../../connector/speckle/read/units.js';
import { readSurvey } from '../../connector/survey/read-survey.js';
import { CALCULATORS } from '../../src/calculators/registry.js';
import { ModelFileError, solveModelFile } from '../../src/engine/model-file.js';
import { closeGaps, enclosedBy } from '../../src/geometry/clipping.js';
import type { PulledBuilding } from '../../src/model/authored.js';
import { layersIn, pitchedIn } from '../../src/model/bar-words.js';
import { yieldStrengthIn } from '../../src/model/drawn-bars.js';
import { parseInputDocument } from '../../src/model/input-document.js';
import { InputError } from '../../src/model/input-error.js';
import { validateInput } from '../../src/model/input-validation.js';
import { defaultSettings, parseSettingsText } from '../../src/model/settings-file.js';
import { settingsTemplate } from '../../src/model/settings-template.js';
import { surveySite } from '../../src/pipeline/blank-survey.js';
import { measureSurvey } from '../../src/tolerances/survey/measure-survey.js';
import { MUTATIONS, type Mutation } from './mutations.js';
import * as sample from './samples.js';

export interface Target {
  readonly samples: readonly string[];
  readonly mutations: readonly Mutation[];
  read(text: string): unknown;
}

const target = (samples: readonly string[], mutations: readonly Mutation[], read: Target['read']): Target => ({
  samples,
  mutations,
  read,
});

const bytesOf = (text: string): Buffer => Buffer.from(text, 'latin1');
const readIfc = (text: string): unknown => pullIfc(bytesOf(text), 'model.ifc');
const readSpeckle = async (text: string): Promise<PulledBuilding> =>
  (await readSavedGraph(Buffer.from(text), 'model.json')).building;
const run = async (building: PulledBuilding): Promise<void> =>
  requireFiniteResults((await sample.quickRun(building)).results);
const piecesOf = (building: PulledBuilding): unknown => surveySite(building, sample.QUICK);
const hut = (): Promise<PulledBuilding> => sample.buildingOf(sample.HUT);

async function names(): Promise<Target> {
  const { elements, ...rest } = await hut();
  return target(sample.NAMES, MUTATIONS.names, (name) => {
    const named = { name, tag: name, typeName: name, profileName: name, materials: [{ name }] };
    const properties = { [name]: { [name]: name, Material: name, Mark: name } };
    const room = { name, solids: elements[2].solids };
    return run({ ...rest, rooms: [room], elements: elements.map((one) => ({ ...one, ...named, properties })) });
  });
}

async function surveyReader(): Promise<(bytes: Uint8Array) => Promise<unknown>> {
  const site = surveySite(await sample.buildingOf(sample.example('precast.ifc')), defaultSettings());
  return async (bytes) => measureSurvey(await readSurvey({ name: 'survey', bytes }), site);
}

async function csv(): Promise<Target> {
  const read = await surveyReader();
  const samples = [...sample.SURVEYS, ...['precast-points.csv', 'precast-readings.csv'].map(sample.example)];
  return target(samples, MUTATIONS.text, (text) => read(Buffer.from(text)));
}

async function xlsx(): Promise<Target> {
  const read = await surveyReader();
  const parts = unzipSync(Buffer.from(await blankSurveyFile(await hut(), defaultSettings(), 'xlsx')));
  return target([sample.SHEET], MUTATIONS.text, (sheet) =>
    read(zipSync({ ...parts, 'xl/worksheets/sheet1.xml': Buffer.from(sheet) }, { level: 0 })),
  );
}

function sgeo(): Target {
  const header = [...Buffer.from('SGEO'), 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0];
  const body = [Uint32Array.of(3, 4), Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0), Int32Array.of(3, 0, 1, 2)];
  const mesh = Buffer.concat([Buffer.from(header), ...body.map(({ buffer }) => Buffer.from(buffer))]);
  return target([mesh.toString('latin1')], MUTATIONS.bytes, (text) => geometryOf({ content: bytesOf(text) }));
}

/** The input's one key names its calculator. */
function calculate(text: string): unknown {
  const { value, place } = parseInputDocument(text, 'input');
  const [name, input] = Object.entries(value ?? {})[0] ?? [];
  const calculator = CALCULATORS.find((candidate) => candidate.name === name);
  return calculator?.run(validateInput(calculator.schema, { value: input, place }));
}

const solve = (text: string): unknown =>
  solveModelFile(parseInputDocument(text, 'model').value, { threads: 1 }).catch((error) =>
    Promise.reject(error instanceof ModelFileError ? new InputError(error.message) : error),
  );

export const TARGETS: Readonly<Record<string, () => Target | Promise<Target>>> = {
  ifc: () => target([sample.HUT], MUTATIONS.step, readIfc),
  'ifc-bars': () => target([sample.BARS], MUTATIONS.step, readIfc),
  'ifc-analysis': async () => target(await sample.analysisModel(), MUTATIONS.step, readIfc),
  'ifc-run': () => target([sample.HUT], MUTATIONS.solids, async (text) => run(await sample.buildingOf(text))),
  speckle: async () => target([sample.speckleVersion(await hut())], MUTATIONS.json, readSpeckle),
  'speckle-run': async () =>
    target([sample.speckleVersion(await hut())], MUTATIONS.amounts, async (text) => run(await readSpeckle(text))),
  'ifc-map': () => target([sample.HUT], MUTATIONS.solids, async (text) => piecesOf(await sample.buildingOf(text))),
  'speckle-map': async () =>
    target([sample.speckleVersion(await hut())], MUTATIONS.amounts, async (text) => piecesOf(await readSpeckle(text))),
  outlines: () => target([sample.RINGS], MUTATIONS.swaps, (text) => closeGaps(enclosedBy(JSON.parse(text)), 0.1)),
  sgeo,
  names,
  words: () =>
    target(sample.NAMES, MUTATIONS.names, (text) =>
      [layersIn, pitchedIn, yieldStrengthIn, metresIn].map((read) => read(text)),
    ),
  address: () => target(['https://speckle.example/projects/1a/models/2b@3c,4d'], MUTATIONS.names, parseAddress),
  csv,
  xlsx,
  gmsh: () =>
    target([sample.GMSH], MUTATIONS.text, (gmsh) => calculate(JSON.stringify({ 'section-constants': { gmsh } }))),
  settings: () =>
    target([sample.OVERRIDES, sample.example('stair-core.yaml'), settingsTemplate()], MUTATIONS.text, (text) =>
      parseSettingsText(text, 'settings'),
    ),
  calculators: () =>
    target(
      CALCULATORS.map(({ name, example }) => JSON.stringify({ [name]: example })),
      MUTATIONS.json,
      calculate,
    ),
  solve: () => target(sample.ENGINE_MODELS, MUTATIONS.json, solve),
};
