// What fuzzing has found, and files saved in other ways: each at its smallest.
import { expect, test } from 'vitest';
import { drawsOf, MUTATIONS } from '../../bench/fuzz/mutations.js';
import { BARS, buildingOf, ENGINE_MODELS, GMSH, HUT } from '../../bench/fuzz/samples.js';
import { nestedAliases } from '../../bench/limits/floods.js';
import { StepFile } from '../../connector/ifc/step/file.js';
import { decodeString } from '../../connector/ifc/step/strings.js';
import { ModelFileError, solveModelFile } from '../../src/engine/model-file.js';
import { enclosedBy, regionArea } from '../../src/geometry/clipping.js';
import { surfaceOf } from '../../src/geometry/solid.js';
import { parcelsOf } from '../../src/mapping/carried/parcels.js';
import { measure } from '../../src/mapping/roles/measure.js';
import { layersIn, pitchedIn } from '../../src/model/bar-words.js';
import { decodeText } from '../../src/model/decode-text.js';
import { parseInputDocument } from '../../src/model/input-document.js';
import { parseSettingsText } from '../../src/model/settings-file.js';
import { readGmsh } from '../../src/sections/elastic/mesh-files.js';

test('a seed fixes the damage', () => {
  const damaged = (seed: number) => MUTATIONS.text.map((mutate, i) => mutate(GMSH, drawsOf(seed, i)));
  expect(damaged(1)).toEqual(damaged(1));
  expect(damaged(1)).not.toEqual(damaged(2));
});

test('a ring with spikes on its spikes encloses what it would without them', () => {
  const xs = [1221, 1216, 1264, 1216, 1213, 1264, 1213, 1321, 1264];
  const ring = xs.map((x) => [x / 1000, x === 1264 ? -2 : -3]);
  // What is left is a triangle, 0.1 wide and 1 high.
  expect(regionArea(enclosedBy([ring]))).toBeCloseTo(0.05, 6);
});

test('words for bars with a long run of spaces are not read', () => {
  const words = `4${' '.repeat(100_000)}!`;
  expect([layersIn(words), pitchedIn(words)]).toEqual([undefined, undefined]);
});

test('a long run of spaces in the head of an entity is refused at once', () => {
  expect(() => new StepFile(BARS.replace('#8=', `#8=${' '.repeat(500_000)}!`), 'a.ifc')).toThrow('expected an entity');
});

test('a pad 10,000 km thick is carried as a few parcels', async () => {
  const [pad] = (await buildingOf(HUT.replace(',0.4);', ',1.E7);'))).elements;
  const parcels = parcelsOf(measure(surfaceOf(pad.solids)), 1, false);
  expect(parcels.length).toBeLessThan(20_000);
  expect(parcels.reduce((sum, { mass }) => sum + mass, 0)).toBeCloseTo(1, 9);
});

test('a coordinate that would overflow the stiffness is refused by its place', async () => {
  const model = JSON.parse(ENGINE_MODELS[3].replace('[2,2,4]', '[1e308,2,4]'));
  const error = await solveModelFile(model).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ModelFileError);
  expect(error.message).toMatch(/^nodes\[5\]\.at\[0\]/);
});

test.each([
  ['the limit is 50 uses of one anchor', nestedAliases(12)],
  ['line 2: the limit is 1000 aliases', `a: &a 1\nb: [${Array(1001).fill('*a')}]`],
  ['line 1: lists or keys are nested too deeply', '['.repeat(10_000)],
])('YAML is refused: %s', (words, text) => {
  expect(() => parseInputDocument(text, 'a.yaml')).toThrow(words);
});

test('lists whose commas are all alike are read', () => {
  expect(parseInputDocument('[[200,5], [1,2,3], [4, 5]]', 'a.yaml').value.flat()).toEqual([200, 5, 1, 2, 3, 4, 5]);
});

test('a list that a decimal comma makes too long is refused with that cause, and one that is valid as it stands is read', () => {
  const load = (at) => `loads: { extra: [{ name: A, action: permanent, form: point, down: 1, at: [${at}] }] }`;
  expect(() => parseSettingsText(load('[200,5, 0, 3]'), 'a.yaml')).toThrow('line 1: "200,5" may be one number or two');
  expect(parseSettingsText(load('[200,5, 3]'), 'a.yaml').loads.extra).toHaveLength(1);
});

test('a comment as in JavaScript is named', () => {
  expect(() => parseSettingsText('{\n// Ours\n"code": "en1992"}', 'a.json')).toThrow('line 2: a comment starts with');
});

test('a node of a Gmsh mesh whose square would overflow is refused by its line', () => {
  expect(() => readGmsh(GMSH.replace('4 0 100 0', '4 1e308 100 0'))).toThrow('line 9 lies too far');
});

test('a Gmsh mesh may end its lines with CR', () => {
  expect(readGmsh(GMSH.replaceAll('\n', '\r'))).toEqual(readGmsh(GMSH));
});

// By the Unicode Consortium's table of code page 1252.
test('the dashes and quotes of Windows-1252 are read as such', () => {
  expect(decodeText(Uint8Array.of(0x41, 0x96, 0x93, 0xe4))).toBe('A–“ä');
  expect(decodeString("'A\x96\x93\xe4'")).toBe('A–“ä');
});
